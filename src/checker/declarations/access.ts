import type { AccessLevel, Context, Declaration, Extension, File } from '../model/declarations';
import { fileOf, ownerOf, typeContextOf } from '../model/inspect';
import { extendedNominalOf } from './extensions';

/** From the narrowest to the widest. */
const ACCESS_LEVELS: readonly AccessLevel[] = ['private', 'fileprivate', 'internal', 'package', 'public', 'open'];

export function isNarrower(level: AccessLevel, than: AccessLevel): boolean {
  return ACCESS_LEVELS.indexOf(level) < ACCESS_LEVELS.indexOf(than);
}

function writtenLevelOf(declaration: Declaration | Extension, detail?: 'set'): AccessLevel | undefined {
  const written = declaration.modifiers.find(
    (modifier) => modifier.detail === detail && ACCESS_LEVELS.includes(modifier.name as AccessLevel),
  );
  return written?.name as AccessLevel | undefined;
}

/** The level that is written or implied. An enclosing type may narrow it further. */
export function accessLevelOf(declaration: Declaration | Extension): AccessLevel {
  const written = declaration.modifiers.length > 0 && writtenLevelOf(declaration);
  if (written) return written;
  if (declaration.kind === 'extension') return 'internal';
  if (declaration.kind === 'genericParameter') return 'public';
  if (declaration.kind === 'accessor' && declaration.storage) return accessLevelOf(declaration.storage);
  const context = typeContextOf(declaration);
  const sharesLevel =
    context && (declaration.kind === 'case' || context.kind === 'protocol' || context.kind === 'extension');
  const level = sharesLevel ? accessLevelOf(context) : 'internal';
  return level === 'private' ? 'fileprivate' : level;
}

export function setterAccessLevelOf(declaration: Declaration): AccessLevel {
  return writtenLevelOf(declaration, 'set') ?? accessLevelOf(declaration);
}

export function isAccessible(declaration: Declaration, from: Context, forSetter = false): boolean {
  const file = fileOf(from);
  if (file.isGenerated) return true;
  const home = declaration.file.module;
  switch (forSetter ? setterAccessLevelOf(declaration) : accessLevelOf(declaration)) {
    case 'private':
      return file.source === declaration.file.source && isInsideOwnerOf(declaration, from);
    case 'fileprivate':
      return file.source === declaration.file.source;
    case 'internal':
      return home === file.module || (home.isLibrary ? file.module.isLibrary : importsForTesting(file, home.name));
    default:
      return true;
  }
}

function isInsideOwnerOf(declaration: Declaration, from: Context): boolean {
  const owner = ownerOf(declaration);
  if (!owner) return true;
  for (let context: Context | undefined = from; context; context = context.parent) {
    // An extension of a nested type is inside the types around that one, too.
    if (context.kind === 'extension') context = extendedNominalOf(context) ?? context;
    if (context === owner) return true;
  }
  return false;
}

export function importsForTesting(file: File, moduleName: string): boolean {
  return file.statements.some(
    (statement) =>
      statement.kind === 'import' &&
      statement.path[0] === moduleName &&
      statement.attributes.some(({ name }) => name === 'testable'),
  );
}
