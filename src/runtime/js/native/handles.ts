// The lifetime of objects that both languages see.
//
// An object that Objective-C passes in is only borrowed, for as long as that crossing lasts. Once Swift stores it, it
// is kept: the script owns a reference, and gives that up after the collector has freed the script's half.

import { trap, type Existential, type Int, type Weak } from '../core';
import { ask, holdings, putInt, takeBool } from './channel';
import type { NativeClass } from './classes';
import { appointHeir } from './heirs';
import { Service } from './protocol';
import { forgetReceivers } from './receivers';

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
  readonly object: Instance;
  isKept: boolean;
  borrowers: number;
  isDeallocating: boolean;
  /** A sweep has asked about it, and nobody has retained it since. */
  isSettling: boolean;
  makeWeak(): Weak<object> | undefined;
}

/** What the crossings under way on one thread hold. */
export interface Holdings {
  depth: number;
  /** Of the innermost crossing. It joins `borrowed` only once that matters, which for most it never does. */
  receiver: Handle | undefined;
  readonly borrowed: Handle[];
  /** So many of the first `borrowed` are known to be kept. */
  keptCount: number;
  /** Written to a message that C may not have read yet. */
  readonly sent: Instance[];
}

const SWEEP_INTERVAL = 256;
/** What a kept object is taken to weigh on the native side, in bytes. */
const NATIVE_WEIGHT = 1024;

/**
 * By address. An entry is weak once the object is left to the collector, and then must hold nothing else: what
 * survives a collection makes the engine wait longer for the next. Entries are blanked and only later deleted, because
 * the allocator reuses addresses, and JavaScriptCore's `Map` gets slower each time that one key is deleted and set.
 */
let table = /* @__PURE__ */ new Map<Int, Handle | WeakRef<Handle> | undefined>();
/** By address, for the peers that were left to the collector and whose class has a `dealloc`. */
const heirs = /* @__PURE__ */ new Map<Int, () => Handle>();
/** The kept peers that Objective-C may be holding. */
let rooted: Handle[] = [];
/** The addresses whose script halves have been collected, and that are still to be released. */
let collected: Int[] = [];
/** Gone once the collector has run. */
let canary: WeakRef<object> | undefined;
let nextSettling = SWEEP_INTERVAL;
/** Crossings, and objects kept. */
let workSinceSweep = 0;
let keptSinceSweep = 0;
/** The engine does not see native memory, so garbage of that size stands in for it and brings collections forward. */
const ballast: ArrayBuffer[] = [];
let isSweeping = false;

function revive(address: Int, entry: WeakRef<Handle>): Handle | undefined {
  const handle = entry.deref();
  if (handle) return handle;
  const heir = heirs.get(address)?.();
  heirs.delete(address);
  collected.push(address);
  table.set(address, heir);
  return heir;
}

export function handleAt(address: Int): Handle | undefined {
  const entry = table.get(address);
  return entry instanceof WeakRef ? revive(address, entry) : entry;
}

export function addHandle(handle: Handle): void {
  if (table.get(handle.address)) forgetReceivers();
  table.set(handle.address, handle);
}

function forget(handle: Handle): void {
  if (handle.isPeer) forgetReceivers();
  if (table.get(handle.address) === handle) table.set(handle.address, undefined);
  handle.address = 0;
}

/** Records that the script owns a reference to the native object. */
export function markKept(handle: Handle): void {
  handle.isKept = true;
  if (handle.isPeer) rooted.push(handle);
  else table.set(handle.address, new WeakRef(handle));
  workSinceSweep++;
  keptSinceSweep++;
}

export function keepHandle(handle: Handle): void {
  if (handle.isKept || handle.isDeallocating || handle.address === 0) return;
  markKept(handle);
  ask(Service.retain, () => putInt(handle.address));
}

export function borrow(handle: Handle): void {
  if (handle.isKept) return;
  const current = holdings();
  // A task runs outside every crossing, and its variables may outlive any.
  if (current.depth === 0) return keepHandle(handle);
  handle.borrowers++;
  current.borrowed.push(handle);
}

export function borrowReceiver(current: Holdings): void {
  if (current.receiver) borrow(current.receiver);
  current.receiver = undefined;
}

/** Ends the borrowing of all but the first `count`. */
export function giveBack(current: Holdings, count: number): void {
  const { borrowed } = current;
  if (current.keptCount > count) current.keptCount = count;
  while (borrowed.length > count) {
    const handle = borrowed.pop() as Handle;
    if (--handle.borrowers === 0 && !handle.isPeer && !handle.isKept) forget(handle);
  }
}

export function liveAddressOf(handle: Handle): Int {
  return handle.address || trap('an Objective-C object was used after Swift had let go of it');
}

export function rootPeer(address: Int): void {
  const handle = handleAt(address);
  if (!handle) return;
  handle.isSettling = false;
  if (table.get(address) === handle) return;
  addHandle(handle);
  rooted.push(handle);
}

export function willDeallocate(address: Int): void {
  const handle = handleAt(address);
  if (handle) handle.isDeallocating = true;
}

/** Another thread may have put a new object at the address already. */
export function didDeallocate(address: Int): void {
  const handle = handleAt(address);
  if (handle?.isDeallocating) forget(handle);
}

function putAddresses(addresses: readonly Int[]): void {
  putInt(addresses.length);
  for (const address of addresses) putInt(address);
}

export function release(addresses: readonly Int[]): void {
  ask(Service.release, () => putAddresses(addresses));
}

function leaveToCollector(handle: Handle): void {
  const { address, nativeClass } = handle;
  if (nativeClass?.hasDealloc && !heirs.has(address)) heirs.set(address, appointHeir(handle));
  table.set(address, new WeakRef(handle));
}

/** Leaves to the collector the peers that Objective-C no longer holds. */
function settle(): void {
  const peers = rooted;
  rooted = [];
  for (const handle of peers) handle.isSettling = true;
  ask(
    Service.settle,
    () => putAddresses(peers.map(({ address }) => address)),
    () => {
      for (const handle of peers) {
        if (takeBool() && handle.isSettling) leaveToCollector(handle);
        else rooted.push(handle);
      }
    },
  );
  nextSettling = 2 * rooted.length + SWEEP_INTERVAL;
}

function releaseCollected(): void {
  const survivors: typeof table = new Map();
  table.forEach((entry, address) => {
    if (entry && handleAt(address)) survivors.set(address, table.get(address));
  });
  table = survivors;
  const addresses = collected;
  collected = [];
  release(addresses);
}

/** The engine runs no finalizers without a run loop, so now and then we look for what it has collected. */
export function sweepIfDue(): void {
  if (++workSinceSweep >= SWEEP_INTERVAL && !isSweeping) sweep();
}

function sweep(): void {
  if (keptSinceSweep > 0) ballast[0] = new ArrayBuffer(keptSinceSweep * NATIVE_WEIGHT);
  workSinceSweep = keptSinceSweep = 0;
  isSweeping = true;
  forgetReceivers();
  const hasCollected = canary?.deref() === undefined;
  if (hasCollected) releaseCollected();
  if (hasCollected || rooted.length >= nextSettling) settle();
  if (hasCollected) canary = new WeakRef({});
  isSweeping = false;
}
