import type { Type } from '../core';
import { floatConvert } from './floats';

// C's maths library. The functions that round, and the root, are members of `FloatingPoint` instead.

/** Unlike JavaScript's, C's power of 1 is always 1, and so is -1 to an infinite power. */
export function mathPow(type: Type, base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : floatConvert(type, base ** exponent);
}

export const mathAtan2 = (type: Type, y: number, x: number): number => floatConvert(type, Math.atan2(y, x));
export const mathHypot = (type: Type, x: number, y: number): number => floatConvert(type, Math.hypot(x, y));
export const mathSin = (type: Type, x: number): number => floatConvert(type, Math.sin(x));
export const mathCos = (type: Type, x: number): number => floatConvert(type, Math.cos(x));
export const mathTan = (type: Type, x: number): number => floatConvert(type, Math.tan(x));
export const mathAsin = (type: Type, x: number): number => floatConvert(type, Math.asin(x));
export const mathAcos = (type: Type, x: number): number => floatConvert(type, Math.acos(x));
export const mathAtan = (type: Type, x: number): number => floatConvert(type, Math.atan(x));
export const mathSinh = (type: Type, x: number): number => floatConvert(type, Math.sinh(x));
export const mathCosh = (type: Type, x: number): number => floatConvert(type, Math.cosh(x));
export const mathTanh = (type: Type, x: number): number => floatConvert(type, Math.tanh(x));
export const mathAsinh = (type: Type, x: number): number => floatConvert(type, Math.asinh(x));
export const mathAcosh = (type: Type, x: number): number => floatConvert(type, Math.acosh(x));
export const mathAtanh = (type: Type, x: number): number => floatConvert(type, Math.atanh(x));
export const mathExp = (type: Type, x: number): number => floatConvert(type, Math.exp(x));
export const mathExpm1 = (type: Type, x: number): number => floatConvert(type, Math.expm1(x));
export const mathLog = (type: Type, x: number): number => floatConvert(type, Math.log(x));
export const mathLog2 = (type: Type, x: number): number => floatConvert(type, Math.log2(x));
export const mathLog10 = (type: Type, x: number): number => floatConvert(type, Math.log10(x));
export const mathLog1p = (type: Type, x: number): number => floatConvert(type, Math.log1p(x));
export const mathCbrt = (type: Type, x: number): number => floatConvert(type, Math.cbrt(x));
