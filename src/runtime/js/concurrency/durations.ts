// A `Duration` is a bigint of attoseconds.

import { normalizeInt, trap, type Int } from '../core';

const ATTOSECONDS_PER_SECOND = 1_000_000_000_000_000_000n;

export const durationOf = (count: Int, attosecondsEach: Int): bigint => BigInt(count) * BigInt(attosecondsEach);

export function durationOfFraction(count: number, attosecondsEach: Int): bigint {
  if (!Number.isFinite(count))
    trap('Double value cannot be converted to Duration because it is either infinite or NaN');
  const whole = Math.trunc(count);
  return durationOf(whole, attosecondsEach) + BigInt(Math.round((count - whole) * Number(attosecondsEach)));
}

export const durationSeconds = (duration: bigint): Int => normalizeInt(duration / ATTOSECONDS_PER_SECOND);
export const durationAttoseconds = (duration: bigint): Int => normalizeInt(duration % ATTOSECONDS_PER_SECOND);
export const durationAdd = (a: bigint, b: bigint): bigint => a + b;
export const durationSubtract = (a: bigint, b: bigint): bigint => a - b;
export const durationMultiply = (duration: bigint, factor: Int): bigint => duration * BigInt(factor);
export const durationRatio = (a: bigint, b: bigint): number => Number(a) / Number(b);
export const durationLess = (a: bigint, b: bigint): boolean => a < b;

export function durationDivide(duration: bigint, divisor: Int): bigint {
  return divisor === 0 ? trap('Division by zero') : duration / BigInt(divisor);
}

/** JavaScriptCore has no `performance`. */
export function clockMilliseconds(): number {
  return ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();
}
