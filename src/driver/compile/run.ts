import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Module } from '../../checker';
import { RUNTIME_FILE, type EmittedModule } from '../../emit/typescript';
import type { Diagnostic } from '../../source/diagnostic';
import { packagePath } from '../package';
import { bundleModule, MODULE_PATH, originOf } from './bundle';
import { translate, type CompileOptions } from './translate';

export interface RunOptions extends CompileOptions {
  readonly args: readonly string[];
}

/** What the program threw. */
interface Fault {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
}

const SCRIPT_NAME = 'swift-program.js';
const STANDARD_ERROR = 2;
/** What a shell reports for a Swift program that traps. */
const TRAP_STATUS = 132;
/** Swift's main thread has 8 MB, and a JavaScript frame is a few times the size of a native one. */
const STACK_SIZE_MB = 64;
const YOUNG_GENERATION_SIZE_MB = 192;

function entryFor({ entry }: EmittedModule): string {
  return `import { setOutput } from './${RUNTIME_FILE}';
import { ${entry} as main } from '${MODULE_PATH}';
export function start(write) { setOutput(write); main(); }`;
}

/** The first frame that is the user's. A map is made only now, because most programs never need one. */
async function locate(fault: Fault, emitted: EmittedModule): Promise<string> {
  const { map } = await bundleModule(emitted, entryFor(emitted), { format: 'cjs', sourcemap: 'external' });
  const sourceMap = new SourceMap(JSON.parse(map!));
  for (const [, line, column] of fault.stack?.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g')) ?? []) {
    const entry = sourceMap.findEntry(Number(line) - 1, Number(column) - 1) as Partial<SourceMapping>;
    const origin =
      entry.originalSource?.endsWith(MODULE_PATH) &&
      originOf(emitted, entry.originalLine! + 1, entry.originalColumn! + 1);
    if (origin) return `${origin.file}:${origin.line}: `;
  }
  return '';
}

function describe({ name, message, stack }: Fault): string {
  if (name === 'Trap')
    return /^(Precondition|Assertion) failed/.test(message) ? message : `Fatal error${message && `: ${message}`}`;
  if (name === 'RangeError')
    return `Fatal error: ${message.includes('call stack') ? 'stack overflow' : `out of memory (${message})`}`;
  return `internal error: the compiled program failed, through no fault of its code: ${process.env.SWIFTBRIDGE_DEBUG ? stack : message}`;
}

/** Compiles a module that has been checked, and runs it on Node with this process's standard output and error. */
export async function runModule(
  module: Module,
  { optimize, args }: RunOptions,
): Promise<{ diagnostics: readonly Diagnostic[]; status: number }> {
  // The worker starts up while the module is compiled.
  const worker = new Worker(packagePath('bin', 'program-host.js'), {
    argv: [...args],
    resourceLimits: { stackSizeMb: STACK_SIZE_MB, maxYoungGenerationSizeMb: YOUNG_GENERATION_SIZE_MB },
  });
  try {
    const { diagnostics, emitted } = translate(module, { optimize, keepsAll: false });
    if (!emitted?.entry) return { diagnostics, status: 0 };
    const { code } = await bundleModule(emitted, entryFor(emitted), { format: 'cjs' });
    let fault: Fault | undefined;
    worker.on('message', (message: Fault) => (fault = message)).postMessage({ code, filename: SCRIPT_NAME });
    const [status] = await once(worker, 'exit').catch(({ message }: Error) => [
      void (fault = { name: 'RangeError', message }),
    ]);
    if (!fault) return { diagnostics, status };
    writeSync(STANDARD_ERROR, `${await locate(fault, emitted)}${describe(fault)}\n`);
    return { diagnostics, status: TRAP_STATUS };
  } finally {
    await worker.terminate();
  }
}
