import type { Attribute, Effects, Name, NamedType, TupleTypeElement, TypeNode } from '../../../src/syntax/tree';
import {
  continuesFunctionType,
  endOfGenericArguments,
  hasModifierDetail,
  isOnSameLine,
  startsLabel,
  words,
} from '../gates';
import { $, type Alternatives } from '../parser';
import * as T from '../tokens';
import { attribute, modifier } from './attributes';

const SPECIFIERS = words('borrowing consuming sending isolated __owned __shared _const');
const TYPE_STARTS = [T.Identifier, T.LeftParen, T.LeftBracket, T.At, T.Inout, T.PrefixOperator, T.Underscore];

function isSpecifier(): boolean {
  if ($.sees('nonisolated')) return hasModifierDetail($.index + 1);
  return $.at(T.Inout) || (SPECIFIERS.has($.next.image) && isOnSameLine(1, ...TYPE_STARTS));
}

function isPrefix(word: string): boolean {
  return $.sees(word) && TYPE_STARTS.includes($.peek(1).tokenType);
}

export const type = $.RULE('type', (): TypeNode => {
  $.enter();
  return $.leave($.OR(TYPES));
});

const TYPES: Alternatives<TypeNode> = {
  ERR_MSG: 'a type',
  DEF: [
    { GATE: () => $.at(T.At) || isSpecifier(), ALT: () => $.SUBRULE(attributedType) },
    { GATE: () => $.at(T.Repeat) || isPrefix('some') || isPrefix('any'), ALT: () => $.SUBRULE(prefixedType) },
    { ALT: functionOrCompositionType },
  ],
};

const attributedType = $.RULE('attributedType', (): TypeNode => {
  const { start } = $;
  const specifiers: string[] = [];
  const attributes: Attribute[] = [];
  const prefixes = [
    { ALT: () => attributes.push($.SUBRULE(attribute)) },
    { ALT: () => specifiers.push($.SUBRULE(modifier).name) },
  ];
  $.OR(prefixes);
  $.MANY({ GATE: () => $.at(T.At) || isSpecifier(), DEF: () => $.OR1(prefixes) });
  return { kind: 'attributedType', start, attributes, specifiers, base: $.SUBRULE(type), end: $.end };
});

const prefixedType = $.RULE('prefixedType', (): TypeNode => {
  const { text, start } = $.OR([{ ALT: () => $.name() }, { ALT: () => $.name(T.Repeat) }]);
  const prefix = text as 'some' | 'any' | 'repeat';
  const base = $.SUBRULE(type);
  // `any P?` is an optional of `any P`.
  if (base.kind === 'optionalType' && prefix !== 'repeat') {
    return {
      ...base,
      start,
      wrapped: { kind: 'prefixedType', start, end: base.wrapped.end, prefix, base: base.wrapped },
    };
  }
  return { kind: 'prefixedType', start, end: $.end, prefix, base };
});

function functionOrCompositionType(): TypeNode {
  const first = $.SUBRULE(postfixType);
  if (!$.perhaps(first.kind === 'tupleType' || $.sees('&'))) return first;
  const { start } = first;
  const members = [first];
  $.MANY({
    GATE: () => $.sees('&'),
    DEF: () => {
      $.CONSUME(T.BinaryOperator);
      $.OPTION({ GATE: () => isPrefix('any'), DEF: () => $.CONSUME(T.Identifier) });
      members.push($.SUBRULE(postfixType));
    },
  });
  const functionType = $.OPTION1({
    GATE: () => first.kind === 'tupleType' && continuesFunctionType($.index),
    DEF: (): TypeNode => {
      const written = $.SUBRULE(effects);
      const result = $.SUBRULE(resultType);
      const parameters = first.kind === 'tupleType' ? first.elements : [];
      return { kind: 'functionType', start, end: $.end, parameters, effects: written, result };
    },
  });
  return functionType ?? (members.length > 1 ? { kind: 'compositionType', start, end: $.end, members } : first);
}

const postfixType = $.RULE('postfixType', (): TypeNode => {
  const { start } = $;
  const prefix = $.optional(0, $.sees('~') || isPrefix('each'), typePrefix);
  let base = primaryType();
  const { depth } = $;
  if ($.perhaps(startsTypeSuffix())) {
    $.MANY({
      GATE: startsTypeSuffix,
      DEF: () => {
        // Each suffix wraps the type before it.
        $.enter();
        base = $.SUBRULE(typeSuffix, { ARGS: [base] });
      },
    });
  }
  $.depth = depth;
  return prefix ? { kind: 'prefixedType', start, end: $.end, prefix, base } : base;
});

const typePrefix = $.RULE(
  'typePrefix',
  () => $.OR([{ ALT: () => $.name() }, { ALT: () => $.name(T.Operator) }]).text as '~' | 'each',
);

function startsTypeSuffix(): boolean {
  return isAtOptionalSuffix() || ($.at(T.Dot) && T.isWord($.peek(1)) && $.peek(1).image !== 'self');
}

/** After `>` the `?` may be the start of a longer operator, as in `Array<Set<Int>?>`. */
export function isAtOptionalSuffix(): boolean {
  const { isSpaced, image } = $.next;
  return !isSpaced && (image[0] === '?' || image[0] === '!');
}

export const typeSuffix = $.RULE('typeSuffix', (base: TypeNode): TypeNode => {
  const start = $.ACTION(() => base.start);
  return $.OR([
    {
      GATE: () => $.peek(1).image === 'Type' || $.peek(1).image === 'Protocol',
      ALT: (): TypeNode => {
        $.CONSUME(T.Dot);
        return { kind: 'metatypeType', start, base, suffix: $.name().text as 'Type' | 'Protocol', end: $.end };
      },
    },
    {
      ALT: () => {
        $.CONSUME(T.Dot);
        return $.SUBRULE(namedType, { ARGS: [base] });
      },
    },
    {
      ALT: (): TypeNode => {
        const isImplicitlyUnwrapped = $.operatorPart(1).text === '!';
        return { kind: 'optionalType', start, end: $.end, wrapped: base, isImplicitlyUnwrapped };
      },
    },
  ]);
});

export const primaryType = (): TypeNode => $.OR(PRIMARY_TYPES);

const PRIMARY_TYPES: Alternatives<TypeNode> = {
  ERR_MSG: 'a type',
  DEF: [
    { ALT: () => $.SUBRULE(namedType) },
    { ALT: () => ({ kind: 'tupleType', start: $.start, elements: $.SUBRULE(tupleTypeElements), end: $.end }) },
    { ALT: () => $.SUBRULE(collectionType) },
    { ALT: () => ({ kind: 'placeholderType', start: $.start, end: $.CONSUME(T.Underscore).end }) },
  ],
};

const tupleTypeElements = $.RULE('tupleTypeElements', (): TupleTypeElement[] => $.parenthesized(tupleTypeElement));

export const namedType = $.RULE('namedType', (base?: TypeNode): NamedType => {
  const name = $.name();
  const isGeneric = $.seesCharacter('<') && (!$.next.isSpaced || endOfGenericArguments($.index, true) !== undefined);
  const args = $.optional(0, isGeneric, genericArguments);
  return { kind: 'namedType', start: (base ?? name).start, end: $.end, base, name, genericArguments: args };
});

export const genericArguments = $.RULE('genericArguments', (): TypeNode[] => $.angled(genericArgument));

/** An integer argument, as in `InlineArray<3, Int>`, is kept as a name that no lookup finds. */
const genericArgument = $.RULE('genericArgument', (): TypeNode => {
  const { start } = $;
  return $.OR({
    ERR_MSG: 'a type',
    DEF: [
      { ALT: (): TypeNode => ({ kind: 'namedType', start, name: $.name(T.IntegerLiteral), end: $.end }) },
      { ALT: () => $.SUBRULE(type) },
    ],
  });
});

const collectionType = $.RULE('collectionType', (): TypeNode => {
  const start = $.CONSUME(T.LeftBracket).startOffset;
  const first = $.SUBRULE(genericArgument);
  const of = $.OPTION({ GATE: () => $.sees('of'), DEF: () => ({ word: $.name(), element: $.SUBRULE(type) }) });
  const value = $.optional(1, $.at(T.Colon), typeAnnotation);
  const { end } = $.CONSUME(T.RightBracket);
  if (of) {
    return {
      kind: 'namedType',
      start,
      end,
      name: { ...of.word, text: 'InlineArray' },
      genericArguments: [first, of.element],
    };
  }
  return value
    ? { kind: 'dictionaryType', start, end, key: first, value }
    : { kind: 'arrayType', start, end, element: first };
});

export const hasTwoLabels = (): boolean => $.at(T.Colon, 2) && T.isWord($.next) && T.isWord($.peek(1));

const tupleTypeElement = $.RULE('tupleTypeElement', (): TupleTypeElement => {
  const { start } = $;
  $.OPTION({ GATE: hasTwoLabels, DEF: () => $.CONSUME(T.Word) });
  const label = $.optional(1, startsLabel(), labelAndColon);
  return { start, label: label?.text, type: $.SUBRULE(type), isVariadic: ellipsis(), end: $.end };
});

/** Gives nothing for `_:`. */
export const labelAndColon = $.RULE('labelAndColon', (): Name | undefined => {
  const isBlank = $.at(T.Underscore);
  const label = $.name(T.Word);
  $.CONSUME(T.Colon);
  return isBlank ? undefined : label;
});

export function ellipsis(): true | undefined {
  return $.perhaps($.sees('...')) ? $.OPTION7(() => $.CONSUME(T.Operator) && (true as const)) : undefined;
}

export const typeAnnotation = $.RULE('typeAnnotation', (): TypeNode => {
  $.CONSUME(T.Colon);
  return $.SUBRULE(type);
});

export const resultType = $.RULE('resultType', (): TypeNode => {
  $.CONSUME(T.Arrow);
  return $.SUBRULE(type);
});

export const effects = $.RULE('effects', (): Effects => {
  if (!$.perhaps(T.isWord($.next))) return { isAsync: false, throws: undefined, thrownType: undefined };
  const async = $.OPTION({
    GATE: () => ($.sees('async') || $.sees('reasync')) && !$.at(T.LetOrVar, 1),
    DEF: () => $.CONSUME(T.Identifier),
  });
  const throws = $.OPTION1(() => $.CONSUME(T.Throws).image as 'throws' | 'rethrows');
  const thrownType = $.OPTION2({
    GATE: () => throws !== undefined && !$.next.isLineStart,
    DEF: () => {
      $.CONSUME(T.LeftParen);
      const thrown = $.SUBRULE(type);
      $.CONSUME(T.RightParen);
      return thrown;
    },
  });
  if (throws && $.sees('async') && !$.next.isLineStart) $.fail(`'async' must precede '${throws}'`);
  return { isAsync: async !== undefined, throws, thrownType };
});
