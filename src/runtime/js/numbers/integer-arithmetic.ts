import { normalizeInt, overflow, remainder, trap, type Int, type Type } from '../core';
import { integerBitWidth, integerConvert, integerExactly, integerMin, integerTruncate } from './integer-format';

// Each operation finds the exact result first, and then fits it to the type: by trapping, or by wrapping.

function sum(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return BigInt(a) + BigInt(b);
}

function difference(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
  return BigInt(a) - BigInt(b);
}

function product(a: Int, b: Int): Int {
  // Adding zero turns -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b + 0;
  return BigInt(a) * BigInt(b);
}

function quotient(a: Int, b: Int): Int {
  if (b === 0) trap('Division by zero');
  return typeof a === 'number' && typeof b === 'number' ? Math.trunc(a / b) + 0 : BigInt(a) / BigInt(b);
}

/** The sum, or null where the type cannot hold it. */
export const integerStep = (type: Type, a: Int, b: Int): Int | null => integerExactly(type, sum(a, b));
export const integerAdd = (type: Type, a: Int, b: Int): Int => integerStep(type, a, b) ?? overflow();

export function integerSubtract(type: Type, a: Int, b: Int): Int {
  return integerExactly(type, difference(a, b)) ?? overflow();
}

export function integerMultiply(type: Type, a: Int, b: Int): Int {
  return integerExactly(type, product(a, b)) ?? overflow();
}

export function integerDivide(type: Type, a: Int, b: Int): Int {
  return integerExactly(type, quotient(a, b)) ?? trap('Division results in an overflow');
}

export function integerRemainder(type: Type, a: Int, b: Int): Int {
  if (b === -1 && a === integerMin(type)) trap('Division results in an overflow in remainder operation');
  return remainder(a, b);
}

export const integerNegate = (type: Type, value: Int): Int => integerSubtract(type, 0, value);
export const integerAbsolute = (type: Type, value: Int): Int => (value < 0 ? integerNegate(type, value) : value);
export const integerMagnitude = (value: Int): Int => (value < 0 ? -value : value);
export const integerSign = (value: Int): number => Math.sign(Number(value));

export function integerIsMultiple(value: Int, factor: Int): boolean {
  return factor === 0 ? value === 0 : factor === -1 || remainder(value, factor) === 0;
}

export function integerDistance(from: Int, to: Int): Int {
  const distance = difference(to, from);
  if (typeof distance === 'number') return distance;
  return BigInt.asIntN(64, distance) === distance
    ? normalizeInt(distance)
    : trap('Distance is not representable in Int');
}

export const integerWrappingAdd = (type: Type, a: Int, b: Int): Int => integerTruncate(type, sum(a, b));
export const integerWrappingSubtract = (type: Type, a: Int, b: Int): Int => integerTruncate(type, difference(a, b));

export function integerWrappingMultiply(type: Type, a: Int, b: Int): Int {
  return integerTruncate(type, integerBitWidth(type) <= 32 ? Math.imul(a as number, b as number) : product(a, b));
}

export function integerMultiplyReportingOverflow(type: Type, a: Int, b: Int): [Int, boolean] {
  const exact = product(a, b);
  return [integerTruncate(type, exact), integerExactly(type, exact) === null];
}

export function integerMultiplyFullWidth(type: Type, a: Int, b: Int): [Int, Int] {
  const bits = integerBitWidth(type);
  const exact = BigInt(a) * BigInt(b);
  return [normalizeInt(exact >> BigInt(bits)), normalizeInt(BigInt.asUintN(bits, exact))];
}

export function integerDivideFullWidth(type: Type, divisor: Int, [high, low]: readonly [Int, Int]): [Int, Int] {
  const dividend = (BigInt(high) << BigInt(integerBitWidth(type))) + BigInt(low);
  return [integerConvert(type, quotient(dividend, divisor)), normalizeInt(dividend % BigInt(divisor))];
}

const RANDOM_WORD = 2 ** 32;
const randomWord = (): number => Math.floor(Math.random() * RANDOM_WORD);

/** A uniform choice, both bounds included. */
export function integerRandom(lower: Int, upper: Int): Int {
  const count = sum(difference(upper, lower), 1);
  if (typeof lower === 'number' && typeof count === 'number' && count <= RANDOM_WORD) {
    return lower + Math.floor(Math.random() * count);
  }
  // 96 bits leave a bias of at most one part in 2³².
  const bits = (BigInt(randomWord()) << 64n) | (BigInt(randomWord()) << 32n) | BigInt(randomWord());
  return normalizeInt(BigInt(lower) + (bits % BigInt(count)));
}
