import type { Declaration, FunctionDeclaration, Name, Parameter } from '../../../src/syntax/tree';
import { startsLabel } from '../gates';
import { $ } from '../parser';
import * as T from '../tokens';
import { attributes } from './attributes';
import type { Head } from './declarations';
import { initializer } from './expressions';
import { genericParameters, whereClause } from './generics';
import { block } from './statements';
import { effects, ellipsis, hasTwoLabels, resultType, type, typeAnnotation } from './types';

/** Whether a parameter's only name is its label too. An operator's parameters never have labels. */
type Labelling = 'implicit' | 'explicit' | 'never';

export const functionDeclaration = $.RULE('functionDeclaration', (head: Head): FunctionDeclaration => {
  const kind = $.next.image as 'func' | 'init' | 'deinit';
  const labelling = kind === 'func' && T.isOperator($.peek(1)) ? 'never' : 'implicit';
  const name = $.OR<Name>([
    { ALT: () => $.CONSUME(T.Func) && $.SUBRULE(functionName) },
    { ALT: () => $.name(T.Init) },
    { ALT: () => $.name(T.Deinit) },
  ]);
  const failability = $.OPTION({
    GATE: () => kind === 'init' && ($.sees('?') || $.sees('!')),
    DEF: () => $.CONSUME(T.Operator).image as '?' | '!',
  });
  const generics = $.SUBRULE(genericParameters);
  if (kind !== 'deinit' && !$.at(T.LeftParen)) $.expected("'('");
  return {
    kind,
    ...head,
    name,
    failability,
    genericParameters: generics,
    parameters:
      $.OPTION1({ GATE: () => kind !== 'deinit', DEF: () => $.SUBRULE(parameters, { ARGS: [labelling] }) }) ?? [],
    effects: $.SUBRULE(effects),
    result: $.OPTION2({ GATE: () => kind === 'func', DEF: () => $.SUBRULE(resultType) }),
    requirements: $.SUBRULE(whereClause),
    body: $.OPTION3(() => $.SUBRULE(block)),
    end: $.end,
  };
});

const functionName = $.RULE('functionName', (): Name => {
  const { image } = $.next;
  // In `func ==<T>(…)` the last character opens the generic parameters.
  const isGeneric = image.length > 1 && image.endsWith('<') && $.at(T.Identifier, 1);
  return $.OR({
    ERR_MSG: "the function's name",
    DEF: [{ ALT: () => $.name() }, { ALT: () => $.operatorPart(image.length - (isGeneric ? 1 : 0)) }],
  });
});

export const parameters = $.RULE('parameters', (labelling: Labelling): Parameter[] =>
  $.parenthesized(parameter, labelling),
);

const parameter = $.RULE('parameter', (labelling: Labelling): Parameter => {
  const { start } = $;
  const written = attributes();
  const first = $.name(T.Word);
  const second = $.OPTION(() => $.name(T.Word));
  const hasLabel =
    first.text !== '_' && (labelling === 'implicit' || (labelling === 'explicit' && second !== undefined));
  return {
    start,
    attributes: written,
    label: hasLabel ? first.text : undefined,
    name: second ?? first,
    type: $.SUBRULE(typeAnnotation),
    isVariadic: ellipsis(),
    defaultValue: $.optional(1, $.at(T.Equal), initializer),
    end: $.end,
  };
});

export const payload = $.RULE('payload', (): Parameter[] => $.parenthesized(payloadElement));

const payloadElement = $.RULE('payloadElement', (): Parameter => {
  const { start } = $;
  return $.OR<Parameter>({
    ERR_MSG: 'a type',
    DEF: [
      { GATE: () => startsLabel() || hasTwoLabels(), ALT: () => $.SUBRULE(parameter, { ARGS: ['implicit'] }) },
      {
        ALT: () => ({
          start,
          attributes: [],
          name: { text: '_', start, end: start },
          type: $.SUBRULE(type),
          defaultValue: $.optional(0, $.at(T.Equal), initializer),
          end: $.end,
        }),
      },
    ],
  });
});

export const macroDeclaration = $.RULE('macroDeclaration', (head: Head): Declaration => {
  $.CONSUME(T.Identifier);
  const name = $.name();
  $.SUBRULE(genericParameters);
  $.SUBRULE(parameters, { ARGS: ['implicit'] });
  $.OPTION(() => $.SUBRULE(resultType));
  $.optional(1, $.at(T.Equal), initializer);
  $.SUBRULE(whereClause);
  return { kind: 'macro', ...head, name, end: $.end };
});

/** `bridge T { … }`, `bridge T? { … }` and `bridge throws T { … }`, of the `bridge-declarations` option. */
export const bridgeDeclaration = $.RULE('bridgeDeclaration', (head: Head): FunctionDeclaration => {
  return {
    kind: 'bridge',
    ...head,
    name: $.name(),
    genericParameters: [],
    parameters: [],
    effects: {
      isAsync: false,
      throws: $.OPTION({ GATE: () => $.sees('throws'), DEF: () => $.CONSUME(T.Throws).image as 'throws' }),
    },
    result: $.SUBRULE(type),
    requirements: [],
    body: $.OPTION1(() => $.SUBRULE(block)),
    end: $.end,
  };
});
