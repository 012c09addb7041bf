// The script that `run` executes. The runtime is no part of it: that was compiled when the package was built.

import { createRequire } from 'node:module';
import { bundleModule, MODULE_PATH, type Bundle, type ModuleTexts } from '../compile/bundle';
import { packagePath } from '../package';

export const SCRIPT_NAME = 'swift-program.js';

export interface Runtime extends Record<string, unknown> {
  setOutput(write: (text: string) => void): void;
  describeFault(thrown: unknown): string;
}

export const loadRuntime = (): Runtime => createRequire(__filename)(packagePath('dist', 'runtime.js'));

export interface ProgramTexts extends ModuleTexts {
  readonly entry: string;
}

/** The body of a function that takes `$import`, which gives the runtime's export of a name. It runs the program. */
export function scriptOf(program: ProgramTexts, sourcemap?: 'external'): Promise<Bundle> {
  // Each import becomes a variable that never changes, which V8 optimizes as it would a function of the script's own.
  const runtime = Object.keys(loadRuntime())
    .map((name) => `export const ${name} = /* @__PURE__ */ $import('${name}');`)
    .join('\n');
  const entry = `import { ${program.entry} as main } from '${MODULE_PATH}';\nmain();`;
  return bundleModule({ ...program, runtime }, entry, { format: 'esm', sourcemap });
}
