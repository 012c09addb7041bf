import fc from 'fast-check';
import { defineType, normalizeInt, Trap, type Int, type Type } from '../../src/runtime/js/core';
import * as numbers from '../../src/runtime/js/numbers';
import { OPERATIONS, valuesOf, WIDTHS } from '../support/integers';

const RUNS = { seed: 58, numRuns: 400 };
const intrinsics = numbers as unknown as Record<string, (type: Type, a: Int, b: Int) => Int>;

/** `toBe` then also tells a `number` from a `bigint`, and 0 from -0. */
function outcomeOf(compute: () => Int | null): Int | null | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Trap) return undefined;
    throw error;
  }
}

const stored = (value: bigint | undefined) => (value === undefined ? undefined : normalizeInt(value));

describe.each(WIDTHS)('$name', (width) => {
  const type = defineType({ kind: 'struct', module: 'Swift', name: width.name });
  const values = valuesOf(width);

  test.each(OPERATIONS)('$operator agrees with bigint', ({ intrinsic, model }) => {
    const agrees = fc.property(values, values, (a, b) => {
      const actual = outcomeOf(() => intrinsics[intrinsic](type, normalizeInt(a), normalizeInt(b)));
      expect(actual).toBe(stored(model(a, b, width)));
    });
    fc.assert(agrees, RUNS);
  });

  test('converts from every width', () => {
    const agrees = fc.property(fc.oneof(...WIDTHS.map(valuesOf)), (value) => {
      const source = normalizeInt(value);
      const clamped = value < width.min ? width.min : value > width.max ? width.max : value;
      expect(outcomeOf(() => numbers.integerConvert(type, source))).toBe(clamped === value ? source : undefined);
      expect(numbers.integerParse(type, value.toString(7), 7)).toBe(clamped === value ? source : null);
      expect(numbers.integerClamp(type, source)).toBe(stored(clamped));
      expect(numbers.integerTruncate(type, source)).toBe(stored(width.wrap(value)));
    });
    fc.assert(agrees, RUNS);
  });

  test('counts and moves bits', () => {
    const agrees = fc.property(values, (value) => {
      const source = normalizeInt(value);
      const bits = Array.from({ length: width.bits }, (_, index) => ((value >> BigInt(index)) & 1n) === 1n);
      expect(numbers.integerNot(type, source)).toBe(stored(width.wrap(~value)));
      expect(numbers.integerOnes(type, source)).toBe(bits.filter(Boolean).length);
      expect(numbers.integerTrailingZeros(type, source)).toBe([...bits, true].indexOf(true));
      expect(numbers.integerLeadingZeros(type, source)).toBe(width.bits - 1 - bits.lastIndexOf(true));
      expect(numbers.integerByteSwapped(type, numbers.integerByteSwapped(type, source))).toBe(source);
    });
    fc.assert(agrees, RUNS);
  });
});
