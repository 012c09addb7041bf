import type { Command } from 'commander';
import { readJson } from '../../driver/json-file';
import {
  API_FORMATS,
  SnapshotSchema,
  compareSnapshots,
  renderChanges,
  renderSnapshot,
  snapshotOf,
  type ApiFormat,
} from '../../emit/api';
import { loadDeclarations } from '../load';
import { addExamples, addModuleOptions, formatOption, type ModuleOptions } from '../options';
import { EXIT, write } from '../output';

interface Options extends ModuleOptions {
  readonly format: ApiFormat;
  readonly against?: string;
}

export function addApiCommand(program: Command): void {
  const command = program
    .command('api')
    .summary('show what Objective-C sees, what it does not, and why')
    .description(
      'List each public declaration with what Objective-C sees of it, or find the changes that break callers.',
    )
    .argument('<paths...>', 'the files and folders of one module')
    .option('--against <snapshot>', 'compare with a snapshot from --format json, and exit 1 on a breaking change')
    .addOption(formatOption(API_FORMATS));
  addModuleOptions(command).action((paths: string[], options: Options) => {
    process.exitCode = showApi(paths, options);
  });
  addExamples(
    command,
    'api Sources',
    'api Sources --format json > api.json',
    'api Sources --against api.json --format markdown',
  );
}

function showApi(paths: string[], options: Options): number {
  const earlier = options.against === undefined ? undefined : readJson(options.against, SnapshotSchema);
  // The module's name is part of each error domain, so a comparison takes the snapshot's unless told otherwise.
  const module = loadDeclarations(paths, { ...options, moduleName: options.moduleName ?? earlier?.module });
  if (!module) return EXIT.errorsInInput;
  const snapshot = snapshotOf(module);
  if (!earlier) {
    write('stdout', renderSnapshot(snapshot, options.format));
    return EXIT.success;
  }
  const changes = compareSnapshots(earlier, snapshot);
  write('stdout', renderChanges(module.name, changes, options.format));
  return changes.some(({ isBreaking }) => isBreaking) ? EXIT.errorsInInput : EXIT.success;
}
