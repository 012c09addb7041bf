// The user's own Objective-C and C, which an output folder holds a copy of so that it stands alone.

import { dirname, posix, relative, resolve, sep } from 'node:path';
import { quotable } from '../../emit/header';
import type { NativeSources } from '../../emit/thunks';
import { readSource, type ModuleSources } from '../sources';

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"/g;

export function definesNativeMain({ nativePaths }: ModuleSources): boolean {
  return nativePaths.some((path) => /\bint\s+main\s*\(/.test(readSource(path).text.replace(COMMENTS_AND_STRINGS, '')));
}

function commonFolderOf(paths: readonly string[]): string {
  let folder = dirname(resolve(paths[0] ?? '.'));
  while (paths.some((path) => relative(folder, resolve(path)).startsWith(`..${sep}`))) folder = dirname(folder);
  return folder;
}

export interface CopiedSources extends Omit<NativeSources, 'isProgram'> {
  /** From each file's path to its copy's, within the output folder. */
  readonly copies: ReadonlyMap<string, string>;
}

export function planCopies({ name, headers, nativePaths }: ModuleSources): CopiedSources {
  // The header that an earlier build wrote must not hide this build's.
  const headerPaths = headers.map(({ path }) => path).filter((path) => !path.endsWith(`${name}-Swift.h`));
  const paths = [...headerPaths, ...nativePaths];
  // One level up, so that `#import <Kit/Item.h>` finds the folder `Kit`.
  const root = dirname(commonFolderOf(paths));
  const copies = new Map(
    paths.map((path) => [path, posix.join('sources', ...relative(root, resolve(path)).split(sep).map(quotable))]),
  );
  const folders = headerPaths.map((path) => posix.dirname(copies.get(path) as string));
  return {
    copies,
    compiled: nativePaths.map((path) => copies.get(path) as string),
    includeFolders: [...new Set([...folders, ...folders.map((folder) => posix.dirname(folder))])],
  };
}
