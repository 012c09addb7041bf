import { Option, type Command } from 'commander';
import { buildOutputs } from '../../driver/build';
import { printIr } from '../../driver/compile';
import { UsageError } from '../../driver/errors';
import { replaceOutputs } from '../../driver/output-folder';
import { inOrder, reportOf } from '../../report/report';
import { loadAndCheck } from '../load';
import { addCommonOptions, addExamples, type CommonOptions } from '../options';
import { EXIT, printAside, printReport, statusOf, write } from '../output';

interface Options extends CommonOptions {
  readonly output?: string;
  readonly optimize: boolean;
  readonly emit?: 'ir';
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command('build')
    .summary('compile to TypeScript, a header and C thunks')
    .description('Write TypeScript, the Objective-C header and the C thunks. With .m or .c files, also link a program.')
    .argument('<paths...>', 'the files and folders of one module')
    .option('-o, --output <folder>', 'where to write')
    .option('-O, --optimize', 'prefer speed to readable output', false)
    .addOption(new Option('--emit <form>', 'print an intermediate form instead').choices(['ir']));
  addCommonOptions(command).action(async (paths: string[], options: Options) => {
    process.exitCode = options.emit ? emitIr(paths, options) : await build(paths, options);
  });
  addExamples(
    command,
    'build Sources -o out --module-name Kit',
    'build Sources main.m -o out -O',
    'build hello.swift --emit ir',
  );
}

function emitIr(paths: string[], options: Options): number {
  const { module, report } = loadAndCheck(paths, options, true);
  printAside(report, options.format);
  if (report.summary.errors === 0) write('stdout', printIr(module, options));
  return statusOf(report);
}

async function build(paths: string[], options: Options): Promise<number> {
  if (options.output === undefined) throw new UsageError('build needs a folder to write to: -o <folder>');
  const loaded = loadAndCheck(paths, options, true);
  const { report: checked } = loaded;
  const outputs = checked.summary.errors === 0 ? buildOutputs(loaded, options.optimize) : undefined;
  const report = reportOf(inOrder([...checked.diagnostics, ...(outputs?.diagnostics ?? [])]), checked.summary);
  printReport(report, options.format, options.format === 'text' ? 'stderr' : 'stdout');
  if (!outputs || report.summary.errors > 0) return statusOf(report);
  return (await replaceOutputs(options.output, outputs.write)) ? statusOf(report) : EXIT.errorsInInput;
}
