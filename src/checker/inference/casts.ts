import type * as syntax from '../../syntax/tree';
import { signatureOf } from '../declarations/signatures';
import { valueMembers } from '../lookup/members';
import type { Callable } from '../model/declarations';
import type { Type } from '../model/types';
import { ANY, libraryNameOf, withoutOptionals, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { fillHoles } from '../types/join';
import { hasHole, hasUnknown, mapParts, sameType } from '../types/structure';
import { bridgingBetween, replacing } from './bridges';
import { memberCallees } from './calls/callees';
import { resolveCall } from './calls/resolve';
import { coerce } from './coerce';
import { check, infer, inferLoosely } from './infer';
import { Attempt, FIXED, isSound, type Inferred } from './outcome';
import type { Site } from './site';
import { operation } from './synthesis';

const MODES = { is: 'test', 'as?': 'conditional', 'as!': 'forced' } as const;

export function castsAreExact(site: Site): boolean {
  return (
    site.program.options.features.has('non-bridging-casts') && !site.file.module.isLibrary && !site.file.isGenerated
  );
}

export function inferCast(node: syntax.Cast, site: Site, hint: Type): Inferred {
  const written = site.resolve(node.type);
  const declared = declaredBridge(node, written, site);
  if (declared) return declared;
  if (node.operator === 'as') return inferCoercion(node, written, site, hint);
  const attempt = new Attempt();
  const natural = infer(node.operand, site);
  const operand = attempt.take(isSound(natural) ? natural : infer(node.operand, site, site.optional(written)));
  const suggested = fillHoles(fillHoles(written, withoutOptionals(hint)), withoutOptionals(operand.type));
  const target = hasHole(suggested) ? defaulted(suggested, site) : suggested;
  const type = node.operator === 'is' ? site.library('Bool') : node.operator === 'as?' ? site.optional(target) : target;
  const { operatorSpan } = node;
  const isExact = node.isExact || castsAreExact(site);
  return attempt.yield(
    { kind: 'cast', mode: MODES[node.operator], operand, target, isExact, operatorSpan, type, span: node },
    { isFixed: !hasHole(written) },
  );
}

/** `as? Array` means `[Any]`. */
function defaulted(type: Type, site: Site): Type {
  const name = libraryNameOf(type);
  let isKey = name === 'Set' || name === 'Dictionary';
  return mapParts(type, (part) => {
    const filler = isKey ? site.library('AnyHashable') : ANY;
    isKey = false;
    return part.kind === 'hole' ? filler : defaulted(part, site);
  });
}

function inferCoercion(node: syntax.Cast, written: Type, site: Site, hint: Type): Inferred {
  const target = fillHoles(written, hint);
  const traits = { isFixed: !hasHole(written) };
  if (hasUnknown(target)) {
    const attempt = new Attempt();
    return attempt.invalid(
      node,
      [attempt.take(inferLoosely(node.operand, site))],
      FIXED,
      hasHole(target) ? undefined : target,
    );
  }
  const direct = check(node.operand, site, target);
  const natural = infer(node.operand, site);
  const wouldForce = natural.isImplicitlyUnwrapped && wrappedTypeOf(target);
  if ((isSound(direct) && !wouldForce) || !isSound(natural))
    return new Attempt().absorb(direct).yield(direct.expression, traits);
  const attempt = new Attempt();
  const unwrapped =
    natural.isImplicitlyUnwrapped && !wrappedTypeOf(target) ? wrappedTypeOf(natural.expression.type) : undefined;
  const operand = attempt.take(unwrapped ? coerce(natural, unwrapped, site) : natural);
  const type = hasHole(target) ? defaulted(target, site) : target;
  const bridging = node.isExact || isSound(direct) ? undefined : bridgingBetween(operand.type, type, site);
  if (!bridging) {
    const problems = direct.problems.map((problem) =>
      problem.code === 'implicit-bridge' ? { ...problem, code: 'type-mismatch', fixes: [] } : problem,
    );
    return { ...direct, problems, ...traits };
  }
  if (bridging === 'unknown') return attempt.invalid(node, [operand], FIXED, type);
  if (bridging === 'mayFail') {
    const message = `bridging '${describeType(operand.type)}' to '${describeType(type)}' can fail; write 'as?' or 'as!'`;
    const fixes = ['as?', 'as!'].map((text) => replacing(node.operatorSpan, text, `Use '${text}'`, site));
    attempt.fail(site.error(node, 'bridge-may-fail', message, { fixes }), 0);
  }
  return attempt.yield(operation('bridge', operand, type, node), traits);
}

/** A cast that a `bridge T { … }` member of the operand's type answers. */
function declaredBridge(node: syntax.Cast, target: Type, site: Site): Inferred | undefined {
  if (!site.program.options.features.has('bridge-declarations') || node.isExact || node.operator === 'is')
    return undefined;
  const operand = infer(node.operand, site);
  const isFailable = (bridge: Callable): boolean => wrappedTypeOf(signatureOf(bridge).result) !== undefined;
  const bridges = valueMembers(operand.expression.type, 'bridge', site.environment).filter(
    (member) => member.kind === 'bridge' && isFailable(member) === (node.operator !== 'as'),
  );
  if (bridges.length === 0 || !isSound(operand)) return undefined;
  const wanted = node.operator === 'as' ? target : site.optional(target);
  const call = resolveCall(
    memberCallees(operand.expression, bridges, site),
    { name: 'bridge', arguments: [], span: node },
    site,
    wanted,
  );
  if (!isSound(call) || !sameType(call.expression.type, wanted)) return undefined;
  const attempt = new Attempt().absorb(operand);
  const value = attempt.take(call);
  return attempt.yield(node.operator === 'as!' ? operation('forceUnwrap', value, target) : value, FIXED);
}
