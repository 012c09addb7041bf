import { environmentOf, ownGenericParameters, protocolSelfOf, declaredTypeOf } from '../declarations/generics';
import { ancestryOf, asAncestor, protocolsInheritedBy } from '../declarations/inheritance';
import { writtenMembersNamed } from '../declarations/member-table';
import { protocolFactsOf } from '../declarations/requirements';
import { signatureOf, typeOfVariable } from '../declarations/signatures';
import { rawTypeOf } from '../derive/raw-values';
import { memberSubstitution } from '../lookup/members';
import { applyArguments, resolveType } from '../lookup/resolve-type';
import { aliasInProtocols, declaredMemberType, type FoundType } from '../lookup/type-members';
import type { AssociatedType, Conformance, Context, Nominal, ValueDeclaration } from '../model/declarations';
import { fullNameOf, isRequirement, isValueDeclaration, programOf, typeContextOf } from '../model/inspect';
import { query } from '../model/query';
import type { NominalType, Requirement, Substitution, Type } from '../model/types';
import { functionOf, libraryNominal, optionalOf, substitutionOf, UNKNOWN, VOID, wrappedTypeOf } from '../types/build';
import { compare } from '../types/conversions';
import { pathOf } from '../types/reduce';
import { containsType, hasHole, hasUnknown, isAbstract, zipParts } from '../types/structure';
import { substitute } from '../types/substitute';
import { mostSpecialized } from '../types/specialization';
import { checkRequirements } from './conforms';
import { conformanceOf, conformancesInherited } from './declared';
import { associatedTypesNamed, requirementsOf } from './protocols';

/** `type.Associated`; absent while that is being inferred. */
export function associatedTypeOf(type: NominalType, associated: AssociatedType): Type | undefined {
  const conformance = conformanceOf(type.declaration, associated.parent);
  const owner = conformance && asAncestor(type, conformance.nominal);
  if (!conformance || !owner) return UNKNOWN;
  const witness = typeWitnessOf(conformance, associated);
  if (witness) return substitute(witness, substitutionOf(owner));
  return pending > 0 ? undefined : UNKNOWN;
}

/** By name, because a type has one witness for all associated types of one name. `null` while it is inferred. */
const witnessesOf = query<Nominal, Map<string, Type | null | undefined>>(() => new Map());
let pending = 0;

export function typeWitnessOf(conformance: Conformance, { name }: AssociatedType): Type | undefined {
  const witnesses = witnessesOf(conformance.nominal);
  if (witnesses.has(name)) return witnesses.get(name) ?? undefined;
  witnesses.set(name, null);
  pending++;
  let witness: Type | undefined;
  try {
    witness = new Inference(conformance, name).infer();
  } finally {
    pending--;
    // A failure inside another inference may be owed to the cycle alone.
    if (witness || pending === 0) witnesses.set(name, witness);
    else witnesses.delete(name);
  }
  return witness;
}

/** A declaration's parameter and result types as one type, with what it throws if `requirement` leaves that open. */
function shapeOf(declaration: ValueDeclaration, requirement = declaration): Type {
  if (declaration.kind === 'variable') return typeOfVariable(declaration);
  const { parameters, result, thrown } = signatureOf(declaration);
  if (declaration.kind === 'case' && parameters.length === 0) return result;
  const parts = parameters.map(({ type }) => type);
  if (requirement.kind !== 'variable' && signatureOf(requirement).thrown?.kind === 'member') {
    parts.push(thrown ?? libraryNominal(programOf(declaration), 'Never'));
  }
  return functionOf(parts, declaration.kind === 'initializer' ? VOID : result);
}

function isUnresolved(type: Type): boolean {
  return containsType(type, (part) => part.kind === 'member' && !isAbstract(part.base));
}

class Inference {
  private readonly self: NominalType;
  private readonly protocols: readonly Nominal[];

  constructor(
    private readonly conformance: Conformance,
    private readonly name: string,
  ) {
    this.self = declaredTypeOf(conformance.nominal);
    const depthOf = (protocol: Nominal): number => protocolsInheritedBy(protocol).length;
    this.protocols = [...conformancesInherited(conformance.nominal).keys()].sort((a, b) => depthOf(b) - depthOf(a));
  }

  infer(): Type | undefined {
    const { self, name, protocols, conformance } = this;
    const declared = declaredMemberType(self, name, conformance.context);
    const fromOwnMembers = (): Type | undefined =>
      this.fromWitnesses((member) =>
        ancestryOf(self.declaration).flatMap((owner) => writtenMembersNamed(owner, member).filter(isValueDeclaration)),
      );
    // A generic parameter of the same name is only the fallback. In the library it is always right.
    const mayDiffer = declared?.declaration.kind === 'genericParameter' && !self.declaration.file.module.isLibrary;
    return (
      (mayDiffer ? fromOwnMembers() : undefined) ??
      this.typeOf(declared) ??
      (name === 'RawValue' ? rawTypeOf(conformance.nominal) : undefined) ??
      this.fromRules((other) => !isAbstract(other) || pathOf(other).names.length === 0) ??
      fromOwnMembers() ??
      this.typeOf(aliasInProtocols(protocols, self, name)) ??
      this.fromRules(() => true) ??
      this.fromWitnesses((member) =>
        protocols
          .flatMap((owner) => writtenMembersNamed(owner, member).filter(isValueDeclaration))
          .filter((one) => !isRequirement(one)),
      ) ??
      this.fromDefault()
    );
  }

  private typeOf(found: FoundType | undefined): Type | undefined {
    if (!found) return undefined;
    const type = applyArguments(found, undefined, found.declaration.nameSpan, this.conformance.context, {
      isQuiet: true,
      allowsHoles: true,
    });
    return hasHole(type) ? undefined : type;
  }

  private onSelf(type: Type, protocol: Nominal): Type {
    return substitute(type, new Map([[protocolSelfOf(protocol), this.self]]));
  }

  private isTarget(type: Type): boolean {
    return (
      type.kind === 'member' &&
      type.associated.name === this.name &&
      type.base.kind === 'parameter' &&
      type.base.parameter.role === 'protocolSelf'
    );
  }

  /** From a protocol's `where Element == Iterator.Element`. */
  private fromRules(accepts: (other: Type) => boolean): Type | undefined {
    for (const protocol of this.protocols) {
      for (const fact of [...protocolFactsOf(protocol).values()].flat()) {
        if (fact.kind !== 'sameType') continue;
        const other = this.isTarget(fact.subject) ? fact.other : this.isTarget(fact.other) ? fact.subject : undefined;
        if (!other || !accepts(other) || pathOf(other).names[0] === this.name) continue;
        const type = this.onSelf(other, protocol);
        if (!isUnresolved(type) && !hasUnknown(type)) return type;
      }
    }
    return undefined;
  }

  /** From the members that could witness a requirement which mentions the associated type. */
  private fromWitnesses(membersNamed: (name: string) => ValueDeclaration[]): Type | undefined {
    const mentions = (requirement: ValueDeclaration): number => {
      const names = new Set<string>();
      containsType(shapeOf(requirement), (part) => part.kind === 'member' && !names.add(part.associated.name));
      return names.size;
    };
    const requirements = this.protocols
      .filter((protocol) => associatedTypesNamed([protocol, ...protocolsInheritedBy(protocol)], this.name).length > 0)
      .flatMap(requirementsOf)
      .filter((requirement) => membersNamed(requirement.name).length > 0)
      .filter((requirement) => containsType(shapeOf(requirement), (part) => this.isTarget(part)))
      .sort((left, right) => mentions(left) - mentions(right));
    for (const requirement of requirements) {
      const found = membersNamed(requirement.name)
        .filter((member) => member.isStatic === requirement.isStatic && fullNameOf(member) === fullNameOf(requirement))
        .flatMap((member) => {
          const type = this.fromWitness(requirement, member);
          return type ? [{ member, type }] : [];
        });
      if (found.length === 0) continue;
      const beside = found.filter(({ member }) => typeContextOf(member) === this.conformance.context);
      return mostSpecialized(beside.length > 0 ? beside : found, ({ member }) => member).type;
    }
    return undefined;
  }

  private fromWitness(requirement: ValueDeclaration, member: ValueDeclaration): Type | undefined {
    const environment = environmentOf(this.conformance.context);
    const substitution = memberSubstitution(this.self, member, environment);
    const checks: [Type, Type][] = [];
    let candidate: Type | undefined;
    const match = (pattern: Type, actual: Type): boolean => {
      if (this.isTarget(pattern)) candidate ??= isUnresolved(actual) ? undefined : actual;
      if (isAbstract(pattern)) return checks.push([pattern, actual]) > 0;
      // A witness may take an optional where the requirement does not, and the reverse for its result.
      const pairs = zipParts(pattern, actual);
      if (!pairs && wrappedTypeOf(actual)) return match(optionalOf(programOf(member), pattern), actual);
      return pairs ? pairs.every(([part, other]) => match(part, other)) : hasUnknown(actual) || isUnresolved(actual);
    };
    if (!match(shapeOf(requirement), substitute(shapeOf(member, requirement), substitution)) || !candidate)
      return undefined;
    const own = ownGenericParameters(member);
    if (containsType(candidate, (part) => part.kind === 'parameter' && own.includes(part.parameter))) return undefined;
    const protocol = requirement.parent as Nominal;
    const isGeneric = ownGenericParameters(requirement).length > 0;
    return this.assuming(candidate, () => {
      const agrees = checks.every(([pattern, actual]) => {
        const [expected, given] = [this.onSelf(pattern, protocol), substitute(actual, new Map())];
        return isGeneric || isUnresolved(expected) || isUnresolved(given) || compare(expected, given) !== 'no';
      });
      const context = typeContextOf(member)!;
      return (
        agrees &&
        this.meetsBounds() &&
        checkRequirements(this.resolved(context, substitution), substitution, environment) !== 'no'
      );
    });
  }

  /** The requirements of `context` that do not wait for another associated type. */
  private resolved(context: Context, substitution: Substitution): Requirement[] {
    return environmentOf(context).requirements.filter((requirement) => {
      const sides = requirement.kind === 'sameType' ? [requirement.subject, requirement.other] : [requirement.subject];
      return !sides.some((side) => isUnresolved(substitute(side, substitution)));
    });
  }

  private meetsBounds(): boolean {
    const environment = environmentOf(this.conformance.context);
    const { protocol } = this.conformance;
    return [protocol, ...protocolsInheritedBy(protocol)].every((owner) => {
      const bounds =
        protocolFactsOf(owner)
          .get(this.name)
          ?.filter(({ kind }) => kind === 'conformance') ?? [];
      return checkRequirements(bounds, new Map([[protocolSelfOf(owner), this.self]]), environment) !== 'no';
    });
  }

  /** Tries `candidate` as the witness. What was inferred under a wrong guess is forgotten. */
  private assuming(candidate: Type, isRight: () => boolean): Type | undefined {
    const witnesses = witnessesOf(this.conformance.nominal);
    const before = new Set(witnesses.keys());
    witnesses.set(this.name, candidate);
    const holds = isRight();
    witnesses.set(this.name, null);
    if (!holds) for (const name of witnesses.keys()) if (!before.has(name)) witnesses.delete(name);
    return holds ? candidate : undefined;
  }

  private fromDefault(): Type | undefined {
    for (const { parent, syntax } of associatedTypesNamed(this.protocols, this.name)) {
      if (syntax.defaultType) return this.onSelf(resolveType(syntax.defaultType, parent), parent);
    }
    return undefined;
  }
}
