import { knownBoundsOf } from '../conformance/conforms';
import { conformancesInherited } from '../conformance/declared';
import { dynamicSelfOf, genericParametersInScope, protocolSelfOf } from '../declarations/generics';
import { ancestryOf, asAncestor } from '../declarations/inheritance';
import { membersNamed, writtenMembersNamed } from '../declarations/member-table';
import { overriddenBy } from '../declarations/overrides';
import type { GenericParameter, Nominal, ValueDeclaration } from '../model/declarations';
import { hasModifier, isRequirement, isValueDeclaration, ownerOf, programOf } from '../model/inspect';
import { summarized } from '../model/query';
import type { Environment, Substitution, Type } from '../model/types';
import { revisable } from '../modules';
import { classOf } from '../conformance/conforms';
import { NO_SUBSTITUTION, substitutionOf } from '../types/build';

function protocolMembers(protocols: Iterable<Nominal>, name: string): ValueDeclaration[] {
  const members: ValueDeclaration[] = [];
  for (const protocol of protocols) {
    for (const member of writtenMembersNamed(protocol, name)) if (isValueDeclaration(member)) members.push(member);
  }
  return members;
}

/** An override hides what it overrides, and a class has only the initializers that it inherits. */
function classMembers(nominal: Nominal, name: string): ValueDeclaration[] {
  const owners = name === 'init' ? [nominal] : ancestryOf(nominal);
  const members: ValueDeclaration[] = [];
  for (const owner of owners) {
    for (const member of membersNamed(owner, name)) if (isValueDeclaration(member)) members.push(member);
  }
  if (owners.length === 1 || members.length < 2) return members;
  const hidden = new Set(members.map((member) => hasModifier(member, 'override') && overriddenBy(member)?.declaration));
  return members.filter((member) => !hidden.has(member));
}

const memberTableOf = revisable<Nominal, Map<string, ValueDeclaration[]>>(programOf, () => new Map());

function membersOfNominal(nominal: Nominal, name: string): readonly ValueDeclaration[] {
  return summarized(memberTableOf(nominal), name, () => {
    const supplied = protocolMembers(conformancesInherited(nominal).keys(), name).filter((one) => !isRequirement(one));
    return classMembers(nominal, name).concat(supplied);
  });
}

/** The members of that name, static or not, that a value of `type` may have. Constraints and access are not checked. */
export function valueMembers(type: Type, name: string, environment: Environment): readonly ValueDeclaration[] {
  if (type.kind === 'nominal') return membersOfNominal(type.declaration, name);
  const bounds = knownBoundsOf(type, environment);
  if (!bounds) return [];
  const inherited = bounds.superclass ? membersOfNominal(bounds.superclass.declaration, name) : [];
  return [...new Set([...inherited, ...protocolMembers(bounds.protocols, name)])];
}

/** What the generic parameters around `member` stand for when it is reached through `base`. */
export function memberSubstitution(base: Type, member: ValueDeclaration, environment: Environment): Substitution {
  const owner = ownerOf(member);
  if (!owner) return NO_SUBSTITUTION;
  if (owner.kind === 'protocol') return new Map<GenericParameter, Type>().set(protocolSelfOf(owner), base);
  if (owner.kind !== 'class') return base.kind === 'nominal' ? substitutionOf(base) : NO_SUBSTITUTION;
  const own = genericParametersInScope(owner).length > 0 ? classOf(base, environment) : undefined;
  const ancestor = own && asAncestor(own, owner);
  return new Map(ancestor && substitutionOf(ancestor)).set(dynamicSelfOf(owner), base);
}
