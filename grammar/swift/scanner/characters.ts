import type { TokenType } from 'chevrotain';
import * as T from '../tokens';

const IDENTIFIER_HEAD =
  'A-Za-z_$\\xA8\\xAA\\xAD\\xAF\\xB2-\\xB5\\xB7-\\xBA\\xBC-\\xBE\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u167F\\u1681-\\u180D' +
  '\\u180F-\\u1FFF\\u200B-\\u200D\\u202A-\\u202E\\u203F\\u2040\\u2054\\u2060-\\u218F\\u2460-\\u24FF\\u2776-\\u2793' +
  '\\u2C00-\\u2DFF\\u2E80-\\u2FFF\\u3004-\\u3007\\u3021-\\u302F\\u3031-\\uDFFF\\uF900-\\uFD3D\\uFD40-\\uFDCF' +
  '\\uFDF0-\\uFE44\\uFE47-\\uFFF8';
const OPERATOR_HEAD =
  '\\-/=+!*%<>&|^~?\\xA1-\\xA7\\xA9\\xAB\\xAC\\xAE\\xB0\\xB1\\xB6\\xBB\\xBF\\xD7\\xF7\\u2016\\u2017\\u2020-\\u2027' +
  '\\u2030-\\u203E\\u2041-\\u2053\\u2055-\\u205E\\u2190-\\u23FF\\u2500-\\u2775\\u2794-\\u2BFF\\u2E00-\\u2E7F' +
  '\\u3001-\\u3003\\u3008-\\u3020\\u3030';
const COMBINING = '\\u0300-\\u036F\\u1DC0-\\u1DFF\\u20D0-\\u20FF\\uFE00-\\uFE0F\\uFE20-\\uFE2F';
const NO_COMMENT = '(?!/[/*])';

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'y');

const IDENTIFIER = sticky(`[${IDENTIFIER_HEAD}][0-9${IDENTIFIER_HEAD}]*`);
export const IDENTIFIER_REST = sticky(`[0-9${IDENTIFIER_HEAD}]*`);
const QUOTED_IDENTIFIER = /`[^`\\\r\n]+`/y;
/** Only an operator that begins with a dot may hold further dots. */
export const OPERATOR = sticky(
  `\\.(?:${NO_COMMENT}[.${OPERATOR_HEAD}])*|[${OPERATOR_HEAD}](?:${NO_COMMENT}(?:[${OPERATOR_HEAD}]|[${COMBINING}]))*`,
);
export const FLOAT =
  /0x[\da-fA-F][\da-fA-F_]*(?:\.[\da-fA-F][\da-fA-F_]*)?[pP][+-]?\d[\d_]*|\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d[\d_]*)?|[eE][+-]?\d[\d_]*)/y;
export const INTEGER = /0x[\da-fA-F][\da-fA-F_]*|0o[0-7][0-7_]*|0b[01][01_]*|\d[\d_]*/y;
export const REST_OF_LINE = /[^\r\n]*/y;

/** Where a match of the sticky `pattern` at `start` ends; `start` itself for no match. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

const ASCII_WORD_PARTS = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

export function isAsciiWordPart(code: number): boolean {
  return code < 128 && ASCII_WORD_PARTS[code] === 1;
}

/** Where the identifier or keyword at `start` ends. Nearly all are ASCII, and need no regular expression. */
export function endOfWord(text: string, start: number): number {
  let end = start;
  let code = text.charCodeAt(end);
  if (code === 96) return matchEnd(QUOTED_IDENTIFIER, text, start);
  if (code >= 48 && code <= 57) return start;
  while (code < 128 && ASCII_WORD_PARTS[code] === 1) code = text.charCodeAt(++end);
  return code >= 128 ? matchEnd(IDENTIFIER, text, start) : end;
}

export function isLeftBound(text: string, start: number): boolean {
  return start > 0 && !' \t\r\n\xA0([{,;:'.includes(text[start - 1]) && !text.startsWith('*/', start - 2);
}

/** White space decides whether an operator is prefix, postfix or infix. */
export function operatorTypeOf(text: string, start: number, end: number): TokenType {
  const isLeft = isLeftBound(text, start);
  const first = text[start];
  if (end - start === 1) {
    if (first === '.') return T.Dot;
    if (first === '=') return T.Equal;
    if (isLeft && (first === '?' || first === '!')) return T.Unwrap;
    if (first === '?') return T.Question;
  } else if (end - start === 2 && text.startsWith('->', start)) {
    return T.Arrow;
  }
  const next = text[end] ?? ' ';
  const isComment = next === '/' && (text[end + 1] === '/' || text[end + 1] === '*');
  const isRight = next === '.' ? !isLeft : !isComment && !' \t\r\n\xA0)]},;:'.includes(next);
  if (isLeft === isRight) return T.BinaryOperator;
  return isLeft ? T.PostfixOperator : T.PrefixOperator;
}
