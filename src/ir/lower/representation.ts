// What lowering decides about a declaration, whatever the place that uses it.

import * as checker from '../../checker';
import type { Layout } from '../types';

export function primitiveOf(nominal: checker.Nominal): { type: string; isShared: boolean } | undefined {
  const parts = /^\s*"(.*)"\s*(,\s*shared)?/.exec(checker.attributeOf(nominal, '_primitive')?.argumentText ?? '');
  return parts ? { type: parts[1], isShared: parts[2] !== undefined } : undefined;
}

function computeLayout(nominal: checker.Nominal): Layout {
  if (checker.hasReferenceSemantics(nominal)) return 'class';
  if (checker.moduleOf(nominal).isLibrary) {
    const name = checker.qualifiedNameOf(nominal);
    if (name === 'Optional') return 'optional';
    if (name === 'Array') return 'array';
    const primitive = primitiveOf(nominal);
    if (primitive) return primitive.isShared ? 'shared' : 'immutable';
  }
  const isMutable = nominal.kind === 'struct' && checker.storedPropertiesOf(nominal).some((field) => field.isMutable);
  return isMutable ? 'struct' : 'immutable';
}

export const layoutOf = checker.query(computeLayout);

export const isMarker = (protocol: checker.Nominal): boolean => checker.attributeOf(protocol, '_marker') !== undefined;

export function isClassMember(declaration: checker.Declaration): boolean {
  const owner = checker.ownerOf(declaration);
  return owner !== undefined && checker.hasReferenceSemantics(owner);
}

/** A mutating member of such a type gets `self` itself instead of a cell. */
export function changesInPlace(member: checker.Declaration): boolean {
  const owner = checker.ownerOf(member);
  return owner?.kind === 'struct' && layoutOf(owner) === 'struct';
}

export function isLocal(declaration: checker.ValueDeclaration): boolean {
  return !checker.typeContextOf(declaration) && declaration.parent.kind !== 'file' && !isGlobal(declaration);
}

function isGlobal(declaration: checker.ValueDeclaration): boolean {
  return declaration.kind === 'variable' && declaration.role === 'global';
}

export function isPublic(declaration: checker.Declaration): boolean {
  return ['public', 'open'].includes(checker.accessLevelOf(declaration));
}

export function isDesignated(initializer: checker.Callable): boolean {
  if (!isClassMember(initializer) || !checker.isDesignated(initializer)) return false;
  // An actor's initializer may hand over without saying `convenience`.
  return checker.ownerOf(initializer)?.kind === 'class' || !delegatesAcross(initializer);
}

/** Whether an initializer hands over to another one of its own type. */
export function delegatesAcross(initializer: checker.Callable): boolean {
  let isFound = false;
  checker.walk(checker.bodyOf(initializer)?.statements ?? [], {
    expression: (node) => void (isFound ||= node.kind === 'delegation' && !node.isSuper),
  });
  return isFound;
}

export const overriddenMember = (member: checker.ValueDeclaration): checker.ValueDeclaration | undefined =>
  checker.overriddenBy(member)?.declaration;

/** It has a field, a global or a local of its own. */
export function hasStorage(storage: checker.Storage): boolean {
  return ['stored', 'lazy', 'observed'].includes(checker.storageKindOf(storage));
}

/** `@_borrowed`: the getter's result is not a copy. */
export function hasBorrowedGetter(storage: checker.Storage): boolean {
  if (!checker.moduleOf(storage).isLibrary || isClassMember(storage)) return false;
  const getter = checker.accessorOf(storage, 'get');
  return [storage, getter].some((each) => each && checker.attributeOf(each, '_borrowed'));
}

export function hasTake(storage: checker.Storage): boolean {
  return checker.isRequirement(storage) ? checker.isSettable(storage) : !!checker.accessorOf(storage, '_take');
}

/** The callee keeps the argument, so the caller hands over a value of its own. */
export function consumes(callee: checker.ValueDeclaration, index: number): boolean {
  if (callee.kind === 'variable') return false;
  if (callee.kind === 'initializer' && callee.memberwise) return true;
  return checker.signatureOf(callee).parameters[index].isConsuming === true;
}

export function valueTypeOf(storage: checker.Storage): checker.Type {
  return storage.kind === 'variable' ? checker.typeOfVariable(storage) : checker.signatureOf(storage).result;
}

/** The effects of reading a property or subscript. */
export function getterEffectsOf(storage: checker.Storage): { isAsync: boolean; throws: boolean } {
  const accessors = storage.kind === 'variable' ? storage.binding?.syntax.accessors : storage.syntax.accessors;
  const effects = accessors?.find((accessor) => accessor.name.text === 'get')?.effects;
  return { isAsync: effects?.isAsync ?? false, throws: effects?.throws !== undefined };
}

export const isScriptGlobal = (variable: checker.Variable): boolean =>
  variable.role === 'global' && variable.file.isScript;

/** The parameter of a memberwise initializer for a `lazy` property, which takes nil to leave the property for later. */
export function isLazyMemberwise(callee: checker.ValueDeclaration, index: number): boolean {
  const property = callee.kind === 'initializer' ? callee.memberwise?.[index] : undefined;
  return property !== undefined && checker.storageKindOf(property) === 'lazy';
}

export function usesOldValue(didSet: checker.Callable): boolean {
  const { statements, parameters } = checker.bodyOf(didSet)!;
  let isUsed = false;
  checker.walk(statements, {
    expression: (node) => void (isUsed ||= node.kind === 'local' && node.variable === parameters[0]),
    statement: (node) => void (isUsed ||= node.kind === 'declaration'),
  });
  return isUsed;
}

/** No observer looks at both the old and the new value, so the variable changes in place (SE-0268). */
export function isSimplyObserved(storage: checker.Storage): boolean {
  if (checker.storageKindOf(storage) !== 'observed' || checker.accessorOf(storage, 'willSet')) return false;
  return !usesOldValue(checker.accessorOf(storage, 'didSet')!);
}

/** A type of the library through which its functions may run the user's code: a class, or a lazy sequence. */
export const callsBack = checker.query((nominal: checker.Nominal): boolean => {
  if (!checker.moduleOf(nominal).isLibrary || primitiveOf(nominal)) return false;
  const holdsFunction = ({ binding }: checker.Variable): boolean => binding?.syntax.type?.kind === 'functionType';
  return (
    checker.hasReferenceSemantics(nominal) ||
    (nominal.kind === 'struct' && checker.storedPropertiesOf(nominal).some(holdsFunction))
  );
});

export function isWrappedAndObserved(storage: checker.Storage): storage is checker.Variable {
  const isObserved = checker.accessorOf(storage, 'willSet') ?? checker.accessorOf(storage, 'didSet');
  return storage.kind === 'variable' && !!isObserved && checker.wrapperCompanionsOf(storage).length > 0;
}
