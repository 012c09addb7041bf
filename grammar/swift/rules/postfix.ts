import type { Argument, Expression, Member, Name, NameReference } from '../../../src/syntax/tree';
import { endOfGenericArguments, startsArgumentLabels, startsLabel, startsTrailingClosure } from '../gates';
import { $, type Alternatives } from '../parser';
import * as T from '../tokens';
import { closure } from './closures';
import { expression, FULL, type Flavor } from './expressions';
import { primaryExpression } from './primary';
import { genericArguments, isAtOptionalSuffix, labelAndColon, primaryType, typeSuffix } from './types';

export function postfixExpression(flavor: Flavor): Expression {
  let base = primaryExpression();
  if (!$.perhaps(startsSuffix(base, flavor))) return base;
  $.MANY({ GATE: () => startsSuffix(base, flavor), DEF: () => (base = $.SUBRULE(suffix, { ARGS: [base] })) });
  return base;
}

function startsSuffix(base: Expression, flavor: Flavor): boolean {
  const { tokenType: type, isLineStart } = $.next;
  if (base.kind === 'statementExpression') return false;
  if (type === T.LeftParen || type === T.LeftBracket) return !isLineStart;
  if (type !== T.LeftBrace) return type === T.Dot || type === T.Unwrap || type === T.PostfixOperator;
  const takesClosure =
    !base.kind.endsWith('Literal') || base.kind === 'arrayLiteral' || base.kind === 'dictionaryLiteral';
  return takesClosure && startsTrailingClosure(flavor !== 'full');
}

const startOf = (base: Expression): number => ($.RECORDING_PHASE ? 0 : base.start);

const suffix = $.RULE(
  'suffix',
  $.choice<Expression, Expression>([
    { ALT: (base) => $.SUBRULE(member, { ARGS: [base] }) },
    {
      ALT: (base) => ({
        kind: 'call',
        start: startOf(base),
        callee: base,
        arguments: $.SUBRULE(argumentList),
        end: $.end,
      }),
    },
    { ALT: (base) => $.SUBRULE(subscript, { ARGS: [base] }) },
    { ALT: (base) => unwrap(base, $.CONSUME(T.Unwrap).image) },
    {
      ALT: (base) => ({
        kind: 'postfix',
        start: startOf(base),
        operand: base,
        operator: $.name(T.PostfixOperator),
        end: $.end,
      }),
    },
    {
      ALT: (base) => {
        const closures = $.SUBRULE(trailingClosures);
        return $.ACTION(() => withTrailing(base, closures));
      },
    },
  ]),
);

function unwrap(operand: Expression, mark: string): Expression {
  return { kind: mark === '?' ? 'bindOptional' : 'forceUnwrap', start: startOf(operand), end: $.end, operand };
}

function withTrailing(base: Expression, closures: Argument[]): Expression {
  const hasArguments = base.kind === 'call' || base.kind === 'subscript' || base.kind === 'macroExpansion';
  if (hasArguments && !base.arguments.at(-1)?.isTrailing) {
    return { ...base, arguments: [...base.arguments, ...closures], end: $.end };
  }
  return { kind: 'call', start: base.start, callee: base, arguments: closures, end: $.end };
}

export const trailingClosures = $.RULE('trailingClosures', (): Argument[] => {
  const all: Argument[] = [{ start: $.start, value: $.SUBRULE(closure), isTrailing: true, end: $.end }];
  $.MANY({
    GATE: () => startsLabel() && $.at(T.LeftBrace, 2) && !$.at(T.Default),
    DEF: () =>
      all.push({
        start: $.start,
        label: $.SUBRULE(labelAndColon),
        value: $.SUBRULE(closure),
        isTrailing: true,
        end: $.end,
      }),
  });
  return all;
});

export const member = $.RULE('member', (base?: Expression): Member => {
  const dot = $.CONSUME(T.Dot);
  if (!base && $.at(T.IntegerLiteral)) $.expected(MEMBER_NAMES.ERR_MSG);
  const name = $.OR(MEMBER_NAMES);
  const start = base ? base.start : dot.startOffset;
  const details = nameDetailsIfAny();
  return details
    ? { kind: 'member', start, end: $.end, base, name, ...details }
    : { kind: 'member', start, end: $.end, base, name };
});

const MEMBER_NAMES: Alternatives<Name> = {
  ERR_MSG: "a member's name",
  DEF: [
    { GATE: () => !$.next.isLineStart || $.at(T.Identifier), ALT: () => $.name(T.Word) },
    { ALT: () => $.name(T.IntegerLiteral) },
  ],
};

const startsGenericArguments = (): boolean => $.sees('<') && endOfGenericArguments($.index) !== undefined;

export function nameDetailsIfAny(): Omit<NameReference, 'name'> | undefined {
  const { image } = $.next;
  const isThere = image === '(' ? startsArgumentLabels() : image === '<' && startsGenericArguments();
  return $.perhaps(isThere) ? $.SUBRULE(nameDetails) : undefined;
}

/** What may follow a name as a part of it: `<Int>`, `(_:to:)`. */
const nameDetails = $.RULE('nameDetails', (): Omit<NameReference, 'name'> => {
  const types = $.OPTION({ GATE: startsGenericArguments, DEF: () => $.SUBRULE(genericArguments) });
  const argumentLabels = $.OPTION1({
    GATE: startsArgumentLabels,
    DEF: () => {
      const labels: string[] = [];
      $.CONSUME(T.LeftParen);
      $.MANY(() => labels.push($.SUBRULE(labelAndColon)?.text ?? '_'));
      $.CONSUME(T.RightParen);
      return labels;
    },
  });
  return { genericArguments: types, argumentLabels };
});

const subscript = $.RULE('subscript', (base: Expression): Expression => {
  $.CONSUME(T.LeftBracket);
  const args = $.list(argument);
  const { end } = $.CONSUME(T.RightBracket);
  return { kind: 'subscript', start: startOf(base), end, base, arguments: args };
});

export const argumentList = $.RULE('argumentList', (): Argument[] => $.parenthesized(argument));

export const argument = $.RULE('argument', (): Argument => {
  const { start } = $;
  const label = $.optional(0, startsLabel(), labelAndColon);
  return { start, label, value: $.OR(ELEMENTS), end: $.end };
});

/** An item of a list, where an operator alone names its function. */
export const element = $.RULE('element', (): Expression => $.OR(ELEMENTS));

const ELEMENTS: Alternatives<Expression> = {
  ERR_MSG: 'an expression',
  DEF: [
    {
      GATE: () => $.at(T.Comma, 1) || $.at(T.RightParen, 1) || $.at(T.RightBracket, 1),
      ALT: (): Expression => ({ kind: 'identifier', start: $.start, name: $.name(T.BinaryOperator), end: $.end }),
    },
    { ALT: () => $.SUBRULE(expression, FULL) },
  ],
};

export const keyPath = $.RULE('keyPath', (): Expression => {
  const start = $.CONSUME(T.Backslash).startOffset;
  let root = $.OPTION(primaryType);
  $.MANY({
    GATE: () => root !== undefined && isAtOptionalSuffix(),
    DEF: () => (root = $.SUBRULE(typeSuffix, { ARGS: [root as NonNullable<typeof root>] })),
  });
  let path: Expression = { kind: 'keyPathRoot', start: $.end, end: $.end };
  if (!root && !$.seesCharacter('.')) $.expected("a type or '.'");
  $.MANY1({ GATE: startsComponent, DEF: () => (path = $.SUBRULE(keyPathComponent, { ARGS: [path] })) });
  return { kind: 'keyPath', start, end: $.end, root, path };
});

function startsComponent(): boolean {
  return (
    $.at(T.Dot) || isAtOptionalSuffix() || ($.at(T.LeftBracket) && !$.next.isLineStart) || /^\.[?!]/.test($.next.image)
  );
}

const keyPathComponent = $.RULE('keyPathComponent', (base: Expression): Expression => {
  // The dot of `\.[0]` and `\.?` names nothing.
  $.OPTION({
    GATE: () => $.seesCharacter('.') && (!$.at(T.Dot) || $.at(T.LeftBracket, 1)),
    DEF: () => $.operatorPart(1),
  });
  return $.OR([
    { ALT: () => $.SUBRULE(member, { ARGS: [base] }) },
    { ALT: () => $.SUBRULE(subscript, { ARGS: [base] }) },
    {
      ALT: () => unwrap(base, $.operatorPart(1).text),
    },
  ]);
});
