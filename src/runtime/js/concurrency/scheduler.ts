// Runs one task at a time, until it suspends or ends. Swift's `await` is JavaScript's, which has no hook, so this is how
// the current task stays known.

import type { Existential } from '../core';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

interface Job {
  /** Swift's record of the task; null for an async function that TypeScript called. */
  readonly task: Existential | null;
  readonly run: () => void;
  next?: Job;
}

/** After this many jobs the host gets a turn, or tasks that keep yielding would starve its timers. */
const JOBS_PER_TURN = 1024;

let firstJob: Job | undefined;
let lastJob: Job | undefined;
let current: Existential | null = null;
let jobsThisTurn = 0;
let hasStopped = false;

/** Set while there is work. When it fires no Swift code is running, even if a caller outside any task never said so. */
let nextTurn: unknown;
const timers = /* @__PURE__ */ new Set<unknown>();

/** A native program, which can see neither an unhandled rejection nor that nothing is left to do. */
export interface TaskHost {
  readonly reportFault: (thrown: unknown) => void;
  readonly mainDidStart: () => void;
  readonly mainDidEnd: () => void;
}

let host: TaskHost | undefined;

/** From now on tasks start on the thread of the host's timers, so that a native caller gets control back first. */
export function hostTasks(newHost: TaskHost): void {
  host = newHost;
}

function startTurn(): void {
  jobsThisTurn = 0;
  nextTurn = setTimeout(startTurn, 0);
  handOver();
}

function runNextJob(): void {
  const job = firstJob;
  current = null;
  if (!job || hasStopped) {
    if (nextTurn !== undefined) clearTimeout(nextTurn);
    nextTurn = undefined;
  } else if (jobsThisTurn++ < JOBS_PER_TURN) {
    firstJob = job.next;
    current = job.task;
    job.run();
  }
}

function handOver(): void {
  void Promise.resolve().then(runNextJob);
}

function enqueue(job: Job): void {
  if (firstJob && lastJob) lastJob.next = job;
  else firstJob = job;
  lastJob = job;
  if (nextTurn !== undefined) return;
  if (host) nextTurn = setTimeout(startTurn, 0);
  else startTurn();
}

export const taskCurrent = (): Existential | null => current;

/** A trap in the body becomes an unhandled rejection, which ends the program. */
export function taskStart(task: Existential, body: () => Promise<void>): void {
  enqueue({ task, run: () => void body().then(handOver, host?.reportFault) });
}

/** Suspends the current task until somebody calls, once, the function that `register` receives. */
export function taskSuspend(register: (wake: () => void) => void): Promise<void> {
  const task = current;
  let wake = (): void => {};
  const woken = new Promise<void>((run) => (wake = () => enqueue({ task, run })));
  // Outside the promise, so that a trap in it is thrown at once.
  register(wake);
  handOver();
  return woken;
}

/** Returns a function that calls the timer off. */
export function taskSetTimer(milliseconds: number, fire: () => void): () => void {
  const longestDelay = 2 ** 31 - 1;
  const timer = setTimeout(
    () => {
      timers.delete(timer);
      fire();
    },
    Math.min(Math.max(Math.ceil(milliseconds), 0), longestDelay),
  );
  timers.add(timer);
  return () => {
    timers.delete(timer);
    clearTimeout(timer);
  };
}

export function taskBeginMain(): void {
  host?.mainDidStart();
}

/** A program ends with its main task, whatever other tasks are doing. */
export function taskStopAll(): void {
  hasStopped = true;
  host?.mainDidEnd();
  for (const timer of timers) clearTimeout(timer);
}
