import type { Capture, Closure, ClosureParameter, Name } from '../../../src/syntax/tree';
import { hasModifierDetail, startsClosureSignature } from '../gates';
import { $ } from '../parser';
import { closeBrace } from '../recovery';
import * as T from '../tokens';
import { attributes, modifier } from './attributes';
import { initializer } from './expressions';
import { blockOf, statements } from './statements';
import { effects, ellipsis, hasTwoLabels, resultType, typeAnnotation } from './types';

type Signature = Pick<Closure, 'attributes' | 'captures' | 'parameters' | 'effects' | 'result'>;

export const closure = $.RULE('closure', (): Closure => {
  const opening = $.CONSUME(T.LeftBrace);
  const signature = $.optional(0, startsClosureSignature(), closureSignature);
  const outerCount = $.anonymousParameterCount;
  const errorCount = $.problems.length;
  $.anonymousParameterCount = 0;
  const inside = $.SUBRULE(statements);
  const { anonymousParameterCount } = $;
  $.anonymousParameterCount = outerCount;
  closeBrace(opening);
  const body = blockOf(opening.startOffset, inside, errorCount);
  const { start, end } = body;
  return { kind: 'closure', start, end, attributes: [], captures: [], ...signature, anonymousParameterCount, body };
});

const closureSignature = $.RULE('closureSignature', (): Signature => {
  const written = attributes();
  const captures = $.OPTION(() => $.SUBRULE(captureList)) ?? [];
  const parameters = $.OPTION1(() =>
    $.OR([{ ALT: () => $.SUBRULE(closureParameterList) }, { ALT: () => $.separated(bareClosureParameter) }]),
  );
  const writtenEffects = $.OPTION2({ GATE: () => $.sees('async') || $.at(T.Throws), DEF: () => $.SUBRULE(effects) });
  const result = $.OPTION3(() => $.SUBRULE(resultType));
  $.CONSUME(T.In);
  return { attributes: written, captures, parameters, effects: writtenEffects, result };
});

const captureList = $.RULE('captureList', (): Capture[] => {
  $.CONSUME(T.LeftBracket);
  const captures = $.list(capture);
  $.CONSUME(T.RightBracket);
  return captures;
});

const capture = $.RULE('capture', (): Capture => {
  const { start } = $;
  const ownership = $.OPTION({
    GATE: () => ($.sees('weak') || $.sees('unowned')) && ($.at(T.Identifier, 1) || hasModifierDetail($.index + 1)),
    DEF: () => $.SUBRULE(modifier).name as Capture['ownership'],
  });
  return { start, ownership, name: $.name(), value: $.optional(1, $.at(T.Equal), initializer), end: $.end };
});

const closureParameterName = $.RULE('closureParameterName', (): Name =>
  $.OR({ ERR_MSG: "a parameter's name", DEF: [{ ALT: () => $.name() }, { ALT: () => $.name(T.Underscore) }] }),
);

const bareClosureParameter = $.RULE('bareClosureParameter', (): ClosureParameter => {
  return { start: $.start, name: $.SUBRULE(closureParameterName), end: $.end };
});

const closureParameterList = $.RULE('closureParameterList', (): ClosureParameter[] =>
  $.parenthesized(closureParameter),
);

const closureParameter = $.RULE('closureParameter', (): ClosureParameter => {
  const { start } = $;
  attributes();
  $.OPTION({
    GATE: () => hasTwoLabels() || ($.at(T.Underscore) && T.isWord($.peek(1))),
    DEF: () => $.CONSUME(T.Word),
  });
  const name = $.name(T.Word);
  return { start, name, type: $.optional(1, $.at(T.Colon), typeAnnotation), isVariadic: ellipsis(), end: $.end };
});
