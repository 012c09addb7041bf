import {
  conforms,
  isSubclass,
  libraryNameOf,
  superclassOf,
  unbox,
  type Existential,
  type ExistentialType,
  type FunctionType,
  type NominalType,
  type Type,
} from '../core';

/** The one generic argument of `Optional<T>` or `Array<T>`; undefined for any other type. */
export function argumentOf(name: 'Optional' | 'Array', type: Type): Type | undefined {
  return libraryNameOf(type) === name ? (type as NominalType).arguments[0] : undefined;
}

function isClass(type: Type): boolean {
  return type.kind === 'nominal' && type.declaration.kind === 'class';
}

function satisfies(type: Type, { protocols, isAnyObject, superclass }: ExistentialType): boolean {
  if (isAnyObject && !isClass(type)) return false;
  if (superclass && !isSubclass(type, superclass)) return false;
  return protocols.every((protocol) => conforms(type, protocol));
}

/** A function may gain `throws`. Its parameters and result do not vary, because that would need a new function. */
function hasSameSignature(source: FunctionType, target: FunctionType): boolean {
  return (
    source.result === target.result &&
    source.parameters.length === target.parameters.length &&
    source.parameters.every((parameter, index) => parameter === target.parameters[index]) &&
    String(source.inouts ?? '') === String(target.inouts ?? '') &&
    !source.isAsync === !target.isAsync &&
    (!source.throws || !!target.throws)
  );
}

/** Whether a value whose dynamic type is `source` is a `target` as it stands. */
export function isSubtype(source: Type, target: Type): boolean {
  if (source === target && target.kind !== 'metatype') return true;
  switch (target.kind) {
    case 'nominal':
      return isClass(target) && isSubclass(source, target);
    case 'existential':
      return satisfies(source, target);
    case 'metatype':
      return source.kind === 'metatype' && isInstanceOfMetatype(source.instance, target.instance);
    case 'function':
      return source.kind === 'function' && hasSameSignature(source, target);
    case 'tuple':
      return false;
  }
}

/** `any P.Type` holds the types that conform to `P`, and `any P` itself is not one of them. */
function isInstanceOfMetatype(type: Type, instance: Type): boolean {
  return instance.kind === 'existential' ? satisfies(type, instance) : isSubtype(type, instance);
}

export function holdsOnlyObjects(type: Type): boolean {
  if (type.kind !== 'existential') return isClass(type);
  return !!type.isAnyObject || !!type.superclass || type.protocols.some((protocol) => protocol.isClassBound);
}

const plainnessByTypeId: (boolean | undefined)[] = [];

/** A struct or enum that is no box around a value of another type. */
function isPlain(type: Type): type is NominalType {
  return (plainnessByTypeId[type.id] ??=
    type.kind === 'nominal' && !isClass(type) && !['Optional', 'AnyHashable'].includes(libraryNameOf(type) ?? ''));
}

/** No cast leads from the one to the other, by any rules: a bridge always has a class at one end. */
export function areApart(source: Type, target: Type): boolean {
  if (!isPlain(source)) return false;
  if (target.kind === 'existential') return !satisfies(source, target) && !holdsOnlyObjects(target);
  return isPlain(target) && source.declaration !== target.declaration;
}

export function isKindOf(object: Existential | null, type: Type): boolean {
  return object !== null && isSubclass(object.$type, type);
}

export function objectIn(value: Existential): Existential | null {
  return isClass(value.$type) ? unbox(value) : null;
}

export function superclassOfType(type: Type): Type | null {
  return superclassOf(type) ?? null;
}
