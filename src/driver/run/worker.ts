// Runs a compiled program, on a thread whose stack is deep enough for Swift's habits of recursion. It is a bundle of
// its own, and gets ready while the main thread is still checking and compiling.

import { runInThisContext } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import { LONGEST_PAUSE_MS, setOptimizing } from './optimizer';
import { flush, write } from './output';
import { loadRuntime, SCRIPT_NAME, scriptOf, type ProgramTexts } from './script';

/** What has ended the program. */
export interface Fault {
  readonly description: string;
  readonly stack?: string;
}

const runtime = loadRuntime();

function fail(thrown: unknown): never {
  flush();
  const fault: Fault = { description: runtime.describeFault(thrown), stack: (thrown as Partial<Error>)?.stack };
  parentPort!.postMessage(fault);
  process.exit();
}

async function run(program: ProgramTexts): Promise<void> {
  const { code } = await scriptOf(program);
  runtime.setOutput(write);
  runInThisContext(`(function ($import) {${code}\n})`, { filename: SCRIPT_NAME })((name: string) => runtime[name]);
}

// The frames of the library stand in front of the first that is the user's.
Error.stackTraceLimit = 100;
process.on('uncaughtException', fail).on('exit', flush);
// The first bundle is the slow one, since it starts esbuild's process.
scriptOf({ text: 'export function main(): void {}', entry: 'main' }).catch(fail);
setTimeout(() => setOptimizing(true), LONGEST_PAUSE_MS).unref();
parentPort!.once('message', (program: ProgramTexts) => run(program).catch(fail));
