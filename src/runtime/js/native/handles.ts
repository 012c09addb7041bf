// The lifetime of objects that both languages see.
//
// An object that Objective-C passes in is only borrowed, for as long as that crossing lasts. Once Swift stores it, it
// is kept: the script owns a reference, and gives that up after the collector has freed the script's half.

import { trap, type Existential, type Int, type Weak } from '../core';
import { ask, channel, type Channel } from './channel';
import type { NativeClass } from './classes';
import { Service } from './protocol';

export interface Instance extends Existential {
  $handle?: Handle;
  $weak?: Weak<object>;
}

export interface Handle {
  /** Zero once the native object may be gone. */
  address: Int;
  readonly nativeClass: NativeClass | undefined;
  /** The script's half holds Swift's state, so it must live as long as the native half. Else it is a mere proxy. */
  readonly isPeer: boolean;
  root: Instance | undefined;
  /** Set when it is kept. */
  collectable: WeakRef<Instance> | undefined;
  borrowers: number;
  isDeallocating: boolean;
  makeWeak(): Weak<object> | undefined;
}

/** What the crossings under way on one thread hold. */
export interface Holdings {
  depth: number;
  readonly borrowed: Handle[];
  /** So many of the first `borrowed` are known to be kept. */
  keptCount: number;
  /** Written to a message that C may not have read yet. */
  readonly sent: Instance[];
}

const FIRST_SWEEP = 1024;

export const handles = /* @__PURE__ */ new Map<Int, Handle>();
const kept = /* @__PURE__ */ new Set<Handle>();
/** The peers that a sweep has asked about, and that nobody has retained since. */
const settling = /* @__PURE__ */ new Set<Handle>();
const holdingsByChannel = /* @__PURE__ */ new WeakMap<Channel, Holdings>();
let latest: { readonly line: Channel; readonly holdings: Holdings } | undefined;
let nextSweep = FIRST_SWEEP;
let isSweeping = false;

export function holdings(): Holdings {
  const line = channel();
  if (latest?.line !== line) {
    if (!holdingsByChannel.has(line)) holdingsByChannel.set(line, { depth: 0, borrowed: [], keptCount: 0, sent: [] });
    latest = { line, holdings: holdingsByChannel.get(line) as Holdings };
  }
  return latest.holdings;
}

export function instanceOf(handle: Handle): Instance | undefined {
  return handle.root ?? handle.collectable?.deref();
}

function forget(handle: Handle): void {
  if (handles.get(handle.address) === handle) handles.delete(handle.address);
  handle.address = 0;
  handle.root = undefined;
}

/** Records that the script owns a reference to the native object. */
export function markKept(handle: Handle): void {
  handle.collectable = new WeakRef(handle.root as Instance);
  if (!handle.isPeer) handle.root = undefined;
  kept.add(handle);
}

export function keepHandle(handle: Handle): void {
  if (handle.collectable || handle.isDeallocating || handle.address === 0) return;
  markKept(handle);
  ask(Service.retain, (to) => to.putInt(handle.address));
}

export function borrow(handle: Handle): void {
  if (handle.collectable) return;
  const current = holdings();
  // A task runs outside every crossing, and its variables may outlive any.
  if (current.depth === 0) return keepHandle(handle);
  handle.borrowers++;
  current.borrowed.push(handle);
}

/** Ends the borrowing of all but the first `count`. */
export function giveBack(current: Holdings, count: number): void {
  const { borrowed } = current;
  current.keptCount = Math.min(current.keptCount, count);
  while (borrowed.length > count) {
    const handle = borrowed.pop() as Handle;
    if (--handle.borrowers === 0 && !handle.isPeer && !handle.collectable) forget(handle);
  }
}

export function liveAddressOf(handle: Handle): Int {
  return handle.address || trap('an Objective-C object was used after Swift had let go of it');
}

export function rootPeer(address: Int): void {
  const handle = handles.get(address);
  if (!handle) return;
  settling.delete(handle);
  handle.root = instanceOf(handle);
}

export function willDeallocate(address: Int): void {
  const handle = handles.get(address);
  if (handle) handle.isDeallocating = true;
}

/** Another thread may have put a new object at the address already. */
export function didDeallocate(address: Int): void {
  const handle = handles.get(address);
  if (handle?.isDeallocating) forget(handle);
}

function putAddresses(to: Channel, addresses: readonly Int[]): void {
  to.putInt(addresses.length);
  for (const address of addresses) to.putInt(address);
}

/** Leaves to the collector the peers that Objective-C no longer holds. */
function settle(peers: readonly Handle[]): void {
  for (const handle of peers) settling.add(handle);
  const addresses = peers.map((handle) => handle.address);
  ask(
    Service.settle,
    (to) => putAddresses(to, addresses),
    (from) => {
      for (const handle of peers) if (from.takeInt() !== 0 && settling.has(handle)) handle.root = undefined;
    },
  );
  settling.clear();
}

function releaseCollected(): void {
  const addresses: Int[] = [];
  for (const handle of kept) {
    if (instanceOf(handle)) continue;
    addresses.push(handle.address);
    kept.delete(handle);
    forget(handle);
  }
  ask(Service.release, (to) => putAddresses(to, addresses));
}

/** The engine runs no finalizers without a run loop, so the table is searched each time it has grown by half. */
export function sweepIfDue(): void {
  if (kept.size < nextSweep || isSweeping) return;
  isSweeping = true;
  releaseCollected();
  settle([...kept].filter((handle) => handle.root));
  nextSweep = kept.size + Math.max(FIRST_SWEEP, kept.size >> 1);
  isSweeping = false;
}
