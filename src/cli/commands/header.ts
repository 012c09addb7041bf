import type { Command } from 'commander';
import { emitHeader } from '../../emit/header';
import { loadAndCheck } from '../load';
import { addCommonOptions, addExamples, type CommonOptions } from '../options';
import { printAside, statusOf, write } from '../output';

export function addHeaderCommand(program: Command): void {
  const command = program
    .command('header')
    .description('print <Module>-Swift.h, the Objective-C interface of any Swift code')
    .argument('<paths...>', 'the files and folders of one module');
  addCommonOptions(command).action((paths: string[], options: CommonOptions) => {
    const { module, report } = loadAndCheck(paths, options, false);
    printAside(report, options.format);
    if (report.summary.errors === 0) write('stdout', emitHeader(module));
    process.exitCode = statusOf(report);
  });
  addExamples(command, 'header Sources --module-name Kit > Kit-Swift.h', 'header Sources --os macOS -D DEBUG');
}
