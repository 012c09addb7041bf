// Runs when the package is built.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSwift } from '../../grammar/swift';
import { indexLibrary } from '../checker';
import { renderText } from '../report/text';
import { SourceFile } from '../source/file';
import type { ParsedFile } from '../syntax/tree';
import { UsageError } from './errors';
import { indexPathOf, LIBRARY_MODULES } from './library';
import { packagePath } from './package';

export function parseLibrary(module: string): ParsedFile[] {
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
    mkdirSync(dirname(indexPathOf(module)), { recursive: true });
    writeFileSync(indexPathOf(module), indexLibrary(parseLibrary(module)));
  }
}
