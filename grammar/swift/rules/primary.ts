import type { Expression, Interpolation, MacroExpansion, NumberLiteral } from '../../../src/syntax/tree';
import { after, continuesFunctionType, isOnSameLine } from '../gates';
import { $, type Alternatives } from '../parser';
import * as T from '../tokens';
import { closure } from './closures';
import { ifStatement, switchStatement } from './control-flow';
import { argument, argumentList, element, keyPath, member, nameDetailsIfAny } from './postfix';
import { genericArguments, type } from './types';

export const primaryExpression = (): Expression => $.OR1(PRIMARIES);

const PRIMARIES: Alternatives<Expression> = {
  ERR_MSG: 'an expression',
  DEF: [
    { GATE: startsType, ALT: () => ({ kind: 'typeExpression', start: $.start, type: $.SUBRULE(type), end: $.end }) },
    { ALT: () => identifier(T.Identifier) },
    { ALT: () => identifier(T.Init) },
    { ALT: () => $.SUBRULE(member) },
    { ALT: () => number('integerLiteral', $.CONSUME(T.IntegerLiteral)) },
    { ALT: () => number('floatLiteral', $.CONSUME(T.FloatLiteral)) },
    { ALT: () => $.SUBRULE(stringLiteral) },
    {
      ALT: () => ({
        kind: 'booleanLiteral',
        start: $.start,
        value: $.CONSUME(T.BooleanLiteral).image === 'true',
        end: $.end,
      }),
    },
    { ALT: () => ({ kind: 'nilLiteral', start: $.start, end: $.CONSUME(T.Nil).end }) },
    { ALT: () => ({ kind: 'regexLiteral', start: $.start, end: $.CONSUME(T.RegexLiteral).end }) },
    { ALT: () => ({ kind: 'super', start: $.start, end: $.CONSUME(T.Super).end }) },
    { ALT: () => ({ kind: 'wildcard', start: $.start, end: $.CONSUME(T.Underscore).end }) },
    { ALT: () => $.SUBRULE(tuple) },
    { ALT: () => $.SUBRULE(collectionLiteral) },
    { ALT: () => $.SUBRULE(closure) },
    { ALT: () => $.SUBRULE(keyPath) },
    { ALT: () => $.SUBRULE(macroExpansion) },
    { ALT: () => ({ kind: 'statementExpression', start: $.start, statement: $.SUBRULE(ifStatement), end: $.end }) },
    { ALT: () => ({ kind: 'statementExpression', start: $.start, statement: $.SUBRULE(switchStatement), end: $.end }) },
  ],
};

/** A type that cannot be read as an expression. */
function startsType(): boolean {
  const { image } = $.next;
  if (image === '(') return continuesFunctionType(after($.index));
  return image === '@' || (image === 'any' && isOnSameLine(1, T.Identifier, T.PrefixOperator));
}

function number(kind: NumberLiteral['kind'], { image, startOffset: start, end }: T.Token): NumberLiteral {
  return { kind, start, end, text: image.includes('_') ? image.replaceAll('_', '') : image };
}

export function identifier(word: T.Token['tokenType']): Expression {
  const name = $.name(word);
  const { start } = name;
  if (!$.RECORDING_PHASE && name.text[0] === '$' && /^\$\d+$/.test(name.text)) {
    $.anonymousParameterCount = Math.max($.anonymousParameterCount, Number(name.text.slice(1)) + 1);
  }
  const details = nameDetailsIfAny();
  return details
    ? { kind: 'identifier', start, end: $.end, name, ...details }
    : { kind: 'identifier', start, end: $.end, name };
}

const stringLiteral = $.RULE('stringLiteral', (): Expression => {
  const head = $.CONSUME(T.StringHead);
  const segments: (string | Interpolation)[] = [head.value];
  $.MANY(() => {
    const start = $.CONSUME(T.InterpolationStart).startOffset;
    segments.push({ start, arguments: $.list(argument), end: $.CONSUME(T.RightParen).end });
    segments.push($.CONSUME(T.StringTail).value);
  });
  const written = segments.length === 1 ? segments : segments.filter((segment) => segment !== '');
  return { kind: 'stringLiteral', start: head.startOffset, end: $.end, segments: written };
});

const tuple = $.RULE('tuple', (): Expression => {
  const { start } = $;
  const elements = $.parenthesized(argument);
  if (elements.length === 1 && !elements[0].label)
    return { kind: 'parenthesized', start, end: $.end, inner: elements[0].value };
  return { kind: 'tuple', start, end: $.end, elements };
});

interface Entry {
  readonly key: Expression;
  readonly value?: Expression;
}

const collectionLiteral = $.RULE('collectionLiteral', (): Expression => {
  const start = $.CONSUME(T.LeftBracket).startOffset;
  const shape: Shape = {};
  let items: Entry[] = [];
  $.OR([
    { ALT: () => void (shape.isDictionary = Boolean($.CONSUME(T.Colon))) },
    { ALT: () => void (items = $.list(collectionEntry, shape)) },
  ]);
  const { end } = $.CONSUME(T.RightBracket);
  if (shape.isDictionary) return { kind: 'dictionaryLiteral', start, end, entries: items as Required<Entry>[] };
  return { kind: 'arrayLiteral', start, end, elements: items.map((item) => item.key) };
});

/** The first entry decides it. */
interface Shape {
  isDictionary?: boolean;
}

const collectionEntry = $.RULE('collectionEntry', (shape: Shape = {}): Entry => {
  const key = $.SUBRULE(element);
  shape.isDictionary ??= $.at(T.Colon);
  if (shape.isDictionary && !$.at(T.Colon)) $.expected("':'");
  const value = $.OPTION({
    GATE: () => shape.isDictionary === true,
    DEF: () => {
      $.CONSUME(T.Colon);
      return $.SUBRULE(element);
    },
  });
  return { key, value };
});

export const macroExpansion = $.RULE('macroExpansion', (): MacroExpansion => {
  const { image, startOffset: start, end } = $.CONSUME(T.Pound);
  const name = { text: image.slice(1), start: start + 1, end };
  const types = $.OPTION({ GATE: () => $.sees('<') && !$.next.isSpaced, DEF: () => $.SUBRULE(genericArguments) });
  const args = $.OPTION1({ GATE: () => !$.next.isLineStart, DEF: () => $.SUBRULE(argumentList) });
  return { kind: 'macroExpansion', start, end: $.end, name, genericArguments: types, arguments: args ?? [] };
});
