// Reading variables, properties and subscripts, and the calls of their accessors.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import { field, intrinsic, local, operation } from '../build';
import type { Expression } from '../nodes';
import { optionalOf, VOID, type Type } from '../types';
import { lowerArguments, lowerReceiver, makeCall, withArguments, type Target } from './calls';
import { kept, keptOperands } from './barriers';
import type { Context } from './context';
import { lowerValue } from './expressions';
import { getterEffectsOf, hasStorage, isLocal, isScriptGlobal, overriddenMember } from './representation';
import { accessorId, idOf, type AccessKind } from './symbols';

export type StorageUse = typed.Property | typed.Subscript;

export function isArrayElement(node: StorageUse): node is typed.Subscript & { readonly base: typed.Expression } {
  return (
    node.kind === 'subscript' &&
    checker.moduleOf(node.reference.declaration).isLibrary &&
    node.arguments.length === 1 &&
    checker.libraryNameOf(node.arguments[0].type) === 'Int' &&
    node.base !== undefined &&
    checker.libraryNameOf(node.base.type) === 'Array'
  );
}

export function isLocalStorage(context: Context, variable: checker.Variable): boolean {
  return variable.role !== 'member' && (variable.role !== 'global' || context.localGlobals.has(variable));
}

function usesField(context: Context, node: typed.Property, plainKinds: readonly string[]): boolean {
  const { declaration } = node.reference;
  if (!hasStorage(declaration)) return false;
  if (node.isDirect) return true;
  return plainKinds.includes(checker.storageKindOf(declaration)) && !context.shared.hierarchy.isDispatched(declaration);
}

export const readsField = (context: Context, node: typed.Property): boolean =>
  usesField(context, node, ['stored', 'observed']) && checker.storageKindOf(node.reference.declaration) !== 'lazy';

export const writesField = (context: Context, node: typed.Property): boolean => usesField(context, node, ['stored']);

/** The type of what is really kept for a variable whose values have the type `type`. */
export function storedTypeOf(variable: checker.Variable, type: Type): Type {
  if (variable.ownership) return { kind: 'weak', value: type };
  const isLazy = checker.storageKindOf(variable) === 'lazy' && variable.role === 'member' && !variable.isStatic;
  return isLazy ? optionalOf(type) : type;
}

/** The local, global or field that holds a variable. `base` is the instance, for a field. */
export function locationOf(
  context: Context,
  reference: checker.Reference<checker.Variable>,
  base?: Expression,
): Expression {
  const { declaration, substitution } = reference;
  if (isLocalStorage(context, declaration)) return context.placeOf(declaration);
  const type = storedTypeOf(
    declaration,
    context.type(checker.substitute(checker.typeOfVariable(declaration), substitution)),
  );
  if (!base || declaration.isStatic)
    return { kind: 'global', id: idOf(declaration), isLazy: !isScriptGlobal(declaration), type, operands: [] };
  const owner = checker.selfTypeOf(checker.ownerOf(declaration) as checker.Nominal);
  return field(base, context.type(checker.substitute(owner, substitution)), declaration.name, type);
}

export function load(variable: checker.Variable, location: Expression): Expression {
  if (location.type.kind !== 'weak') return location;
  return intrinsic(variable.ownership === 'weak' ? 'loadWeak' : 'loadUnowned', location.type.value, location);
}

/** A value in the form in which the variable keeps it, which has the type `stored`. */
export function storable(context: Context, variable: checker.Variable, stored: Type, value: Expression): Expression {
  if (stored.kind === 'weak') return intrinsic('weak', stored, value);
  return checker.storageKindOf(variable) === 'lazy' && !variable.isStatic && variable.role !== 'global'
    ? operation('wrap', stored, kept(context, variable, value))
    : kept(context, variable, value);
}

/** In its own observers, an override without storage stands for the property that it overrides. */
export function resolveDirectUse(node: StorageUse): StorageUse {
  if (node.kind !== 'property' || !node.isDirect) return node;
  const { declaration, substitution } = node.reference;
  if (checker.accessorOf(declaration, 'get') || !overriddenMember(declaration)) return node;
  const overridden = checker.overriddenBy(declaration) as checker.Reference<checker.Variable>;
  return { ...node, reference: composed(overridden, substitution), isDirect: false, isSuper: true };
}

/** A reference that is written in terms of type parameters, with those replaced. */
export function composed<Declaration extends checker.ValueDeclaration>(
  { declaration, substitution }: checker.Reference<Declaration>,
  outer: checker.Substitution,
): checker.Reference<Declaration> {
  const entries = [...substitution].map(([parameter, type]) => [parameter, checker.substitute(type, outer)] as const);
  return { declaration, substitution: new Map(entries) };
}

export function callAccessor(
  context: Context,
  node: StorageUse,
  target: Target,
  kind: AccessKind,
  operands: Expression[],
): Expression {
  const storage = node.reference.declaration;
  const type = kind === 'set' ? VOID : context.type(node.type);
  const id = accessorId(storage, kind);
  if (isLocal(storage)) return { kind: 'apply', type, operands: [local(context.localFunctions.get(id)!), ...operands] };
  return makeCall(
    context,
    id,
    target,
    keptOperands(context, storage, operands),
    type,
    node,
    kind === 'get' && getterEffectsOf(storage).isAsync,
  );
}

export function lowerRead(context: Context, use: StorageUse): Expression {
  const node = resolveDirectUse(use);
  if (node.kind === 'property' && readsField(context, node)) {
    const { declaration } = node.reference;
    const base = node.base && !declaration.isStatic ? lowerValue(context, node.base) : undefined;
    return load(declaration, locationOf(context, node.reference, base));
  }
  if (isArrayElement(node)) {
    const operands = [lowerValue(context, node.base), lowerValue(context, node.arguments[0])];
    return { ...intrinsic('elementAt', context.type(node.type), ...operands), at: context.at(node.span) };
  }
  const storage = node.reference.declaration;
  const { target, receiver } = lowerReceiver(context, node, checker.isMutating(storage, 'get'));
  const parts = [...receiver, ...(node.kind === 'subscript' ? lowerArguments(context, node) : [])];
  const { throws } = getterEffectsOf(storage);
  return withArguments(context, parts, throws, (operands) => callAccessor(context, node, target, 'get', operands));
}
