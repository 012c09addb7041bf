import { relative, resolve } from 'node:path';
import { DEFAULT_LANGUAGE_OPTIONS, type LanguageFeature, type LanguageOptions } from '../../syntax/options';
import { UsageError } from '../errors';
import { anyFilter, findSources, gitIgnoreFilter, globFilter, isForeign, isInside, SOURCE_EXTENSION } from '../files';
import type { Level, Levels } from '../levels';
import { DEFAULT_MODULE_NAME } from '../module-name';
import type { ModulePlan } from '../sources';
import { configurationRootOf, readConfiguration } from './configuration';
import { configuredTargets, discoverTargets, type Target } from './targets';

/** What the caller asks for. It adds to the configuration, and wins over it. */
export interface Request {
  /** Together they are one module. Without any, the project's modules are found. */
  readonly paths?: readonly string[];
  /** Only the settings are wanted, for a text that belongs to no module. */
  readonly hasNoModules?: boolean;
  readonly moduleName?: string;
  readonly exclude?: readonly string[];
  readonly defines?: readonly string[];
  readonly os?: string;
  readonly features?: readonly LanguageFeature[];
  readonly levels?: Levels;
  /** Files whose text the caller has, and which need not be on disk. Each joins the module in whose folder it lies. */
  readonly unsaved?: readonly string[];
}

export interface Project {
  readonly root: string;
  /** Their paths are as the caller wrote them, or else count from the working folder. */
  readonly modules: readonly ModulePlan[];
  readonly language: LanguageOptions;
  readonly levels: Levels;
  readonly baseline?: string;
  readonly maxWarnings?: number;
}

export function planProject(request: Request): Project {
  const folder = process.cwd();
  const configuredRoot = configurationRootOf(folder);
  const root = configuredRoot ?? folder;
  const configuration = configuredRoot === undefined ? undefined : readConfiguration(root);
  const { paths = [], moduleName = DEFAULT_MODULE_NAME, unsaved = [] } = request;
  const language: LanguageOptions = {
    os: request.os ?? configuration?.os ?? DEFAULT_LANGUAGE_OPTIONS.os,
    defines: new Set([...(configuration?.defines ?? []), ...(request.defines ?? [])]),
    features: new Set([...(configuration?.features ?? []), ...(request.features ?? [])]),
  };
  const isExcluded = anyFilter(
    globFilter(configuration?.exclude ?? [], [root]),
    globFilter(request.exclude ?? [], [folder, ...paths]),
  );

  const planTarget = (target: Target, isSkipped: typeof isExcluded): ModulePlan => {
    const filter = anyFilter(isSkipped, target.isExcluded);
    const found = findSources(
      target.paths.map((path) => relative('', path) || '.'),
      filter,
    );
    const joining = unsaved.filter((path) => !found.includes(path) && wouldFind(target, resolve(path), filter));
    const defines = new Set([...language.defines, ...target.defines]);
    return {
      name: target.name,
      paths: [...found, ...joining].sort(),
      language: { ...language, defines },
      mayBeScript: target.mayBeScript,
    };
  };
  const planAll = (): ModulePlan[] => {
    if (request.hasNoModules) return [];
    if (paths.length > 0)
      return [{ name: moduleName, paths: findSources(paths, isExcluded), language, mayBeScript: true }];
    const isSkipped = anyFilter(isExcluded, gitIgnoreFilter(root));
    const targets = configuration?.modules
      ? configuredTargets(root, configuration.modules)
      : discoverTargets(root, moduleName, language, isSkipped);
    return targets.map((target) => planTarget(target, isSkipped));
  };

  return {
    root,
    modules: planAll().filter((module) => module.paths.some((path) => path.endsWith('.swift'))),
    language,
    levels: new Map([...(Object.entries(configuration?.rules ?? {}) as [string, Level][]), ...(request.levels ?? [])]),
    baseline: configuration?.baseline === undefined ? undefined : relative('', resolve(root, configuration.baseline)),
    maxWarnings: configuration?.maxWarnings,
  };
}

/** Whether the file at `path` would be one of the target's, were it on disk. */
function wouldFind(target: Target, path: string, isExcluded: Target['isExcluded']): boolean {
  const top = target.paths.find((each) => isInside(path, each));
  if (top === undefined || !SOURCE_EXTENSION.test(path)) return false;
  const names = relative(top, path).split('/');
  return names.every(
    (name, index) =>
      !isForeign(name) && !isExcluded(resolve(top, ...names.slice(0, index + 1)), index < names.length - 1),
  );
}

export function requireSwift(project: Project, paths: readonly string[]): Project {
  if (project.modules.length > 0) return project;
  const places = paths.length > 0 ? paths : [project.root];
  throw new UsageError(`found no Swift files in ${places.map((path) => `'${path}'`).join(', ')}`);
}
