import type * as syntax from '../../syntax/tree';
import { wrapperAccessorOf, wrapperStorageOf } from '../derive/wrappers';
import type { AccessorKind, Callable, Storage } from '../model/declarations';
import { hasModifier, hasReferenceSemantics, isRequirement, ownerOf, typeContextOf } from '../model/inspect';
import { query } from '../model/query';
import { isClassBound } from '../conformance/conforms';
import { environmentOf, selfTypeOf } from './generics';

export type StorageKind = 'stored' | 'observed' | 'lazy' | 'computed' | 'requirement';

export function accessorSyntaxOf(storage: Storage): readonly syntax.Accessor[] {
  return (storage.kind === 'subscript' ? storage.syntax : storage.binding?.syntax)?.accessors ?? [];
}

const WRITERS = new Set(['set', '_modify', 'modify', 'unsafeMutableAddress']);
const OBSERVERS = new Set(['willSet', 'didSet']);

function isWrapped(storage: Storage): boolean {
  return storage.kind === 'variable' && storage.attributes.length > 0 && wrapperStorageOf(storage) !== undefined;
}

/** An override with observers has no storage of its own: it is `computed`, and has only those accessors. */
export function storageKindOf(storage: Storage): StorageKind {
  if (isRequirement(storage)) return 'requirement';
  const accessors = accessorSyntaxOf(storage);
  if (storage.kind === 'subscript' || isWrapped(storage) || accessors.some(({ name }) => !OBSERVERS.has(name.text))) {
    return 'computed';
  }
  if (hasModifier(storage, 'lazy')) return 'lazy';
  if (accessors.length === 0) return 'stored';
  return hasModifier(storage, 'override') ? 'computed' : 'observed';
}

/** The accessors as written, observers too. */
export const writtenAccessorsOf = query((storage: Storage): readonly Callable[] =>
  accessorSyntaxOf(storage).map((node) => ({
    kind: 'accessor',
    name: node.name.text,
    nameSpan: node.name,
    parent: storage.kind === 'subscript' ? storage : storage.parent,
    file: storage.file,
    attributes: node.attributes,
    modifiers: node.modifiers,
    syntax: node,
    isStatic: storage.isStatic,
    isImplicit: storage.isImplicit,
    storage,
  })),
);

export function accessorOf(storage: Storage, kind: AccessorKind): Callable | undefined {
  if (storage.kind === 'variable' && isWrapped(storage) && !OBSERVERS.has(kind))
    return wrapperAccessorOf(storage, kind);
  return writtenAccessorsOf(storage).find((accessor) => accessor.name === kind);
}

/** Whatever its setter's access level. */
export function isSettable(storage: Storage): boolean {
  if (isWrapped(storage)) return accessorOf(storage, 'set') !== undefined;
  const accessors = accessorSyntaxOf(storage);
  if (accessors.length === 0) return storage.kind === 'variable' && storage.isMutable;
  return accessors.some(({ name }) => WRITERS.has(name.text) || OBSERVERS.has(name.text));
}

/** Whether the call, or that access to the storage, needs its base to be a place that can change. */
export function isMutating(member: Callable | Storage, access: 'get' | 'set' = 'get'): boolean {
  if (member.isStatic) return false;
  const owner = ownerOf(member);
  // An extension of a type that we cannot see may be one of a struct.
  if (owner ? hasReferenceSemantics(owner) : !typeContextOf(member)) return false;
  if (member.kind === 'variable' || member.kind === 'subscript') {
    const accessor =
      accessorOf(member, access) ??
      (access === 'set' && writtenAccessorsOf(member).find(({ name }) => WRITERS.has(name)));
    if (accessor) return isMutating(accessor);
    return access === 'set' || hasModifier(member, 'lazy');
  }
  if (hasModifier(member, 'mutating')) return true;
  if (member.kind !== 'accessor' || member.name === 'get' || hasModifier(member, 'nonmutating')) return false;
  return owner?.kind !== 'protocol' || !isClassBound(selfTypeOf(owner), environmentOf(member));
}
