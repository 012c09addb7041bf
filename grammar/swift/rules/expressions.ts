import type { CastOperator, Expression, Marked, SequenceStep } from '../../../src/syntax/tree';
import { isOnSameLine, words } from '../gates';
import { $, type Alternatives } from '../parser';
import * as T from '../tokens';
import { postfixExpression } from './postfix';
import { type } from './types';

/** In a condition a brace begins the body, not a trailing closure. A pattern also ends before `=`. */
export type Flavor = 'full' | 'condition' | 'pattern';

const OWNERSHIP_MARKERS = words('consume copy each');
const OPERAND_STARTS = [T.Identifier, T.Try, T.Super, T.Pound, T.StringHead, T.IntegerLiteral, T.FloatLiteral];

export const FULL = { ARGS: ['full'] as [Flavor] };
export const CONDITION = { ARGS: ['condition'] as [Flavor] };

const BY_FLAVOR = { full: FULL, condition: CONDITION, pattern: { ARGS: ['pattern'] as [Flavor] } };

export const expression = $.RULE('expression', (flavor: Flavor = 'full'): Expression => {
  const options = BY_FLAVOR[flavor];
  const first = $.SUBRULE(operand, options);
  if (!$.perhaps(continuesSequence(flavor))) return first;
  const steps: SequenceStep[] = [];
  $.MANY({ GATE: () => continuesSequence(flavor), DEF: () => steps.push($.SUBRULE(sequenceStep, options)) });
  return { kind: 'sequence', start: first.start, end: $.end, first, steps };
});

function continuesSequence(flavor: Flavor): boolean {
  const { tokenType: type, image } = $.next;
  if (type === T.Equal) return flavor !== 'pattern';
  if (type !== T.Identifier) return type === T.BinaryOperator || type === T.Question || type === T.As || type === T.Is;
  return (image === 'really_is' || image === 'really_as') && $.options.features.has('exact-casts');
}

const sequenceStep = $.RULE(
  'sequenceStep',
  $.choice<Flavor, SequenceStep>([
    { ALT: (flavor) => operatorStep(T.BinaryOperator, flavor) },
    { ALT: (flavor) => operatorStep(T.Equal, flavor) },
    {
      ALT: (flavor) => {
        const start = $.CONSUME(T.Question).startOffset;
        $.enter();
        const then = $.leave($.SUBRULE(expression, FULL));
        $.CONSUME(T.Colon);
        return { kind: 'ternaryStep', start, then, operand: $.SUBRULE(operand, BY_FLAVOR[flavor]), end: $.end };
      },
    },
    { ALT: () => $.SUBRULE(castStep) },
  ]),
);

function operatorStep(token: T.Token['tokenType'], flavor: Flavor): SequenceStep {
  const { start } = $;
  return {
    kind: 'operatorStep',
    start,
    operator: $.name(token),
    operand: $.SUBRULE(operand, BY_FLAVOR[flavor]),
    end: $.end,
  };
}

const castStep = $.RULE('castStep', (): SequenceStep => {
  const word = $.OR([{ ALT: () => $.name(T.As) }, { ALT: () => $.name(T.Is) }, { ALT: () => $.name() }]);
  const suffix = $.OPTION({ GATE: () => word.text.endsWith('as'), DEF: () => $.CONSUME(T.Unwrap).image });
  const operator = $.ACTION(() => (word.text.slice(-2) + (suffix ?? '')) as CastOperator);
  const { start } = word;
  const operatorSpan = { start, end: $.end };
  return {
    kind: 'castStep',
    start,
    operator,
    operatorSpan,
    isExact: word.end - start > 2,
    type: $.SUBRULE(type),
    end: $.end,
  };
});

const operand = $.RULE('operand', (flavor: Flavor = 'full'): Expression => {
  $.enter();
  return $.leave($.OR(OPERANDS[flavor]));
});

const OPERANDS = { full: operandsIn('full'), condition: operandsIn('condition'), pattern: operandsIn('pattern') };

function operandsIn(flavor: Flavor): Alternatives<Expression> {
  const options = BY_FLAVOR[flavor];
  return {
    ERR_MSG: 'an expression',
    DEF: [
      { GATE: startsMarked, ALT: () => $.SUBRULE(markedExpression, options) },
      { GATE: startsOwnershipMarker, ALT: () => $.SUBRULE(ownershipExpression, options) },
      { ALT: () => $.SUBRULE(prefixExpression, options) },
      { ALT: () => postfixExpression(flavor) },
    ],
  };
}

function startsMarked(): boolean {
  const { tokenType, image } = $.next;
  if (tokenType !== T.Identifier) return true;
  if (image === 'unsafe') return isOnSameLine(1, ...OPERAND_STARTS);
  return image === 'await' && !$.at(T.Colon, 1) && !$.at(T.Equal, 1);
}

function startsOwnershipMarker(): boolean {
  return OWNERSHIP_MARKERS.has($.next.image) && isOnSameLine(1, T.Identifier) && !$.peek(1).image.startsWith('really_');
}

const markedExpression = $.RULE('markedExpression', (flavor: Flavor): Expression => {
  const { start } = $;
  const marker = $.OR([
    { ALT: () => $.CONSUME(T.Try).image + ($.OPTION(() => $.CONSUME(T.Unwrap).image) ?? '') },
    { ALT: () => $.CONSUME(T.Repeat).image },
    { ALT: () => $.CONSUME(T.Identifier).image },
  ]);
  const covered = $.SUBRULE(expression, { ARGS: [flavor] });
  // `unsafe` only acknowledges a warning.
  if (marker === 'unsafe') return covered;
  return { kind: 'marked', start, end: $.end, marker: marker as Marked['marker'], operand: covered };
});

const ownershipExpression = $.RULE('ownershipExpression', (flavor: Flavor): Expression => {
  const { text, start } = $.name();
  const marker = text as Marked['marker'];
  return { kind: 'marked', start, marker, operand: $.SUBRULE(operand, { ARGS: [flavor] }), end: $.end };
});

const prefixExpression = $.RULE('prefixExpression', (flavor: Flavor): Expression => {
  const operator = $.name(T.PrefixOperator);
  const inner = $.SUBRULE(operand, { ARGS: [flavor] });
  const { start } = operator;
  const { end } = $;
  if (operator.text === '&') return { kind: 'inout', start, end, operand: inner };
  if (operator.text === '-' && (inner.kind === 'integerLiteral' || inner.kind === 'floatLiteral')) {
    return { kind: inner.kind, start, end, text: `-${inner.text}` };
  }
  return { kind: 'prefix', start, end, operator, operand: inner };
});

export const initializer = $.RULE('initializer', (): Expression => {
  $.CONSUME(T.Equal);
  return $.SUBRULE(expression, FULL);
});
