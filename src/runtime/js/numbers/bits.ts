import { normalizeInt, type Int, type Type } from '../core';
import { integerBitWidth, integerTruncate } from './integer-format';

const WORD = 2 ** 32;

/** Whether JavaScript's 32-bit operators see the whole value. */
const isWord = (value: Int): value is number => typeof value === 'number' && (value | 0) === value;

const highWord = (value: number): number => Math.floor(value / WORD);

/** A safe integer has 22 bits above its low word, sign included; only -2⁵³ has as few and is not safe. */
function joinWords(high: number, low: number): Int {
  const value = high * WORD + (low >>> 0);
  return value < Number.MIN_SAFE_INTEGER ? BigInt(value) : value;
}

export function integerAnd(_type: Type, a: Int, b: Int): Int {
  if (isWord(a) && isWord(b)) return a & b;
  if (typeof a === 'number' && typeof b === 'number') return joinWords(highWord(a) & highWord(b), a & b);
  return normalizeInt(BigInt(a) & BigInt(b));
}

export function integerOr(_type: Type, a: Int, b: Int): Int {
  if (isWord(a) && isWord(b)) return a | b;
  if (typeof a === 'number' && typeof b === 'number') return joinWords(highWord(a) | highWord(b), a | b);
  return normalizeInt(BigInt(a) | BigInt(b));
}

export function integerXor(_type: Type, a: Int, b: Int): Int {
  if (isWord(a) && isWord(b)) return a ^ b;
  if (typeof a === 'number' && typeof b === 'number') return joinWords(highWord(a) ^ highWord(b), a ^ b);
  return normalizeInt(BigInt(a) ^ BigInt(b));
}

export function integerNot(type: Type, value: Int): Int {
  return integerTruncate(type, isWord(value) ? ~value : ~BigInt(value));
}

/** Beyond this, shifting further changes nothing. */
const WIDEST_SHIFT = 64;

const POWERS_OF_TWO = /* @__PURE__ */ Array.from({ length: WIDEST_SHIFT + 1 }, (_, exponent) => 2 ** exponent);

export function integerShiftLeft(type: Type, value: Int, distance: Int): Int {
  if (distance < 0) return integerShiftRight(type, value, -distance);
  const places = Math.min(Number(distance), WIDEST_SHIFT);
  const scaled = Number(value) * POWERS_OF_TWO[places];
  return integerTruncate(type, Number.isSafeInteger(scaled) ? scaled : BigInt(value) << BigInt(places));
}

export function integerShiftRight(type: Type, value: Int, distance: Int): Int {
  if (distance < 0) return integerShiftLeft(type, value, -distance);
  const places = Math.min(Number(distance), WIDEST_SHIFT);
  return typeof value === 'number' ? Math.floor(value / POWERS_OF_TWO[places]) : normalizeInt(value >> BigInt(places));
}

const maskedDistance = (type: Type, distance: Int): Int => integerAnd(type, distance, integerBitWidth(type) - 1);

export function integerMaskingShiftLeft(type: Type, value: Int, distance: Int): Int {
  return integerShiftLeft(type, value, maskedDistance(type, distance));
}

export function integerMaskingShiftRight(type: Type, value: Int, distance: Int): Int {
  return integerShiftRight(type, value, maskedDistance(type, distance));
}

/** The bits of a value as two words. Those beyond the type's width are zero. */
function wordsOf(type: Type, value: Int): { high: number; low: number } {
  const bits = integerBitWidth(type);
  if (typeof value === 'bigint') return { high: Number(value >> 32n) | 0, low: Number(BigInt.asIntN(32, value)) };
  return bits === 64 ? { high: highWord(value), low: value | 0 } : { high: 0, low: value & (-1 >>> (32 - bits)) };
}

/** Sums neighbouring bits, then pairs, then nibbles. */
function onesInWord(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const lowestBitOf = (word: number): number => 31 - Math.clz32(word & -word);

export function integerOnes(type: Type, value: Int): number {
  const { high, low } = wordsOf(type, value);
  return onesInWord(high) + onesInWord(low);
}

export function integerLeadingZeros(type: Type, value: Int): number {
  const { high, low } = wordsOf(type, value);
  return high !== 0 ? Math.clz32(high) : integerBitWidth(type) - 32 + Math.clz32(low);
}

export function integerTrailingZeros(type: Type, value: Int): number {
  const { high, low } = wordsOf(type, value);
  return low !== 0 ? lowestBitOf(low) : high !== 0 ? 32 + lowestBitOf(high) : integerBitWidth(type);
}

export function integerByteSwapped(type: Type, value: Int): Int {
  const bits = BigInt(integerBitWidth(type));
  let swapped = 0n;
  for (let shift = 0n; shift < bits; shift += 8n) swapped = (swapped << 8n) | ((BigInt(value) >> shift) & 0xffn);
  return integerTruncate(type, swapped);
}
