import { Command, CommanderError } from 'commander';
import { needsDeepStack } from '../driver/deep-stack';
import { describeFailure } from '../driver/errors';
import { VERSION } from '../driver/package';
import { addApiCommand } from './commands/api';
import { addBuildCommand } from './commands/build';
import { addCheckCommand } from './commands/check';
import { addExplainCommand } from './commands/explain';
import { addHeaderCommand } from './commands/header';
import { addLspCommand } from './commands/lsp';
import { addRunCommand } from './commands/run';
import { addWrapCommand } from './commands/wrap';
import { addExamples } from './options';
import { EXIT, write } from './output';
import { rerunOnDeepStack } from './rerun';

/** Runs the command line, and leaves its status in `process.exitCode`. */
export async function main(args: string[]): Promise<void> {
  // What follows `--` in `run` belongs to the program.
  const ownCount = args[0] === 'run' && args.includes('--') ? args.indexOf('--') : args.length;
  const program = new Command('swiftbridge')
    .description('Bridges Swift structs and enums to Objective-C: a compiler, and a checker that needs no Xcode.')
    .version(VERSION)
    .configureOutput({ writeOut: (text) => write('stdout', text), writeErr: (text) => write('stderr', text) })
    .exitOverride();
  addRunCommand(program, args.slice(ownCount + 1));
  addBuildCommand(program);
  addCheckCommand(program);
  addHeaderCommand(program);
  addApiCommand(program);
  addWrapCommand(program);
  addLspCommand(program);
  addExplainCommand(program);
  addExamples(program, 'check', 'run Sources main.m --module-name Kit', 'check --help');
  try {
    await program.parseAsync(args.slice(0, ownCount), { from: 'user' });
  } catch (error) {
    process.exitCode = needsDeepStack(error) ? await rerunOnDeepStack(args).catch(statusAfter) : statusAfter(error);
  }
}

function statusAfter(error: unknown): number {
  // Commander has already said what it had to.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCallOrOurFault;
  write('stderr', `${describeFailure(error)}\n`);
  return EXIT.wrongCallOrOurFault;
}
