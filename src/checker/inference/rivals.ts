// A base is read before its member is looked at. Swift solves the two together, so where the member does not fit the
// first reading, the base's other overloads and generic arguments get their turn: `make().name`, `map { 0 }.first`.

import { LIMITS } from '../../source/limits';
import { canUse } from '../lookup/scopes';
import type { Type } from '../model/types';
import type { Expression } from '../typed';
import { HOLE } from '../types/build';
import { COST } from '../types/conversions';
import { fillHoles } from '../types/join';
import { containsType, hasHole, hasUnknown, sameType } from '../types/structure';
import { memberCallees } from './calls/callees';
import { distinct } from './calls/strategies';
import { coerce } from './coerce';
import { inferLink } from './infer';
import { membersOn, onBase, type MemberUse } from './members';
import { asUncertain, FAILED, isSound, type Inferred } from './outcome';
import type { Site } from './site';

/** @param first The member on `base`, whose type a hint could change. */
export function reconsideringBase(first: Inferred, base: Inferred, use: MemberUse, site: Site): Inferred {
  const { expression, rivalTypes } = base;
  // A member that we cannot see is no reason to think that another base was meant.
  if (base.cost >= FAILED || hasHole(expression.type) || first.problems.some(({ code }) => code === 'unsupported'))
    return first;
  const readingsOn = (types: readonly Type[]): Inferred[] =>
    distinct(types)
      .slice(0, LIMITS.rivalReadings)
      .map((type) => inferLink(use.base, site, type))
      .filter(
        (other) => other.cost < COST.unknown && !(isSound(base) && sameType(other.expression.type, expression.type)),
      )
      .map((other) => onBase({ ...other, cost: other.cost + COST.disfavored }, use, site))
      .filter(({ cost }) => cost < COST.unknown);
  const suits = (reading: Inferred): boolean => isSound(coerce(reading, use.hint, site));
  const best = suits(first)
    ? first
    : (readingsOn([...(rivalTypes?.() ?? []), ...typeChosenByMember(expression, use, site)]).find(suits) ??
      unsettled(first, base));
  if (!rivalTypes)
    return best.isFixed && followsBase(best.expression.type, expression.type) ? { ...best, isFixed: false } : best;
  const others = (): Type[] => readingsOn(rivalTypes()).map((reading) => reading.expression.type);
  return { ...best, isFixed: false, rivalTypes: () => [...(best.rivalTypes?.() ?? []), ...others()] };
}

/** An overload whose result we cannot see may be the one that fits. */
function unsettled(reading: Inferred, { rivalTypes }: Inferred): Inferred {
  return rivalTypes?.().some(hasUnknown) ? asUncertain(reading) : reading;
}

/** The base's type, with the generic arguments that the member would give it if they were open. */
function typeChosenByMember(base: Expression, use: MemberUse, site: Site): Type[] {
  const { type } = base;
  if (type.kind !== 'nominal' || type.arguments.length === 0) return [];
  const members = membersOn(type, use.name.text, site).filter((member) => canUse(member, site.scope));
  if (members.length === 0) return [];
  const open = { ...base, type: { ...type, arguments: type.arguments.map(() => HOLE) } } as Expression;
  const owner = use.resolve(memberCallees(open, members, site)).fit?.owner;
  return owner ? [fillHoles(owner, type)] : [];
}

function followsBase(result: Type, base: Type): boolean {
  return (
    base.kind === 'nominal' &&
    base.arguments.some((argument) => containsType(result, (part) => sameType(part, argument)))
  );
}
