// JavaScriptCore has no timers. These run on a thread of the native runtime's.

import { isCallingOut, wakeAfter } from './channel';

interface Timer {
  readonly deadline: number;
  readonly callback: () => void;
}

/** By deadline, then by age. */
const timers: Timer[] = [];
let isPostponed = false;

function wakeForFirst(): void {
  if (timers.length > 0) wakeAfter((timers[0].deadline - Date.now()) / 1000);
}

export function setTimeout(callback: () => void, milliseconds = 0): Timer {
  // The clock drops fractions of a millisecond, and a timer must never be early.
  const timer = { deadline: Date.now() + milliseconds + Math.sign(milliseconds), callback };
  const index = timers.findLastIndex((other) => other.deadline <= timer.deadline) + 1;
  timers.splice(index, 0, timer);
  if (index === 0) wakeForFirst();
  return timer;
}

export function clearTimeout(timer: Timer): void {
  const index = timers.indexOf(timer);
  if (index >= 0) timers.splice(index, 1);
}

/** Runs one timer, so that the jobs it starts are done before the next. */
export function runTimer(): void {
  // The engine runs jobs only once every call out has returned, and would then run them on that caller's thread.
  isPostponed = isCallingOut();
  if (isPostponed) return;
  if (timers.length > 0 && timers[0].deadline <= Date.now()) timers.shift()?.callback();
  wakeForFirst();
}

/** At the end of each crossing. */
export function resumeTimers(): void {
  if (!isPostponed || isCallingOut()) return;
  isPostponed = false;
  wakeForFirst();
}
