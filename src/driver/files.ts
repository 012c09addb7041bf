import { existsSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import ignore from 'ignore';
import picomatch from 'picomatch';
import { compareText } from '../source/text';
import { orUsageError, UsageError } from './errors';

/** Says whether to leave out the file or folder at an absolute path. */
export type Filter = (path: string, isFolder: boolean) => boolean;

export const SOURCE_EXTENSION = /\.(swift|h|m|c)$/;

const MANIFEST = /^Package(@swift-[\d.]+)?\.swift$/;
const FOREIGN_FOLDERS = new Set(['Pods', 'Carthage', 'DerivedData', 'node_modules']);

/** Dependencies, build products, documentation and hidden files, which are no part of the module around them. */
export function isForeign(name: string): boolean {
  return name.startsWith('.') || FOREIGN_FOLDERS.has(name) || /\.(docc|playground)$/.test(name);
}

/** Follows symbolic links. Gives nothing for one that dangles or loops. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Reads pieces of a large file of UTF-8, by their ranges in bytes. The file stays open as long as the process lives. */
export function rangeReader(path: string): (start: number, end: number) => string {
  const file = openSync(path, 'r');
  return (start, end) => {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.toString('utf8', 0, readSync(file, bytes, 0, bytes.length, start));
  };
}

/** The source files at or under `paths`, in path order, each once however many ways lead to it. */
export function findSources(paths: readonly string[], isExcluded: Filter): string[] {
  const found: string[] = [];
  const links: string[] = [];
  const seen = new Set<string>();
  const visit = (path: string, realPath: string, isFolder: boolean): void => {
    if (seen.has(realPath) || (!isFolder && !SOURCE_EXTENSION.test(path)) || isExcluded(resolve(path), isFolder))
      return;
    seen.add(realPath);
    if (!isFolder) return void found.push(path);
    for (const entry of orUsageError(`read '${path}'`, () => readdirSync(path, { withFileTypes: true }))) {
      const child = join(path, entry.name);
      if (isForeign(entry.name) || isManifest(child) || (entry.isDirectory() && isOutputFolder(child))) continue;
      if (entry.isSymbolicLink()) links.push(child);
      else if (entry.isFile() || entry.isDirectory()) visit(child, join(realPath, entry.name), entry.isDirectory());
    }
  };
  for (const path of paths) {
    const isFolder = orUsageError(`read '${path}'`, () => statSync(path)).isDirectory();
    if (!isFolder && !SOURCE_EXTENSION.test(path)) throw new UsageError(`'${path}' is not a .swift, .h, .m or .c file`);
    visit(path, realpathSync(path), isFolder);
  }
  // Links come last, so that a file is known by its own path where it has one.
  for (const link of links) {
    const stats = statOf(link);
    if (stats?.isFile() || stats?.isDirectory()) visit(link, realpathSync(link), stats.isDirectory());
  }
  return found.sort(compareText);
}

/** It holds generated Objective-C, and copies of the inputs. */
function isOutputFolder(path: string): boolean {
  return existsSync(join(path, 'runtime', 'swiftbridge.h'));
}

/** A module may well have a `Package.swift` that declares a type `Package`. */
function isManifest(path: string): boolean {
  return (
    MANIFEST.test(basename(path)) &&
    statOf(path)?.isFile() === true &&
    /\bPackageDescription\b/.test(readFileSync(path, 'latin1'))
  );
}

/** A glob matches a path from one of `bases`. Without a slash it also matches a name at any depth. */
export function globFilter(globs: readonly string[], bases: readonly string[]): Filter {
  if (globs.length === 0) return () => false;
  const absoluteBases = bases.map((base) => resolve(base));
  const patterns = globs.map((glob) => glob.replace(/^\.\/|\/$/g, '')).filter(Boolean);
  const matches = picomatch(
    patterns.flatMap((glob) => (glob.includes('/') ? [glob] : [glob, `**/${glob}`])),
    { dot: true },
  );
  const mayClimb = patterns.some((glob) => glob.includes('..'));
  const mayBeAbsolute = patterns.some((glob) => glob[0] === '/');
  const matchesFrom = (base: string, path: string): boolean => {
    const prefix = base.endsWith('/') ? base : `${base}/`;
    if (path.startsWith(prefix)) return matches(path.slice(prefix.length));
    return mayClimb && matches(relative(base, path));
  };
  return (path) => absoluteBases.some((base) => matchesFrom(base, path)) || (mayBeAbsolute && matches(path));
}

/** Leaves out what the `.gitignore` files at and under `root` do. */
export function gitIgnoreFilter(root: string): Filter {
  const rulesByFolder = new Map<string, ReturnType<typeof ignore>>();
  const rulesOf = (folder: string): ReturnType<typeof ignore> => {
    const file = join(folder, '.gitignore');
    const rules =
      rulesByFolder.get(folder) ??
      ignore({ ignorecase: false }).add(
        existsSync(file) ? orUsageError(`read '${file}'`, () => readFileSync(file, 'utf8')) : '',
      );
    rulesByFolder.set(folder, rules);
    return rules;
  };
  return (path, isFolder) => {
    // The nearest file that has a word to say decides.
    for (let folder = dirname(path); folder !== path && isInside(folder, root); folder = dirname(folder)) {
      const { ignored, unignored } = rulesOf(folder).test(relative(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored || folder === root) return ignored;
    }
    return false;
  };
}

export function isInside(path: string, folder: string): boolean {
  return relative(folder, path).split('/')[0] !== '..';
}

export function anyFilter(...filters: Filter[]): Filter {
  return (path, isFolder) => filters.some((filter) => filter(path, isFolder));
}
