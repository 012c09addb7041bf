import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { mergeReports, NO_COUNTS, reportOf, type Report } from '../report/report';
import type { SourceFile } from '../source/file';
import { checkLoaded, checkOneFile, checkSyntax } from './check';
import { loadModule, parsedFileOf, type LoadedModule } from './modules';
import { DEFAULT_MODULE_NAME, planProject, type Project, type Request } from './project';
import { readModule, readSource, type ModulePlan, type ModuleSources } from './sources';

export interface Depth {
  readonly isSyntaxOnly?: boolean;
  readonly isStrict?: boolean;
}

/**
 * A project whose files change: what `check`, `check --watch` and the language server share, so that they cannot
 * disagree. Only a changed file is read and parsed again; all else is derived afresh, and lazily.
 */
export class Workspace {
  /** All by their paths from the working folder. */
  private readonly buffers = new Map<string, SourceFile>();
  private readonly onDisk = new Map<string, SourceFile>();
  private plan: Project | undefined;
  private latest: LoadedModule | undefined;

  constructor(
    private readonly request: Request,
    private readonly folder = process.cwd(),
  ) {}

  get project(): Project {
    return (this.plan ??= planProject({ ...this.request, unsaved: [...this.buffers.keys()] }, this.folder));
  }

  /** Lets `source` stand for the file at its path, which need not exist. */
  open(source: SourceFile): void {
    const isNew = !this.buffers.has(source.path);
    this.buffers.set(source.path, source);
    this.latest = undefined;
    if (isNew && this.plan && !this.planOf(source.path)) this.layoutChanged();
  }

  close(path: string): void {
    this.buffers.delete(path);
    this.fileChanged(path);
    if (!existsSync(path)) this.layoutChanged();
  }

  fileChanged(path: string): void {
    this.onDisk.delete(relative('', path));
    this.latest = undefined;
  }

  /** Files have come or gone, or the configuration has changed. */
  layoutChanged(): void {
    this.plan = this.latest = undefined;
  }

  checkAll({ isSyntaxOnly, isStrict = false, onProgress }: Depth & { onProgress?: (text: string) => void }): Report {
    const { modules, levels } = this.project;
    const all = modules.map((plan) => this.read(plan));
    const reports = all.map((sources, position) => {
      const place = all.length > 1 ? ` (module ${position + 1} of ${all.length})` : '';
      if (isSyntaxOnly) return checkSyntax(sources);
      for (const source of sources.swift) {
        onProgress?.(`Reading ${source.path}${place}`);
        parsedFileOf(source, sources.language);
      }
      onProgress?.(`Checking ${sources.name}${place}`);
      return checkLoaded(loadModule(sources, all), { levels, isStrict });
    });
    return mergeReports(reports);
  }

  /** What `checkAll` would say about one Swift file. */
  checkFile(path: string, { isSyntaxOnly, isStrict = false }: Depth): Report {
    if (isSyntaxOnly) return checkSyntax(this.read({ ...this.planFor(path), paths: [path] }));
    const loaded = this.moduleOf(path);
    const file = loaded.module.files.find(({ source }) => source.path === path);
    return file ? checkOneFile(loaded, file, { levels: this.project.levels, isStrict }) : reportOf([], NO_COUNTS);
  }

  /** The module that holds a file. One that belongs to none is a module by itself. */
  moduleOf(path: string): LoadedModule {
    if (!this.latest?.sources.paths.includes(path)) {
      this.latest = loadModule(
        this.read(this.planFor(path)),
        this.project.modules.map((plan) => this.read(plan)),
      );
    }
    return this.latest;
  }

  planOf(path: string): ModulePlan | undefined {
    return this.project.modules.find(({ paths }) => paths.includes(path));
  }

  private planFor(path: string): ModulePlan {
    const name = this.request.moduleName ?? DEFAULT_MODULE_NAME;
    return this.planOf(path) ?? { name, paths: [path], language: this.project.language, mayBeScript: true };
  }

  private read(plan: ModulePlan): ModuleSources {
    return readModule(plan, (path) => {
      const key = relative('', path);
      const source = this.buffers.get(key) ?? this.onDisk.get(key) ?? readSource(path);
      if (!this.buffers.has(key)) this.onDisk.set(key, source);
      return source;
    });
  }
}
