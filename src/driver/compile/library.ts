import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readArchive, type UnitSource } from '../../ir';
import { rangeReader } from '../files';
import { packagePath, RUNTIME_FOLDER } from '../package';

export const ARCHIVE_INDEX = packagePath('dist', 'library', 'code.index');
export const ARCHIVE_DATA = packagePath('dist', 'library', 'code.data');

let archive: Parameters<typeof readArchive> | undefined;

/** The library's precompiled units, which are read one by one as they are asked for. */
export function libraryCode(): UnitSource {
  return readArchive(...(archive ??= [readFileSync(ARCHIVE_INDEX, 'utf8'), rangeReader(ARCHIVE_DATA)]));
}

/** The runtime's sources, by their paths in an output folder. */
export function runtimeFiles(): [string, string][] {
  return readdirSync(RUNTIME_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => [`runtime/${name.replaceAll('\\', '/')}`, readFileSync(join(RUNTIME_FOLDER, name), 'utf8')]);
}
