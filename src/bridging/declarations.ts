// Questions about Swift declarations that every part of the Objective-C interface asks.

import {
  accessLevelOf,
  attributeOf,
  conformancesOf,
  declarationsOfFile,
  declaredMembersOf,
  extendedNominalOf,
  extensionsOf,
  fullNameOf,
  genericParametersInScope,
  isNominal,
  ownerOf,
  qualifiedNameOf,
  query,
  type AccessLevel,
  type Callable,
  type Conformance,
  type Declaration,
  type Extension,
  type File,
  type Module,
  type Nominal,
  type Storage,
  type Type,
} from '../checker';
import type { Location } from '../source/file';
import { compareText } from '../source/text';

/** What can have a selector. */
export type Member = Callable | Storage;

export function isMember(declaration: Declaration): declaration is Member {
  return ['function', 'initializer', 'variable', 'subscript'].includes(declaration.kind);
}

export function isOperator({ name }: Member): boolean {
  return /^[-/=+!*%<>&|^~?.\p{Sm}]/u.test(name);
}

export function isGeneric(nominal: Nominal): boolean {
  return nominal.kind !== 'protocol' && genericParametersInScope(nominal).length > 0;
}

/** Objective-C's own generics are erased, so only these keep a class from it. */
export function hasSwiftGenerics(nominal: Nominal): boolean {
  return isGeneric(nominal) && !isImported(nominal);
}

/** An Objective-C header declares it. */
export function isImported(declaration: Declaration | Extension): boolean {
  return attributeOf(declaration, '_imported') !== undefined || declaration.file.source.path.endsWith('.h.swift');
}

export const GLUE_SUFFIX = '-glue.swift';

/** The file holds the script's side of the thunks. */
export function isGlue({ isGenerated, source }: File): boolean {
  return isGenerated && source.path.endsWith(GLUE_SUFFIX);
}

/** Objective-C declares it: in a header among the inputs, or in Apple's Foundation, for which ours stands in. */
export function isDeclaredInObjectiveC(declaration: Declaration): boolean {
  return isImported(declaration) || declaration.file.module.isLibrary;
}

/** `Money.init(cents:)`. */
export function displayNameOf(declaration: Declaration): string {
  if (isNominal(declaration)) return qualifiedNameOf(declaration);
  const owner = ownerOf(declaration);
  const name = isMember(declaration) ? fullNameOf(declaration) : declaration.name;
  return owner ? `${qualifiedNameOf(owner)}.${name}` : name;
}

/** Files in path order, then offsets. */
export function compareLocations(first: Location, second: Location): number {
  return compareText(first.file.path, second.file.path) || first.start - second.start;
}

/** The file's types and extensions, nested ones too, in source order. */
export const containersIn = query((file: File) => declarationsOfFile(file).flatMap(containersWithin));

/** The declaration, if it is a type or an extension, and those inside it. */
export function containersWithin(declaration: Declaration | Extension): (Nominal | Extension)[] {
  if (declaration.kind !== 'extension' && !isNominal(declaration)) return [];
  return [declaration, ...declaredMembersOf(declaration).flatMap(containersWithin)];
}

/** The files that people wrote in Swift, in path order. */
export function writtenFilesOf(module: Module): File[] {
  return module.files
    .filter((file) => !file.isGenerated)
    .sort((first, second) => compareText(first.source.path, second.source.path));
}

export function containersOf(module: Module): (Nominal | Extension)[] {
  return writtenFilesOf(module).flatMap(containersIn);
}

/** The types that they declare or extend. */
export function typesOf(containers: readonly (Nominal | Extension)[]): Nominal[] {
  return [
    ...new Set(containers.flatMap((each) => (each.kind === 'extension' ? (extendedNominalOf(each) ?? []) : each))),
  ];
}

export function nominalsOf(module: Module): Nominal[] {
  return containersOf(module).filter((container) => container.kind !== 'extension');
}

/** The class or value type that a type names, or its protocols. */
export function nominalsIn(type: Type): readonly Nominal[] {
  return type.kind === 'nominal' ? [type.declaration] : type.kind === 'existential' ? type.protocols : [];
}

export function membersIn(container: Nominal | Extension): Member[] {
  return declaredMembersOf(container).filter(isMember);
}

/** The members of a type and of its extensions. */
export function writtenMembersOf(nominal: Nominal): Member[] {
  return [nominal, ...extensionsOf(nominal)].flatMap(membersIn);
}

/** The conformance to a protocol of the standard library or Foundation, declared by the type itself. */
export function libraryConformanceOf(nominal: Nominal, protocolName: string): Conformance | undefined {
  return conformancesOf(nominal).find(
    ({ protocol }) => protocol.name === protocolName && protocol.file.module.isLibrary,
  );
}

export function isFileLevel(level: AccessLevel): boolean {
  return level === 'private' || level === 'fileprivate';
}

export function isPublicLevel(level: AccessLevel): boolean {
  return level === 'public' || level === 'open';
}

/** It, or a type around it, is private to its file. */
export function isPrivate(declaration: Declaration): boolean {
  if (isFileLevel(accessLevelOf(declaration))) return true;
  const owner = ownerOf(declaration);
  return owner ? isPrivate(owner) : isNominal(declaration) && declaration.parent.kind === 'scope';
}

/** It, and every type around it, is public. */
export function isPublic(declaration: Declaration): boolean {
  const owner = ownerOf(declaration);
  return isPublicLevel(accessLevelOf(declaration)) && (!owner || isImported(owner) || isPublic(owner));
}

/** Marked unavailable on every platform, or on `os` where that is given. */
export function isUnavailable({ attributes }: Declaration | Extension, os = '*'): boolean {
  return attributes.some(({ name, argumentText }) => {
    const platform = name === 'available' ? /^\s*(\S+?)\s*,\s*unavailable\b/.exec(argumentText ?? '')?.[1] : undefined;
    return platform === '*' || platform === os;
  });
}
