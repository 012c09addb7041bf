import { isAccessible } from '../declarations/access';
import type { Context, Declaration, Module, Nominal, Program } from '../model/declarations';
import { fileOf, isValueDeclaration, moduleOf } from '../model/inspect';
import { topLevelNamed, visibleModules } from '../modules';

export type TypeDeclaration = Exclude<Declaration, { isStatic: boolean }>;

export function isTypeDeclaration(declaration: Declaration): declaration is TypeDeclaration {
  return !isValueDeclaration(declaration);
}

/** Whether code in `context` may name `declaration`: its module is imported, and access control allows it. */
export function canUse(declaration: Declaration, context: Context): boolean {
  return isImported(declaration, context) && isAccessible(declaration, context);
}

export function isImported(declaration: Declaration, context: Context): boolean {
  const file = fileOf(context);
  const { module } = declaration.file;
  if (module === file.module || file.isGenerated) return true;
  if (visibleModules(file.module).includes(module)) return true;
  // Swift lets a module see the members that its imports' own imports add to a type.
  const { modules } = module.program;
  return (
    !module.isLibrary && declaration.parent.kind !== 'file' && modules.indexOf(module) < modules.indexOf(file.module)
  );
}

/** The modules to search for a top-level name. Generated code may use all of the library. */
export function searchedModules(context: Context): readonly Module[] {
  const { module, isGenerated } = fileOf(context);
  const visible = visibleModules(module);
  if (!isGenerated) return visible;
  return [...visible, ...module.program.modules.filter((other) => other.isLibrary && !visible.includes(other))];
}

/** The top-level type of that name in the nearest module. Of several private ones, this file's is meant. */
export function topLevelType(
  name: string,
  context: Context,
  modules = searchedModules(context),
): TypeDeclaration | undefined {
  for (const module of modules) {
    const named = topLevelNamed(module, name);
    if (named.length === 0) continue;
    if (named.length === 1 && isTypeDeclaration(named[0]) && isAccessible(named[0], context)) return named[0];
    const types = named.filter(isTypeDeclaration);
    const { source } = fileOf(context);
    const accessible = types.filter((type) => isAccessible(type, context));
    // Of two in other files, we cannot tell which one the build leaves out.
    const isAmbiguous = accessible.some(({ file }) => file !== accessible[0].file && !file.isGenerated);
    const found = types.find((type) => type.file.source === source) ?? (isAmbiguous ? undefined : accessible[0]);
    if (found) return found;
  }
  return undefined;
}

/** The modules that `Name.` stands for. Apple spreads what is in our two library modules over several. */
export function modulesNamed(name: string, context: Context): readonly Module[] | undefined {
  const { program } = moduleOf(context);
  const named = program.modules.find((module) => module.name === name);
  if (named && !named.isLibrary) return [named];
  return named || LIBRARY_ALIASES.has(name) ? libraryModules(program) : undefined;
}

const LIBRARY_ALIASES = new Set(['_Concurrency', 'ObjectiveC', 'Darwin', 'Glibc', 'CoreGraphics', 'Dispatch']);

function libraryModules(program: Program): Module[] {
  return program.modules.filter((module) => module.isLibrary);
}

export function isLibraryType(nominal: Nominal, name: string): boolean {
  return nominal.name === name && nominal.file.module.isLibrary;
}
