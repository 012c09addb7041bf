// A module's native side: what an output folder holds beside the TypeScript, and the program that it builds.

import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { entryPointOf } from '../../checker';
import { emitHeader } from '../../emit/header';
import { emitMakefile, emitScriptData, emitThunks } from '../../emit/thunks';
import { emitTypeScript, type EmittedModule } from '../../emit/typescript';
import type { Diagnostic } from '../../source/diagnostic';
import { translate } from '../compile';

import { orUsageError, UsageError } from '../errors';
import type { LoadedModule } from '../modules';
import { writeFiles, type OutputFiles } from '../output-folder';
import { packagePath } from '../package';
import { scriptOf } from './script';
import { definesNativeMain, planCopies } from './sources';
import { execute, make, requireToolchain } from './toolchain';

export interface NativeSide {
  /** What cannot cross. With any, nothing may be written. */
  readonly diagnostics: readonly Diagnostic[];
  /** All but the bundled script and the copies of the native sources, which `write` adds. */
  readonly files: OutputFiles;
  readonly isProgram: boolean;
  /** Writes the files, and builds them if there are native sources. Returns whether that succeeded. */
  write(folder: string, emitted: EmittedModule): Promise<boolean>;
}

/** The folders and targets beside which the program is linked. */
const TAKEN_NAMES = ['Makefile', 'makefile', 'GNUmakefile', 'objects', 'runtime', 'sources', 'cflags', 'libs', 'clean'];

function runtimeFiles(): [string, string][] {
  const folder = packagePath('dist', 'runtime', 'native');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[chm]$/.test(name))
    .map((name) => [join('runtime', name), readFileSync(join(folder, name), 'utf8')]);
}

/** Adds the glue to a module that has been checked, so call it before that is compiled. */
export function addNativeSide({ module, sources }: LoadedModule): NativeSide {
  const { name } = module;
  const isBuilt = sources.nativePaths.length > 0;
  const plan = planCopies(sources);
  const hasNativeMain = definesNativeMain(sources);
  const hasSwiftMain =
    isBuilt && !hasNativeMain && (module.files.some((file) => file.isScript) || !!entryPointOf(module));
  const isProgram = hasNativeMain || hasSwiftMain;
  const header = emitHeader(module);
  const thunks = emitThunks(module, {
    definesMain: hasSwiftMain,
    includePathOf: ({ path }) => plan.copies.get(path) as string,
  });

  const files = new Map([
    ...thunks.files,
    ...runtimeFiles(),
    [`${name}-Swift.h`, header],
    ['Makefile', emitMakefile(name, { ...plan, isProgram })],
  ]);

  async function write(folder: string, emitted: EmittedModule): Promise<boolean> {
    if (isProgram && TAKEN_NAMES.includes(name))
      throw new UsageError(
        `a program cannot be called '${name}', which its Makefile needs; give another --module-name`,
      );
    if (isBuilt) requireToolchain();
    writeFiles(folder, new Map(files).set(`${name}-script.c`, emitScriptData(name, await scriptOf(emitted))));
    for (const [original, copy] of plan.copies) {
      orUsageError(`copy '${original}'`, () => {
        mkdirSync(dirname(join(folder, copy)), { recursive: true });
        copyFileSync(original, join(folder, copy));
      });
    }
    return !isBuilt || make(folder, plan.copies);
  }
  return { diagnostics: thunks.diagnostics, files, isProgram, write };
}

/** Builds a module that has been checked, with its `.m` and `.c` files, and runs the program. */
export async function runNatively(
  loaded: LoadedModule,
  optimize: boolean,
  args: readonly string[],
): Promise<{ diagnostics: readonly Diagnostic[]; status: number }> {
  const side = addNativeSide(loaded);
  if (!side.isProgram)
    throw new UsageError('there is nothing to run: no .m or .c file defines main, and the Swift has no main.swift');
  const { diagnostics, emitted } =
    side.diagnostics.length > 0
      ? { ...side, emitted: undefined }
      : translate(loaded.module, { optimize, keepsAll: true }, emitTypeScript);
  if (!emitted) return { diagnostics, status: 1 };

  const folder = orUsageError('make a temporary folder', () => mkdtempSync(join(tmpdir(), 'swiftbridge-')));
  try {
    const isBuilt = await side.write(folder, emitted);
    return { diagnostics, status: isBuilt ? execute(join(folder, loaded.module.name), args) : 1 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
