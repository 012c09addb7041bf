// Where the native runtime enters the script.

import { hostTasks } from '../concurrency/scheduler';
import { setOutput, type Int } from '../core';
import { renewSearchBudget } from './barrier';
import { ask, channel, Channel } from './channel';
import { reportOfFault, type LineTable } from './faults';
import { didDeallocate, giveBack, holdings, rootPeer, sweepIfDue, willDeallocate } from './handles';
import { willObserve } from './objects';
import { Entry, Service, type Host } from './protocol';
import { clearTimeout, resumeTimers, runTimer, setTimeout } from './timers';

export interface HostedModule {
  /** The generated glue, which exports the entries and registers the classes. It calls nothing native. */
  readonly connect: () => void;
  readonly main?: () => void;
  readonly lines: LineTable;
}

const entries = /* @__PURE__ */ new Map<Int, () => void>();

export function nativeExport(entry: Int, body: () => void): void {
  entries.set(entry, body);
}

function write(text: string, isError: boolean): void {
  ask(Service.write, (to) => {
    to.putInt(isError ? 1 : 0);
    to.putString(text);
  });
}

/** A negative status aborts. */
const exit = (status: number): never => ask(Service.exit, (to) => to.putInt(status));

function serve(line: Channel): void {
  const isOutermost = line.receive();
  const current = holdings();
  if (isOutermost) {
    current.sent.length = 0;
    renewSearchBudget();
    sweepIfDue();
  }
  const borrowedBefore = current.borrowed.length;
  current.depth++;
  (entries.get(line.takeInt()) as () => void)();
  current.depth--;
  giveBack(current, borrowedBefore);
  resumeTimers();
}

/** The script's value, as native/engine.c expects it: given the host's functions, it opens a channel for a thread. */
export function hostModule(module: HostedModule): (send: Host['send'], memory: Host['memory']) => () => () => void {
  const fail = (thrown: unknown): never => {
    write(reportOfFault(thrown, module.lines), true);
    return exit(-1);
  };
  const onAddress = (handle: (address: Int) => void) => (): void => handle(channel().takeInt());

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

  return (send, memory) => () => {
    const line = new Channel({ send, memory });
    return () => {
      try {
        if (!line.refusesEntry()) serve(line);
      } catch (thrown) {
        fail(thrown);
      }
    };
  };
}
