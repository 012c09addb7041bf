import type * as syntax from '../../syntax/tree';
import { conformsTo } from '../conformance/conforms';
import { associatedTypesOf } from '../conformance/protocols';
import { coerce } from '../inference/coerce';
import { closedType, existentialIn, open } from '../inference/existentials';
import { infer } from '../inference/infer';
import { isSound, type Inferred } from '../inference/outcome';
import type { Site } from '../inference/site';
import { bind, bindPattern, embed, local, methodCallNode } from '../inference/synthesis';
import { isPartlyKnown } from '../lookup/partial';
import type { Type } from '../model/types';
import { libraryType } from '../modules';
import type { Condition, Statement } from '../typed';
import { HOLE, UNKNOWN, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { hasHole, sameType } from '../types/structure';
import { memberOf } from '../types/substitute';
import { checkBoolean, enclosedBy } from './branches';
import { annotationIn, PatternChecker } from './patterns';
import { checkBlock } from './statements';

function inferSequence(node: syntax.ForStatement, site: Site): Inferred {
  const natural = infer(node.sequence, site);
  const { type } = natural.expression;
  const element = annotationIn(node.pattern, site);
  if (natural.isWeak && element.kind !== 'hole' && type.kind === 'nominal' && type.arguments.length === 1) {
    return infer(node.sequence, site, { ...type, arguments: [element] });
  }
  const wrapped = natural.isImplicitlyUnwrapped ? wrappedTypeOf(type) : undefined;
  return wrapped ? coerce(natural, wrapped, site) : natural;
}

function elementTypeOf(inferred: Inferred, protocolName: string, site: Site): Type {
  const protocol = libraryType(site.program, protocolName);
  const { expression } = inferred;
  const { type } = existentialIn(expression.type) ? open(expression, site) : expression;
  const verdict = conformsTo(type, protocol, site.environment);
  if (verdict === 'no' && isSound(inferred)) {
    const advice = wrappedTypeOf(type) ? '; unwrap it first' : '';
    const message = `a 'for' loop needs a '${protocolName}', and '${describeType(expression.type)}' is none${advice}`;
    site.frame.attempt.fail(
      site.error(expression.span, 'type-mismatch', message, {
        isUncertain: isPartlyKnown(type, site.scope, site.environment),
      }),
    );
  }
  if (verdict !== 'yes') return hasHole(type) ? HOLE : UNKNOWN;
  return closedType(
    site.reduce(
      memberOf(
        type,
        associatedTypesOf(protocol).find(({ name }) => name === 'Element')!,
      ),
    ),
    site,
  );
}

export function checkFor(node: syntax.ForStatement, outer: Site): Statement {
  const { attempt, effects } = outer.frame;
  const inferred = inferSequence(node, outer);
  const sequence = attempt.take(inferred);
  const element = elementTypeOf(inferred, node.isAwait ? 'AsyncSequence' : 'Sequence', outer);
  effects.throws ||= node.isTry;
  effects.isAsync ||= node.isAwait;
  const enclosing = enclosedBy('loop', node.label, outer);
  const site = outer.nested(enclosing);
  const annotation = annotationIn(node.pattern, site);
  const converts = !hasHole(annotation) && element.kind !== 'unknown' && !sameType(annotation, element);
  const pattern = new PatternChecker(site).checkAndBind(node.pattern, converts ? annotation : element);
  const where = node.where && checkBoolean(node.where, site);
  const body = checkBlock(node.body, site.nested());
  const { target } = enclosing;
  const isDirect = element.kind === 'unknown' || (!node.isAwait && !existentialIn(sequence.type));
  if (isDirect && !converts) return { kind: 'for', target, sequence, pattern, where, body, span: node };

  const item = site.variable('element', node.pattern, element);
  const value = converts
    ? attempt.take(coerce(infer(embed(local(item, node.pattern)), site), annotation, site))
    : local(item, node.pattern);
  const conditions: Condition[] = [
    { kind: 'match', pattern, value },
    ...(where ? [{ kind: 'boolean', value: where } as const] : []),
  ];
  const matched: Statement[] = [{ kind: 'if', target: {}, conditions, then: body, span: node }];
  if (isDirect)
    return { kind: 'for', target, sequence, pattern: bindPattern(item, node.pattern), body: matched, span: node };

  const start = attempt.take(
    infer(
      methodCallNode(embed(sequence), node.isAwait ? 'makeAsyncIterator' : 'makeIterator', [], node.sequence),
      site,
    ),
  );
  const iterator = site.variable('iterator', node.sequence, start.type, { isMutable: true });
  const next = attempt.take(
    infer(marked(methodCallNode(embed(local(iterator, node.sequence)), 'next', [], node.sequence), node), site),
  );
  const step: Condition = {
    kind: 'match',
    pattern: { kind: 'some', wrapped: bindPattern(item, node.pattern), type: next.type, span: node },
    value: next,
  };
  const loop: Statement = { kind: 'while', target, conditions: [step], body: matched, span: node };
  return { kind: 'do', target: {}, body: [bind(iterator, start), loop], catches: [], isExhaustive: false, span: node };
}

function marked(call: syntax.Expression, { isAwait, isTry }: syntax.ForStatement): syntax.Expression {
  const { start, end } = call;
  const awaited: syntax.Expression = isAwait ? { kind: 'marked', marker: 'await', operand: call, start, end } : call;
  return isTry ? { kind: 'marked', marker: 'try', operand: awaited, start, end } : awaited;
}
