import { normalizeInt, type Int, type NominalType, type Type } from '../core';

// The members that depend on how IEEE 754 lays out a number's bits.

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `Float` has 32 bits; `Double` and `CGFloat` have 64. */
export const isSinglePrecision = (type: Type): boolean => (type as NominalType).declaration.name === 'Float';

export const floatSignificandBits = (type: Type): number => (isSinglePrecision(type) ? 23 : 52);
export const floatLeastNormal = (type: Type): number => (isSinglePrecision(type) ? 2 ** -126 : 2 ** -1022);
export const floatGreatest = (type: Type): number => (isSinglePrecision(type) ? 2 ** 128 - 2 ** 104 : Number.MAX_VALUE);
export const floatIsNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

function doubleBits(value: number): bigint {
  scratch.setFloat64(0, value);
  return scratch.getBigUint64(0);
}

export function floatToBits(type: Type, value: number): Int {
  if (!isSinglePrecision(type)) return normalizeInt(doubleBits(value));
  scratch.setFloat32(0, value);
  return scratch.getUint32(0);
}

export function floatFromBits(type: Type, bits: Int): number {
  scratch.setBigUint64(0, BigInt(bits));
  return isSinglePrecision(type) ? scratch.getFloat32(4) : scratch.getFloat64(0);
}

/** The magnitude of a finite number as `integer × 2 ** exponent`, exactly. */
export function decomposeFloat(value: number): { integer: bigint; exponent: number } {
  const bits = doubleBits(Math.abs(value));
  const biased = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  return biased === 0
    ? { integer: fraction, exponent: -1074 }
    : { integer: fraction | (1n << 52n), exponent: biased - 1075 };
}

export function floatExponent(value: number): Int {
  if (value === 0) return -(2n ** 63n);
  if (!Number.isFinite(value)) return 2n ** 63n - 1n;
  const { integer, exponent } = decomposeFloat(value);
  return exponent + integer.toString(2).length - 1;
}

export function floatNextUp(type: Type, value: number): number {
  if (Number.isNaN(value) || value === Infinity) return value;
  // Adding zero turns -0 into 0.
  return floatFromBits(type, BigInt(floatToBits(type, value + 0)) + (value < 0 ? -1n : 1n));
}

export function floatUlp(type: Type, value: number): number {
  if (!Number.isFinite(value)) return NaN;
  const exponent = Number(floatExponent(Math.max(Math.abs(value), floatLeastNormal(type))));
  return 2 ** exponent / 2 ** floatSignificandBits(type);
}
