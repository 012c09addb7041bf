import { relative } from 'node:path';
import { Option, type Command } from 'commander';
import { withoutBaseline, writeBaseline } from '../../driver/baseline';
import { requireDeepStack, withEnoughStack } from '../../driver/deep-stack';
import { UsageError } from '../../driver/errors';
import { applySafeFixes, rewrite } from '../../driver/fixes';
import { requireSwift } from '../../driver/project';
import { sourceOfBytes } from '../../driver/sources';
import { Workspace, type Depth } from '../../driver/workspace';
import { reportOf, type Report } from '../../report/report';
import { renderSummary } from '../../report/text';
import { LIMITS } from '../../source/limits';
import { count } from '../../source/text';
import { tuneForLongLife, tuneForOnePass } from '../../driver/engine';
import { addCommonOptions, addExamples, requestOf, wholeNumber, type CommonOptions } from '../options';
import { EXIT, isTerminal, printReport, statusOf, write } from '../output';
import { withProgress } from '../progress';
import { standardInput } from '../rerun';

interface Options extends CommonOptions {
  readonly syntaxOnly?: boolean;
  readonly strict?: boolean;
  readonly watch?: boolean;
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
    .addOption(new Option('--watch', 'check again whenever a file changes').conflicts(['fix', 'writeBaseline']))
    .option('--baseline <file>', 'do not report the findings that this file records')
    .option('--write-baseline [file]', `record today's findings (default: the baseline in use, or ${DEFAULT_BASELINE})`)
    .option('--max-warnings <count>', 'fail if there are more warnings than this', wholeNumber)
    .option('--stdin-filename <path>', 'the file that standard input stands for');
  addCommonOptions(command).action(async (paths: string[], options: Options) => {
    if (paths.includes('-')) process.exitCode = checkStandardInput(paths, options);
    else await checkPaths(paths, options);
  });
  addExamples(
    command,
    'check',
    'check Sources --format github',
    'check --write-baseline',
    'check - --stdin-filename Sources/Money.swift',
  );
}

const depthOf = ({ syntaxOnly, strict }: Options): Depth => ({ isSyntaxOnly: syntaxOnly, isStrict: strict });

async function checkPaths(paths: string[], options: Options): Promise<void> {
  if (options.stdinFilename !== undefined) throw new UsageError("--stdin-filename needs the path '-'");
  // It could not start again halfway.
  if (options.watch) requireDeepStack();
  const workspace = new Workspace(requestOf(paths, options), depthOf(options));
  requireSwift(workspace.project, paths);
  if (options.watch) {
    await tuneForLongLife();
    const { watch } = await import('../watch');
    const check = (): number => conclude(workspace.checkAll(), workspace, options);
    await watch(workspace, paths, check, options.format === 'text' ? 'stdout' : 'stderr');
  } else {
    if (workspace.project.modules.flatMap(({ paths }) => paths).length > 1) await tuneForOnePass();
    process.exitCode = conclude(options.fix ? checkAndFix(workspace) : checkAll(workspace), workspace, options);
  }
}

function checkAll(workspace: Workspace): Report {
  return withEnoughStack(isTerminal('stderr') ? withProgress(workspace.checkInSteps()) : workspace.checkAll());
}

/** One fix may make room for another, so it goes round until none is left. */
function checkAndFix(workspace: Workspace): Report {
  let report = checkAll(workspace);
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
    report = checkAll(workspace);
  }
  if (applied > 0) write('stderr', `Fixed ${count(applied, 'problem')}.\n`);
  return report;
}

function checkStandardInput(paths: string[], options: Options): number {
  if (paths.length > 1) throw new UsageError("'-' cannot stand with other paths; name its place with --stdin-filename");
  if (options.fix || options.watch || options.writeBaseline) {
    throw new UsageError('--fix, --watch and --write-baseline need files, not standard input');
  }
  const path = relative('', options.stdinFilename ?? 'stdin.swift');
  if (!path.endsWith('.swift')) throw new UsageError('--stdin-filename must name a .swift file');
  const request = { ...requestOf([], options), hasNoModules: options.stdinFilename === undefined };
  const workspace = new Workspace(request, depthOf(options));
  workspace.open(sourceOfBytes(path, standardInput()));
  return conclude(withEnoughStack(workspace.checkFile(path)), workspace, options);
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
