import { isDeepStrictEqual } from 'node:util';
import { parseSwift } from '../../grammar/swift';
import { importHeaders } from '../bridging/importer';
import { addFile, addModule, type Module, type Program } from '../checker';
import type { Diagnostic } from '../source/diagnostic';
import type { SourceFile } from '../source/file';
import type { LanguageOptions } from '../syntax/options';
import type { ParsedFile } from '../syntax/tree';
import { createLibraryProgram } from './library';
import { definesNativeMain } from './native/sources';
import { isScriptPath, UnreadableFile, type ModuleSources } from './sources';

export interface LoadedModule {
  readonly module: Module;
  readonly sources: ModuleSources;
  /** What loading found, beyond the syntax errors that the module's files carry. */
  readonly diagnostics: readonly Diagnostic[];
}

const parsedFiles = new WeakMap<SourceFile, { language: LanguageOptions; parsed: ParsedFile }>();

/** A file is parsed once, however many modules import it and however often an editor asks. */
export function parsedFileOf(source: SourceFile, language: LanguageOptions, shouldKeep = true): ParsedFile {
  if (source instanceof UnreadableFile) {
    return { source, statements: [{ kind: 'errorDeclaration', start: 0, end: 0 }], diagnostics: [source.problem] };
  }
  const known = parsedFiles.get(source);
  if (known && isDeepStrictEqual(known.language, language)) return known.parsed;
  const parsed = parseSwift(source, language);
  if (shouldKeep) parsedFiles.set(source, { language, parsed });
  return parsed;
}

/**
 * Loads `sources` into a program of its own, after its dependencies.
 * Modules that do not import each other thus cannot affect each other.
 */
export function loadModule(
  sources: ModuleSources,
  dependencies: readonly ModuleSources[] = [],
  isBuilding = false,
): LoadedModule {
  const program = createLibraryProgram(sources.language);
  for (const dependency of dependencies) addSources(program, dependency, false);
  return addSources(program, sources, isBuilding);
}

/** The modules that `sources` imports, directly or not, each after those that it imports. */
export function dependenciesOf(
  sources: ModuleSources,
  find: (name: string) => ModuleSources | undefined,
): ModuleSources[] {
  const ordered: ModuleSources[] = [];
  const seen = new Set([sources.name]);
  const visit = ({ swift, language }: ModuleSources): void => {
    for (const statement of swift.flatMap((source) => parsedFileOf(source, language).statements)) {
      if (statement.kind !== 'import' || seen.has(statement.path[0])) continue;
      seen.add(statement.path[0]);
      const imported = find(statement.path[0]);
      if (!imported) continue;
      visit(imported);
      ordered.push(imported);
    }
  };
  visit(sources);
  return ordered;
}

function addSources(program: Program, sources: ModuleSources, isBuilding: boolean): LoadedModule {
  const module = addModule(program, sources.name);
  // A lone file that native code calls is a library, whose globals get their values on first use.
  const mayBeScript = sources.mayBeScript && !definesNativeMain(sources);
  for (const source of sources.swift) {
    const parsed = parsedFileOf(source, sources.language);
    addFile(module, parsed, {
      isScript: isScriptPath(source.path, { ...sources, mayBeScript }) && !declaresMain(parsed),
    });
  }
  const unreadable = sources.headers.flatMap((header) => (header instanceof UnreadableFile ? [header.problem] : []));
  return { module, sources, diagnostics: [...unreadable, ...importHeaders(module, sources.headers, isBuilding)] };
}

function declaresMain({ statements }: ParsedFile): boolean {
  return statements.some((each) => 'members' in each && each.attributes.some(({ name }) => name === 'main'));
}
