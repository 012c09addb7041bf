import * as T from '../tokens';
import type { Cursor } from './cursor';

/** After these a slash divides, or is an operator's name. */
const NO_REGEX_AFTER = new Set([
  ...[T.Identifier, T.IntegerLiteral, T.FloatLiteral, T.StringHead, T.StringTail, T.RegexLiteral, T.BooleanLiteral],
  ...[T.RightParen, T.RightBracket, T.RightBrace, T.PostfixOperator, T.Pound, T.Dot, T.Func, T.OperatorKeyword],
]);

/** Scans `/…/` if that is what the slash at the cursor begins. */
export function scanBareRegex(cursor: Cursor): boolean {
  const { text, offset: start, tokens } = cursor;
  const previous = tokens.at(-1);
  if (previous && !cursor.isLineStart) {
    const endsOperand = previous.tokenType === T.Unwrap && tokens.at(-2)?.tokenType !== T.Try;
    const isMemberName = T.isWord(previous) && tokens.at(-2)?.tokenType === T.Dot;
    if (endsOperand || isMemberName || NO_REGEX_AFTER.has(previous.tokenType)) return false;
  }
  if (' \t'.includes(text[start + 1])) return false;
  let groups = 0;
  let classes = 0;
  for (let offset = start + 1; offset < text.length && !'\r\n'.includes(text[offset]); offset++) {
    const character = text[offset];
    if (character === '\\') offset++;
    else if (character === '[') classes++;
    else if (character === ']' && classes > 0) classes--;
    else if (character === '(' && classes === 0) groups++;
    // An unbalanced parenthesis shows an operator passed as a function: `reduce(1, /) / 2`.
    else if (character === ')' && classes === 0 && --groups < 0) return false;
    else if (character === '/') {
      const isSpacedOperator = text[offset - 1] === ' ' && text[offset - 2] !== '\\';
      if (isSpacedOperator || '/*'.includes(text[offset + 1] ?? ' ')) return false;
      cursor.emit(T.RegexLiteral, offset + 1);
      return true;
    }
  }
  return false;
}

/** Scans `#/…/#`. */
export function scanExtendedRegex(cursor: Cursor, pounds: number): void {
  const { text, offset: start } = cursor;
  const closing = `/${'#'.repeat(pounds)}`;
  let offset = start + closing.length;
  while (offset < text.length && !text.startsWith(closing, offset)) offset += text[offset] === '\\' ? 2 : 1;
  if (offset >= text.length) {
    cursor.report(start, start + closing.length, `this regular expression has no closing '${closing}'`);
  }
  cursor.emit(T.RegexLiteral, Math.min(offset + closing.length, text.length));
}
