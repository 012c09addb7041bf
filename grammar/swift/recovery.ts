import { isRecognitionException, type IRecognitionException, type ParserMethod } from 'chevrotain';
import { LIMITS } from '../../src/source/limits';
import type { Node } from '../../src/syntax/tree';
import { expectation } from './errors';
import { $ } from './parser';
import * as T from './tokens';

/** A line that starts with one of these goes on with the line before. */
const CONTINUATIONS = new Set([
  ...[T.Dot, T.BinaryOperator, T.Question, T.Equal, T.Arrow, T.Colon, T.Comma, T.Else, T.Catch, T.Where],
  ...[T.LeftBrace, T.RightParen, T.RightBracket],
]);

/**
 * Parses statements or members up to a closing brace, or until `isAtEnd`. The one recovery rule: an item with an error
 * is skipped, with its brackets, up to the next line that can start another.
 */
export function itemsOf<Item>(
  item: ParserMethod<[], Item>,
  isAtEnd: () => boolean,
): (Item | Node<'errorDeclaration'>)[] {
  const items: (Item | Node<'errorDeclaration'>)[] = [];
  $.enter();
  $.MANY({
    GATE: () => !$.at(T.EOF) && !isAtEnd(),
    DEF: () => {
      const { index, start, depth } = $;
      try {
        // Optional, so that a token that can start nothing gets as far as the error below.
        $.OPTION(() => items.push($.SUBRULE(item)));
        if ($.start === start) $.expected(`a ${(item as { ruleName?: string }).ruleName}`);
        if (!$.next.isLineStart && !$.at(T.Semicolon) && !isAtEnd()) $.expected("a new line or ';'");
        if ($.perhaps($.at(T.Semicolon))) $.OPTION1(() => $.CONSUME(T.Semicolon));
      } catch (error) {
        if (!isRecognitionException(error as Error)) throw error;
        reportException(error as IRecognitionException, index);
        $.depth = depth;
        skipItem(index);
        items.push({ kind: 'errorDeclaration', start, end: Math.max(start, $.end) });
      }
    },
  });
  return $.leave(items);
}

export const isAtClosingBrace = (): boolean => $.at(T.RightBrace);

/** A brace that is missing at the end of the file does not cost us what it enclosed. */
export function closeBrace(opening: T.Token): void {
  if ($.RECORDING_PHASE || !$.at(T.EOF)) $.CONSUME(T.RightBrace);
  else if ($.problems.length === 0)
    report(opening.startOffset, opening.end, `${expectation("'}'", $.next)}: this '{' is never closed`);
}

export function reportException({ token, message }: IRecognitionException, itemIndex: number): void {
  const { startOffset, end, isLineStart } = token as T.Token;
  // What is missing at the end of a line is shown there, not at whatever follows.
  if (isLineStart && $.index > itemIndex) report($.end, $.end, message);
  else report(startOffset, end, message);
}

function report(start: number, end: number, message: string): void {
  $.problems.push({ start, end, message });
}

function skipItem(first: number): void {
  const failure = $.index;
  const isHopeless = $.problems.length >= LIMITS.syntaxErrorsPerFile;
  let index = first;
  for (let token = $.tokenAt(index); token.tokenType !== T.EOF; token = $.tokenAt(index)) {
    if (index > first && index >= failure && !isHopeless) {
      if (token.tokenType === T.RightBrace || (token.isLineStart && !CONTINUATIONS.has(token.tokenType))) break;
      if ($.tokenAt(index - 1).tokenType === T.Semicolon) break;
    }
    index = Math.max(index, token.partner) + 1;
  }
  $.index = index;
}
