import { readFileSync } from 'node:fs';
import { addModule, createProgram, LibraryIndex, type Program } from '../checker';
import type { LanguageOptions } from '../syntax/options';
import { rangeReader } from './files';
import { packagePath } from './package';

export const LIBRARY_MODULES = ['Swift', 'Foundation'] as const;

export const indexPathsOf = (module: string): { directory: string; pieces: string } => ({
  directory: packagePath('dist', 'library', `${module}.index`),
  pieces: packagePath('dist', 'library', `${module}.data`),
});

function openIndex(module: string): LibraryIndex {
  const { directory, pieces } = indexPathsOf(module);
  return new LibraryIndex(readFileSync(directory, 'utf8'), rangeReader(pieces));
}

let indexes: LibraryIndex[] | undefined;

/** A program that holds the standard library, whose declarations are read on demand. */
export function createLibraryProgram(options: LanguageOptions): Program {
  const all = (indexes ??= LIBRARY_MODULES.map(openIndex));
  const program = createProgram(options);
  LIBRARY_MODULES.forEach((name, position) => addModule(program, name, { isLibrary: true, index: all[position] }));
  return program;
}
