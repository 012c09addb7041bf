import { inOrder, reportOf, type Report } from '../report/report';
import { buildOutputs } from './build';
import { checkLoaded } from './check';
import type { Levels } from './levels';
import type { LoadedModule } from './modules';
import type { OutputFiles } from './output-folder';

/** All that `build` would report, and where that is no error, what it would write. */
export function checkAndBuild(
  loaded: LoadedModule,
  levels: Levels,
  optimize: boolean,
): { report: Report; files: OutputFiles } {
  const checked = checkLoaded(loaded, { levels, isStrict: true });
  if (checked.summary.errors > 0) return { report: checked, files: new Map() };
  const { diagnostics, files } = buildOutputs(loaded, optimize);
  const report = reportOf(inOrder([...checked.diagnostics, ...diagnostics]), checked.summary);
  return { report, files: report.summary.errors > 0 ? new Map() : files };
}
