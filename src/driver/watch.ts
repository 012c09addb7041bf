import { basename, relative, resolve } from 'node:path';
import { watch } from 'chokidar';
import { UsageError } from './errors';
import { gitIgnoreFilter, isForeign, isInside, SOURCE_EXTENSION } from './files';
import { CONFIGURATION_FILE, configurationRootOf } from './project/configuration';
import { MANIFEST_FILE } from './project/manifest';
import type { Workspace } from './workspace';

const LAYOUT_FILES = new Set([CONFIGURATION_FILE, MANIFEST_FILE, '.gitignore']);
const SETTLING_MILLISECONDS = 100;

/** A baseline is JSON too. */
const matters = (path: string): boolean =>
  SOURCE_EXTENSION.test(path) || path.endsWith('.json') || LAYOUT_FILES.has(basename(path));

/** Tells the workspace that something at `path` has changed, or with `hasComeOrGone` has been created or deleted. */
export function noteChange(workspace: Workspace, path: string, hasComeOrGone: boolean): void {
  workspace.fileChanged(relative('', path));
  if (hasComeOrGone || LAYOUT_FILES.has(basename(path))) workspace.layoutChanged();
}

export interface WatchListener {
  onChange(): void;
  onError(error: Error): void;
}

/** Keeps a workspace in step with the disk, from when the promise resolves. Without `paths` it watches the project. */
export async function watchWorkspace(
  workspace: Workspace,
  paths: readonly string[],
  listener: WatchListener,
): Promise<void> {
  const root = configurationRootOf(process.cwd()) ?? process.cwd();
  const places = paths.map((path) => resolve(path));
  const isIgnoredByGit = gitIgnoreFilter(root);
  const isWanted = (folder: string): boolean => {
    if (places.some((place) => isInside(place, folder))) return true;
    if (isForeign(basename(folder))) return false;
    return places.length > 0 ? places.some((place) => isInside(folder, place)) : !isIgnoredByGit(folder, true);
  };
  // The root is always watched, for the configuration that is there or may come.
  const watcher = watch([root, ...places.filter((place) => !isInside(place, root))], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      path !== root && (stats?.isDirectory() ? !isWanted(path) : stats?.isFile() === true && !matters(path)),
  });
  watcher.on('error', (error) =>
    listener.onError(new UsageError(`cannot watch for changes: ${(error as Error).message}`)),
  );
  watcher.on('all', (event, path) => {
    const note = (): void => {
      noteChange(workspace, path, event !== 'change');
      listener.onChange();
    };
    note();
    // Chokidar drops a change that follows another closely, so what we read now may be a half-written file.
    setTimeout(() => workspace.isStale(relative('', path)) && note(), SETTLING_MILLISECONDS);
  });
  await new Promise<void>((ready) => watcher.on('ready', ready));
}
