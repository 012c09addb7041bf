import { FIRST_COMBINING } from './graphemes';

/** Whether the text is sure to be in NFC, with no scalar that joins another. */
export const isUncombined = (text: string): boolean => !/[\u0300-\uffff]/.test(text);

/** The same string for all that Swift holds equal. */
export const canonical = (text: string): string => (isUncombined(text) ? text : text.normalize('NFC'));

function firstDifference(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let offset = 0;
  while (offset < shorter && a.charCodeAt(offset) === b.charCodeAt(offset)) offset++;
  return offset;
}

const unitAt = (text: string, offset: number): number => (offset < text.length ? text.charCodeAt(offset) : -1);

function survivesNormalization(text: string, offset: number): boolean {
  return unitAt(text, offset) < FIRST_COMBINING && unitAt(text, offset + 1) < FIRST_COMBINING;
}

/** By scalar value, which is not the order of UTF-16 units. */
export function compareScalars(a: string, b: string): number {
  const offset = firstDifference(a, b);
  return (a.codePointAt(offset) ?? -1) - (b.codePointAt(offset) ?? -1);
}

/** Swift orders strings by the scalars of their NFC forms. Most pairs differ at a place that NFC leaves alone. */
export function compareStrings(a: string, b: string): number {
  const offset = firstDifference(a, b);
  if (survivesNormalization(a, offset) && survivesNormalization(b, offset))
    return unitAt(a, offset) - unitAt(b, offset);
  return compareScalars(a.normalize('NFC'), b.normalize('NFC'));
}

export const stringEqual = (a: string, b: string): boolean => a === b || compareStrings(a, b) === 0;
export const stringLess = (a: string, b: string): boolean => compareStrings(a, b) < 0;
