// The library: what the command line does, on sources in memory. docs/node.md describes it.
import { checkLoaded } from './driver/check';
import { checkAndBuild } from './driver/check-and-build';
import { callWithEnoughStack, withEnoughStack } from './driver/deep-stack';
import { loadInMemory } from './driver/in-memory';
import { jsonReportOf } from './report/json';
import type { JsonReport } from './report/json-types';

export type { JsonDiagnostic as Diagnostic, JsonReport as Report, Summary } from './report/json-types';

/** The texts of one module's `.swift` and `.h` files, by the paths that diagnostics are to name. */
export type Sources = Readonly<Record<string, string>>;

export interface Options {
  /** By default `main`. */
  readonly moduleName?: string;
  /** Flags that are true in `#if`. */
  readonly defines?: readonly string[];
  /** What `#if os(…)` sees; by default `iOS`. */
  readonly os?: string;
  readonly features?: readonly ('exact-casts' | 'bridge-declarations' | 'non-bridging-casts')[];
  /** The level of each rule that is not to have its default. */
  readonly rules?: Readonly<Record<string, 'error' | 'warning' | 'off'>>;
}

export interface Compilation extends JsonReport {
  /** What `build` writes, by path. Empty where there are errors. */
  files: Record<string, string>;
}

/** As `swiftbridge check`. Problems in the sources are in the report; only a wrong argument throws, a `TypeError`. */
export function check(sources: Sources, options: Options = {}): JsonReport {
  return callWithEnoughStack('check', [sources, options], () => {
    const { loaded, levels } = loadInMemory(sources, options, false);
    return jsonReportOf(withEnoughStack(checkLoaded(loaded, { levels, isStrict: false })));
  });
}

/** As `swiftbridge build`, up to where that would call clang. Its report is that of `check --strict`. */
export function compile(sources: Sources, options: Options & { readonly optimize?: boolean } = {}): Compilation {
  return callWithEnoughStack('compile', [sources, options], () => {
    const { loaded, levels } = loadInMemory(sources, options, true);
    const { report, files } = checkAndBuild(loaded, levels, options.optimize ?? false);
    return { ...jsonReportOf(withEnoughStack(report)), files: Object.fromEntries(files) };
  });
}
