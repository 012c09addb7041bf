// A sum of thousands of terms is flat text but a tall tree, and the passes over it recurse. Node's main thread has
// under a megabyte of stack. A thread with more costs start-up time, so a command moves there only when it has run out.
import { readFileSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { orUsageError } from '../driver/errors';
import { packagePath } from '../driver/package';
import type { Report } from '../report/report';
import { isStackOverflow, LIMITS } from '../source/limits';

class StackExhausted extends Error {}

let bytesRead: Uint8Array | undefined = isMainThread ? undefined : workerData?.standardInput;

/** It can be read only once, so a second attempt gets it from the first. */
export function standardInput(): Uint8Array {
  return (bytesRead ??= orUsageError('read standard input', () => readFileSync(0)));
}

/** Gives `report` back, unless a deeper stack would give a better one. */
export function withEnoughStack(report: Report): Report {
  if (isMainThread && report.diagnostics.some(({ needsMoreStack }) => needsMoreStack)) throw new StackExhausted();
  return report;
}

export function needsDeepStack(error: unknown): boolean {
  return isMainThread && (error instanceof StackExhausted || isStackOverflow(error));
}

/** Runs the command line again, and gives its exit status. */
export function rerunOnDeepStack(args: string[]): Promise<number> {
  const worker = new Worker(packagePath('bin', 'swiftbridge.js'), {
    argv: args,
    workerData: { standardInput: bytesRead },
    resourceLimits: { stackSizeMb: LIMITS.stackMegabytes },
  });
  return new Promise((resolve, reject) => worker.on('exit', resolve).on('error', reject));
}
