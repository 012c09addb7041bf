import { LIMITS } from '../../source/limits';
import { environmentOf, protocolSelfOf, selfTypeOf } from '../declarations/generics';
import { asAncestor, hasUnseenAncestor, isSubclass } from '../declarations/inheritance';
import { ownRequirementsOf, requirementsOfBound } from '../declarations/requirements';
import { isLibraryType } from '../lookup/scopes';
import type { Extension, Nominal } from '../model/declarations';
import { attributeOf, hasReferenceSemantics } from '../model/inspect';
import { query } from '../model/query';
import type { Environment, ExistentialType, NominalType, Requirement, Substitution, Type } from '../model/types';
import { substitutionOf } from '../types/build';
import { boundsOf, reduce, summarize, type Bounds } from '../types/reduce';
import { hasHole, hasUnknown, isAbstract, sameType } from '../types/structure';
import { mapRequirement, substitute } from '../types/substitute';
import { conditionsOf, conformanceOf, hasUnseenSupertype } from './declared';

export type Verdict = 'yes' | 'no' | 'unknown';

export const boundsOfExistential = query((type: ExistentialType): Bounds => summarize(requirementsOfBound(type, type)));

/** What is known of an existential or an abstract type; absent for any other. */
export function knownBoundsOf(type: Type, environment: Environment): Bounds | undefined {
  if (type.kind === 'existential') return boundsOfExistential(type);
  return isAbstract(type) ? boundsOf(type, environment) : undefined;
}

/** Data-race safety is not checked, so every type counts as `Sendable`. */
const UNIVERSAL = new Set(['Sendable', 'SendableMetatype', 'Copyable', 'Escapable', 'BitwiseCopyable', '_KeyPathRoot']);

export function isUniversal(protocol: Nominal): boolean {
  return protocol.file.module.isLibrary && UNIVERSAL.has(protocol.name);
}

let depth = 0;

/** `type` must be reduced. */
export function conformsTo(type: Type, protocol: Nominal, environment: Environment): Verdict {
  if (isUniversal(protocol)) return 'yes';
  if (type.kind === 'unknown' || type.kind === 'hole') return 'unknown';
  if (type.kind === 'nominal') return nominalConformsTo(type, protocol, environment);
  if (type.kind === 'existential') return conformsToItself(type, protocol) ? 'yes' : 'no';
  if (!isAbstract(type)) return 'no';
  if (type.kind === 'member' && !isAbstract(type.base)) return 'unknown';
  return boundsConformTo(boundsOf(type, environment), protocol, environment);
}

export function boundsConformTo(bounds: Bounds, protocol: Nominal, environment: Environment): Verdict {
  if (bounds.protocols.includes(protocol) || isUniversal(protocol)) return 'yes';
  const inherited = bounds.superclass ? conformsTo(bounds.superclass, protocol, environment) : 'no';
  return inherited === 'no' && bounds.isPartial ? 'unknown' : inherited;
}

function conformsToItself(type: ExistentialType, protocol: Nominal): boolean {
  if (isLibraryType(protocol, 'Error')) return type.protocols.length === 1 && type.protocols[0] === protocol;
  const isObjectiveC = type.protocols.every(
    (part) => attributeOf(part, 'objc') || isLibraryType(part, 'NSObjectProtocol'),
  );
  return isObjectiveC && boundsOfExistential(type).protocols.includes(protocol);
}

function nominalConformsTo(type: NominalType, protocol: Nominal, environment: Environment): Verdict {
  const conformance = conformanceOf(type.declaration, protocol);
  if (!conformance) return hasUnseenSupertype(type.declaration) ? 'unknown' : 'no';
  const conditions = conditionsOf(conformance);
  if (conditions.length === 0) return 'yes';
  const owner = asAncestor(type, conformance.nominal);
  if (!owner || depth > LIMITS.typeRecursionDepth) return 'unknown';
  depth++;
  try {
    return checkRequirements(conditions, substitutionOf(owner), environment);
  } finally {
    depth--;
  }
}

/** Its values are references to objects. */
export function isClassBound(type: Type, environment: Environment): boolean {
  if (type.kind === 'nominal') return hasReferenceSemantics(type.declaration);
  return knownBoundsOf(type, environment)?.isClass ?? false;
}

/** The class that every value of `type` is known to be an instance of. */
export function classOf(type: Type, environment: Environment): NominalType | undefined {
  if (type.kind === 'nominal') return hasReferenceSemantics(type.declaration) ? type : undefined;
  if (type.kind === 'existential') return boundsOfExistential(type).superclass;
  const superclass = isAbstract(type) ? boundsOf(type, environment).superclass : undefined;
  return superclass && (reduce(superclass, environment) as NominalType);
}

export function inheritsFrom(type: Type, ancestor: NominalType, environment: Environment): Verdict {
  if (type.kind === 'unknown' || type.kind === 'hole') return 'unknown';
  const own = classOf(type, environment);
  if (!own) return isAbstract(type) && boundsOf(type, environment).isPartial ? 'unknown' : 'no';
  if (!isSubclass(own.declaration, ancestor.declaration)) return hasUnseenAncestor(own.declaration) ? 'unknown' : 'no';
  const seen = asAncestor(own, ancestor.declaration);
  return seen ? areSame(reduce(seen, environment), ancestor) : 'unknown';
}

function areSame(left: Type, right: Type): Verdict {
  if (sameType(left, right)) return 'yes';
  return [left, right].some((type) => hasUnknown(type) || hasHole(type)) ? 'unknown' : 'no';
}

/** `requirement` must be reduced. */
export function holds(requirement: Requirement, environment: Environment): Verdict {
  const { subject } = requirement;
  switch (requirement.kind) {
    case 'conformance':
      return conformsTo(subject, requirement.protocol, environment);
    case 'superclass':
      return inheritsFrom(subject, requirement.superclass, environment);
    case 'sameType':
      return areSame(subject, requirement.other);
    case 'anyObject':
      if (subject.kind === 'unknown' || subject.kind === 'hole') return 'unknown';
      return isClassBound(subject, environment) ? 'yes' : 'no';
    case 'unknown':
      return 'unknown';
  }
}

export function checkRequirements(
  requirements: readonly Requirement[],
  substitution: Substitution,
  environment: Environment,
): Verdict {
  let verdict: Verdict = 'yes';
  for (const stated of requirements) {
    const one = holds(
      mapRequirement(stated, (type) => reduce(substitute(type, substitution), environment)),
      environment,
    );
    if (one === 'no') return one;
    if (one === 'unknown') verdict = one;
  }
  return verdict;
}

/** Whether a type that adopts a protocol meets the `where` clause of that protocol's extension. */
export function extensionApplies(extension: Extension, protocol: Nominal, adopter: Nominal): Verdict {
  const substitution = new Map([[protocolSelfOf(protocol), selfTypeOf(adopter)]]);
  return checkRequirements(ownRequirementsOf(extension), substitution, environmentOf(adopter));
}
