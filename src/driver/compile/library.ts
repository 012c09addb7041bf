import { closeSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { readArchive, type UnitSource } from '../../ir';
import { packagePath, RUNTIME_FOLDER } from '../package';

export const ARCHIVE_INDEX = packagePath('dist', 'library', 'code.index');
export const ARCHIVE_DATA = packagePath('dist', 'library', 'code.data');

let index: string | undefined;

/** Gives `use` the library's precompiled units, which are read one by one as it asks for them. */
export function withLibraryCode<Result>(use: (library: UnitSource) => Result): Result {
  const file = openSync(ARCHIVE_DATA, 'r');
  const read = (start: number, end: number): string => {
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(file, bytes, 0, bytes.length, start);
    return bytes.toString('latin1');
  };
  try {
    return use(readArchive((index ??= readFileSync(ARCHIVE_INDEX, 'utf8')), read));
  } finally {
    closeSync(file);
  }
}

/** The runtime's sources, by their paths in an output folder. */
export function runtimeFiles(): [string, string][] {
  return readdirSync(RUNTIME_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => [`runtime/${name.replaceAll('\\', '/')}`, readFileSync(join(RUNTIME_FOLDER, name), 'utf8')]);
}
