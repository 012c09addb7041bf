import { normalizeInt, type Int } from '../core';

export function leadingNumber(text: string): number {
  return Number(/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(text)?.[0] ?? 0);
}

export function leadingInteger(text: string): Int {
  const value = BigInt(/^\s*[+-]?\d+/.exec(text)?.[0] ?? 0);
  if (BigInt.asIntN(64, value) === value) return normalizeInt(value);
  return value < 0 ? -(2n ** 63n) : 2n ** 63n - 1n;
}
