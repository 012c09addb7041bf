import type { Command } from 'commander';
import { runLoaded } from '../../driver/build';
import { Runner } from '../../driver/run';
import { reportOf } from '../../report/report';
import { loadAndCheck } from '../load';
import { addCommonOptions, addExamples, type CommonOptions } from '../options';
import { printAside, statusOf } from '../output';

interface Options extends CommonOptions {
  readonly optimize: boolean;
}

/** @param args What stood after `--`, for the program. */
export function addRunCommand(program: Command, args: string[]): void {
  const command = program
    .command('run')
    .summary('compile and run')
    .description('Compile and run. Swift alone runs on Node; with .m or .c files it becomes a native program.')
    .usage('[options] <paths...> [-- arguments...]')
    .argument('<paths...>', 'the files and folders of one module')
    .option('--no-optimize', 'run the code as build writes it without -O');
  addCommonOptions(command).action(async (paths: string[], options: Options) => {
    const runner = await Runner.start(args);
    process.exitCode = await run(paths, options, runner).finally(() => runner.close());
  });
  addExamples(
    command,
    'run hello.swift',
    'run Sources main.m --module-name Kit',
    'run tool.swift -- --verbose input.txt',
  );
}

async function run(paths: string[], options: Options, runner: Runner): Promise<number> {
  const loaded = loadAndCheck(paths, options, true);
  const { report } = loaded;
  printAside(report, options.format);
  if (report.summary.errors > 0) return statusOf(report);
  const { diagnostics, status } = await runLoaded(loaded, options.optimize, runner);
  const refusal = reportOf(diagnostics, report.summary);
  printAside(refusal, options.format);
  return statusOf(refusal) || status;
}
