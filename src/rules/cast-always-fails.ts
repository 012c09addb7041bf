import type { typed } from '../checker';
import { relationBetween } from '../bridging';
import type { Rule } from './rule';
import { quotedType } from './support/wording';

const example = (conversion: string): Rule['wrong'] => ({
  swift: `func count(in text: NSString) -> Int? {
    ${conversion}
}`,
});

const OUTCOMES = { test: 'is always false', conditional: 'always gives nil', forced: 'always traps' } as const;

export const castAlwaysFails: Rule = {
  code: 'cast-always-fails',
  level: 'warning',
  summary: '`is`, `as?` or `as!` stands between concrete types that neither inheritance nor a bridge relates.',
  explanation: `A cast never converts: it succeeds only if the value is of the other type already, or a bridge leads there. Use an
initializer to convert, or declare the bridge that the cast expects.`,
  wrong: example('text as? Int'),
  right: example('Int(text as String)'),

  expressionKinds: ['cast'],
  *checkExpression(cast: typed.Expression, { file }: typed.Body) {
    if (cast.kind !== 'cast' || relationBetween(cast.operand.type, cast.target).kind !== 'unrelated') return;
    yield {
      location: file.source.locate(cast.span),
      message: `this cast ${OUTCOMES[cast.mode]}: neither inheritance nor a bridge relates ${quotedType(cast.operand.type)} to ${quotedType(cast.target)}; convert with an initializer instead`,
    };
  },
};
