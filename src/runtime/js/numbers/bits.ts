import {
  bitwiseAnd,
  bitwiseOr,
  bitwiseXor,
  fromWords,
  highWordOf,
  lowWordOf,
  shiftLeft,
  shiftRight,
  type Int,
  type Type,
} from '../core';
import { integerBitWidth, integerIsSigned, integerTruncate } from './integer-format';

// A narrower integer is worked on as the 64-bit one of the same value.

export const integerAnd = (type: Type, a: Int, b: Int): Int => bitwiseAnd(a, b, integerIsSigned(type));
export const integerOr = (type: Type, a: Int, b: Int): Int => bitwiseOr(a, b, integerIsSigned(type));
export const integerXor = (type: Type, a: Int, b: Int): Int => bitwiseXor(a, b, integerIsSigned(type));

const narrowed = (type: Type, value: Int): Int => (integerBitWidth(type) < 64 ? integerTruncate(type, value) : value);

export function integerNot(type: Type, value: Int): Int {
  return narrowed(type, fromWords(~highWordOf(value), ~lowWordOf(value), integerIsSigned(type)));
}

export function integerShiftLeft(type: Type, value: Int, distance: Int): Int {
  if (distance < 0) return integerShiftRight(type, value, -distance);
  return distance < 64 ? narrowed(type, shiftLeft(value, distance as number, integerIsSigned(type))) : 0;
}

export function integerShiftRight(type: Type, value: Int, distance: Int): Int {
  if (distance < 0) return integerShiftLeft(type, value, -distance);
  return distance < 64 ? shiftRight(value, distance as number, integerIsSigned(type)) : value < 0 ? -1 : 0;
}

const maskedDistance = (type: Type, distance: Int): Int => lowWordOf(distance) & (integerBitWidth(type) - 1);

export function integerMaskingShiftLeft(type: Type, value: Int, distance: Int): Int {
  return integerShiftLeft(type, value, maskedDistance(type, distance));
}

export function integerMaskingShiftRight(type: Type, value: Int, distance: Int): Int {
  return integerShiftRight(type, value, maskedDistance(type, distance));
}

/** The bits of a value as two words. Those beyond the type's width are zero. */
function wordsOf(type: Type, value: Int): { high: number; low: number } {
  const bits = integerBitWidth(type);
  const low = lowWordOf(value);
  return bits === 64 ? { high: highWordOf(value), low } : { high: 0, low: low & (-1 >>> (32 - bits)) };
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
