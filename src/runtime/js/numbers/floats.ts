import type { Int, Type } from '../core';
import { decomposeFloat, isSinglePrecision } from './float-layout';

/** A double has enough bits that rounding its result again gives the correct `Float` for + - * / and the root. */
function narrow(type: Type, value: number): number {
  return isSinglePrecision(type) ? Math.fround(value) : value;
}

export const floatAdd = (type: Type, a: number, b: number): number => narrow(type, a + b);
export const floatSubtract = (type: Type, a: number, b: number): number => narrow(type, a - b);
export const floatMultiply = (type: Type, a: number, b: number): number => narrow(type, a * b);
export const floatDivide = (type: Type, a: number, b: number): number => narrow(type, a / b);
export const floatNegate = (_type: Type, value: number): number => -value;
export const floatSquareRoot = (type: Type, value: number): number => narrow(type, Math.sqrt(value));
export const floatMagnitude = (value: number): number => Math.abs(value);
export const floatTruncatingRemainder = (a: number, b: number): number => a % b;

export const floatNaN = (): number => NaN;
export const floatInfinity = (): number => Infinity;

/** Swift rounds π toward zero, which for `Float` is not to the nearest. */
export const floatPi = (type: Type): number => (isSinglePrecision(type) ? Math.fround(3.1415925) : Math.PI);

/** The bits of a 64-bit integer that a double may not hold. */
const LOW_BITS = 0x7ffn;

export function floatConvert(type: Type, value: Int): number {
  if (typeof value === 'number' || !isSinglePrecision(type)) return narrow(type, Number(value));
  // Rounding twice could turn a near tie into a tie, so the low bits are kept as one sticky bit.
  return Math.fround(Number(value & LOW_BITS ? (value & ~LOW_BITS) | (LOW_BITS + 1n) : value));
}

export function floatExactly(type: Type, value: Int): number | null {
  const converted = floatConvert(type, value);
  return converted >= value && converted <= value ? converted : null;
}

/** Past this exponent, scaling any finite number overflows or underflows. */
const WIDEST_SCALE = 2200;

export function floatScale(type: Type, value: number, exponent: Int): number {
  const total = Math.max(-WIDEST_SCALE, Math.min(WIDEST_SCALE, Number(exponent)));
  // In thirds, because the factor alone may be out of range.
  const third = Math.trunc(total / 3);
  return narrow(type, value * 2 ** third * 2 ** third * 2 ** (total - 2 * third));
}

/** To the nearest, ties away from zero. `Math.round` sends ties up. */
export const floatRound = (value: number): number => (value < 0 ? -Math.round(-value) : Math.round(value));

function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * floatRound(value / 2) : floatRound(value);
}

export function floatRoundBy(value: number, rule: string): number {
  switch (rule) {
    case 'up':
      return Math.ceil(value);
    case 'down':
      return Math.floor(value);
    case 'towardZero':
      return Math.trunc(value);
    case 'awayFromZero':
      return value < 0 ? Math.floor(value) : Math.ceil(value);
    case 'toNearestOrEven':
      return roundToEven(value);
    default:
      return floatRound(value);
  }
}

/** IEEE 754's remainder, of the quotient rounded to even. */
export function floatRemainder(a: number, b: number): number {
  const divisor = Math.abs(b);
  const rest = a % divisor;
  const twice = 2 * Math.abs(rest);
  const isQuotientOdd = Math.abs(a % (2 * divisor)) >= divisor;
  return twice > divisor || (twice === divisor && isQuotientOdd) ? rest - Math.sign(a) * divisor : rest;
}

/** What rounding has taken from `sum`, which is `a + b`. */
function errorOfSum(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The leading half of the bits. The product of two such halves is exact. */
function upperHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}

const isModerate = (value: number): boolean => Math.abs(value) > 1e-100 && Math.abs(value) < 1e100;

/** Splits `addend + a × b` into doubles without loss. Where two are enough, adding them rounds only once. */
function addProductInDoubles(addend: number, a: number, b: number): number | undefined {
  if (!isModerate(a) || !isModerate(b) || !(addend === 0 || isModerate(addend))) return undefined;
  const [highA, highB, product] = [upperHalf(a), upperHalf(b), a * b];
  const [lowA, lowB, sum] = [a - highA, b - highB, addend + product];
  const productError = highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
  const sumError = errorOfSum(addend, product, sum);
  const error = productError + sumError;
  return errorOfSum(productError, sumError, error) === 0 ? sum + error : undefined;
}

/** `addend + a × b`, rounded once. */
export function floatAddProduct(type: Type, addend: number, a: number, b: number): number {
  const quick = isSinglePrecision(type) ? undefined : addProductInDoubles(addend, a, b);
  if (quick !== undefined) return quick;
  if (a === 0 || b === 0 || ![addend, a, b].every(Number.isFinite)) return narrow(type, addend + a * b);
  const [x, y, z] = [a, b, addend].map(decomposeFloat);
  const exponent = Math.min(x.exponent + y.exponent, z.exponent);
  const product = (x.integer * y.integer) << BigInt(x.exponent + y.exponent - exponent);
  const term = z.integer << BigInt(z.exponent - exponent);
  const exact = (a < 0 !== b < 0 ? -product : product) + (addend < 0 ? -term : term);
  const excess = BigInt(Math.max(0, exact.toString(2).length - 64));
  const sticky = (exact >> excess) << excess === exact ? 0n : 1n;
  return floatScale(type, floatConvert(type, (exact >> excess) | sticky), exponent + Number(excess));
}
