import { checkLoaded } from '../driver/check';
import { loadModule, type LoadedModule } from '../driver/modules';
import { planProject, requireSwift } from '../driver/project';
import { readModule } from '../driver/sources';
import type { Report } from '../report/report';
import { requestOf, type CommonOptions } from './options';

/** Reads the one module that `paths` make up, and checks it. */
export function loadAndCheck(
  paths: string[],
  options: CommonOptions,
  isStrict: boolean,
): LoadedModule & { report: Report } {
  const { modules, levels } = requireSwift(planProject(requestOf(paths, options)), paths);
  const loaded = loadModule(readModule(modules[0]));
  return { ...loaded, report: checkLoaded(loaded, { levels, isStrict }) };
}
