import { bridgesOf } from '../bridging';
import { checkFile, checkModule, type CheckResult, type File } from '../checker';
import { inOrder, NO_COUNTS, reportOf, type Report } from '../report/report';
import { ruleNamed, runRules, withoutSuperseded } from '../rules';
import type { Diagnostic } from '../source/diagnostic';
import { withoutIgnored } from './ignore-comments';
import { isRuleEnabled, withLevels, type Levels } from './levels';
import { parsedFileOf, type LoadedModule } from './modules';
import type { ModuleSources } from './sources';

export interface CheckOptions {
  readonly levels: Levels;
  /** Also report what rests on partial knowledge, as a build must. */
  readonly isStrict: boolean;
}

/** @param keepsTrees They will be wanted again. Keeping them costs more than a fifth of parsing them. */
export function checkSyntax({ swift, language }: ModuleSources, keepsTrees = false): Report {
  const diagnostics = swift.flatMap((source) => parsedFileOf(source, language, keepsTrees).diagnostics);
  return reportOf(inOrder(diagnostics), { ...NO_COUNTS, files: swift.length });
}

/** The checker's findings and the rules', as the user has asked to see them. */
export function checkLoaded(loaded: LoadedModule, options: CheckOptions): Report {
  const { module, sources } = loaded;
  const result = checkModule(module);
  const counts = { ...result, files: sources.swift.length, bridges: bridgesOf(module).length };
  return reportOf(diagnosticsOf(loaded, result, options), counts);
}

/** As `checkLoaded`, for one file: the other files' bodies are not looked at. */
export function checkOneFile(loaded: LoadedModule, file: File, options: CheckOptions): Report {
  const result = checkFile(file);
  const diagnostics = diagnosticsOf(loaded, result, options, file).filter(
    ({ location }) => location.file === file.source,
  );
  return reportOf(diagnostics, { ...NO_COUNTS, ...result, files: 1 });
}

function diagnosticsOf(
  loaded: LoadedModule,
  result: CheckResult,
  { levels, isStrict }: CheckOptions,
  file?: File,
): Diagnostic[] {
  const { module, sources } = loaded;
  const ofRules = runRules(module, { isEnabled: (code) => isRuleEnabled(code, levels), files: file && [file] });
  const all = [...loaded.diagnostics, ...withoutSuperseded(result.diagnostics, ofRules), ...ofRules];
  const shown = withLevels(isStrict ? all : all.filter(({ isUncertain }) => !isUncertain), levels);
  // A comment cannot make code compile that the checker could not type.
  const mayIgnore = ({ code, severity }: Diagnostic): boolean =>
    !isStrict || severity === 'warning' || ruleNamed(code) !== undefined;
  return inOrder(withoutIgnored(shown, file ? [file.source] : [...sources.swift, ...sources.headers], mayIgnore));
}
