import type { GenericParameter, Requirement, TypeNode } from '../../../src/syntax/tree';
import { $ } from '../parser';
import * as T from '../tokens';
import { attributes } from './attributes';
import { type, typeAnnotation } from './types';

export const genericParameters = $.RULE(
  'genericParameters',
  (): GenericParameter[] => $.OPTION({ GATE: () => $.seesCharacter('<'), DEF: () => $.angled(genericParameter) }) ?? [],
);

const genericParameter = $.RULE('genericParameter', (): GenericParameter => {
  const { start } = $;
  attributes();
  const marker = $.OPTION({
    GATE: () => ($.sees('each') || $.sees('let')) && $.at(T.Identifier, 1),
    DEF: () => $.CONSUME(T.Word),
  });
  const name = $.name();
  const bound = $.optional(1, $.at(T.Colon), typeAnnotation);
  return { start, end: $.end, name, bound, isPack: marker?.image === 'each' || undefined };
});

export const whereClause = $.RULE('whereClause', (): Requirement[] => {
  const requirements = $.OPTION(() => {
    $.CONSUME(T.Where);
    return $.separated(requirement);
  });
  return requirements ?? [];
});

const requirement = $.RULE('requirement', (): Requirement => {
  const left = $.SUBRULE(type);
  const relation = $.OR({
    ERR_MSG: "':' or '=='",
    DEF: [{ ALT: () => $.CONSUME(T.Colon) }, { GATE: () => $.sees('=='), ALT: () => $.CONSUME(T.Operator) }],
  });
  const kind = relation.image === ':' ? 'conformanceRequirement' : 'sameTypeRequirement';
  return { kind, start: left.start, left, right: $.SUBRULE(type), end: $.end };
});

export const inheritance = $.RULE('inheritance', (): TypeNode[] => {
  const inherited = $.OPTION(() => {
    $.CONSUME(T.Colon);
    return $.separated(inheritedType);
  });
  return inherited ?? [];
});

const inheritedType = $.RULE('inheritedType', (): TypeNode => {
  const { start } = $;
  $.OPTION({ GATE: () => $.sees('nonisolated'), DEF: () => $.CONSUME(T.Identifier) });
  return $.OR({
    ERR_MSG: 'a type',
    DEF: [
      {
        ALT: (): TypeNode => ({
          kind: 'namedType',
          start,
          name: { ...$.name(T.Class), text: 'AnyObject' },
          end: $.end,
        }),
      },
      { ALT: () => $.SUBRULE(type) },
    ],
  });
});
