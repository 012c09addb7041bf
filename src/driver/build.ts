import { importedFileOf } from '../bridging/importer';
import { emitHeader } from '../emit/header';
import { hasNativeSide } from '../emit/thunks';
import { emitScript } from '../emit/typescript';
import type { Diagnostic } from '../source/diagnostic';
import { compileModule, translate } from './compile';
import type { LoadedModule } from './modules';
import { addNativeSide, runNatively } from './native';
import { writeFiles, type OutputFiles } from './output-folder';
import type { Runner } from './run';

export interface Outputs {
  /** With any, there is nothing to write. */
  readonly diagnostics: readonly Diagnostic[];
  /** What needs neither the bundler nor the disk. */
  readonly files: OutputFiles;
  /** Fills the folder. Returns false where clang has refused the native sources. */
  readonly write: (folder: string) => Promise<boolean>;
}

/** Everything that `build` writes for a module that has been checked. */
export function buildOutputs(loaded: LoadedModule, optimize: boolean): Outputs {
  const { module, sources } = loaded;
  const side = sources.nativePaths.length > 0 || hasNativeSide(module) ? addNativeSide(loaded) : undefined;
  if (side?.diagnostics.length) return { diagnostics: side.diagnostics, files: new Map(), write: async () => false };
  const { diagnostics, emitted, files } = compileModule(module, { optimize, runsOnImport: !side });
  if (!side) files.set(`${module.name}-Swift.h`, emitHeader(module));
  return {
    diagnostics,
    files: new Map([...files, ...(side?.files ?? [])]),
    async write(folder) {
      writeFiles(folder, files);
      return emitted !== undefined && (side?.write(folder, emitted) ?? true);
    },
  };
}

/** Runs a module that has been checked: natively if it has `.m` or `.c` files, else on Node. */
export async function runLoaded(
  loaded: LoadedModule,
  optimize: boolean,
  runner: Runner,
): Promise<{ diagnostics: readonly Diagnostic[]; status: number }> {
  if (loaded.sources.nativePaths.length > 0) {
    await runner.close();
    return runNatively(loaded, optimize, runner.args);
  }
  // Imported declarations call the glue. Their enums and constants work without any native code.
  const obstacles = importedFileOf(loaded.module) ? addNativeSide(loaded).diagnostics : [];
  if (obstacles.length > 0) return { diagnostics: obstacles, status: 1 };
  const { diagnostics, emitted } = translate(loaded.module, { optimize, keepsAll: false }, emitScript);
  return { diagnostics, status: emitted ? await runner.run(emitted) : 1 };
}
