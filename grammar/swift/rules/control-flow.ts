import type * as Tree from '../../../src/syntax/tree';
import { startsSwitchCase } from '../gates';
import { $ } from '../parser';
import { closeBrace } from '../recovery';
import * as T from '../tokens';
import { attributes } from './attributes';
import { CONDITION, expression, FULL } from './expressions';
import { annotated, bindingPattern, matchingPattern, type Introducer } from './patterns';
import { block, blockOf, caseStatements } from './statements';
import { effects } from './types';

type Labelled = Extract<Tree.Statement, { kind: 'if' | 'switch' | 'for' | 'while' | 'repeat' | 'do' }>;

export const labelledStatement = $.RULE('labelledStatement', (): Tree.Statement => {
  const label = $.OPTION({ GATE: () => $.at(T.Identifier), DEF: () => $.SUBRULE(statementLabel) });
  const statement = $.OR<Labelled>(LABELLED);
  return label ? { ...statement, start: label.start, label } : statement;
});

const statementLabel = $.RULE('statementLabel', (): Tree.Name => {
  const label = $.name();
  $.CONSUME(T.Colon);
  return label;
});

const LABELLED = [
  { ALT: () => $.SUBRULE(ifStatement) },
  { ALT: () => $.SUBRULE(switchStatement) },
  { ALT: () => $.SUBRULE(forStatement) },
  { ALT: () => $.SUBRULE(whileStatement) },
  { ALT: () => $.SUBRULE(repeatStatement) },
  { ALT: () => $.SUBRULE(doStatement) },
];

const conditions = $.RULE('conditions', (): Tree.Condition[] => $.separated(condition));

const condition = $.RULE('condition', (): Tree.Condition => {
  const { start } = $;
  return $.OR<Tree.Condition>({
    ERR_MSG: 'a condition',
    DEF: [
      { ALT: () => $.SUBRULE(optionalCondition) },
      {
        ALT: () => {
          $.CONSUME(T.Case);
          const pattern = $.SUBRULE(annotated, { ARGS: [$.SUBRULE(matchingPattern)] });
          $.CONSUME(T.Equal);
          return { kind: 'caseCondition', start, pattern, value: $.SUBRULE(expression, CONDITION), end: $.end };
        },
      },
      {
        GATE: () => $.sees('#available') || $.sees('#unavailable'),
        ALT: () => {
          const isUnavailable = $.CONSUME(T.Pound).image === '#unavailable';
          $.opaqueGroup();
          return { kind: 'availabilityCondition', start, end: $.end, isUnavailable };
        },
      },
      {
        GATE: () => !$.at(T.LeftBrace) || !$.tokenAt($.next.partner + 1).isLineStart,
        ALT: () => ({ kind: 'booleanCondition', start, value: $.SUBRULE(expression, CONDITION), end: $.end }),
      },
    ],
  });
});

const optionalCondition = $.RULE('optionalCondition', (): Tree.Condition => {
  const { image, startOffset: start } = $.CONSUME(T.LetOrVar);
  const bound = $.SUBRULE(bindingPattern, { ARGS: [image as Introducer] });
  const pattern = $.SUBRULE(annotated, { ARGS: [bound] });
  let value = $.OPTION(() => $.CONSUME(T.Equal) && $.SUBRULE(expression, CONDITION));
  if (!value && bound.kind === 'bindingPattern')
    value = { kind: 'identifier', start: bound.start, end: bound.end, name: bound.name };
  if (!value) $.expected("'='");
  return { kind: 'optionalCondition', start, end: $.end, pattern, value: value as Tree.Expression };
});

type Branch = Pick<Tree.IfStatement, 'start' | 'conditions' | 'then'>;

const ifBranch = $.RULE('ifBranch', (): Branch => {
  return { start: $.CONSUME(T.If).startOffset, conditions: $.SUBRULE(conditions), then: $.SUBRULE(block) };
});

/** A chain of `else if` is read in a loop, for however long it is, it is no nesting. */
export const ifStatement = $.RULE('ifStatement', (): Tree.IfStatement => {
  const branches = [$.SUBRULE(ifBranch)];
  $.MANY({ GATE: () => $.at(T.If, 1), DEF: () => $.CONSUME(T.Else) && branches.push($.SUBRULE(ifBranch)) });
  let otherwise = $.OPTION(() => $.CONSUME(T.Else) && $.SUBRULE(block));
  const { end } = $;
  for (let index = branches.length - 1; ; index--) {
    const { start, conditions, then } = branches[index];
    const statement: Tree.IfStatement = { kind: 'if', start, end, conditions, then, otherwise };
    if (index === 0) return statement;
    otherwise = { start, end, statements: [statement] };
  }
});

export const guardStatement = $.RULE('guardStatement', (): Tree.Statement => {
  const start = $.CONSUME(T.Guard).startOffset;
  const required = $.SUBRULE(conditions);
  $.CONSUME(T.Else);
  return { kind: 'guard', start, conditions: required, otherwise: $.SUBRULE(block), end: $.end };
});

export const switchStatement = $.RULE('switchStatement', (): Tree.SwitchStatement => {
  const start = $.CONSUME(T.Switch).startOffset;
  const subject = $.SUBRULE(expression, CONDITION);
  const opening = $.CONSUME(T.LeftBrace);
  const cases: Tree.Clause[] = [];
  $.MANY({ GATE: startsSwitchCase, DEF: () => cases.push($.SUBRULE(switchCase)) });
  if (!$.at(T.RightBrace) && !$.at(T.EOF)) $.expected("'case' or 'default'");
  closeBrace(opening);
  return { kind: 'switch', start, end: $.end, subject, cases };
});

const switchCase = $.RULE('switchCase', (): Tree.Clause => {
  const { start } = $;
  const isUnknownDefault = attributes().length > 0 || undefined;
  const items = $.OR<Tree.CaseItem[]>({
    ERR_MSG: "'case' or 'default'",
    DEF: [{ ALT: () => $.CONSUME(T.Case) && $.separated(caseItem, FULL) }, { ALT: () => $.CONSUME(T.Default) && [] }],
  });
  const colon = $.CONSUME(T.Colon);
  const errorCount = $.problems.length;
  const inside = $.SUBRULE(caseStatements);
  if (inside.length === 0 && !$.next.followsDirective) {
    $.problems.push({ start, end: colon.end, message: "a case needs at least one statement, such as 'break'" });
  }
  return { start, end: $.end, items, isUnknownDefault, body: blockOf(colon.end, inside, errorCount) };
});

const caseItem = $.RULE('caseItem', (flavor: typeof FULL): Tree.CaseItem => {
  const { start } = $;
  const pattern = $.SUBRULE(matchingPattern);
  return { start, pattern, where: $.OPTION(() => $.CONSUME(T.Where) && $.SUBRULE(expression, flavor)), end: $.end };
});

const forStatement = $.RULE('forStatement', (): Tree.ForStatement => {
  const start = $.CONSUME(T.For).startOffset;
  const isTry = $.OPTION(() => $.CONSUME(T.Try)) !== undefined;
  const isAwait = $.OPTION1({ GATE: () => $.sees('await') && !$.at(T.In, 1), DEF: () => $.name() }) !== undefined;
  $.OPTION2({ GATE: () => $.sees('unsafe') && !$.at(T.In, 1) && !$.at(T.Colon, 1), DEF: () => $.name() });
  const bare = $.OR<Tree.Pattern>({
    ERR_MSG: 'a name or a pattern',
    DEF: [
      { ALT: () => $.CONSUME(T.Case) && $.SUBRULE(matchingPattern) },
      { ALT: () => $.SUBRULE(bindingPattern, { ARGS: ['let'] }) },
    ],
  });
  const pattern = $.SUBRULE(annotated, { ARGS: [bare] });
  $.CONSUME(T.In);
  const sequence = $.SUBRULE(expression, CONDITION);
  const where = $.OPTION3(() => $.CONSUME(T.Where) && $.SUBRULE(expression, CONDITION));
  return { kind: 'for', start, isTry, isAwait, pattern, sequence, where, body: $.SUBRULE(block), end: $.end };
});

const whileStatement = $.RULE('whileStatement', (): Tree.WhileStatement => {
  const start = $.CONSUME(T.While).startOffset;
  return { kind: 'while', start, conditions: $.SUBRULE(conditions), body: $.SUBRULE(block), end: $.end };
});

const repeatStatement = $.RULE('repeatStatement', (): Tree.RepeatStatement => {
  const start = $.CONSUME(T.Repeat).startOffset;
  const body = $.SUBRULE(block);
  $.CONSUME(T.While);
  return { kind: 'repeat', start, body, condition: $.SUBRULE(expression, FULL), end: $.end };
});

const doStatement = $.RULE('doStatement', (): Tree.DoStatement => {
  const start = $.CONSUME(T.Do).startOffset;
  const { thrownType } = $.SUBRULE(effects);
  const body = $.SUBRULE(block);
  const catches: Tree.Clause[] = [];
  $.MANY(() => catches.push($.SUBRULE(catchClause)));
  return { kind: 'do', start, end: $.end, thrownType, body, catches };
});

const catchClause = $.RULE('catchClause', (): Tree.Clause => {
  const start = $.CONSUME(T.Catch).startOffset;
  const items = $.OR<Tree.CaseItem[]>([
    { ALT: () => [filteredError($.CONSUME(T.Where), $.SUBRULE(expression, CONDITION))] },
    { GATE: () => !$.at(T.LeftBrace), ALT: () => $.separated(caseItem, CONDITION) },
    { ALT: () => [] },
  ]);
  return { start, items, body: $.SUBRULE(block), end: $.end };
});

/** `catch where …` binds `error`, as a bare `catch` does. */
function filteredError({ startOffset: start }: T.Token, where: Tree.Expression): Tree.CaseItem {
  const name = { text: 'error', start, end: start };
  return { start, end: $.end, pattern: { kind: 'bindingPattern', start, end: start, name, isMutable: false }, where };
}
