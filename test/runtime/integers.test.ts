import fc from 'fast-check';
import { defineType, normalizeInt } from '../../src/runtime/js/core';
import * as numbers from '../../src/runtime/js/numbers';
import { outcomeOf, RUNS, stored, valuesOf, WIDTHS } from '../support/integers';

describe.each(WIDTHS)('$name', (width) => {
  const type = defineType({ kind: 'struct', module: 'Swift', name: width.name });
  const values = valuesOf(width);

  test('converts from every width', () => {
    const agrees = fc.property(fc.oneof(...WIDTHS.map(valuesOf)), (value) => {
      const source = normalizeInt(value);
      const clamped = value < width.min ? width.min : value > width.max ? width.max : value;
      expect(outcomeOf(() => numbers.integerConvert(type, source))).toBe(clamped === value ? source : undefined);
      expect(numbers.integerParse(type, value.toString(7), 7)).toBe(clamped === value ? source : null);
      expect(numbers.integerParse(type, value.toString())).toBe(clamped === value ? source : null);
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
