import type { Diagnostic } from '../source/diagnostic';
import { compareText } from '../source/text';
import type { Summary } from './json-types';

export interface Report {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
}

export type Counts = Omit<Summary, 'errors' | 'warnings'>;

export const NO_COUNTS: Counts = { files: 0, bridges: 0, bodies: 0, bodiesFullyTyped: 0 };

export function reportOf(
  diagnostics: readonly Diagnostic[],
  { files, bridges, bodies, bodiesFullyTyped }: Counts,
): Report {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return {
    diagnostics,
    summary: { files, errors, warnings: diagnostics.length - errors, bridges, bodies, bodiesFullyTyped },
  };
}

export function mergeReports(reports: readonly Report[]): Report {
  const total = (key: keyof Counts): number => reports.reduce((sum, { summary }) => sum + summary[key], 0);
  return reportOf(inOrder(reports.flatMap(({ diagnostics }) => diagnostics)), {
    files: total('files'),
    bridges: total('bridges'),
    bodies: total('bodies'),
    bodiesFullyTyped: total('bodiesFullyTyped'),
  });
}

/** By place, and without repeats. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const compare = (a: Diagnostic, b: Diagnostic): number =>
    compareText(a.location.file.path, b.location.file.path) ||
    a.location.start - b.location.start ||
    compareText(a.code, b.code) ||
    compareText(a.message, b.message);
  return diagnostics.toSorted(compare).filter((each, index, all) => index === 0 || compare(all[index - 1], each) !== 0);
}
