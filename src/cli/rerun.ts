// Runs the command line again on a thread with a deep stack, and lends that thread what only the main one has.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { deepStackOptions, hasDeepStack } from '../driver/deep-stack';
import { orUsageError } from '../driver/errors';
import { packagePath } from '../driver/package';

type Request = { readonly kind: 'streamInput' } | { readonly kind: 'changeFolder'; readonly folder: string };

let bytesRead: Uint8Array | undefined = hasDeepStack ? workerData.standardInput : undefined;

/** It can be read only once, so a second attempt gets it from the first. */
export function standardInput(): Uint8Array {
  return (bytesRead ??= orUsageError('read standard input', () => readFileSync(0)));
}

/** Gives the exit status. */
export async function rerunOnDeepStack(args: string[]): Promise<number> {
  const options = { ...deepStackOptions({ standardInput: bytesRead }), argv: args, stdin: true };
  const worker = new Worker(packagePath('bin', 'swiftbridge.js'), options);
  worker.on('message', (request: Request) => {
    if (request.kind === 'changeFolder') process.chdir(request.folder);
    else if (worker.stdin) {
      process.stdin.pipe(worker.stdin);
      worker.on('exit', () => process.stdin.destroy());
    }
    worker.postMessage('done');
  });
  const [status] = await once(worker, 'exit');
  return status;
}

export async function askMainThread(request: Request): Promise<void> {
  if (!parentPort) throw new Error('this is the main thread');
  parentPort.postMessage(request);
  await once(parentPort, 'message');
}
