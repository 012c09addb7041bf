import type { TokenType } from 'chevrotain';
import { LIMITS } from '../../../src/source/limits';
import { NestingError } from '../errors';
import * as T from '../tokens';
import * as C from './characters';
import { Cursor, type Problem } from './cursor';
import { scanBareRegex, scanExtendedRegex } from './regexes';
import { scanString } from './strings';
import { wordAt } from './words';

const PUNCTUATION: (TokenType | undefined)[] = new Array(128).fill(undefined);
for (const [character, type] of Object.entries({
  '(': T.LeftParen,
  ')': T.RightParen,
  '[': T.LeftBracket,
  ']': T.RightBracket,
  '{': T.LeftBrace,
  '}': T.RightBrace,
  ',': T.Comma,
  ':': T.Colon,
  ';': T.Semicolon,
  '@': T.At,
  '\\': T.Backslash,
})) {
  PUNCTUATION[character.charCodeAt(0)] = type;
}

const POUNDS = /#+/y;
const PLACEHOLDER = /<#.{0,200}?#>/y;
const DIGITS = /\d+/y;
const SINGLE_QUOTED = /'[^'\r\n]*'/y;

/** The tokens of a whole file, the last of which is `EOF`. */
export function scan(text: string): { tokens: T.Token[]; problems: Problem[] } {
  const cursor = new Cursor(text);
  if (text.startsWith('#!')) cursor.offset = C.matchEnd(C.REST_OF_LINE, text, 0);
  for (cursor.skipTrivia(); cursor.offset < text.length; cursor.skipTrivia()) scanToken(cursor, 0);
  cursor.isLineStart = true;
  cursor.emit(T.EOF, text.length);
  return cursor;
}

/** @param depth How many interpolations enclose the token. */
function scanToken(cursor: Cursor, depth: number): void {
  const { text, offset: start } = cursor;
  const code = text.charCodeAt(start);
  const punctuation = code < 128 ? PUNCTUATION[code] : undefined;
  if (punctuation) {
    if (code !== 58 || !scanModuleSelector(cursor)) cursor.emit(punctuation, start + 1);
    return;
  }
  const wordEnd = C.endOfWord(text, start);
  if (wordEnd > start) {
    const { type, image } = wordAt(text, start, wordEnd);
    cursor.emit(type, wordEnd, image);
  } else if (code === 46 && C.isAsciiWordPart(text.charCodeAt(start + 1))) {
    cursor.emit(T.Dot, start + 1);
  } else if (code >= 48 && code <= 57) {
    scanNumber(cursor);
  } else if (code === 34 || code === 35) {
    scanDelimited(cursor, depth);
  } else if (code !== 47 || !scanBareRegex(cursor)) {
    scanOperator(cursor);
  }
}

/** `Module::name` is read as `Module.name`; before a member or a macro, whose lookup we do not narrow, as `name`. */
function scanModuleSelector(cursor: Cursor): boolean {
  const { text, offset, tokens } = cursor;
  if (text[offset + 1] !== ':') return false;
  const module = tokens.at(-1);
  const nameEnd = C.endOfWord(text, offset + 2);
  if (module?.end !== offset || nameEnd === offset + 2) return false;
  if (module.tokenType === T.Pound) {
    tokens[tokens.length - 1] = { ...module, image: `#${text.slice(offset + 2, nameEnd)}`, end: nameEnd };
    cursor.offset = nameEnd;
  } else if (tokens.at(-2)?.tokenType === T.Dot) {
    tokens.pop();
    cursor.offset += 2;
  } else {
    cursor.emit(T.Dot, offset + 2);
  }
  return true;
}

function scanNumber(cursor: Cursor): void {
  const { text, offset: start } = cursor;
  // In `pair.0.1` the digits are two indices, not a fraction.
  const isIndex = text[start - 1] === '.' && cursor.tokens.at(-1)?.tokenType === T.Dot;
  const floatEnd = isIndex ? start : C.matchEnd(C.FLOAT, text, start);
  const end = floatEnd > start ? floatEnd : C.matchEnd(isIndex ? DIGITS : C.INTEGER, text, start);
  cursor.emit(floatEnd > start ? T.FloatLiteral : T.IntegerLiteral, end);
  cursor.offset = C.matchEnd(C.IDENTIFIER_REST, text, end);
  if (cursor.offset > end) cursor.report(start, cursor.offset, `'${text.slice(start, cursor.offset)}' is not a number`);
}

/** Whatever begins with a quote or a pound sign. */
function scanDelimited(cursor: Cursor, depth: number): void {
  const { text, offset: start } = cursor;
  const pounds = C.matchEnd(POUNDS, text, start) - start;
  const nameEnd = C.endOfWord(text, start + 1);
  if (text[start + pounds] === '"') {
    scanString(cursor, pounds, (isMultiline) => scanInterpolation(cursor, isMultiline, depth + 1));
  } else if (text[start + pounds] === '/') {
    scanExtendedRegex(cursor, pounds);
  } else if (nameEnd > start + 1) {
    cursor.emit(T.Pound, nameEnd);
  } else {
    cursor.report(start, start + pounds, "expected a name or a string after '#'");
    cursor.offset += pounds;
  }
}

function scanInterpolation(cursor: Cursor, isMultiline: boolean, depth: number): boolean {
  if (depth > LIMITS.nestingDepth) throw new NestingError(cursor.offset);
  for (let open = 1; open > 0;) {
    cursor.skipTrivia();
    if (cursor.offset >= cursor.text.length || (cursor.isLineStart && !isMultiline)) return false;
    const character = cursor.text[cursor.offset];
    if (character === '(') open++;
    else if (character === ')') open--;
    scanToken(cursor, depth);
  }
  return true;
}

function scanOperator(cursor: Cursor): void {
  const { text, offset: start } = cursor;
  if (text.startsWith('<#', start)) {
    const placeholderEnd = C.matchEnd(PLACEHOLDER, text, start);
    if (placeholderEnd > start) {
      cursor.report(start, placeholderEnd, "an editor's placeholder is still to be filled in");
      cursor.emit(T.Underscore, placeholderEnd);
      return;
    }
  }
  const isUnwrap = (text[start] === '?' || text[start] === '!') && C.isLeftBound(text, start);
  const end = isUnwrap ? start + 1 : C.matchEnd(C.OPERATOR, text, start);
  if (end > start) {
    cursor.emit(C.operatorTypeOf(text, start, end), end);
    return;
  }
  const quotedEnd = C.matchEnd(SINGLE_QUOTED, text, start);
  if (quotedEnd > start) {
    cursor.report(start, quotedEnd, 'strings and characters are written in double quotes');
    cursor.emit(T.StringHead, quotedEnd);
    return;
  }
  const scalar = text.charCodeAt(start).toString(16).toUpperCase().padStart(4, '0');
  cursor.report(start, ++cursor.offset, `the character U+${scalar} cannot stand here`);
}
