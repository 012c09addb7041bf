import type { Accessor, Binding, Declaration, Modifier } from '../../../src/syntax/tree';
import { firstAccessorIn, isAccessorModifier, isAccessorName } from '../gates';
import { $ } from '../parser';
import { closeBrace } from '../recovery';
import * as T from '../tokens';
import { attributes, modifier } from './attributes';
import type { Head } from './declarations';
import { initializer } from './expressions';
import { parameters } from './functions';
import { genericParameters, whereClause } from './generics';
import { bindingPattern, type Introducer } from './patterns';
import { block } from './statements';
import { effects, resultType, typeAnnotation } from './types';

export const variableDeclaration = $.RULE('variableDeclaration', (head: Head): Declaration => {
  const introducer = $.CONSUME(T.LetOrVar).image as Introducer;
  const bindings = $.separated(binding, introducer);
  // In `var x, y: Int` the type reaches back over the names that have neither type nor value.
  for (let index = bindings.length - 2; index >= 0; index--) {
    const { type, value } = bindings[index + 1];
    if (type && !value && !bindings[index].type && !bindings[index].value)
      bindings[index] = { ...bindings[index], type };
  }
  return { kind: 'variable', ...head, isMutable: introducer === 'var', bindings, end: $.end };
});

const binding = $.RULE('binding', (introducer: Introducer): Binding => {
  const { start } = $;
  const pattern = $.SUBRULE(bindingPattern, { ARGS: [introducer] });
  const type = $.optional(0, $.at(T.Colon), typeAnnotation);
  const value = $.optional(1, $.at(T.Equal), initializer);
  const written = $.optional(2, $.at(T.LeftBrace) && (!value || firstAccessorIn($.index) !== undefined), accessors);
  return { start, end: $.end, pattern, type, value, accessors: written ?? [] };
});

export const subscriptDeclaration = $.RULE('subscriptDeclaration', (head: Head): Declaration => {
  return {
    kind: 'subscriptDeclaration',
    ...head,
    name: $.name(T.Subscript),
    genericParameters: $.SUBRULE(genericParameters),
    parameters: $.SUBRULE(parameters, { ARGS: ['explicit'] }),
    result: $.SUBRULE(resultType),
    requirements: $.SUBRULE(whereClause),
    accessors: $.OPTION(() => $.SUBRULE(accessors)) ?? [],
    end: $.end,
  };
});

const accessors = $.RULE('accessors', (): Accessor[] =>
  $.OR<Accessor[]>([
    {
      GATE: () => firstAccessorIn($.index) !== undefined,
      ALT: () => {
        const all: Accessor[] = [];
        const opening = $.CONSUME(T.LeftBrace);
        $.MANY(() => all.push($.SUBRULE(accessor)));
        closeBrace(opening);
        return all;
      },
    },
    {
      ALT: () => {
        const body = $.SUBRULE(block);
        const { start, end } = body;
        const name = { text: 'get', start, end: start + 1 };
        return [{ start, end, attributes: [], modifiers: [], name, effects: { isAsync: false }, body }];
      },
    },
  ]),
);

const accessor = $.RULE('accessor', (): Accessor => {
  const { start } = $;
  const written = attributes();
  const modifiers: Modifier[] = [];
  $.MANY({ GATE: isAccessorModifier, DEF: () => modifiers.push($.SUBRULE(modifier)) });
  if (!isAccessorName()) $.expected("'get', 'set', 'willSet' or 'didSet'");
  const name = $.name(T.Word);
  const parameter = $.OPTION(() => {
    $.CONSUME(T.LeftParen);
    const parameterName = $.name(T.Word);
    $.CONSUME(T.RightParen);
    return parameterName;
  });
  const writtenEffects = $.SUBRULE(effects);
  const body = $.OPTION1(() => $.SUBRULE(block));
  const { end } = $;
  $.OPTION2(() => $.CONSUME(T.Semicolon));
  return { start, end, attributes: written, modifiers, name, parameter, effects: writtenEffects, body };
});
