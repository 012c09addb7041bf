import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { LanguageOptions } from '../../syntax/options';
import { orUsageError } from '../errors';
import { globFilter, isForeign, type Filter } from '../files';
import type { Configuration } from './configuration';
import { MANIFEST_FILE, targetsOfManifest } from './manifest';

/** A project, or what XcodeGen makes one from. */
const XCODE_PROJECT = /\.xcodeproj$|^project\.yml$/;

/** Where a module's files are to be found. */
export interface Target {
  readonly name: string;
  /** Absolute. */
  readonly paths: readonly string[];
  readonly isExcluded: Filter;
  readonly defines: readonly string[];
  readonly mayBeScript: boolean;
}

export function configuredTargets(root: string, modules: NonNullable<Configuration['modules']>): Target[] {
  return modules.map(({ name, paths, exclude = [], defines = [] }) => {
    const absolute = paths.map((path) => resolve(root, path));
    return { name, paths: absolute, isExcluded: globFilter(exclude, [root, ...absolute]), defines, mayBeScript: true };
  });
}

/**
 * The modules of a repository that does not list them: a package's targets, each folder beside an Xcode project, and
 * all the rest as one module of the name `restName`.
 */
export function discoverTargets(
  root: string,
  restName: string,
  language: LanguageOptions,
  isSkipped: Filter,
): Target[] {
  const targets: Target[] = [];
  const claimed = new Set<string>();
  const folderTarget = (name: string, folder: string): Target => {
    const isExcluded: Filter = (path) => path !== folder && claimed.has(path);
    return { name, paths: [folder], isExcluded, defines: [], mayBeScript: true };
  };
  const visit = (folder: string): void => {
    const entries = orUsageError(`read '${folder}'`, () => readdirSync(folder, { withFileTypes: true }));
    const ofPackage = entries.some(({ name }) => name === MANIFEST_FILE) ? targetsOfManifest(folder, language) : [];
    if (ofPackage.length > 0) {
      claimed.add(folder);
      targets.push(...ofPackage);
      return;
    }
    const hasXcodeProject = entries.some(({ name }) => XCODE_PROJECT.test(name));
    for (const entry of entries) {
      const child = join(folder, entry.name);
      if (!entry.isDirectory() || isForeign(entry.name) || isSkipped(child, true)) continue;
      visit(child);
      if (!hasXcodeProject || claimed.has(child)) continue;
      claimed.add(child);
      targets.push(folderTarget(basename(child).replace(/\W/g, '_'), child));
    }
  };
  visit(root);
  return claimed.has(root) ? targets : [...targets, folderTarget(restName, root)];
}
