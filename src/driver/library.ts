import { readFileSync } from 'node:fs';
import { addModule, createProgram, LibraryIndex, type Program } from '../checker';
import type { LanguageOptions } from '../syntax/options';
import { packagePath } from './package';

export const LIBRARY_MODULES = ['Swift', 'Foundation'] as const;

export const indexPathOf = (module: string): string => packagePath('dist', 'library', `${module}.index`);

let indexes: LibraryIndex[] | undefined;

/** A program that holds the standard library, whose declarations are read on demand. */
export function createLibraryProgram(options: LanguageOptions): Program {
  const all = (indexes ??= LIBRARY_MODULES.map((name) => new LibraryIndex(readFileSync(indexPathOf(name)))));
  const program = createProgram(options);
  LIBRARY_MODULES.forEach((name, position) => addModule(program, name, { isLibrary: true, index: all[position] }));
  return program;
}
