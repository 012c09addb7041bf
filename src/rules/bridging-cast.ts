import type { typed } from '../checker';
import { relationBetween } from '../bridging';
import type { Rule } from './rule';
import { quoted, quotedType } from './support/wording';

const example = (conversion: string): Rule['wrong'] => ({
  swift: `func level(from number: NSNumber) -> Int8? {
    ${conversion}
}`,
});

export const bridgingCast: Rule = {
  code: 'bridging-cast',
  level: 'off',
  summary: '`is`, `as?` or `as!` can succeed only by bridging.',
  explanation: `Such a cast looks like a test of the type, and runs a conversion that may copy a whole collection. It would also stop
working under SE-0083, which the \`non-bridging-casts\` option implements; turn this rule on to find what that would break.
Convert with an initializer, or cast to the class and then write a plain \`as\`. A cast from \`Any\` is never reported,
because what it holds is not known.`,
  wrong: example('number as? Int8'),
  right: example('Int8(exactly: number)'),

  expressionKinds: ['cast'],
  *checkExpression(cast: typed.Expression, { file }: typed.Body) {
    if (cast.kind !== 'cast' || cast.isExact) return;
    const relation = relationBetween(cast.operand.type, cast.target);
    if (relation.kind !== 'bridged') return;
    const { bridge } = relation;
    const isWritten = bridge && !bridge.conformance.context.file.module.isLibrary;
    yield {
      location: file.source.locate(cast.span),
      message: `this cast from ${quotedType(cast.operand.type)} to ${quotedType(cast.target)} can succeed only by bridging; convert with an initializer or a plain 'as' to make that visible`,
      notes: isWritten
        ? [{ location: bridge.location, message: `it goes through this bridge of ${quoted(bridge.nominal)}` }]
        : [],
    };
  },
};
