import { refines } from '../declarations/inheritance';
import { declaredMembersByName, declaredMembersOf } from '../declarations/members';
import type { AssociatedType, Nominal, ValueDeclaration } from '../model/declarations';
import { isValueDeclaration } from '../model/inspect';
import { query } from '../model/query';

/** Those that the protocol declares itself. */
export const associatedTypesOf = query((protocol: Nominal): readonly AssociatedType[] =>
  declaredMembersOf(protocol).filter((member) => member.kind === 'associatedtype'),
);

/** Those that the protocol declares itself. */
export const requirementsOf = query((protocol: Nominal): readonly ValueDeclaration[] =>
  declaredMembersOf(protocol).filter(isValueDeclaration),
);

export function associatedTypesNamed(protocols: readonly Nominal[], name: string): AssociatedType[] {
  return protocols
    .flatMap((protocol) => declaredMembersByName(protocol).get(name) ?? [])
    .filter((member) => member.kind === 'associatedtype');
}

/** Where a protocol restates an associated type, the one that it restates: every conforming type has that. */
export function associatedTypeNamed(protocols: readonly Nominal[], name: string): AssociatedType | undefined {
  const all = associatedTypesNamed(protocols, name);
  return all.find((one) => !all.some((other) => other !== one && refines(one.parent, other.parent))) ?? all[0];
}
