import type { Block, Statement } from '../../../src/syntax/tree';
import { isOnSameLine, startsDeclaration, startsSwitchCase } from '../gates';
import { $, type Alternatives } from '../parser';
import { closeBrace, isAtClosingBrace, itemsOf } from '../recovery';
import * as T from '../tokens';
import { guardStatement, labelledStatement } from './control-flow';
import { declaration } from './declarations';
import { expression, FULL } from './expressions';

const LABELLED = new Set([T.If, T.Switch, T.For, T.While, T.Repeat, T.Do]);
const YIELDED = [
  T.Identifier,
  T.PrefixOperator,
  T.IntegerLiteral,
  T.FloatLiteral,
  T.StringHead,
  T.Nil,
  T.BooleanLiteral,
  T.Try,
];

export const sourceFile = $.RULE('sourceFile', (): Statement[] => itemsOf(statement, () => false));

export const statements = $.RULE('statements', (): Statement[] => itemsOf(statement, isAtClosingBrace));

export const caseStatements = $.RULE('caseStatements', (): Statement[] =>
  itemsOf(statement, () => isAtClosingBrace() || startsSwitchCase()),
);

export const block = $.RULE('block', (): Block => {
  const opening = $.CONSUME(T.LeftBrace);
  const errorCount = $.problems.length;
  const inside = $.SUBRULE(statements);
  closeBrace(opening);
  return blockOf(opening.startOffset, inside, errorCount);
});

/** @param errorCount How many problems the file had when the block began. */
export function blockOf(start: number, inside: Statement[], errorCount: number): Block {
  return { start, end: $.end, statements: inside, hasErrors: $.problems.length > errorCount || undefined };
}

const statement = $.RULE('statement', (): Statement => $.OR<Statement>(STATEMENTS));

const STATEMENTS: Alternatives<Statement> = {
  ERR_MSG: 'a statement',
  DEF: [
    { GATE: () => startsDeclaration(), ALT: () => $.SUBRULE(declaration) },
    { GATE: startsLabelled, ALT: () => $.SUBRULE(labelledStatement) },
    { ALT: () => $.SUBRULE(guardStatement) },
    { ALT: () => $.SUBRULE(returnStatement) },
    { ALT: () => $.SUBRULE(jumpStatement) },
    {
      ALT: () => ({
        kind: 'throw',
        start: $.CONSUME(T.Throw).startOffset,
        value: $.SUBRULE(expression, FULL),
        end: $.end,
      }),
    },
    { ALT: () => ({ kind: 'defer', start: $.CONSUME(T.Defer).startOffset, body: $.SUBRULE(block), end: $.end }) },
    { ALT: () => ({ kind: 'fallthrough', start: $.start, end: $.CONSUME(T.Fallthrough).end }) },
    {
      GATE: () => ($.sees('yield') || $.sees('discard')) && isOnSameLine(1, ...YIELDED),
      ALT: () => $.SUBRULE(ownershipStatement),
    },
    { ALT: () => ({ kind: 'expression', start: $.start, expression: $.SUBRULE(expression, FULL), end: $.end }) },
  ],
};

function startsLabelled(): boolean {
  if ($.at(T.Identifier)) return $.at(T.Colon, 1) && LABELLED.has($.peek(2).tokenType);
  return !$.at(T.Repeat) || $.at(T.LeftBrace, 1);
}

const returnStatement = $.RULE('returnStatement', (): Statement => {
  const start = $.CONSUME(T.Return).startOffset;
  const value = $.OPTION({
    GATE: () =>
      !$.next.isLineStart || !($.next.followsDirective || startsDeclaration() || $.at(T.Repeat) || $.at(T.Colon, 1)),
    DEF: () => $.SUBRULE(expression, FULL),
  });
  return { kind: 'return', start, end: $.end, value };
});

const jumpStatement = $.RULE('jumpStatement', (): Statement => {
  const { image, startOffset: start } = $.CONSUME(T.Jump);
  const target = $.OPTION({ GATE: () => !$.next.isLineStart, DEF: () => $.name() });
  return { kind: image as 'break' | 'continue', start, end: $.end, target };
});

const ownershipStatement = $.RULE('ownershipStatement', (): Statement => {
  const { text, start } = $.name();
  return { kind: text as 'yield' | 'discard', start, value: $.SUBRULE(expression, FULL), end: $.end };
});
