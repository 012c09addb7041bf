import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { orUsageError, UsageError } from './errors';
import { statOf } from './files';

/** Texts by their paths within a folder. */
export type OutputFiles = ReadonlyMap<string, string>;

export function writeFiles(folder: string, files: OutputFiles): void {
  for (const [name, text] of files) {
    const path = join(folder, name);
    orUsageError(`write '${path}'`, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    });
  }
}

/**
 * Lets `produce` fill an empty folder, and moves what it made into `folder` only if it returns true.
 * A failed build thus leaves an earlier one as it was, and files of the user's in `folder` are never touched.
 */
export async function replaceOutputs(folder: string, produce: (staging: string) => Promise<boolean>): Promise<boolean> {
  if (statOf(folder)?.isDirectory() === false) throw new UsageError(`cannot write to '${folder}': it is not a folder`);
  // Renaming works only within one file system, so stage in the nearest folder that exists.
  let nearest = resolve(folder);
  while (!statOf(nearest)) nearest = dirname(nearest);
  const staging = orUsageError(`write to '${folder}'`, () => mkdtempSync(join(nearest, '.swiftbridge-')));
  try {
    if (!(await produce(staging))) return false;
    for (const name of readdirSync(staging, { recursive: true, encoding: 'utf8' })) {
      if (statSync(join(staging, name)).isDirectory()) continue;
      orUsageError(`write '${join(folder, name)}'`, () => {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        renameSync(join(staging, name), join(folder, name));
      });
    }
    return true;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
