import type { Int } from '../core';
import { stringCount, stringIndexOffset, stringLowercased } from './characters';
import { endingOf } from './endings';
import { characterEnd, hasOnlySingleUnits, isCharacterBoundary } from './graphemes';
import { compareScalars, compareStrings, isUncombined, stringEqual } from './ordering';
import { compilePattern, expandTemplate } from './patterns';

// The raw values of `String.CompareOptions`.
const CASE_INSENSITIVE = 1;
const LITERAL = 2;
const BACKWARDS = 4;
const ANCHORED = 8;
const NUMERIC = 64;
const DIACRITIC_INSENSITIVE = 128;
const WIDTH_INSENSITIVE = 256;
const FORCED_ORDERING = 512;
const REGULAR_EXPRESSION = 1024;
const FOLDING = CASE_INSENSITIVE | DIACRITIC_INSENSITIVE | WIDTH_INSENSITIVE;

/** The offsets of a match's two ends. */
type Match = [number, number];

export function stringHasPrefix(text: string, prefix: string): boolean {
  if (text.startsWith(prefix)) return isCharacterBoundary(text, prefix.length);
  if (isUncombined(prefix) && isUncombined(text.slice(0, prefix.length + 1))) return false;
  const end = stringIndexOffset(text, 0, stringCount(prefix));
  return end !== null && stringEqual(text.slice(0, end), prefix);
}

export function stringHasSuffix(text: string, suffix: string): boolean {
  const count = stringCount(suffix);
  for (const part of [endingOf(text).tail, text]) {
    const start = stringIndexOffset(part, part.length, -count);
    if (start !== null) return stringEqual(part.slice(start), suffix);
  }
  return false;
}

export function stringPlainlyContains(text: string, part: string): boolean | null {
  return hasOnlySingleUnits(text) && hasOnlySingleUnits(part) ? text.includes(part) : null;
}

export function stringFolded(text: string, options: Int): string {
  const flags = Number(options);
  let folded = text;
  if (flags & WIDTH_INSENSITIVE) folded = folded.replace(/[\u3000\uff00-\uffef]/g, (form) => form.normalize('NFKC'));
  if (flags & CASE_INSENSITIVE) folded = stringLowercased(folded.toUpperCase());
  if (flags & DIACRITIC_INSENSITIVE)
    folded = folded
      .normalize('NFD')
      .replace(/\p{Mn}/gu, '')
      .normalize('NFC');
  return folded;
}

function patternMatches(text: string, pattern: string, flags: number): RegExpMatchArray[] {
  const compiled = compilePattern(pattern, flags & CASE_INSENSITIVE ? 'i' : '');
  const matches = compiled ? [...text.matchAll(compiled)] : [];
  return flags & ANCHORED ? matches.filter((match) => match.index === 0) : matches;
}

function boundsOf(match: RegExpMatchArray): Match {
  const start = match.index as number;
  return [start, start + match[0].length];
}

/** A text reduced to what a search compares, with the way back to the original's offsets. */
interface SearchKey {
  readonly key: string;
  /** Undefined inside a character, where no match may start or end. */
  originOf(offset: number): number | undefined;
}

function searchKeyOf(text: string, flags: number): SearchKey {
  const needsNoMap = flags & FOLDING ? !/[\x80-\uffff]/.test(text) : flags & LITERAL || isUncombined(text);
  if (needsNoMap) return { key: stringFolded(text, flags), originOf: (offset) => offset };
  const origins = new Map([[0, 0]]);
  let key = '';
  for (let start = 0, end = 0; start < text.length; start = end) {
    // Foundation, unlike Swift, sees two characters in CR LF.
    end = text[start] === '\r' ? start + 1 : characterEnd(text, start);
    key += stringFolded(text.slice(start, end), flags).normalize('NFC');
    origins.set(key.length, end);
  }
  return { key, originOf: (offset) => origins.get(offset) };
}

/** Matches that do not overlap, in the direction of the search. */
function* literalMatches(text: string, target: string, flags: number): Generator<Match> {
  const { key, originOf } = searchKeyOf(text, flags);
  const needle = searchKeyOf(target, flags).key;
  const direction = flags & BACKWARDS ? -1 : 1;
  let from = direction < 0 ? key.length - needle.length : 0;
  while (needle !== '' && from >= 0) {
    const found = direction < 0 ? key.lastIndexOf(needle, from) : key.indexOf(needle, from);
    if (found < 0) return;
    const [start, end] = [originOf(found), originOf(found + needle.length)];
    const isWhole = start !== undefined && end !== undefined;
    if (flags & ANCHORED && (found !== from || !isWhole)) return;
    if (isWhole) yield [start, end];
    if (flags & ANCHORED) return;
    from = found + direction * (isWhole ? needle.length : 1);
  }
}

export function stringFind(text: string, target: string, options: Int): Match | null {
  const flags = Number(options);
  const [first] =
    flags & REGULAR_EXPRESSION
      ? patternMatches(text, target, flags).map(boundsOf)
      : literalMatches(text, target, flags);
  return first ?? null;
}

/** The text before, between and after matches, which are in order. */
function piecesAround(text: string, matches: readonly Match[]): string[] {
  return [...matches, [text.length]].map(([start], index) => text.slice(matches[index - 1]?.[1] ?? 0, start));
}

export function stringComponents(text: string, separator: string, options: Int = 0): string[] {
  const matches = [...literalMatches(text, separator, Number(options))];
  return piecesAround(text, Number(options) & BACKWARDS ? matches.reverse() : matches);
}

export function stringReplacing(text: string, target: string, replacement: string, options: Int): string {
  if (!(Number(options) & REGULAR_EXPRESSION)) return stringComponents(text, target, options).join(replacement);
  const matches = patternMatches(text, target, Number(options));
  const pieces = piecesAround(text, matches.map(boundsOf));
  return pieces.reduce((result, piece, index) => result + expandTemplate(replacement, matches[index - 1]) + piece);
}

/** Pads every run of digits to one length, so that comparing text compares their values. */
function alignNumbers(texts: readonly string[]): string[] {
  const width = Math.max(...texts.map((text) => text.length));
  return texts.map((text) => text.replace(/\d+/g, (digits) => digits.padStart(width, '0')));
}

/** Negative, zero or positive. */
export function stringCompare(a: string, b: string, options: Int): number {
  const flags = Number(options);
  const folded = [a, b].map((text) => stringFolded(text, flags));
  const [left, right] = flags & NUMERIC ? alignNumbers(folded) : folded;
  const order =
    flags & LITERAL ? compareScalars(left, right) : compareScalars(left.normalize('NFD'), right.normalize('NFD'));
  return order === 0 && flags & FORCED_ORDERING ? compareStrings(a, b) : order;
}

/** As `stringCompare`, by the Unicode collation algorithm for English. */
export function stringCollate(a: string, b: string, options: Int): number {
  const flags = Number(options);
  const sensitivity = flags & CASE_INSENSITIVE && !(flags & FORCED_ORDERING) ? 'accent' : 'variant';
  return a.localeCompare(b, 'en', { sensitivity, numeric: (flags & NUMERIC) !== 0 });
}
