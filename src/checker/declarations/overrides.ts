import type {
  Callable,
  GenericParameter,
  Nominal,
  Reference,
  Subscript,
  ValueDeclaration,
} from '../model/declarations';
import { hasModifier, isValueDeclaration, labelsOf, ownerOf } from '../model/inspect';
import { query } from '../model/query';
import type { FunctionType, NominalType, Type } from '../model/types';
import { parameterType, substitutionOf, wrappedTypeOf } from '../types/build';
import { hasUnknown, sameType } from '../types/structure';
import { substitute } from '../types/substitute';
import { isAccessible } from './access';
import { declaredTypeOf, ownGenericParameters } from './generics';
import { ancestryOf, asAncestor, isSubclass } from './inheritance';
import { membersNamed } from './member-table';
import { ownRequirementsOf } from './requirements';
import { signatureOf, typeOfVariable } from './signatures';

/** The nearest ancestor's member that `member` overrides, whether or not it is marked so. */
export const overriddenBy = query(
  (member: ValueDeclaration): Reference | undefined => {
    const owner = ownerOf(member);
    if (owner?.kind !== 'class' || member.kind === 'accessor' || member.kind === 'deinitializer') return undefined;
    if (member.kind === 'initializer' && member.inherited) return member.inherited;
    const candidates = candidatesFor(member, owner);
    const exact = candidates.find((candidate) => matches(member, candidate, sameType));
    if (exact || !(hasModifier(member, 'override') || hasModifier(member, 'required'))) return exact;
    return candidates.find((candidate) => matches(member, candidate, isCompatible));
  },
  () => undefined,
);

function candidatesFor(member: ValueDeclaration, owner: Nominal): Reference[] {
  // A class has only those initializers of its ancestors that its superclass has inherited.
  const ancestors = ancestryOf(owner).slice(1, member.kind === 'initializer' ? 2 : undefined);
  return ancestors.flatMap((ancestor) => {
    const members = membersNamed(ancestor, member.name)
      .filter(isValueDeclaration)
      .filter((other) => hasSameShape(member, other) && isAccessible(other, member.parent) && canBeOverridden(other));
    const type = members.length > 0 ? asAncestor(declaredTypeOf(owner), ancestor) : undefined;
    return type ? members.map((other) => referenceTo(other, type, member)) : [];
  });
}

function hasSameShape(member: ValueDeclaration, other: ValueDeclaration): boolean {
  const [labels, otherLabels] = [labelsOf(member), labelsOf(other)];
  return (
    member.kind === other.kind &&
    (hasModifier(member, 'override') || ownRequirementsOf(member).length === ownRequirementsOf(other).length) &&
    member.isStatic === other.isStatic &&
    labels.length === otherLabels.length &&
    labels.every((label, index) => label === otherLabels[index]) &&
    ownGenericParameters(member).length === ownGenericParameters(other).length
  );
}

function canBeOverridden(member: ValueDeclaration): boolean {
  return member.kind !== 'initializer' || !hasModifier(member, 'convenience') || hasModifier(member, 'required');
}

function referenceTo(declaration: ValueDeclaration, owner: NominalType, member: ValueDeclaration): Reference {
  const substitution = new Map<GenericParameter, Type>(substitutionOf(owner));
  const own = ownGenericParameters(member);
  ownGenericParameters(declaration).forEach((parameter, index) =>
    substitution.set(parameter, parameterType(own[index])),
  );
  return { declaration, substitution };
}

/** @param fits Whether a value of the first type may stand where the second is wanted. */
function matches(member: ValueDeclaration, other: Reference, fits: (given: Type, wanted: Type) => boolean): boolean {
  const inherit = (type: Type): Type => substitute(type, other.substitution);
  if (other.declaration.kind === 'variable') {
    return member.kind === 'variable' && fits(typeOfVariable(member), inherit(typeOfVariable(other.declaration)));
  }
  const own = signatureOf(member as Callable | Subscript);
  const base = signatureOf(other.declaration);
  return (
    (own.isAsync === base.isAsync || (base.isAsync && fits !== sameType)) &&
    own.parameters.every(({ type, isInout }, index) => {
      const parameter = base.parameters[index];
      return !isInout === !parameter.isInout && fits(inherit(parameter.type), type);
    }) &&
    (member.kind === 'initializer' || fits(own.result, inherit(base.result)))
  );
}

/** The subtyping that leaves a value as it is: subclasses, optionals and `Self`, in function types too. */
function isCompatible(given: Type, wanted: Type): boolean {
  if (sameType(given, wanted) || hasUnknown(given) || hasUnknown(wanted)) return true;
  const [givenWrapped, wantedWrapped] = [wrappedTypeOf(given), wrappedTypeOf(wanted)];
  if (wantedWrapped) return isCompatible(givenWrapped ?? given, wantedWrapped);
  if (given.kind === 'metatype' && wanted.kind === 'metatype') return isCompatible(given.instance, wanted.instance);
  if (given.kind === 'function' && wanted.kind === 'function') return isCompatibleFunction(given, wanted);

  const [givenClass, wantedClass] = [classOf(given), classOf(wanted)];
  return givenClass !== undefined && wantedClass !== undefined && isSubclass(givenClass, wantedClass);
}

function isCompatibleFunction(given: FunctionType, wanted: FunctionType): boolean {
  return (
    given.isAsync === wanted.isAsync &&
    (!given.thrown || wanted.thrown !== undefined) &&
    given.parameters.length === wanted.parameters.length &&
    given.parameters.every(({ type, isInout }, index) => {
      const other = wanted.parameters[index];
      return !isInout === !other.isInout && (isInout ? sameType : isCompatible)(other.type, type);
    }) &&
    isCompatible(given.result, wanted.result)
  );
}

function classOf(type: Type): Nominal | undefined {
  const isDynamicSelf = type.kind === 'parameter' && type.parameter.role === 'dynamicSelf';
  const declaration = isDynamicSelf ? type.parameter.parent : type.kind === 'nominal' ? type.declaration : undefined;
  return declaration?.kind === 'class' ? declaration : undefined;
}
