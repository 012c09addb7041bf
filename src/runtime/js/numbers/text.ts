import type { Int, Type } from '../core';
import { isSinglePrecision } from './float-layout';
import { floatConvert, floatScale } from './floats';
import { integerExactly } from './integer-format';

export const describeInteger = (value: Int, radix: Int = 10): string => value.toString(Number(radix));

/** Swift writes an exponent below 0.0001, and beyond the magnitude up to which every integer is exact. */
function describeShortest(value: number, greatestPlain: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value < 0 ? '-inf' : 'inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const magnitude = Math.abs(value);
  if (magnitude < 1e-4 || magnitude > greatestPlain) return value.toExponential().replace(/([+-])(\d)$/, '$10$2');
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

/** The number with the fewest decimal digits that rounds to this `Float`. */
function shortestSingle(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (let digits = 1; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
}

export function describeFloat(type: Type, value: number): string {
  return isSinglePrecision(type) ? describeShortest(shortestSingle(value), 2 ** 24) : describeShortest(value, 2 ** 53);
}

export function integerParse(type: Type, text: string, radix: Int = 10): Int | null {
  // Fifteen decimal digits always make a safe integer. Adding zero turns -0 into 0.
  if (radix === 10 && /^[+-]?\d{1,15}$/.test(text)) return integerExactly(type, Number(text) + 0);
  if (!/^[+-]?[0-9a-z]+$/i.test(text)) return null;
  const base = Number(radix);
  let magnitude: Int = 0;
  for (const character of text.replace(/^[+-]/, '')) {
    const digit = parseInt(character, base);
    if (Number.isNaN(digit) || magnitude > 2 ** 64) return null;
    const next: number = Number(magnitude) * base + digit;
    magnitude = Number.isSafeInteger(next) ? next : BigInt(magnitude) * BigInt(base) + BigInt(digit);
  }
  return integerExactly(type, text.startsWith('-') && magnitude !== 0 ? -magnitude : magnitude);
}

function parseMagnitude(type: Type, text: string): number | null {
  if (/^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(text)) return floatConvert(type, Number(text));
  if (/^inf(inity)?$/.test(text)) return Infinity;
  if (/^s?nan(\(\w*\))?$/.test(text)) return NaN;
  const hexadecimal = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/.exec(text);
  if (!hexadecimal) return null;
  const [, whole, fraction = '', exponent = '0'] = hexadecimal;
  return floatScale(type, parseInt(whole + fraction, 16), Number(exponent) - 4 * fraction.length);
}

/** Reads what C's `strtod` reads, but only if that is the whole text. */
export function floatParse(type: Type, text: string): number | null {
  const magnitude = parseMagnitude(type, text.replace(/^[+-]/, '').toLowerCase());
  return magnitude !== null && text.startsWith('-') ? -magnitude : magnitude;
}
