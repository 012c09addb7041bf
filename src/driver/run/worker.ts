// Runs a compiled program, on a thread whose stack is deep enough for Swift's habits of recursion. It is a bundle of
// its own, and gets ready while the main thread is still checking and compiling.

import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import { packagePath } from '../package';
import { LONGEST_PAUSE_MS, setOptimizing } from '../engine';
import { flush, write } from './output';
import { SCRIPT_NAME, type Fault } from './protocol';

interface Runtime {
  setOutput(write: (text: string) => void): void;
  describeFault(thrown: unknown): string;
}

const runtime: Runtime = createRequire(__filename)(packagePath('dist', 'runtime.js'));

function fail(thrown: unknown): never {
  flush();
  const fault: Fault = { description: runtime.describeFault(thrown), stack: (thrown as Partial<Error>)?.stack };
  parentPort!.postMessage(fault);
  process.exit();
}

function run(script: string): void {
  runtime.setOutput(write);
  compileFunction(script, [], { filename: SCRIPT_NAME })(runtime);
}

// The frames of the library stand in front of the first that is the user's.
Error.stackTraceLimit = 100;
process.on('uncaughtException', fail).on('exit', flush);
setTimeout(() => setOptimizing(true), LONGEST_PAUSE_MS).unref();
parentPort!.once('message', run);
