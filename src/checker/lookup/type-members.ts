import { conformancesInherited } from '../conformance/declared';
import { associatedTypeNamed } from '../conformance/protocols';
import { extensionsOf } from '../declarations/extensions';
import {
  environmentOf,
  genericParameterNamed,
  genericParametersInScope,
  ownGenericParameters,
  protocolSelfOf,
} from '../declarations/generics';
import { ancestryOf, asAncestor, protocolsInheritedBy } from '../declarations/inheritance';
import { writtenMembersNamed } from '../declarations/member-table';
import { declaredMembersByName } from '../declarations/members';
import { derivedMembersNamed } from '../derive';
import type { Context, GenericParameter, Nominal } from '../model/declarations';
import { moduleOf, ownerOf, programOf } from '../model/inspect';
import { revisable } from '../modules';
import type { NominalType, Substitution, Type } from '../model/types';
import { NO_SUBSTITUTION, substitutionOf } from '../types/build';
import { boundsOf, reduce } from '../types/reduce';
import { isAbstract } from '../types/structure';
import { isImported, isTypeDeclaration, type TypeDeclaration } from './scopes';
import { checkRequirements } from '../conformance/conforms';
import { isGatheringRequirements } from '../declarations/requirements';
import { isAccessible } from '../declarations/access';

/** A type's declaration, found through `base`. */
export interface FoundType {
  readonly declaration: TypeDeclaration;
  readonly base?: Type;
  /** For the generic parameters of the declaration's surroundings. */
  readonly substitution: Substitution;
}

export function lookUpMemberType(written: Type, name: string, context: Context): FoundType | undefined {
  if (written.kind === 'nominal') return inNominal(written, name, context);
  if (written.kind === 'existential') {
    const protocols = written.protocols.flatMap((protocol) => [protocol, ...protocolsInheritedBy(protocol)]);
    return aliasInProtocols(protocols, written, name);
  }
  if (!isAbstract(written)) return undefined;
  const environment = environmentOf(context);
  const base = reduce(written, environment);
  if (!isAbstract(base)) return lookUpMemberType(base, name, context);
  const { protocols, superclass } = boundsOf(base, environment);
  return inProtocols(protocols, written, name) ?? (superclass && inNominal(superclass, name, context));
}

/** A generic parameter of the type, or a nested type or alias that it or one of its ancestors declares. */
export function declaredMemberType(type: NominalType, name: string, context?: Context): FoundType | undefined {
  for (const nominal of ancestryOf(type.declaration)) {
    const members = writtenMembersNamed(nominal, name);
    const parameter = nominal === type.declaration ? genericParameterNamed(nominal, name) : undefined;
    if (members.length === 0 && !parameter) continue;
    const written = members.filter(isTypeDeclaration);
    const candidates = context ? written.filter((declaration) => isImported(declaration, context)) : written;
    const owner = (candidates.length > 0 || parameter) && asAncestor(type, nominal);
    if (!owner) continue;
    const substitution = substitutionOf(owner);
    const declaration =
      parameter ?? (candidates.length > 1 && context ? best(candidates, owner, context) : candidates[0]);
    return { declaration, base: owner, substitution };
  }
  return undefined;
}

/** Constrained extensions may each declare their own, and a module's hides that of one which it imports. */
function best(candidates: TypeDeclaration[], owner: NominalType, context: Context): TypeDeclaration {
  const applies = (candidate: TypeDeclaration): boolean =>
    isAccessible(candidate, context) &&
    (isGatheringRequirements() ||
      checkRequirements(environmentOf(candidate.parent).requirements, substitutionOf(owner), environmentOf(context)) ===
        'yes');
  const own = candidates.filter(({ file }) => file.module === moduleOf(context));
  return own.find(applies) ?? candidates.find(applies) ?? candidates[0];
}

const typeNamesIn = revisable(programOf, (protocol: Nominal): readonly string[] =>
  [protocol, ...extensionsOf(protocol)].flatMap(({ syntax }) =>
    syntax.members.flatMap((member) =>
      member.kind === 'typealias' || member.kind === 'associatedtype' ? [member.name.text] : [],
    ),
  ),
);

/** Nearly every name that is looked for in a type is none of these. */
const protocolTypeNamesOf = revisable(
  programOf,
  (nominal: Nominal): ReadonlySet<string> => new Set([...conformancesInherited(nominal).keys()].flatMap(typeNamesIn)),
);

function inNominal(type: NominalType, name: string, context: Context): FoundType | undefined {
  const declared = declaredMemberType(type, name, context);
  if (declared) return declared;
  const inherited =
    protocolTypeNamesOf(type.declaration).has(name) &&
    inProtocols([...conformancesInherited(type.declaration).keys()], type, name);
  if (inherited) return inherited;
  if (!(name[0] >= 'A' && name[0] <= 'Z')) return undefined;
  const declaration = derivedMembersNamed(type.declaration, name).find(isTypeDeclaration);
  return declaration && { declaration, base: type, substitution: substitutionOf(type) };
}

function inProtocols(protocols: readonly Nominal[], base: Type, name: string): FoundType | undefined {
  const declaration = associatedTypeNamed(protocols, name);
  return declaration ? { declaration, base, substitution: NO_SUBSTITUTION } : aliasInProtocols(protocols, base, name);
}

export function aliasInProtocols(protocols: readonly Nominal[], base: Type, name: string): FoundType | undefined {
  for (const protocol of protocols) {
    for (const context of [protocol, ...extensionsOf(protocol)]) {
      const declaration = declaredMembersByName(context)
        .get(name)
        ?.find(({ kind }) => kind === 'typealias');
      if (declaration?.kind !== 'typealias') continue;
      return { declaration, base, substitution: new Map([[protocolSelfOf(ownerOf(declaration)!), base]]) };
    }
  }
  return undefined;
}

/** The generic parameters that `found` takes from its surroundings. */
export function outerParametersOf({ declaration }: FoundType): GenericParameter[] {
  const all = genericParametersInScope(declaration);
  return all.slice(0, all.length - ownGenericParameters(declaration).length);
}
