// Rules on what a type stores.

import { declaredMembersByName, casesOf } from '../declarations/members';
import { storedPropertiesOf } from '../declarations/member-table';
import { typeOfVariable } from '../declarations/signatures';
import { rawTypeOf, type RawValue, rawValuesOf, takesLiteral } from '../derive/raw-values';
import { comparedPropertiesOf, payloadTypesOf } from '../derive/recipe';
import { derivedMembersNamed } from '../derive';
import { inheritedEntriesOf } from '../declarations/inheritance';
import { hasUnseenAttribute } from '../lookup/partial';
import type { EnumCase, Nominal } from '../model/declarations';
import { hasModifier } from '../model/inspect';
import type { NominalType, Type } from '../model/types';
import { reportError } from '../findings';
import { wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { needsFirstValue } from './initializer-duties';

export function checkClassHasInitializer(nominal: Nominal): void {
  if (declaredMembersByName(nominal).has('init') || hasUnseenAttribute(nominal)) return;
  const unset = storedPropertiesOf(nominal).find(needsFirstValue);
  if (!unset || derivedMembersNamed(nominal, 'init').length > 0) return;
  const message = `'${nominal.name}' has no initializer, and '${(unset.wrapped ?? unset).name}' has no initial value`;
  reportError(nominal.file, nominal.nameSpan, 'invalid-initializer', message);
}

/** A value that holds another of its own type, with no reference between them, would have no end. */
export function checkFiniteSize(nominal: Nominal): void {
  const reached = new Set<Nominal>();
  const visit = (type: Type): void => {
    const wrapped = wrappedTypeOf(type);
    if (wrapped) visit(wrapped);
    else if (type.kind === 'tuple') type.elements.forEach((element) => visit(element.type));
    else if (type.kind === 'nominal' && !type.declaration.file.module.isLibrary) reached.add(type.declaration);
  };
  inlineTypesOf(nominal).forEach(visit);
  for (const other of reached) inlineTypesOf(other).forEach(visit);
  if (!reached.has(nominal)) return;
  const advice = nominal.kind === 'enum' ? "mark it 'indirect'" : 'store it in an array or a class';
  reportError(nominal.file, nominal.nameSpan, 'circular-reference', `'${nominal.name}' contains itself; ${advice}`);
}

function inlineTypesOf(nominal: Nominal): Type[] {
  if (nominal.kind === 'struct') {
    return comparedPropertiesOf(nominal).flatMap((each) => (hasUnseenAttribute(each) ? [] : [typeOfVariable(each)]));
  }
  if (hasModifier(nominal, 'indirect')) return [];
  return casesOf(nominal).flatMap((each) => (hasModifier(each, 'indirect') ? [] : payloadTypesOf(each)));
}

export function checkRawValues(nominal: Nominal): void {
  if (inheritedEntriesOf(nominal)[0]?.isUnknown) return;
  const rawType = rawTypeOf(nominal);
  const values = rawValuesOf(nominal);
  const owners = new Map<RawValue, EnumCase>();
  for (const enumCase of casesOf(nominal)) {
    const value = values?.get(enumCase);
    const owner = value === undefined ? undefined : owners.get(value);
    const reason = owner ? `has the same raw value as '${owner.name}'` : faultOfRawValue(enumCase, value, rawType);
    if (reason) reportError(nominal.file, enumCase.syntax, 'invalid-raw-value', `'${enumCase.name}' ${reason}`);
    if (value !== undefined && !owner) owners.set(value, enumCase);
    // The later cases count on from this one.
    if (reason && !owner) return;
  }
}

function faultOfRawValue({ syntax }: EnumCase, value: RawValue | undefined, rawType?: NominalType): string | undefined {
  if (!rawType) return syntax.rawValue && 'cannot have a raw value: the enum has no raw type';
  if (syntax.payload) return 'cannot have a payload: the enum has a raw type';
  if (syntax.rawValue?.kind === 'macroExpansion' || syntax.rawValue?.kind === 'errorExpression') return undefined;
  if (value === undefined) return syntax.rawValue ? 'needs a literal as its raw value' : 'needs a raw value';
  const fits =
    typeof value === 'string'
      ? takesLiteral(rawType, 'String') || takesLiteral(rawType, 'UnicodeScalar')
      : takesLiteral(rawType, typeof value === 'bigint' ? 'Integer' : 'Float');
  return fits ? undefined : `has a raw value that is no '${describeType(rawType)}'`;
}
