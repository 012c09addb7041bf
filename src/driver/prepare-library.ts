// Runs when the package is built.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSwift } from '../../grammar/swift';
import { addFile, addModule, checkModule, createProgram, indexLibrary } from '../checker';
import { lowerModule, stagesOf, writeArchive } from '../ir';
import { renderText } from '../report/text';
import { SourceFile } from '../source/file';
import type { ParsedFile } from '../syntax/tree';
import { DEFAULT_LANGUAGE_OPTIONS } from '../syntax/options';
import { ARCHIVE_DATA, ARCHIVE_INDEX } from './compile/library';
import { UsageError } from './errors';
import { indexPathsOf, LIBRARY_MODULES } from './library';
import { packagePath } from './package';

function parseLibrary(module: string): ParsedFile[] {
  const folder = packagePath('src', 'stdlib', module);
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.swift'));
  const files = names
    .sort()
    .map((name) => parseSwift(new SourceFile(`${module}/${name}`, readFileSync(join(folder, name), 'utf8'))));
  const diagnostics = files.flatMap((file) => file.diagnostics);
  if (diagnostics.length > 0) throw new UsageError(`the library does not parse:\n${renderText(diagnostics, false)}`);
  return files;
}

export function writeLibraryIndexes(): void {
  for (const module of LIBRARY_MODULES) {
    const [paths, { directory, pieces }] = [indexPathsOf(module), indexLibrary(parseLibrary(module))];
    mkdirSync(dirname(paths.directory), { recursive: true });
    writeFileSync(paths.directory, directory);
    writeFileSync(paths.pieces, pieces);
  }
}

/** Checks the library and stores its IR, as it is and optimized. */
export function precompileLibrary(): void {
  const program = createProgram(DEFAULT_LANGUAGE_OPTIONS);
  const modules = LIBRARY_MODULES.map((name) => {
    const module = addModule(program, name, { isLibrary: true });
    for (const file of parseLibrary(name)) addFile(module, file);
    return module;
  });
  const findings = modules.flatMap((module) => checkModule(module).diagnostics);
  const { module, diagnostics } = lowerModule(...modules);
  const errors = [...findings, ...diagnostics].filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UsageError(`the library does not compile:\n${renderText(errors, false)}`);
  const { index, data } = writeArchive(stagesOf(module));
  writeFileSync(ARCHIVE_INDEX, index);
  writeFileSync(ARCHIVE_DATA, data);
}
