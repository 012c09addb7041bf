import { trap } from './errors';
import { remainderByWord, unsignedOfBits } from './wide-bits';

// The arithmetic that compiled code calls where it knows the type to be `Int` or `Int64`. Each function is small enough
// for the engine to inline, and leaves the rest to an exact path over `bigint`.

/** A 64-bit integer: a `number` exactly while it is a safe integer, and never -0. */
export type Int = number | bigint;

const MAX_SAFE = 9007199254740991;

export function overflow(): never {
  return trap('arithmetic overflow');
}

/** The one form that an `Int` of this value has. */
export function normalizeInt(value: bigint): Int {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

function exactInt(value: bigint): Int {
  return BigInt.asIntN(64, value) === value ? normalizeInt(value) : overflow();
}

const exactSum = (a: Int, b: Int): Int => exactInt(BigInt(a) + BigInt(b));
const exactDifference = (a: Int, b: Int): Int => exactInt(BigInt(a) - BigInt(b));
const exactProduct = (a: Int, b: Int): Int => exactInt(BigInt(a) * BigInt(b));

export function add(a: Int, b: Int): Int {
  return typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b) ? a + b : exactSum(a, b);
}

export function subtract(a: Int, b: Int): Int {
  return typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b) ? a - b : exactDifference(a, b);
}

export function multiply(a: Int, b: Int): Int {
  // Adding zero turns -0 into 0.
  return typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b) ? a * b + 0 : exactProduct(a, b);
}

export function divide(a: Int, b: Int): Int {
  if (typeof a !== 'number' || typeof b !== 'number' || b === 0) return exactQuotient(a, b);
  const quotient = Math.trunc(a / b);
  return (quotient | 0) === quotient ? quotient | 0 : quotient;
}

function exactQuotient(a: Int, b: Int): Int {
  if (b === 0) trap('Division by zero');
  const quotient = BigInt(a) / BigInt(b);
  return quotient === 2n ** 63n ? trap('Division results in an overflow') : normalizeInt(quotient);
}

export function remainder(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && b !== 0) {
    // Once `%` has met a number beyond 32 bits, engines call `fmod` for all. The quotient is exact for safe integers.
    const rest = a - Math.trunc(a / b) * b;
    return (rest | 0) === rest ? rest | 0 : rest;
  }
  return exactRemainder(a, b);
}

const isPositiveWord = (value: Int): value is number => typeof value === 'number' && value > 0 && value <= 0x7fffffff;

export function remainderOfBits(bits: bigint, divisor: Int): Int {
  return isPositiveWord(divisor) ? remainderByWord(bits, divisor) : remainder(unsignedOfBits(bits), divisor);
}

function exactRemainder(a: Int, b: Int): Int {
  if (typeof a === 'bigint' && isPositiveWord(b)) return a > 0n ? remainderByWord(a, b) : 0 - remainderByWord(-a, b);
  if (b === 0) trap('Division by zero in remainder operation');
  if (b === -1 && a === -(2n ** 63n)) trap('Division results in an overflow in remainder operation');
  return normalizeInt(BigInt(a) % BigInt(b));
}

/** Below 2⁶², the rounded quotient of `productRemainder` leaves a rest that is out by less than this. */
const ROUNDING_MARGIN = 4096;

/** `(a * b + c) % m`, as modular arithmetic has it: without a `bigint` for a product beyond the safe integers. */
export function productRemainder(a: Int, b: Int, c: Int, m: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof m === 'number') {
    const product = a * b;
    if (product >= 0 && product < 2 ** 62 && c >= 0 && m > 0 && m <= 2 ** 31) {
      // The rest is small, so the low words alone tell it exactly.
      const low = Math.imul(a, b) + (c | 0) - Math.imul(Math.floor((product + c) / m), m);
      const rest = ((low + ROUNDING_MARGIN) >>> 0) - ROUNDING_MARGIN;
      return (rest >= 0 && rest < m ? rest : ((rest % m) + m) % m) | 0;
    }
  }
  return remainder(add(multiply(a, b), c), m);
}

/** The result of arithmetic on integers of at most 32 bits, which a `number` holds closely enough to judge. */
export function inRange(value: number, min: number, max: number): number {
  return value >= min && value <= max ? value + 0 : overflow();
}

/** The step of a counted loop, which its bounds keep from overflowing. */
export function successor(value: Int): Int {
  return typeof value === 'number' && value < 0x3fffffff ? value + 1 : distantSuccessor(value);
}

function distantSuccessor(value: Int): Int {
  return typeof value === 'number' && value < MAX_SAFE ? value + 1 : normalizeInt(BigInt(value) + 1n);
}

export const toDouble = (value: Int): number => (typeof value === 'number' ? value : Number(value));

// Called under these names, which no Swift declaration can hide, they are still instructions to the engine.
export const isSafe = Number.isSafeInteger;
export const multiplyLow32 = Math.imul;
export const roundToFloat = Math.fround;
export const squareRoot = Math.sqrt;
export const towardZero = Math.trunc;
export const roundUp = Math.ceil;
export const roundDown = Math.floor;
