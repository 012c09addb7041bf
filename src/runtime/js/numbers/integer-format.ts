import { fromWords, highWordOf, lowWordOf, normalizeInt, trap, typeName, type Int, type Type } from '../core';

export interface IntegerFormat {
  readonly bits: number;
  readonly isSigned: boolean;
  readonly min: Int;
  readonly max: Int;
  /** The bounds, narrowed to the safe integers: comparing a `number` with a `bigint` is slow. */
  readonly safeMin: number;
  readonly safeMax: number;
}

const formatsByTypeId: (IntegerFormat | undefined)[] = [];

function formatNamed(name: string): IntegerFormat {
  const isSigned = !name.startsWith('U');
  const bits = Number(name.replace(/^U?Int/, '') || 64);
  const limit = 1n << BigInt(isSigned ? bits - 1 : bits);
  const min = normalizeInt(isSigned ? -limit : 0n);
  const max = normalizeInt(limit - 1n);
  const safeMin = Math.max(Number(min), Number.MIN_SAFE_INTEGER);
  const safeMax = Math.min(Number(max), Number.MAX_SAFE_INTEGER);
  return { bits, isSigned, min, max, safeMin, safeMax };
}

/** The width and bounds of one of the library's integer types. */
export function integerFormatOf(type: Type): IntegerFormat {
  return (formatsByTypeId[type.id] ??= formatNamed(typeName(type)));
}

export const integerMin = (type: Type): Int => integerFormatOf(type).min;
export const integerMax = (type: Type): Int => integerFormatOf(type).max;
export const integerBitWidth = (type: Type): number => integerFormatOf(type).bits;
export const integerIsSigned = (type: Type): boolean => integerFormatOf(type).isSigned;

export function integerExactly(type: Type, value: Int): Int | null {
  const format = integerFormatOf(type);
  if (typeof value === 'number') return value >= format.safeMin && value <= format.safeMax ? value : null;
  return value >= format.min && value <= format.max ? normalizeInt(value) : null;
}

function failToConvert(type: Type, value: Int): never {
  if (value > 0) return trap('Not enough bits to represent the passed value');
  return trap(
    integerIsSigned(type) ? 'Not enough bits to represent a signed value' : 'Negative value is not representable',
  );
}

export function integerConvert(type: Type, value: Int): Int {
  return integerExactly(type, value) ?? failToConvert(type, value);
}

export function integerClamp(type: Type, value: Int): Int {
  return integerExactly(type, value) ?? (value < 0 ? integerMin(type) : integerMax(type));
}

/** Keeps the low bits of any `bigint` or safe integer. */
export function integerTruncate(type: Type, value: Int): Int {
  const { bits, isSigned } = integerFormatOf(type);
  const low = lowWordOf(value);
  if (bits === 64) return fromWords(highWordOf(value), low, isSigned);
  const unused = 32 - bits;
  return isSigned ? (low << unused) >> unused : (low << unused) >>> unused;
}

export function integerExactlyFromFloat(type: Type, value: number): Int | null {
  if (!Number.isInteger(value)) return null;
  // Adding zero turns -0 into 0.
  return integerExactly(type, Number.isSafeInteger(value) ? value + 0 : BigInt(value));
}

function failToConvertFloat(type: Type, source: Type, value: number): never {
  const name = typeName(type);
  const bound = value < 0 ? `less than ${name}.min` : `greater than ${name}.max`;
  const reason = Number.isFinite(value) ? `the result would be ${bound}` : 'it is either infinite or NaN';
  return trap(`${typeName(source)} value cannot be converted to ${name} because ${reason}`);
}

export function integerFromFloat(type: Type, source: Type, value: number): Int {
  return integerExactlyFromFloat(type, Math.trunc(value)) ?? failToConvertFloat(type, source, value);
}
