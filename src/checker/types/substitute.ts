import { associatedTypeOf } from '../conformance/type-witnesses';
import type { AssociatedType, Signature } from '../model/declarations';
import type { NominalType, Requirement, Substitution, Type } from '../model/types';
import { UNKNOWN } from './build';
import { isPlain, mapParts, thrownType } from './structure';

/** Replaces generic parameters, and the associated types of those that become concrete. */
export function substitute(type: Type, substitution: Substitution): Type {
  if (type.kind === 'parameter') return substitution.get(type.parameter) ?? type;
  if (isPlain(type)) return type;
  if (type.kind !== 'member') return mapParts(type, (part) => substitute(part, substitution));
  const base = substitute(type.base, substitution);
  return base === type.base && base.kind !== 'nominal' ? type : memberOf(base, type.associated);
}

/** `base.Associated`. It stays a member type while `base` is abstract, or while its witness is still being inferred. */
export function memberOf(base: Type, associated: AssociatedType): Type {
  switch (base.kind) {
    case 'nominal':
      return associatedTypeOf(base, associated) ?? { kind: 'member', base, associated };
    case 'parameter':
    case 'member':
    case 'opaque':
      return { kind: 'member', base, associated };
    case 'existential':
      return base.constraints.find((constraint) => constraint.associated.name === associated.name)?.type ?? UNKNOWN;
    case 'hole':
      return base;
    default:
      return UNKNOWN;
  }
}

export function mapRequirement(requirement: Requirement, transform: (type: Type) => Type): Requirement {
  const subject = transform(requirement.subject);
  switch (requirement.kind) {
    case 'conformance':
      return { kind: 'conformance', subject, protocol: requirement.protocol };
    case 'sameType':
      return { kind: 'sameType', subject, other: transform(requirement.other) };
    case 'superclass':
      return { kind: 'superclass', subject, superclass: transform(requirement.superclass) as NominalType };
    default:
      return { kind: requirement.kind, subject };
  }
}

export function substituteRequirement(requirement: Requirement, substitution: Substitution): Requirement {
  return mapRequirement(requirement, (type) => substitute(type, substitution));
}

export function mapSignature(signature: Signature, transform: (type: Type) => Type): Signature {
  return {
    ...signature,
    parameters: signature.parameters.map((parameter) => ({ ...parameter, type: transform(parameter.type) })),
    result: transform(signature.result),
    thrown: signature.thrown && thrownType(transform(signature.thrown)),
  };
}
