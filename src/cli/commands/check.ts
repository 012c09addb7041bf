import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { Option, type Command } from 'commander';
import { withoutBaseline, writeBaseline } from '../../driver/baseline';
import { orUsageError, UsageError } from '../../driver/errors';
import { applySafeFixes, rewrite } from '../../driver/fixes';
import { requireSwift } from '../../driver/project';
import { sourceOfBytes } from '../../driver/sources';
import { Workspace } from '../../driver/workspace';
import { reportOf, type Report } from '../../report/report';
import { count, renderSummary } from '../../report/text';
import { LIMITS } from '../../source/limits';
import { addCommonOptions, addExamples, requestOf, wholeNumber, type CommonOptions } from '../options';
import { EXIT, printReport, statusOf, write } from '../output';
import { Progress } from '../progress';

interface Options extends CommonOptions {
  readonly syntaxOnly?: boolean;
  readonly strict?: boolean;
  readonly fix?: boolean;
  readonly baseline?: string;
  readonly writeBaseline?: string | true;
  readonly maxWarnings?: number;
  readonly stdinFilename?: string;
}

const DEFAULT_BASELINE = 'swiftbridge-baseline.json';

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .summary('report problems in any Swift code')
    .description(
      'Report problems in any Swift code. Without paths, check the modules of swiftbridge.json or Package.swift.',
    )
    .argument('[paths...]', 'the files and folders of one module, or - for standard input')
    .addOption(new Option('--syntax-only', 'stop after parsing').conflicts('strict'))
    .option('--strict', 'also report all that build would refuse')
    .option('--fix', 'apply the fixes that are safe')
    .option('--baseline <file>', 'do not report the findings that this file records')
    .option('--write-baseline [file]', `record today's findings (default: the baseline in use, or ${DEFAULT_BASELINE})`)
    .option('--max-warnings <count>', 'fail if there are more warnings than this', wholeNumber)
    .option('--stdin-filename <path>', 'the file that standard input stands for');
  addCommonOptions(command).action((paths: string[], options: Options) => {
    process.exitCode = paths.includes('-') ? checkStandardInput(paths, options) : checkPaths(paths, options);
  });
  addExamples(
    command,
    'check',
    'check Sources --format github',
    'check --write-baseline',
    'check - --stdin-filename Sources/Money.swift',
  );
}

function checkPaths(paths: string[], options: Options): number {
  if (options.stdinFilename !== undefined) throw new UsageError("--stdin-filename needs the path '-'");
  const workspace = new Workspace(requestOf(paths, options));
  requireSwift(workspace.project, paths);
  return conclude(options.fix ? checkAndFix(workspace, options) : checkAll(workspace, options), workspace, options);
}

function checkAll(workspace: Workspace, { syntaxOnly, strict }: Options): Report {
  const progress = new Progress();
  try {
    return workspace.checkAll({
      isSyntaxOnly: syntaxOnly,
      isStrict: strict,
      onProgress: (text) => progress.show(text),
    });
  } finally {
    progress.clear();
  }
}

/** One fix may make room for another, so it goes round until none is left. */
function checkAndFix(workspace: Workspace, options: Options): Report {
  let report = checkAll(workspace, options);
  let applied = 0;
  for (let round = 0; round < LIMITS.fixRounds; round++) {
    const fixed = applySafeFixes(report.diagnostics);
    if (fixed.count === 0) break;
    for (const [file, text] of fixed.texts) {
      if (!rewrite(file, text))
        throw new UsageError(`'${file.path}' changed while it was being checked; it was not fixed`);
      workspace.fileChanged(file.path);
    }
    applied += fixed.count;
    report = checkAll(workspace, options);
  }
  if (applied > 0) write('stderr', `Fixed ${count(applied, 'problem')}.\n`);
  return report;
}

function checkStandardInput(paths: string[], options: Options): number {
  if (paths.length > 1) throw new UsageError("'-' cannot stand with other paths; name its place with --stdin-filename");
  if (options.fix || options.writeBaseline)
    throw new UsageError('--fix and --write-baseline need files, not standard input');
  const path = relative('', options.stdinFilename ?? 'stdin.swift');
  if (!path.endsWith('.swift')) throw new UsageError('--stdin-filename must name a .swift file');
  const workspace = new Workspace({ ...requestOf([], options), hasNoModules: options.stdinFilename === undefined });
  workspace.open(
    sourceOfBytes(
      path,
      orUsageError('read standard input', () => readFileSync(0)),
    ),
  );
  return conclude(
    workspace.checkFile(path, { isSyntaxOnly: options.syntaxOnly, isStrict: options.strict }),
    workspace,
    options,
  );
}

/** Prints what the baseline leaves of a report, and gives the exit status. */
function conclude(whole: Report, { project }: Workspace, options: Options): number {
  let baseline = options.baseline ?? project.baseline;
  if (options.writeBaseline) {
    baseline = options.writeBaseline === true ? (baseline ?? DEFAULT_BASELINE) : options.writeBaseline;
    write('stderr', `Recorded ${count(writeBaseline(baseline, whole.diagnostics), 'finding')} in ${baseline}.\n`);
  }
  const report = baseline === undefined ? whole : reportOf(withoutBaseline(whole.diagnostics, baseline), whole.summary);
  printReport(report, options.format, 'stdout');
  if (options.format === 'text') write('stdout', renderSummary(report.summary));
  const allowed = options.maxWarnings ?? project.maxWarnings ?? Infinity;
  if (report.summary.warnings <= allowed) return statusOf(report);
  write('stderr', `error: there are more warnings than the ${allowed} allowed\n`);
  return Math.max(statusOf(report), EXIT.errorsInInput);
}
