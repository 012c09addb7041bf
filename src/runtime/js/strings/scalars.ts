import { trap } from '../core';
import { scalarEnd, scalarStart } from './graphemes';

export const scalarText = (scalar: number): string => String.fromCodePoint(scalar);

export function scalarAt(text: string, index: number): number {
  return text.codePointAt(scalarStart(text, index | 0)) ?? trap('String index is out of bounds');
}

export const scalarIndexAfter = (text: string, index: number): number => scalarEnd(text, index | 0);
export const scalarIndexBefore = (text: string, index: number): number => scalarStart(text, (index | 0) - 1);

interface Property {
  readonly pattern: RegExp;
  /** The answers for ASCII, which most questions are about. */
  readonly ascii: readonly boolean[];
}

const properties = /* @__PURE__ */ new Map<string, Property>();

function loadProperty(name: string): Property {
  const pattern = new RegExp(`\\p{${name}}`, 'u');
  const property = { pattern, ascii: Array.from({ length: 0x80 }, (_, scalar) => pattern.test(scalarText(scalar))) };
  properties.set(name, property);
  return property;
}

/** `name` is that of a Unicode binary property or general category. */
export function scalarHas(scalar: number, name: string): boolean {
  const { pattern, ascii } = properties.get(name) ?? loadProperty(name);
  return scalar < 0x80 ? ascii[scalar] : pattern.test(scalarText(scalar));
}

const HAN_DIGITS = '〇一二三四五六七八九十';
const HAN_MAGNITUDES: Readonly<Record<string, number>> = {
  零: 0,
  百: 100,
  千: 1e3,
  万: 1e4,
  萬: 1e4,
  億: 1e8,
  亿: 1e8,
};
const ROMAN_NUMERALS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 50, 100, 500, 1000];
const FIRST_ROMAN_NUMERAL = 0x2160;

/** Unicode keeps each script's decimal digits in a run of ten. */
function decimalDigitValue(scalar: number): number {
  let zero = scalar;
  while (scalarHas(zero - 1, 'Nd')) zero--;
  return (scalar - zero) % 10;
}

/** JavaScript has no Numeric_Value; this derives it for digits, their compatibility forms, Roman and Han numerals. */
export function scalarNumericValue(scalar: number): number | null {
  if (scalar < 0x80) return scalar >= 0x30 && scalar <= 0x39 ? scalar - 0x30 : null;
  if (scalarHas(scalar, 'Nd')) return decimalDigitValue(scalar);
  const roman = scalar - FIRST_ROMAN_NUMERAL;
  if (roman >= 0 && roman < 2 * ROMAN_NUMERALS.length) return ROMAN_NUMERALS[roman % ROMAN_NUMERALS.length];
  const text = scalarText(scalar);
  if (HAN_DIGITS.includes(text)) return HAN_DIGITS.indexOf(text);
  const fraction = scalarHas(scalar, 'No') && /(\d+)(?:⁄(\d+))?/.exec(text.normalize('NFKD'));
  return fraction ? Number(fraction[1]) / Number(fraction[2] ?? 1) : (HAN_MAGNITUDES[text] ?? null);
}

export const utf16UnitAt = (text: string, index: number): number => text.charCodeAt(index);
