import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkFile } from '../checker';
import { mergeReports, NO_COUNTS, reportOf, type Report } from '../report/report';
import type { SourceFile } from '../source/file';
import { checkLoaded, checkOneFile, checkSyntax, type CheckOptions } from './check';
import { checkAndBuild } from './check-and-build';
import { dependenciesOf, loadModule, type LoadedModule } from './modules';
import { DEFAULT_MODULE_NAME } from './module-name';
import { planProject, type Project, type Request } from './project';
import { readModule, readSource, type ModulePlan, type ModuleSources } from './sources';

export interface Depth {
  readonly isSyntaxOnly?: boolean;
  readonly isStrict?: boolean;
}

/**
 * A project whose files change: what `check`, `check --watch` and the language server share, so that they cannot
 * disagree. Only a changed file is read and parsed again, and only the modules that see it are checked again.
 */
export class Workspace {
  /** By their paths from the working folder. */
  private readonly buffers = new Map<string, SourceFile>();
  /** By their absolute paths. */
  private readonly onDisk = new Map<string, SourceFile>();
  private readonly reports = new WeakMap<ModulePlan, { inputs: readonly SourceFile[]; report: Report }>();
  private plan: Project | undefined;
  private latest: { plan: ModulePlan; loaded: LoadedModule } | undefined;

  constructor(
    private readonly request: Request,
    private readonly depth: Depth = {},
  ) {}

  get project(): Project {
    return (this.plan ??= planProject({ ...this.request, unsaved: [...this.buffers.keys()] }));
  }

  /** Lets `source` stand for the file at its path, which need not exist. */
  open(source: SourceFile): void {
    const isNew = !this.buffers.has(source.path);
    const saved = this.onDisk.get(resolve(source.path));
    const isAsSaved = saved?.text === source.text && saved.constructor === source.constructor;
    this.buffers.set(source.path, isAsSaved ? saved : source);
    this.latest = undefined;
    if (isNew && this.plan && !this.planOf(source.path)) this.layoutChanged();
  }

  close(path: string): void {
    this.buffers.delete(path);
    this.fileChanged(path);
    if (!existsSync(path)) this.layoutChanged();
  }

  fileChanged(path: string): void {
    this.onDisk.delete(resolve(path));
    this.latest = undefined;
  }

  /** Files have come or gone, or the configuration has changed. */
  layoutChanged(): void {
    this.plan = this.latest = undefined;
  }

  /** Whether what we have read of a file is no longer what is on disk. A file that we keep no copy of may always be. */
  isStale(path: string): boolean {
    const known = this.onDisk.get(resolve(path));
    return known ? known.text !== readSource(path).text : path.endsWith('.json');
  }

  checkAll(): Report {
    return mergeReports(this.project.modules.map((plan) => this.checkModule(plan)));
  }

  /** Does the work of `checkAll` a file at a time, saying before each what comes next. A change ends its use. */
  *checkInSteps(): Generator<string, Report> {
    const { modules } = this.project;
    for (const plan of this.depth.isSyntaxOnly ? [] : modules) {
      yield `Reading ${plan.name}`;
      if (this.currentReportOf(plan)) continue;
      const files = this.load(plan).module.files.filter(({ isGenerated }) => !isGenerated);
      // Top-level code comes first, as in a check of the whole module.
      for (const [position, file] of files.toSorted((a, b) => Number(b.isScript) - Number(a.isScript)).entries()) {
        yield `Checking ${plan.name}, file ${position + 1} of ${files.length}`;
        checkFile(file);
      }
      this.checkModule(plan);
    }
    return this.checkAll();
  }

  /** What `checkAll` would say about one Swift file. */
  checkFile(path: string): Report {
    if (this.depth.isSyntaxOnly) return checkSyntax(this.read({ ...this.planFor(path), paths: [path] }));
    const loaded = this.moduleOf(path);
    const file = loaded.module.files.find(({ source }) => source.path === path);
    return file ? checkOneFile(loaded, file, this.checkOptions) : reportOf([], NO_COUNTS);
  }

  /** The module that holds a file. One that belongs to none is a module by itself. */
  moduleOf(path: string): LoadedModule {
    return this.load(this.planFor(path));
  }

  planOf(path: string): ModulePlan | undefined {
    return this.project.modules.find(({ paths }) => paths.includes(path));
  }

  private get checkOptions(): CheckOptions {
    return { levels: this.project.levels, isStrict: this.depth.isStrict ?? false };
  }

  private planFor(path: string): ModulePlan {
    const name = this.request.moduleName ?? DEFAULT_MODULE_NAME;
    return this.planOf(path) ?? { name, paths: [path], language: this.project.language, mayBeScript: true };
  }

  private checkModule(plan: ModulePlan): Report {
    if (this.depth.isSyntaxOnly) return checkSyntax(this.read(plan));
    const report = this.currentReportOf(plan) ?? this.checkAfresh(plan);
    this.reports.set(plan, { inputs: this.inputsOf(plan), report });
    return report;
  }

  private checkAfresh(plan: ModulePlan): Report {
    const loaded = this.load(plan);
    // A build takes one module, so only such a module can be put through it.
    const isBuilt = this.depth.isStrict && this.withDependencies(plan).length === 1;
    return isBuilt ? checkAndBuild(loaded, this.project.levels, false).report : checkLoaded(loaded, this.checkOptions);
  }

  private currentReportOf(plan: ModulePlan): Report | undefined {
    const known = this.reports.get(plan);
    if (!known) return undefined;
    const inputs = this.inputsOf(plan);
    return inputs.length === known.inputs.length && inputs.every((each, index) => each === known.inputs[index])
      ? known.report
      : undefined;
  }

  private inputsOf(plan: ModulePlan): SourceFile[] {
    return this.withDependencies(plan).flatMap(({ swift, headers }) => [...swift, ...headers]);
  }

  private withDependencies(plan: ModulePlan): ModuleSources[] {
    const sources = this.read(plan);
    const find = (name: string): ModuleSources | undefined => {
      const imported = this.project.modules.find((each) => each.name === name);
      return imported && this.read(imported);
    };
    return [sources, ...dependenciesOf(sources, find)];
  }

  private load(plan: ModulePlan): LoadedModule {
    if (this.latest?.plan !== plan) {
      const [sources, ...dependencies] = this.withDependencies(plan);
      this.latest = { plan, loaded: loadModule(sources, dependencies, this.depth.isStrict) };
    }
    return this.latest.loaded;
  }

  private read(plan: ModulePlan): ModuleSources {
    return readModule(plan, (path) => {
      const buffer = this.buffers.get(path);
      if (buffer) return buffer;
      const key = resolve(path);
      const source = this.onDisk.get(key) ?? readSource(path);
      this.onDisk.set(key, source);
      return source;
    });
  }
}
