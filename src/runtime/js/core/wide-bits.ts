import type { Int } from './integers';

// Wrapping and bitwise operations on `Int`, `UInt` and the 64-bit types. Each has its own `bigint` expression inside
// `asIntN` or `asUintN`, which is the form that engines compile to machine arithmetic.

const MAX_SAFE = 9007199254740991;
const MAX_SAFE_BIG = 9007199254740991n;
const MIN_SAFE_BIG = -9007199254740991n;

const big = (value: Int): bigint => (typeof value === 'bigint' ? value : BigInt(value));
const fromUnsigned = (value: bigint): Int => (value <= MAX_SAFE_BIG ? Number(value) : value);
const fromSigned = (value: bigint): Int => (value <= MAX_SAFE_BIG && value >= MIN_SAFE_BIG ? Number(value) : value);
const isWord = (value: Int): value is number => typeof value === 'number' && (value | 0) === value;
const fits = (value: number, isSigned: boolean): boolean => value <= MAX_SAFE && value >= (isSigned ? -MAX_SAFE : 0);

export function wrappingAdd(a: Int, b: Int, isSigned: boolean): Int {
  if (typeof a === 'number' && typeof b === 'number' && fits(a + b, isSigned)) return a + b;
  const x = big(a);
  const y = big(b);
  return isSigned ? fromSigned(BigInt.asIntN(64, x + y)) : fromUnsigned(BigInt.asUintN(64, x + y));
}

export function wrappingSubtract(a: Int, b: Int, isSigned: boolean): Int {
  if (typeof a === 'number' && typeof b === 'number' && fits(a - b, isSigned)) return a - b;
  const x = big(a);
  const y = big(b);
  return isSigned ? fromSigned(BigInt.asIntN(64, x - y)) : fromUnsigned(BigInt.asUintN(64, x - y));
}

export function wrappingMultiply(a: Int, b: Int, isSigned: boolean): Int {
  if (typeof a === 'number' && typeof b === 'number' && fits(a * b, isSigned)) return a * b + 0;
  const x = big(a);
  const y = big(b);
  return isSigned ? fromSigned(BigInt.asIntN(64, x * y)) : fromUnsigned(BigInt.asUintN(64, x * y));
}

export function bitwiseAnd(a: Int, b: Int, isSigned: boolean): Int {
  // The low 32 bits of any safe integer are exact, and a small mask keeps no others.
  if (typeof a === 'number' && isWord(b) && (b >= 0 || isWord(a))) return a & b;
  const x = big(a);
  const y = big(b);
  return isSigned ? fromSigned(BigInt.asIntN(64, x & y)) : fromUnsigned(BigInt.asUintN(64, x & y));
}

export function bitwiseOr(a: Int, b: Int, isSigned: boolean): Int {
  if (isWord(a) && isWord(b)) return a | b;
  const x = big(a);
  const y = big(b);
  return isSigned ? fromSigned(BigInt.asIntN(64, x | y)) : fromUnsigned(BigInt.asUintN(64, x | y));
}

export function bitwiseXor(a: Int, b: Int, isSigned: boolean): Int {
  if (isWord(a) && isWord(b)) return a ^ b;
  const x = big(a);
  const y = big(b);
  return isSigned ? fromSigned(BigInt.asIntN(64, x ^ y)) : fromUnsigned(BigInt.asUintN(64, x ^ y));
}

const POWERS = /* @__PURE__ */ Array.from({ length: 64 }, (_, exponent) => Number(1n << BigInt(exponent)));
const DISTANCES = /* @__PURE__ */ Array.from({ length: 64 }, (_, distance) => BigInt(distance));

/** The distance is from 0 to 63. */
export function shiftLeft(value: Int, distance: number, isSigned: boolean): Int {
  if (typeof value === 'number') {
    if (distance < 31 && (value << distance) >> distance === value) return value << distance;
    if (fits(value * POWERS[distance], isSigned)) return value * POWERS[distance];
  }
  const shifted = big(value) << DISTANCES[distance];
  return isSigned ? fromSigned(BigInt.asIntN(64, shifted)) : fromUnsigned(BigInt.asUintN(64, shifted));
}

/** The distance is from 0 to 63. */
export function shiftRight(value: Int, distance: number): Int {
  if (typeof value === 'bigint') return fromSigned(value >> DISTANCES[distance]);
  return distance < 32 && isWord(value) ? value >> distance : Math.floor(value / POWERS[distance]);
}
