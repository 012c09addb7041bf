import type * as syntax from '../../syntax/tree';
import { hasUnseenSupertype } from '../conformance/declared';
import { valueMembers } from '../lookup/members';
import { isPartlyKnown, isStandIn } from '../lookup/partial';
import { canUse, isImported } from '../lookup/scopes';
import { topLevelMeanings } from '../lookup/value-names';
import { accessLevelOf } from '../declarations/access';
import type { ValueDeclaration } from '../model/declarations';
import { hasModifier } from '../model/inspect';
import type { Type } from '../model/types';
import { hasUnseenImports, isDeclaredWhenInactive } from '../modules';
import { unseenName } from '../findings';
import type { Expression } from '../typed';
import { HOLE, withoutOptionals, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { hasHole, sameType } from '../types/structure';
import { freeCallee, memberCallees, type Callee } from './calls/callees';
import { resolveReference } from './calls/references';
import type { Resolution } from './calls/resolve';
import { alternativesTo } from './calls/strategies';
import { coerce } from './coerce';
import { inferDynamicMember, viaDynamicMemberLookup } from './dynamic-members';
import { infer, inferLink } from './infer';
import { asUncertain, Attempt, FAILED, firstSound, INCOMPLETE, isSound, settled, WEAK, type Inferred } from './outcome';
import { reconsideringBase } from './rivals';
import type { Site } from './site';
import { metatype, withoutParentheses } from './synthesis';
import { modulesNamedBy, typeNamedBy } from './type-expressions';

export function inferBase(node: syntax.Expression, site: Site): Inferred {
  const type = typeNamedBy(node, site);
  return type ? settled(metatype(type, node)) : inferLink(node, site);
}

/** The members that can be named through `base`: static ones and initializers on a type, the others on a value. */
export function membersOn(base: Type, name: string, site: Site): ValueDeclaration[] {
  const isType = base.kind === 'metatype';
  const all = valueMembers(isType ? base.instance : base, name, site.environment);
  const fitting = all.filter(
    (member) => (member.isStatic || member.kind === 'initializer') === isType && member.kind !== 'bridge',
  );
  return fitting.length === 0 && isType ? all.filter(({ kind }) => kind === 'function') : fitting;
}

export interface MemberUse {
  readonly base: syntax.Expression;
  readonly name: syntax.Name;
  /** What the context would like the result to be. */
  readonly hint: Type;
  /** Types nearby that a literal base may be meant to match. */
  readonly neighbours: () => Type[];
  readonly resolve: (callees: Callee[]) => Resolution;
  /** For a name that no declaration has: a tuple's element, or a dynamic member. */
  readonly otherwise: (base: Expression) => Inferred | undefined;
  /** What there is to say where the base or the member is unknown. */
  readonly giveUp: (attempt: Attempt, base: Expression) => Inferred;
}

/** Finds a member on its base; on the value inside where that is implicitly unwrapped; on a literal under another type. */
export function useMember(use: MemberUse, site: Site): Inferred {
  const modules = modulesNamedBy(use.base, site);
  if (modules) {
    const values = [...topLevelMeanings(use.name.text, site.scope, modules)].flatMap((meaning) => meaning.values);
    if (values.length > 0) return use.resolve(values.map(freeCallee));
    const attempt = new Attempt().doubt(unseenName(site.file, use.name, `'${use.name.text}'`));
    return use.giveUp(attempt, attempt.invalid(use.base).expression);
  }
  const natural = inferBase(use.base, site);
  if (!natural.isWeak && !natural.isImplicitlyUnwrapped) {
    const reading = onBase(natural, use, site);
    return natural.isFixed ? reading : reconsideringBase(reading, natural, use, site);
  }
  const first = firstSound(possibleBases(natural, use, site), (base) => onBase(base, use, site))!;
  const { kind } = withoutParentheses(use.base);
  if (kind === 'call' && !natural.isImplicitlyUnwrapped) return reconsideringBase(first, natural, use, site);
  if ((kind !== 'arrayLiteral' && kind !== 'dictionaryLiteral') || !isSound(first)) return first;
  // The context may choose the elements of a literal: `let width: Double = [1, 2][index]`.
  const suits = (reading: Inferred): boolean => isSound(coerce(reading, use.hint, site));
  if (suits(first)) return first;
  for (const base of possibleBases(natural, use, site)) {
    const reading = onBase(base, use, site);
    if (suits(reading)) return reading;
  }
  return first;
}

function* possibleBases(natural: Inferred, use: MemberUse, site: Site): Generator<Inferred> {
  const { type } = natural.expression;
  const wrapped = natural.isImplicitlyUnwrapped ? wrappedTypeOf(type) : undefined;
  if (!wrapped || membersOn(type, use.name.text, site).length > 0) yield natural;
  if (wrapped) yield coerce(natural, wrapped, site);
  if (!natural.isWeak) return;
  for (const other of alternativesTo(type, use.neighbours(), site)) {
    const reading = infer(use.base, site, other);
    if (isSound(reading)) yield reading;
  }
}

export function onBase(inferred: Inferred, use: MemberUse, site: Site): Inferred {
  const base = inferred.expression;
  const instance = base.type.kind === 'metatype' ? base.type.instance : base.type;
  const attempt = new Attempt();
  if (instance.kind === 'unknown' || inferred.cost >= FAILED) return use.giveUp(attempt.absorb(inferred), base);
  if (instance.kind === 'hole')
    return attempt.absorb({ ...inferred, cost: INCOMPLETE }).invalid(use.name, [], WEAK, HOLE);
  const members = membersOn(base.type, use.name.text, site);
  const usable = members.filter((member) => canUse(member, site.scope));
  if (
    base.kind === 'metatype' &&
    instance.kind === 'existential' &&
    usable.some((member) => member.isStatic || member.kind === 'initializer')
  ) {
    const message = `'${use.name.text}' needs a type that conforms; '${describeType(instance)}' itself is none`;
    return use.giveUp(attempt.fail(site.error(use.name, 'type-mismatch', message, { isUncertain: true })), base);
  }
  if (base.type.kind === 'metatype' && usable.some((member) => hasModifier(member, 'optional'))) {
    const problem = site.unsupported(use.name, 'an optional requirement of a type');
    return use.giveUp(attempt.absorb(inferred).doubt(problem), base);
  }
  if (usable.length === 0) {
    const other = use.otherwise(base);
    if (other) return attempt.absorb(inferred).absorb(other).yield(other.expression, other);
    const missing = use.giveUp(missingMember(base.type, use.name, members, site, attempt.absorb(inferred)), base);
    // A function that is only named is no likely base: a property of the same name may be out of sight.
    return base.kind === 'closure' && base.isImplicit ? asUncertain(missing) : missing;
  }
  const resolution = use.resolve(memberCallees(base, usable, site, use.base.kind === 'super'));
  const owner = resolution.fit?.owner;
  if (owner && base.kind !== 'metatype' && !hasHole(owner)) {
    // The member has told what the base left open.
    const again = inferLink(use.base, site, owner);
    if (!hasHole(again.expression.type)) return onBase(isSound(again) ? again : asUncertain(again), use, site);
  }
  const learned = owner && base.kind !== 'metatype' ? inferLink(use.base, site, owner) : inferred;
  const isWeak = resolution.isWeak || (inferred.isWeak && (!resolution.isFixed || yieldsElement(base, resolution)));
  const { isImplicitlyUnwrapped, rivalTypes } = resolution;
  const traits = { isWeak, isFixed: resolution.isFixed && !inferred.isWeak, isImplicitlyUnwrapped, rivalTypes };
  return attempt.absorb(learned).absorb(resolution).yield(resolution.expression, traits);
}

/** What is taken out of a literal is as weak as the literal's own elements. */
function yieldsElement({ type }: Expression, { expression }: Inferred): boolean {
  if (expression.kind !== 'subscript' || type.kind !== 'nominal') return false;
  return type.arguments.some((argument) => sameType(argument, withoutOptionals(expression.type)));
}

function missingMember(
  type: Type,
  name: syntax.Name,
  hidden: readonly ValueDeclaration[],
  site: Site,
  attempt: Attempt,
): Attempt {
  const owner = describeType(type.kind === 'metatype' ? type.instance : type);
  const member =
    name.text === 'init' ? 'initializer' : name.text === 'subscript' ? 'subscript' : `member '${name.text}'`;
  const wrapped = wrappedTypeOf(type);
  const isPartial = isPartlyKnown(type, site.scope, site.environment);
  const restricted = hidden.find(
    (declaration) => isImported(declaration, site.scope) && !declaration.file.module.isLibrary,
  );
  if (restricted) {
    const message = `the ${member} of '${owner}' is ${accessLevelOf(restricted)}, and cannot be used here`;
    return attempt.fail(site.error(name, 'inaccessible', message, { isUncertain: isPartial }));
  }
  const inside = wrapped ? membersOn(wrapped, name.text, site) : [];
  if (wrapped && inside.length > 0) {
    const message = `a value of optional type '${owner}' must be unwrapped to use its ${member}`;
    // Our stand-ins may differ in what is optional, and an unseen module may extend `Optional` itself.
    const isUncertain =
      wrapped.kind === 'nominal' &&
      wrapped.declaration.file.module.name !== 'Swift' &&
      (isStandIn(wrapped.declaration) ||
        (hasUnseenImports(site.file.module) && (hasUnseenSupertype(wrapped.declaration) || inside.every(isStandIn))));
    return attempt.fail(site.error(name, 'type-mismatch', message, { isUncertain }));
  }
  if (isPartial) return attempt.fail(unseenName(site.file, name, `${member} in '${owner}'`), FAILED);
  const message = `${type.kind === 'metatype' ? 'type' : 'a value of type'} '${owner}' has no ${member}`;
  // Swift's own library has underscored members that ours lacks.
  const isUncertain = name.text.startsWith('_') || isDeclaredWhenInactive(site.program, name.text);
  return attempt.fail(site.error(name, 'no-member', message, { isUncertain }));
}

export function tupleElement(base: Expression, name: syntax.Name, span: syntax.Expression): Inferred | undefined {
  if (base.type.kind !== 'tuple') return undefined;
  const { elements } = base.type;
  const index = /^\d+$/.test(name.text) ? Number(name.text) : elements.findIndex(({ label }) => label === name.text);
  return elements[index] && settled({ kind: 'tupleElement', base, index, type: elements[index].type, span });
}

export function inferMember(node: syntax.Member, site: Site, hint: Type): Inferred {
  const type = typeNamedBy(node, site);
  if (type) return settled(metatype(type, node));
  const base = node.base!;
  if (node.name.text === 'self' && !node.name.isQuoted) return inferBase(base, site);
  return (
    inferDynamicMember(node, site) ??
    useMember(
      {
        base,
        name: node.name,
        hint,
        neighbours: () => [hint],
        resolve: (callees) => resolveReference(callees, node, site, hint),
        otherwise: (value) => tupleElement(value, node.name, node) ?? viaDynamicMemberLookup(value, node, site, hint),
        giveUp: (attempt, value) => attempt.invalid(node, [value]),
      },
      site,
    )
  );
}
