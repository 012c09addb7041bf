import type { Module } from '../checker';
import { checkLoaded, checkSyntax } from '../driver/check';
import { withEnoughStack } from '../driver/deep-stack';
import { loadModule, type LoadedModule } from '../driver/modules';
import { planProject, requireSwift } from '../driver/project';
import { readModule } from '../driver/sources';
import type { Report } from '../report/report';
import type { SourceFile } from '../source/file';
import { requestOf, type CommonOptions, type ModuleOptions } from './options';
import { printReport } from './output';

/** Reads the one module that `paths` make up, and checks it. */
export function loadAndCheck(
  paths: string[],
  options: CommonOptions,
  isStrict: boolean,
): LoadedModule & { report: Report } {
  const { modules, levels } = requireSwift(planProject(requestOf(paths, options)), paths);
  const loaded = loadModule(readModule(modules[0]), [], isStrict);
  return { ...loaded, report: withEnoughStack(checkLoaded(loaded, { levels, isStrict })) };
}

/**
 * Reads the module for a command that looks only at declarations. Of all errors only those of syntax stop it, because
 * they may hide some: it prints them, and gives nothing.
 */
export function loadDeclarations(
  paths: string[],
  options: ModuleOptions,
  isLeftOut: (source: SourceFile) => boolean = () => false,
): Module | undefined {
  const all = readModule(requireSwift(planProject(requestOf(paths, options)), paths).modules[0]);
  const sources = { ...all, swift: all.swift.filter((source) => !isLeftOut(source)) };
  const report = withEnoughStack(checkSyntax(sources, true));
  if (report.summary.errors === 0) return loadModule(sources).module;
  printReport(report, 'text', 'stderr');
  return undefined;
}
