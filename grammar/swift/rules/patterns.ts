import type { Expression, Pattern, PatternElement } from '../../../src/syntax/tree';
import { after, endOfGenericArguments, startsLabel } from '../gates';
import { $ } from '../parser';
import * as T from '../tokens';
import { expression } from './expressions';
import { member } from './postfix';
import { identifier } from './primary';
import { labelAndColon, type, typeAnnotation } from './types';

/** The `let` or `var` that a pattern stands under, which makes its names bindings. */
export type Introducer = 'let' | 'var';

const PATTERN_ENDS = new Set([T.Comma, T.Colon, T.RightParen, T.Equal, T.Where, T.LeftBrace, T.In, T.As, T.EOF]);

/** A pattern that always matches: the left side of a declaration, or the variable of a loop. */
export const bindingPattern = $.RULE('bindingPattern', (introducer: Introducer): Pattern => {
  const { start } = $;
  $.enter();
  return $.leave(
    $.OR<Pattern>({
      ERR_MSG: 'a name or a pattern',
      DEF: [
        { ALT: () => binding(introducer) },
        { ALT: wildcard },
        { ALT: () => tupleOf(start, $.parenthesized(bindingElement, introducer)) },
        { ALT: () => $.SUBRULE(bindingPattern, { ARGS: [$.CONSUME(T.LetOrVar).image as Introducer] }) },
      ],
    }),
  );
});

const bindingElement = $.RULE('bindingElement', (introducer: Introducer): PatternElement => {
  const { start } = $;
  const label = $.optional(0, startsLabel(), labelAndColon);
  return { start, label: label?.text, pattern: $.SUBRULE(bindingPattern, { ARGS: [introducer] }), end: $.end };
});

/** `pattern`, with the `: Type` that may follow it. */
export const annotated = $.RULE('annotated', (pattern: Pattern): Pattern => {
  const written = $.optional(0, $.at(T.Colon), typeAnnotation);
  return $.ACTION(() =>
    written ? { kind: 'typedPattern', start: pattern.start, end: $.end, pattern, type: written } : pattern,
  );
});

function binding(introducer: Introducer | undefined): Pattern {
  return { kind: 'bindingPattern', start: $.start, name: $.name(), isMutable: introducer === 'var', end: $.end };
}

function wildcard(): Pattern {
  return { kind: 'wildcardPattern', start: $.start, end: $.CONSUME(T.Underscore).end };
}

function tupleOf(start: number, elements: PatternElement[]): Pattern {
  if (elements.length === 1 && elements[0].label === undefined) return elements[0].pattern;
  return { kind: 'tuplePattern', start, end: $.end, elements };
}

/** The pattern of a `case` or a `catch`. */
export const matchingPattern = $.RULE('matchingPattern', (introducer?: Introducer): Pattern => {
  const { start } = $;
  $.enter();
  let pattern = $.OR<Pattern>({
    ERR_MSG: 'a pattern',
    DEF: [
      { ALT: () => $.SUBRULE(matchingPattern, { ARGS: [$.CONSUME(T.LetOrVar).image as Introducer] }) },
      { ALT: () => $.CONSUME(T.Is) && { kind: 'castPattern', start, type: $.SUBRULE(type), end: $.end } },
      { ALT: wildcard },
      { GATE: () => introducer !== undefined && endsPattern($.index + 1), ALT: () => binding(introducer) },
      {
        GATE: () => endsPattern(after($.index)),
        ALT: () => tupleOf(start, $.SUBRULE(matchingElements, { ARGS: [introducer] })),
      },
      { GATE: startsCasePattern, ALT: () => $.SUBRULE(casePattern, { ARGS: [introducer] }) },
      { ALT: () => patternOf($.SUBRULE(expression, { ARGS: ['pattern'] })) },
    ],
  });
  $.MANY(() => {
    pattern = $.OR1<Pattern>([
      { ALT: () => ({ kind: 'optionalPattern', start, wrapped: pattern, end: $.CONSUME(T.Unwrap).end }) },
      { ALT: () => $.CONSUME(T.As) && { kind: 'castPattern', start, pattern, type: $.SUBRULE(type), end: $.end } },
    ]);
  });
  return $.leave(pattern);
});

function endsPattern(index: number): boolean {
  while ($.tokenAt(index).image === '?' && $.tokenAt(index).tokenType === T.Unwrap) index++;
  return PATTERN_ENDS.has($.tokenAt(index).tokenType);
}

/** `Base<T>.name(…)` with nothing after it that would make it part of a larger expression. */
function startsCasePattern(): boolean {
  let index = $.index;
  let hasDot = false;
  const skipName = (): void => void (index = (endOfGenericArguments(index + 1) ?? index) + 1);
  if ($.at(T.Identifier)) skipName();
  while ($.tokenAt(index).tokenType === T.Dot && T.isWord($.tokenAt(index + 1))) {
    index++;
    skipName();
    hasDot = true;
  }
  return hasDot && endsPattern($.tokenAt(index).tokenType === T.LeftParen ? after(index) : index);
}

const casePattern = $.RULE('casePattern', (introducer?: Introducer): Pattern => {
  const { start } = $;
  let last = $.SUBRULE(member, { ARGS: [$.OPTION(() => identifier(T.Identifier))] });
  $.MANY(() => (last = $.SUBRULE(member, { ARGS: [last] })));
  const payload = $.OPTION1(() => $.SUBRULE(matchingElements, { ARGS: [introducer] }));
  return { kind: 'casePattern', start, end: $.end, base: last.base, name: last.name, payload };
});

const matchingElements = $.RULE('matchingElements', (introducer?: Introducer): PatternElement[] =>
  $.parenthesized(matchingElement, introducer),
);

const matchingElement = $.RULE('matchingElement', (introducer?: Introducer): PatternElement => {
  const { start } = $;
  const label = $.optional(0, startsLabel(), labelAndColon);
  return { start, label: label?.text, pattern: $.SUBRULE(matchingPattern, { ARGS: [introducer] }), end: $.end };
});

/** The expression rule has taken the `?` of `case 1?` and the cast of `case 0 as Int` for its own. */
function patternOf(value: Expression): Pattern {
  const { start, end } = value;
  if (value.kind === 'bindOptional') return { kind: 'optionalPattern', start, end, wrapped: patternOf(value.operand) };
  if (value.kind === 'sequence' && value.steps.length === 1) {
    const [step] = value.steps;
    if (step.kind === 'castStep' && step.operator === 'as' && !step.isExact) {
      return { kind: 'castPattern', start, end, pattern: patternOf(value.first), type: step.type };
    }
  }
  return { kind: 'expressionPattern', start, end, expression: value };
}
