import { Option, type Command } from 'commander';
import { requireDeepStack } from '../../driver/deep-stack';
import { tuneForLongLife } from '../../driver/engine';
import { addCommonOptions, addExamples, requestOf, type CommonOptions } from '../options';
import { askMainThread } from '../rerun';

export function addLspCommand(program: Command): void {
  const command = program
    .command('lsp')
    .description('run the language server, on standard input and output')
    .option('--strict', 'also report what the checker cannot be sure of')
    // Editors add these by habit.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp());
  addCommonOptions(command).action(async (options: CommonOptions & { strict?: boolean }) => {
    // It could not start again halfway.
    requireDeepStack();
    await tuneForLongLife();
    await askMainThread({ kind: 'streamInput' });
    const { serve } = await import('../../lsp/server');
    serve({ ...requestOf([], options), isStrict: options.strict }, (folder) =>
      askMainThread({ kind: 'changeFolder', folder }),
    );
  });
  addExamples(command, 'lsp', 'lsp --os macOS -D DEBUG');
}
