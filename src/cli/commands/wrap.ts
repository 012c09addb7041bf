import { join } from 'node:path';
import type { Command } from 'commander';
import { displayNameOf, nominalsOf } from '../../bridging';
import { locationOf, lookUpType, type Module, type Nominal } from '../../checker';
import { UsageError } from '../../driver/errors';
import { applyChanges, changesIn, isWrapperFile, type FolderChange } from '../../driver/wrapper-folder';
import { emitWrappers, refusalOf, type Omission } from '../../emit/wrappers';
import { suggestion } from '../../source/spelling';
import { loadDeclarations } from '../load';
import { addExamples, addModuleOptions, identifier, repeatable, type ModuleOptions } from '../options';
import { EXIT, write } from '../output';

interface Options extends ModuleOptions {
  readonly output: string;
  readonly type: string[];
  readonly prefix?: string;
  readonly bridge: boolean;
  readonly check: boolean;
}

const DONE: Record<FolderChange['kind'], string> = { missing: 'wrote', outdated: 'updated', stale: 'removed' };
const NOT_DONE: Record<FolderChange['kind'], string> = {
  missing: 'is missing',
  outdated: 'is out of date',
  stale: 'is no longer needed',
};

export function addWrapCommand(program: Command): void {
  const command = program
    .command('wrap')
    .summary('write wrapper classes that expose structs and enums')
    .description(
      "Write Objective-C wrappers, in Swift for Apple's compiler, for structs and enums and all that they mention.",
    )
    .argument('<paths...>', 'the files and folders of one module')
    .requiredOption('-o, --output <folder>', 'where to write')
    .requiredOption('--type <name>', 'a struct or an enum to wrap; may be repeated', repeatable())
    .option('--prefix <letters>', 'start each Objective-C name with these', identifier)
    .option('--bridge', 'also conform each type to _ObjectiveCBridgeable', false)
    .option('--check', 'write nothing, and exit 1 if the folder is out of date', false);
  addModuleOptions(command).action(async (paths: string[], options: Options) => {
    process.exitCode = await wrap(paths, options);
  });
  addExamples(
    command,
    'wrap Sources -o Sources/ObjC --type User --type Shape --prefix KIT',
    'wrap Sources -o Sources/ObjC --type User --check',
  );
}

async function wrap(paths: string[], options: Options): Promise<number> {
  const { output, prefix = '', bridge } = options;
  // Earlier wrappers among the inputs would take the names of the new ones.
  const module = loadDeclarations(paths, options, isWrapperFile);
  if (!module) return EXIT.errorsInInput;
  const types = options.type.flatMap((names) => names.split(',')).map((name) => typeNamed(name.trim(), module));
  const { files, omissions } = emitWrappers(module, types, { prefix, bridge });
  const changes = changesIn(output, files);
  const lines = options.check
    ? changes.map(({ name, kind }) => `${join(output, name)} ${NOT_DONE[kind]}`)
    : changes.map(({ name, kind }) => `${DONE[kind]} ${join(output, name)}`);
  if (changes.length === 0) lines.push(`${output} is up to date`);
  else if (!options.check) await applyChanges(output, files, changes);
  if (!options.check) lines.push(...omissions.map(describeOmission));
  write('stdout', `${lines.join('\n')}\n`);
  return options.check && changes.length > 0 ? EXIT.errorsInInput : EXIT.success;
}

function describeOmission({ declaration, name, reason }: Omission): string {
  const { file, start } = locationOf(declaration);
  const { line, column } = file.positionAt(start);
  return `${file.path}:${line}:${column}: note: left out ${name}: ${reason}`;
}

/** A nested type may go by its own name where no other has it. */
function typeNamed(name: string, module: Module): Nominal {
  const nominals = nominalsOf(module);
  const type = module.files.length > 0 ? lookUpType(name, module.files[0]) : undefined;
  const exact = nominals.filter(
    (nominal) => displayNameOf(nominal) === name || (type?.kind === 'nominal' && type.declaration === nominal),
  );
  const matches = exact.length > 0 ? exact.slice(0, 1) : nominals.filter((nominal) => nominal.name === name);
  if (matches.length > 1)
    throw new UsageError(`'${name}' could be any of ${matches.map(displayNameOf).join(', ')}; give its full name`);
  if (matches.length === 0) {
    const candidates = nominals.filter((nominal) => !refusalOf(nominal, module)).map(displayNameOf);
    const advice =
      candidates.length > 0 ? suggestion(name, candidates) : 'it has no struct or enum that can be wrapped';
    throw new UsageError(`the module has no type '${name}'; ${advice}`);
  }
  const refusal = refusalOf(matches[0], module);
  if (refusal) throw new UsageError(`cannot wrap '${name}': ${refusal}`);
  return matches[0];
}
