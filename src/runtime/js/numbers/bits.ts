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

/** The two's complement digits of a value, as many as its type has bits. */
function digitsOf(type: Type, value: Int, bitsPerDigit: number): string {
  const bits = integerBitWidth(type);
  const unsigned = value >= 0 ? value : BigInt.asUintN(bits, BigInt(value));
  return unsigned.toString(2 ** bitsPerDigit).padStart(bits / bitsPerDigit, '0');
}

export function integerOnes(type: Type, value: Int): number {
  return digitsOf(type, value, 1).replaceAll('0', '').length;
}

export function integerLeadingZeros(type: Type, value: Int): number {
  return value === 0 ? integerBitWidth(type) : digitsOf(type, value, 1).indexOf('1');
}

export function integerTrailingZeros(type: Type, value: Int): number {
  return integerBitWidth(type) - 1 - digitsOf(type, value, 1).lastIndexOf('1');
}

export function integerByteSwapped(type: Type, value: Int): Int {
  const bytes = digitsOf(type, value, 4).match(/../g) as string[];
  return integerTruncate(type, BigInt(`0x${bytes.reverse().join('')}`));
}
