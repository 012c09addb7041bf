import { conversionBetween, hasReferenceSemantics, isSubclass, type typed } from '../checker';
import type { Rule } from './rule';
import { quotedType } from './support/wording';

type CastPattern = Extract<typed.Pattern, { kind: 'cast' }>;

const example = (first: string, second: string): Rule['wrong'] => ({
  swift: `class Button: NSObject {}
class RadioButton: Button {}

func name(of control: Any) -> String {
    switch control {
    case is ${first}: return "${first}"
    case is ${second}: return "${second}"
    default: return "something else"
    }
}`,
});

export const unreachableCastCase: Rule = {
  code: 'unreachable-cast-case',
  level: 'warning',
  summary: 'A `case is` or `case let … as` follows a case of its superclass that has no `where`.',
  explanation: `Cases are tried in order, and a cast to a class matches its subclasses too, so the later case never runs. Put the
subclass first.`,
  wrong: example('Button', 'RadioButton'),
  right: example('RadioButton', 'Button'),

  statementKinds: ['switch'],
  *checkStatement(statement: typed.Statement, { file }: typed.Body) {
    if (statement.kind !== 'switch') return;
    const unconditional: CastPattern[] = [];
    for (const { items } of statement.cases) {
      const casts = items.flatMap(({ pattern, where }) => castIn(pattern).map((cast) => ({ cast, where })));
      for (const { cast } of casts) {
        const earlier = unconditional.find((candidate) => covers(candidate, cast));
        if (!earlier) continue;
        yield {
          location: file.source.locate(cast.span),
          message: `the case for ${quotedType(cast.target)} is never reached, because the one for ${quotedType(earlier.target)} matches first; move it above that one`,
          notes: [
            { location: file.source.locate(earlier.span), message: `this matches every ${quotedType(cast.target)}` },
          ],
        };
      }
      for (const { cast, where } of casts) {
        if (!where && (cast.pattern.kind === 'wildcard' || cast.pattern.kind === 'bind')) unconditional.push(cast);
      }
    }
  },
};

function castIn(pattern: typed.Pattern): CastPattern[] {
  if (pattern.kind === 'some') return castIn(pattern.wrapped);
  return pattern.kind === 'cast' ? [pattern] : [];
}

function covers(earlier: CastPattern, later: CastPattern): boolean {
  const [general, special] = [earlier.target, later.target];
  if (general.kind !== 'nominal' || special.kind !== 'nominal' || !hasReferenceSemantics(general.declaration))
    return false;
  if (earlier.isExact && !later.isExact) return false;
  if (!isSubclass(special.declaration, general.declaration)) return false;
  const conversion = conversionBetween(special, general, { requirements: [] });
  return general.arguments.length === 0 || conversion?.kind === 'identity' || conversion?.kind === 'upcast';
}
