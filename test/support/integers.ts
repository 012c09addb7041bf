import fc from 'fast-check';
import { normalizeInt, type Int } from '../../src/runtime/js/core';

/** An integer type, modelled with `bigint`. */
export interface Width {
  readonly name: string;
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
  wrap(value: bigint): bigint;
}

function widthOf(name: string, bits: number): Width {
  const isSigned = !name.startsWith('U');
  const limit = 1n << BigInt(isSigned ? bits - 1 : bits);
  const wrap = (value: bigint) => (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
  return { name, bits, min: isSigned ? -limit : 0n, max: limit - 1n, wrap };
}

export const WIDTHS = ['Int', 'UInt'].flatMap((name) => [
  widthOf(name, 64),
  ...[8, 16, 32, 64].map((bits) => widthOf(`${name}${bits}`, bits)),
]);

/** Favours the neighbours of powers of two, where bounds lie and a `number` gives way to a `bigint`. */
export function valuesOf({ bits, min, max, wrap }: Width): fc.Arbitrary<bigint> {
  const nearPower = fc
    .tuple(
      fc.oneof(fc.nat(bits), fc.constantFrom(0, 31, 32, 53, bits - 1)),
      fc.bigInt(-2n, 2n),
      fc.constantFrom(1n, -1n),
    )
    .map(([exponent, offset, sign]) => wrap(sign * (1n << BigInt(exponent)) + offset));
  const anySize = fc.tuple(fc.bigInt(min, max), fc.nat(bits)).map(([value, shift]) => value >> BigInt(shift));
  return fc.oneof(nearPower, anySize);
}

export interface Operation {
  readonly operator: string;
  /** The result, or undefined for a trap. */
  model(a: bigint, b: bigint, width: Width): bigint | undefined;
}

const checked = (value: bigint, width: Width) => (width.wrap(value) === value ? value : undefined);
const quotient = (a: bigint, b: bigint, width: Width) => (b === 0n ? undefined : checked(a / b, width));
const shifted = (a: bigint, by: bigint, width: Width) => width.wrap(a << (by > 64n ? 64n : by < -64n ? -64n : by));
const masked = (by: bigint, width: Width) => by & BigInt(width.bits - 1);

export const OPERATIONS: readonly Operation[] = [
  { operator: '+', model: (a, b, width) => checked(a + b, width) },
  { operator: '-', model: (a, b, width) => checked(a - b, width) },
  { operator: '*', model: (a, b, width) => checked(a * b, width) },
  { operator: '/', model: quotient },
  {
    operator: '%',
    model: (a, b, width) => (quotient(a, b, width) === undefined ? undefined : a % b),
  },
  { operator: '&+', model: (a, b, width) => width.wrap(a + b) },
  { operator: '&-', model: (a, b, width) => width.wrap(a - b) },
  { operator: '&*', model: (a, b, width) => width.wrap(a * b) },
  { operator: '&', model: (a, b) => a & b },
  { operator: '|', model: (a, b) => a | b },
  { operator: '^', model: (a, b) => a ^ b },
  { operator: '<<', model: shifted },
  { operator: '>>', model: (a, b, width) => shifted(a, -b, width) },
  { operator: '&<<', model: (a, b, width) => width.wrap(a << masked(b, width)) },
  { operator: '&>>', model: (a, b, width) => a >> masked(b, width) },
];

/** The value as compiled code holds it, so that `toBe` also tells a `number` from a `bigint`, and 0 from -0. */
export const stored = (value: bigint | undefined) => (value === undefined ? undefined : normalizeInt(value));

/** Undefined for a trap. */
export function outcomeOf(compute: () => Int): Int | undefined {
  try {
    return compute();
  } catch (error) {
    if ((error as Error).name === 'Trap') return undefined;
    throw error;
  }
}

export const RUNS = { seed: 58, numRuns: 120 };
