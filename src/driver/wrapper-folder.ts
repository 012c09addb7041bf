import { lstatSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { WRAPPER_MARK } from '../emit/wrappers';
import type { SourceFile } from '../source/file';
import { orUsageError, UsageError } from './errors';
import { statOf } from './files';
import { replaceOutputs, writeFiles, type OutputFiles } from './output-folder';
import { readSource } from './sources';

export interface FolderChange {
  readonly name: string;
  /** `stale`: an earlier run wrote it, and no type needs it now. */
  readonly kind: 'missing' | 'outdated' | 'stale';
}

export function isWrapperFile({ text }: SourceFile): boolean {
  return text.startsWith(WRAPPER_MARK);
}

/** How `folder` differs from `files`. A file in the way that is not ours is an error. */
export function changesIn(folder: string, files: OutputFiles): FolderChange[] {
  const stats = statOf(folder);
  if (stats?.isDirectory() === false) throw new UsageError(`cannot write to '${folder}': it is not a folder`);
  const present = stats ? orUsageError(`read '${folder}'`, () => readdirSync(folder)) : [];
  const ours = new Map<string, string>();
  for (const name of present.filter((name) => name.endsWith('.swift'))) {
    const path = join(folder, name);
    const source = lstatSync(path).isFile() ? readSource(path) : undefined;
    if (source && isWrapperFile(source)) ours.set(name, source.text.replaceAll('\r\n', '\n'));
    // Apple's file systems ignore case.
    else if ([...files.keys()].some((wanted) => wanted.toLowerCase() === name.toLowerCase())) {
      throw new UsageError(
        `'${path}' was not written by wrap, so it stays; move it, or choose another folder or --prefix`,
      );
    }
  }
  return [...new Set([...files.keys(), ...ours.keys()])]
    .filter((name) => files.get(name) !== ours.get(name))
    .sort()
    .map((name) => ({ name, kind: !files.has(name) ? 'stale' : ours.has(name) ? 'outdated' : 'missing' }));
}

/** Touches only what changed, so that a build system sees no other file as new. */
export async function applyChanges(
  folder: string,
  files: OutputFiles,
  changes: readonly FolderChange[],
): Promise<void> {
  const changed = new Set(changes.map(({ name }) => name));
  await replaceOutputs(folder, async (staging) => {
    writeFiles(staging, new Map([...files].filter(([name]) => changed.has(name))));
    return true;
  });
  for (const { name } of changes.filter(({ kind }) => kind === 'stale')) {
    orUsageError(`remove '${join(folder, name)}'`, () => rmSync(join(folder, name)));
  }
}
