import { checkRequirements, conformsTo } from '../conformance/conforms';
import { environmentOf, genericParametersInScope, ownGenericParameters, selfTypeOf } from '../declarations/generics';
import { isSubclass, refines } from '../declarations/inheritance';
import { signatureOf } from '../declarations/signatures';
import { isSettable } from '../declarations/storage';
import type { Parameter, ValueDeclaration } from '../model/declarations';
import { isRequirement, ownerOf, typeContextOf } from '../model/inspect';
import { cached, query } from '../model/query';
import { NO_SUBSTITUTION } from './build';
import { conversionBetween } from './conversions';
import { reduce } from './reduce';
import { Solution } from './solution';
import type { Type } from '../model/types';

function parametersOf(declaration: ValueDeclaration): readonly Parameter[] {
  return declaration.kind === 'variable' ? [] : signatureOf(declaration).parameters;
}

/** What an argument for the parameter is: one element of a variadic, or the value of an autoclosure. */
export function argumentTypeOf({
  type,
  isVariadic,
  isAutoclosure,
}: Pick<Parameter, 'type' | 'isVariadic' | 'isAutoclosure'>): Type {
  if (isVariadic && type.kind === 'nominal') return type.arguments[0];
  return isAutoclosure && type.kind === 'function' ? type.result : type;
}

/** Every call that suits `special` would suit `general` too. */
function forwardsTo(special: ValueDeclaration, general: ValueDeclaration): boolean {
  const environment = environmentOf(special);
  const solution = new Solution(genericParametersInScope(general), NO_SUBSTITUTION, environment);
  const [specialContext, generalContext] = [typeContextOf(special), typeContextOf(general)];
  if (specialContext && generalContext) {
    solution.bindFromValue(solution.open(selfTypeOf(generalContext)), reduce(selfTypeOf(specialContext), environment));
  }
  const [given, taken] = [parametersOf(special), parametersOf(general)];
  const pairs: [Type, Type][] = [];
  let next = 0;
  for (const parameter of given) {
    const index = taken.findIndex((other, at) => at >= next && (other.label === parameter.label || !other.hasDefault));
    if (index < 0 || (parameter.hasDefault && taken[index].label !== parameter.label)) continue;
    if (parameter.isVariadic && !taken[index].isVariadic) return false;
    pairs.push([reduce(argumentTypeOf(parameter), environment), solution.open(argumentTypeOf(taken[index]))]);
    next = index + 1;
  }
  for (const [actual, opened] of pairs) solution.bindFromValue(opened, actual);
  const { requirements } = environmentOf(general);
  solution.propagate(requirements);
  return (
    pairs.every(([actual, opened]) => {
      const kind = conversionBetween(actual, solution.apply(opened), environment)?.kind;
      return kind !== undefined && kind !== 'float';
    }) && checkRequirements(requirements, solution.substitution, environment) !== 'no'
  );
}

function isInProtocol(declaration: ValueDeclaration): boolean {
  return ownerOf(declaration)?.kind === 'protocol';
}

/** Positive where `left` is the better of two overloads that fit equally well, negative where `right` is. */
function rank(left: ValueDeclaration, right: ValueDeclaration): number {
  const prefer = (isBetter: (one: ValueDeclaration, other: ValueDeclaration) => boolean): number =>
    Number(isBetter(left, right)) - Number(isBetter(right, left));
  return (
    prefer((one, other) => ownGenericParameters(one).length === 0 && ownGenericParameters(other).length > 0) ||
    prefer(forwardsTo) ||
    prefer((one, other) => !isInProtocol(one) && isInProtocol(other)) ||
    prefer((one, other) => isRequirement(one) && !isRequirement(other)) ||
    prefer((one, other) => parametersOf(one).length < parametersOf(other).length) ||
    prefer(hasMoreDerivedOwner) ||
    prefer((one, other) => isSettableRequirement(one) && !isSettableRequirement(other)) ||
    prefer((one, other) => !one.file.module.isLibrary && other.file.module.isLibrary) ||
    prefer((one, other) => !one.isImplicit && !!other.isImplicit) ||
    prefer((one, other) => one.kind === 'variable' && other.kind !== 'variable')
  );
}

function isSettableRequirement(member: ValueDeclaration): boolean {
  return (member.kind === 'variable' || member.kind === 'subscript') && isRequirement(member) && isSettable(member);
}

function hasMoreDerivedOwner(one: ValueDeclaration, other: ValueDeclaration): boolean {
  const [owner, otherOwner] = [ownerOf(one), ownerOf(other)];
  if (!owner || !otherOwner || owner === otherOwner) return false;
  if (otherOwner.kind !== 'protocol') return isSubclass(owner, otherOwner);
  return refines(owner, otherOwner) || conformsTo(selfTypeOf(owner), otherOwner, environmentOf(one)) === 'yes';
}

const ranksOf = query<ValueDeclaration, Map<ValueDeclaration, number>>(() => new Map());

function compareOverloads(left: ValueDeclaration, right: ValueDeclaration): number {
  return left === right ? 0 : cached(ranksOf(left), right, () => rank(left, right));
}

/** The candidate that fewest others are better than; of equals, the first. */
export function mostSpecialized<Candidate>(
  candidates: readonly Candidate[],
  declarationOf: (candidate: Candidate) => ValueDeclaration,
): Candidate {
  if (candidates.length === 1) return candidates[0];
  const losses = candidates.map(
    (one) => candidates.filter((other) => compareOverloads(declarationOf(other), declarationOf(one)) > 0).length,
  );
  return candidates[losses.indexOf(Math.min(...losses))];
}
