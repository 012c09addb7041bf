import type { Span } from '../../../src/source/file';
import * as T from '../tokens';
import type { Cursor } from './cursor';

const ESCAPES: Record<string, string> = { 0: '\0', '\\': '\\', t: '\t', n: '\n', r: '\r', '"': '"', "'": "'" };
const SIGNIFICANT = /["\\\r\n]/g;
const UNICODE_ESCAPE = /u\{([\da-fA-F]{1,8})\}/y;
const LINE_END = /[ \t]*(?:\r\n?|\n)/y;

interface Delimiters {
  readonly isMultiline: boolean;
  readonly closing: string;
  /** A backslash and the pound signs of a raw string. */
  readonly escape: string;
}

/** The text between two delimiters or interpolations, and the token that will carry its value. */
interface Piece extends Span {
  readonly token: T.Token;
}

/**
 * Scans the string whose first quote follows `pounds` pound signs.
 * `scanInterpolation` scans up to and with the closing parenthesis, and says whether it found one.
 */
export function scanString(cursor: Cursor, pounds: number, scanInterpolation: (isMultiline: boolean) => boolean): void {
  const { text, offset: start } = cursor;
  const delimiters = delimitersAt(text, start + pounds, pounds);
  const { closing, escape, isMultiline } = delimiters;
  const pieces: Piece[] = [];
  for (let from = start + closing.length; ; from = cursor.offset) {
    const end = endOfPiece(text, from, delimiters);
    const isClosed = text.startsWith(closing, end);
    const token = cursor.emit(pieces.length === 0 ? T.StringHead : T.StringTail, isClosed ? end + closing.length : end);
    pieces.push({ start: from, end, token });
    if (isClosed) break;
    if (text.startsWith(escape, end)) {
      cursor.emit(T.InterpolationStart, end + escape.length + 1);
      if (scanInterpolation(isMultiline)) continue;
    }
    cursor.report(start, start + closing.length, `this string has no closing ${closing}`);
    return;
  }
  const indentation = isMultiline ? trimDelimiterLines(cursor, pieces) : '';
  for (const piece of pieces) piece.token.value = valueOf(cursor, piece, delimiters, indentation);
}

function delimitersAt(text: string, quote: number, pounds: number): Delimiters {
  const signs = '#'.repeat(pounds);
  let isMultiline = text.startsWith('"""', quote);
  if (isMultiline && pounds > 0) {
    // `#"""#` is a one-line string that holds a quote.
    LINE_END.lastIndex = quote + 3;
    isMultiline = LINE_END.test(text);
  }
  return { isMultiline, closing: (isMultiline ? '"""' : '"') + signs, escape: `\\${signs}` };
}

function endOfPiece(text: string, from: number, { closing, escape, isMultiline }: Delimiters): number {
  SIGNIFICANT.lastIndex = from;
  while (SIGNIFICANT.test(text)) {
    const offset = SIGNIFICANT.lastIndex - 1;
    if (text[offset] === '"') {
      if (text.startsWith(closing, offset)) return offset;
    } else if (text[offset] !== '\\') {
      if (!isMultiline) return offset;
    } else if (text.startsWith(escape, offset)) {
      const escaped = text[offset + escape.length];
      if (escaped === '(') return offset;
      if (escaped === '"' || escaped === '\\') SIGNIFICANT.lastIndex = offset + escape.length + 1;
    }
  }
  return text.length;
}

/** Cuts off the line of the closing quotes, whose indentation it returns, and the rest of the opening line. */
function trimDelimiterLines(cursor: Cursor, pieces: Piece[]): string {
  const { text } = cursor;
  const last = pieces[pieces.length - 1];
  let lineStart = last.end;
  while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
  LINE_END.lastIndex = pieces[0].start;
  if (!LINE_END.test(text)) {
    cursor.report(pieces[0].start - 3, pieces[0].start, 'the text of a multi-line string must begin on a new line');
    return '';
  }
  if (!'\r\n'.includes(text[lineStart - 1])) {
    cursor.report(last.end, last.end + 3, 'the closing quotes of a multi-line string must begin their line');
    return '';
  }
  const end = lineStart - (text.startsWith('\r\n', lineStart - 2) ? 2 : 1);
  pieces[pieces.length - 1] = { ...last, end };
  pieces[0] = { ...pieces[0], start: LINE_END.lastIndex };
  return text.slice(lineStart, last.end);
}

function valueOf(cursor: Cursor, piece: Piece, { escape, isMultiline }: Delimiters, indentation: string): string {
  const { text } = cursor;
  const raw = text.slice(piece.start, piece.end);
  if (!isMultiline && !raw.includes(escape)) return raw;
  let value = '';
  let offset = piece.start;
  const skipIndentation = (): void => {
    let width = 0;
    while (width < indentation.length && text[offset + width] === indentation[width]) width++;
    offset += width;
    if (width < indentation.length && !'\r\n'.includes(text[offset])) {
      cursor.report(offset, offset + 1, 'this line is indented less than the closing quotes of its string');
    }
  };
  if (isMultiline && piece.token.tokenType === T.StringHead && offset <= piece.end) skipIndentation();
  while (offset < piece.end) {
    if (text[offset] === '\r' || text[offset] === '\n') {
      offset += text.startsWith('\r\n', offset) ? 2 : 1;
      value += '\n';
      skipIndentation();
    } else if (!text.startsWith(escape, offset)) {
      value += text[offset++];
    } else {
      LINE_END.lastIndex = offset + escape.length;
      if (isMultiline && LINE_END.test(text)) {
        offset = LINE_END.lastIndex;
        skipIndentation();
      } else {
        const [character, end] = readEscape(cursor, offset, offset + escape.length);
        value += character;
        offset = end;
      }
    }
  }
  return value;
}

function readEscape(cursor: Cursor, start: number, letter: number): [character: string, end: number] {
  const simple = ESCAPES[cursor.text[letter]];
  if (simple !== undefined) return [simple, letter + 1];
  UNICODE_ESCAPE.lastIndex = letter;
  const digits = UNICODE_ESCAPE.exec(cursor.text)?.[1];
  if (digits === undefined) {
    cursor.report(start, letter + 1, 'this is not an escape sequence');
    return ['', letter + 1];
  }
  const scalar = parseInt(digits, 16);
  const isScalar = scalar <= 0x10ffff && (scalar < 0xd800 || scalar > 0xdfff);
  if (!isScalar) cursor.report(start, UNICODE_ESCAPE.lastIndex, 'this is not a Unicode scalar');
  return [isScalar ? String.fromCodePoint(scalar) : '', UNICODE_ESCAPE.lastIndex];
}
