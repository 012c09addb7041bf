import { trap, type Int } from '../core';
import { characterEnd, characterStart, layoutOf, LONGEST_WALK, ordinalIn } from './graphemes';

// A `String.Index` is an offset in UTF-16 units. Inside a scalar, the UTF-8 view adds a quarter for each byte.

function stringIndexOutOfBounds(): never {
  return trap('String index is out of bounds');
}

export const stringConcat = (a: string, b: string): string => a + b;
export const stringStartIndex: (text: string) => number = () => 0;
export const stringEndIndex = (text: string): number => text.length;
export const stringIsEmpty = (text: string): boolean => text === '';
export const stringIndexAt = (offset: Int): number => Number(offset);
export const stringUnitOffset = (index: number): number => Math.floor(index);

export function stringRepeat(text: string, count: Int): string {
  return count < 0 ? trap('Negative count not allowed') : text.repeat(Number(count));
}

export function stringSlice(text: string, from: number, to: number): string {
  return to > text.length ? trap('String index range is out of bounds') : text.slice(from, to);
}

export function stringIndexAfter(text: string, index: number): number {
  return index < text.length ? characterEnd(text, index | 0) : stringIndexOutOfBounds();
}

export function stringIndexBefore(text: string, index: number): number {
  return index >= 1 && index <= text.length ? characterStart(text, (index | 0) - 1) : stringIndexOutOfBounds();
}

export function stringCharacterAt(text: string, index: number): string {
  if (index >= text.length) stringIndexOutOfBounds();
  const start = characterStart(text, index | 0);
  const end = characterEnd(text, start);
  return end === start + 1 ? text[start] : text.slice(start, end);
}

export function stringIsBoundary(text: string, index: number): boolean {
  return index <= text.length && characterStart(text, index | 0) === index;
}

/** The index `distance` characters on, or null where that is outside the text. */
export function stringIndexOffset(text: string, index: number, distance: Int): number | null {
  if (index > text.length) stringIndexOutOfBounds();
  let steps = Number(distance);
  let offset = index | 0;
  if (Math.abs(steps) > LONGEST_WALK) {
    const layout = layoutOf(text);
    const ordinal = ordinalIn(layout, offset) + steps;
    if (layout) return layout[ordinal] ?? null;
    return ordinal >= 0 && ordinal <= text.length ? ordinal : null;
  }
  for (; steps > 0 && offset < text.length; steps--) offset = characterEnd(text, offset);
  for (; steps < 0 && offset > 0; steps++) offset = characterStart(text, offset - 1);
  return steps === 0 ? offset : null;
}

export function stringDistance(text: string, from: number, to: number): number {
  if (from > to) return 0 - stringDistance(text, to, from);
  if (to > text.length) stringIndexOutOfBounds();
  if (to - from > LONGEST_WALK) {
    const layout = layoutOf(text);
    return ordinalIn(layout, to | 0) - ordinalIn(layout, from | 0);
  }
  let count = 0;
  for (let offset = from | 0; offset < to; offset = characterEnd(text, offset)) count++;
  return count;
}

export const stringCount = (text: string): number => stringDistance(text, 0, text.length);

export function characterFromString(text: string): string {
  if (text === '') trap("Can't form a Character from an empty String");
  if (characterEnd(text, 0) === text.length) return text;
  return trap("Can't form a Character from a String containing more than one extended grapheme cluster");
}

export const stringUppercased = (text: string): string => text.toUpperCase();

/** Swift maps each scalar by itself, so a final sigma gets no special form. */
export const stringLowercased = (text: string): string => text.replaceAll('Σ', 'σ').toLowerCase();

export function stringCapitalized(text: string): string {
  return text.replace(/(\p{L})((?:[\p{L}\p{M}]|['’]\p{L})*)/gu, (_, first: string, rest: string) => {
    const [initial, ...expansion] = first.toUpperCase();
    return initial + stringLowercased(expansion.join('') + rest);
  });
}
