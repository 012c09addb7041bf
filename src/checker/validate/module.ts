import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile } from '../../source/file';
import { derivableNamesOf, derivedMembersNamed } from '../derive';
import type { File, Module, Nominal } from '../model/declarations';
import { append } from '../model/query';
import { checkEntryPoint } from './entry-point';
import { contain, validate, Validator } from './file';
import { checkMemberNames, checkTopLevelNames } from './redeclarations';

export interface CheckResult {
  /** With the syntax errors and the uncertain findings, by file and position. */
  readonly diagnostics: readonly Diagnostic[];
  /** The written bodies of functions, initializers and accessors, and the script. */
  readonly bodies: number;
  /** Those in which every expression has a type that we know in full. */
  readonly bodiesFullyTyped: number;
}

export function checkModule(module: Module): CheckResult {
  const others = module.program.modules.filter((other) => other !== module);
  const foreign = new Set(others.flatMap(({ files }) => files.map(({ source }) => source)));
  return check(
    module,
    module.files.filter(({ isGenerated }) => !isGenerated),
    ({ location }) => !foreign.has(location.file),
  );
}

export function checkFile(file: File): CheckResult {
  return check(file.module, [file], ({ location }) => location.file === file.source);
}

function check(module: Module, files: readonly File[], isWanted: (diagnostic: Diagnostic) => boolean): CheckResult {
  const collect = (): Diagnostic[] => [
    ...files.flatMap((file) => file.syntaxDiagnostics),
    ...[...module.program.findings.values()].filter(isWanted),
  ];
  const results = files.toSorted((first, second) => Number(second.isScript) - Number(first.isScript)).map(validate);
  const nominals = new Set(results.flatMap((result) => [...result.nominals]));
  if (files.length > 0) contain(files[0], { start: 0, end: 0 }, () => checkAcrossFiles(module, nominals));
  // Derived code would only repeat the faults of what it is derived from.
  if (!collect().some(({ severity }) => severity === 'error')) {
    for (const nominal of nominals) if (nominal.file.module === module) checkDerivedMembers(nominal);
  }
  return {
    diagnostics: withDoubtsSpread(collect().sort(byLocation)),
    bodies: results.reduce((sum, { counted }) => sum + counted, 0),
    bodiesFullyTyped: results.reduce((sum, { fullyTyped }) => sum + fullyTyped, 0),
  };
}

function checkAcrossFiles(module: Module, nominals: Iterable<Nominal>): void {
  checkTopLevelNames(module);
  for (const nominal of nominals) checkMemberNames(nominal, module);
  checkEntryPoint(module);
}

function checkDerivedMembers(nominal: Nominal): void {
  contain(nominal.file, nominal.nameSpan, () => {
    const validator = new Validator();
    const members = derivableNamesOf(nominal).flatMap((name) => derivedMembersNamed(nominal, name));
    for (const member of members) if (member.file.isGenerated) validator.visit(member);
    for (const nested of validator.nominals) checkDerivedMembers(nested);
  });
}

/** An error about code that holds an uncertain one may only follow from it. */
function withDoubtsSpread(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const doubts = new Map<SourceFile, number[]>();
  for (const { isUncertain, code, location } of diagnostics) {
    if (isUncertain && code !== 'unsupported') append(doubts, location.file, location.start);
  }
  return diagnostics.map((diagnostic) => {
    const { file, start, end } = diagnostic.location;
    const isCertain = !diagnostic.isUncertain && diagnostic.code !== 'syntax' && diagnostic.code !== 'internal-error';
    const holdsDoubt = isCertain && doubts.get(file)?.some((offset) => start <= offset && offset < end);
    return holdsDoubt ? { ...diagnostic, isUncertain: true } : diagnostic;
  });
}

function byLocation({ location: first }: Diagnostic, { location: second }: Diagnostic): number {
  if (first.file.path === second.file.path) return first.start - second.start;
  return first.file.path < second.file.path ? -1 : 1;
}
