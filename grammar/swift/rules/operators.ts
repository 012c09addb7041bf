import type { Declaration, Name, OperatorDeclaration, PrecedenceGroupDeclaration } from '../../../src/syntax/tree';
import { $ } from '../parser';
import { closeBrace } from '../recovery';
import * as T from '../tokens';
import type { Head } from './declarations';

const FIXITIES = ['prefix', 'postfix', 'infix'] as const;

/** The values that each attribute of a precedence group may have; any, where none are listed. */
const GROUP_ATTRIBUTES = new Map([
  ['associativity', ['left', 'right', 'none']],
  ['assignment', ['true', 'false']],
  ['higherThan', []],
  ['lowerThan', []],
]);

export const operatorDeclaration = $.RULE('operatorDeclaration', (head: Head): Declaration => {
  const fixity = $.ACTION(() => FIXITIES.find((word) => head.modifiers.some(({ name }) => name === word)));
  if (!fixity) $.expected("'prefix', 'postfix' or 'infix'");
  $.CONSUME(T.OperatorKeyword);
  return {
    kind: 'operator',
    start: $.ACTION(() => head.start),
    fixity: fixity as OperatorDeclaration['fixity'],
    name: $.name(T.Operator),
    group: $.OPTION(() => $.CONSUME(T.Colon) && $.name()),
    end: $.end,
  };
});

export const precedenceGroupDeclaration = $.RULE('precedenceGroupDeclaration', (): Declaration => {
  const start = $.CONSUME(T.PrecedenceGroup).startOffset;
  const name = $.name();
  const opening = $.CONSUME(T.LeftBrace);
  const values = new Map<string, string[]>();
  $.MANY(() => {
    const allowed = GROUP_ATTRIBUTES.get($.next.image);
    if (!allowed) $.expected("'higherThan', 'lowerThan', 'associativity' or 'assignment'");
    const { text } = $.name();
    $.CONSUME(T.Colon);
    if (allowed?.length && !allowed.includes($.next.image)) $.expected(`one of ${allowed.join(', ')}`);
    values.set(text, [...(values.get(text) ?? []), ...$.separated(groupValue).map((value) => value.text)]);
    $.OPTION(() => $.CONSUME(T.Semicolon));
  });
  closeBrace(opening);
  return {
    kind: 'precedencegroup',
    start,
    end: $.end,
    name,
    associativity: (values.get('associativity')?.[0] ?? 'none') as PrecedenceGroupDeclaration['associativity'],
    isAssignment: values.get('assignment')?.[0] === 'true',
    higherThan: values.get('higherThan') ?? [],
    lowerThan: values.get('lowerThan') ?? [],
  };
});

const groupValue = $.RULE('groupValue', (): Name => $.name(T.Word));
