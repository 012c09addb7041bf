// Where the native runtime enters the script.

import { hostTasks } from '../concurrency/scheduler';
import { setOutput, type Int } from '../core';
import { renewSearchBudget } from './barrier';
import {
  ask,
  holdings,
  isOutermost,
  openChannel,
  putBool,
  putInt,
  putString,
  receive,
  takeAddress,
  takeSmall,
  type Channel,
} from './channel';
import { reportOfFault, type LineTable } from './faults';
import {
  didDeallocate,
  borrowReceiver,
  giveBack,
  rootPeer,
  sweepIfDue,
  willDeallocate,
  type Holdings,
} from './handles';
import { willObserve } from './objects';
import { Entry, LOWEST_ENTRY, Service, type Host } from './protocol';
import { clearTimeout, resumeTimers, runTimer, setTimeout } from './timers';

export interface HostedModule {
  /** The generated glue, which exports the entries and registers the classes. It calls nothing native. */
  readonly connect: () => void;
  readonly main?: () => void;
  readonly lines: LineTable;
}

/** By their numbers, from the lowest on. */
const entries: (() => void)[] = [];

export function nativeExport(entry: Int, body: () => void): void {
  entries[(entry as number) - LOWEST_ENTRY] = body;
}

function write(text: string, isError: boolean): void {
  ask(Service.write, () => {
    putBool(isError);
    putString(text);
  });
}

/** A negative status aborts. */
const exit = (status: number): never => ask(Service.exit, () => putInt(status));

function beginOutermost({ sent }: Holdings): void {
  if (sent.length > 0) sent.length = 0;
  renewSearchBudget();
  sweepIfDue();
}

/** What C calls for each crossing on one thread. It is one function, since each call that is not inlined costs 4%. */
function serverOf(line: Channel, fail: (thrown: unknown) => never): () => void {
  const current = line.holdings;
  return () => {
    try {
      if (!receive(line)) return;
      if (isOutermost()) beginOutermost(current);
      else borrowReceiver(current);
      const borrowedBefore = current.borrowed.length;
      current.depth++;
      entries[takeSmall() - LOWEST_ENTRY]();
      current.depth--;
      current.receiver = undefined;
      if (current.borrowed.length > borrowedBefore) giveBack(current, borrowedBefore);
      resumeTimers();
    } catch (thrown) {
      fail(thrown);
    }
  };
}

/** The script's value, as native/engine.c expects it: given the host's functions, it opens a channel for a thread. */
export function hostModule(module: HostedModule): (send: Host['send'], memory: Host['memory']) => () => () => void {
  const fail = (thrown: unknown): never => {
    write(reportOfFault(thrown, module.lines), true);
    return exit(-1);
  };
  const onAddress = (handle: (address: Int) => void) => (): void => handle(takeAddress());

  Object.assign(globalThis, { setTimeout, clearTimeout });
  let mainAwaits = false;
  hostTasks({ reportFault: fail, mainDidStart: () => (mainAwaits = true), mainDidEnd: () => exit(0) });
  setOutput((text) => write(text, false));
  nativeExport(Entry.root, onAddress(rootPeer));
  nativeExport(Entry.willDeallocate, onAddress(willDeallocate));
  nativeExport(Entry.didDeallocate, onAddress(didDeallocate));
  nativeExport(Entry.willObserve, onAddress(willObserve));
  nativeExport(Entry.runTimers, runTimer);
  nativeExport(Entry.runMain, () => {
    // Top-level variables live as long as the program, so nothing is merely borrowed.
    holdings().depth--;
    module.main?.();
    if (!mainAwaits) exit(0);
    holdings().depth++;
  });
  module.connect();

  return (send, memory) => () => serverOf(openChannel({ send, memory }), fail);
}
