// A sum of thousands of terms is flat text but a tall tree, and the passes over it recurse. Node's main thread has
// under a megabyte of stack. A thread with more costs start-up time, so work moves there only when it has run out.
import { MessageChannel, receiveMessageOnPort, Worker, workerData, type WorkerOptions } from 'node:worker_threads';
import type { Report } from '../report/report';
import { isStackOverflow, LIMITS } from '../source/limits';
import { packagePath } from './package';

class StackTooShallow extends Error {}

export const hasDeepStack: boolean = workerData?.hasDeepStack === true;

export function deepStackOptions(data: object): WorkerOptions {
  return { workerData: { ...data, hasDeepStack: true }, resourceLimits: { stackSizeMb: LIMITS.stackMegabytes } };
}

/** Gives up the work, for a caller that asks `needsDeepStack` to start it again. */
export function requireDeepStack(): void {
  if (!hasDeepStack) throw new StackTooShallow();
}

/** Gives `report` back, unless a deeper stack would give a better one. */
export function withEnoughStack(report: Report): Report {
  if (report.diagnostics.some(({ needsMoreStack }) => needsMoreStack)) requireDeepStack();
  return report;
}

export function needsDeepStack(error: unknown): boolean {
  return !hasDeepStack && (error instanceof StackTooShallow || isStackOverflow(error));
}

/** Does the work of the package's export `name`. Where that needs a deep stack, it calls the export there and waits. */
export function callWithEnoughStack<Result>(name: string, args: readonly unknown[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!needsDeepStack(error)) throw error;
  }
  const { port1: replies, port2: port } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  new Worker(packagePath('bin', 'deep-call.js'), {
    execArgv: [],
    workerData: { options: deepStackOptions({ name, args }), port, isDone },
    transferList: [port],
  });
  Atomics.wait(isDone, 0, 0);
  const reply: { result: Result } | { error: unknown } = receiveMessageOnPort(replies)?.message;
  if ('error' in reply) throw reply.error;
  return reply.result;
}
