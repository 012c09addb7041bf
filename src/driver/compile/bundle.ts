import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import type { EmittedModule } from '../../emit/typescript';
import { LIBRARY_FILE, RUNTIME_FILE } from '../../emit/typescript/file-names';
import { RUNTIME_FOLDER } from '../package';

/** The path under which an entry imports the compiled module. */
export const MODULE_PATH = './module';

export interface Bundle {
  readonly code: string;
  /** From the bundle back to the TypeScript, in which the module's file has a name that ends in `MODULE_PATH`. */
  readonly map?: string;
}

/**
 * One script with the module and what it uses of the runtime.
 * @param entry TypeScript that imports from `MODULE_PATH` and from `RUNTIME_FILE`.
 */
export async function bundleModule(
  { text, library }: EmittedModule,
  entry: string,
  options: Pick<BuildOptions, 'format' | 'globalName' | 'sourcemap'>,
): Promise<Bundle> {
  const texts = new Map([
    [MODULE_PATH, text],
    [`./${LIBRARY_FILE}`, library],
  ]);
  const inMemory: Plugin = {
    name: 'compiled',
    setup(build) {
      build.onResolve({ filter: new RegExp(`^\\./(module|${LIBRARY_FILE}|${RUNTIME_FILE})$`) }, ({ path }) =>
        texts.get(path) === undefined ? { path: join(RUNTIME_FOLDER, 'index.ts') } : { path, namespace: 'compiled' },
      );
      build.onLoad({ filter: /./, namespace: 'compiled' }, ({ path }) => ({ contents: texts.get(path), loader: 'ts' }));
    },
  };
  // Loading esbuild is left to the commands that need it.
  const esbuild = createRequire(__filename)('esbuild') as typeof import('esbuild');
  const { outputFiles } = await esbuild.build({
    stdin: { contents: entry, loader: 'ts' },
    outfile: 'program.js',
    bundle: true,
    write: false,
    target: 'es2022',
    tsconfigRaw: {},
    charset: 'utf8',
    sourcesContent: false,
    logLevel: 'silent',
    plugins: [inMemory],
    ...options,
  });
  const textOf = (extension: string): string | undefined =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  return { code: textOf('.js')!, map: textOf('.map') };
}
