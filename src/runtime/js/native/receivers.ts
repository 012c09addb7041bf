// The receivers that Swift's methods had lately. To look one up and check its class would be a tenth of a crossing.

import type { Int, Type } from '../core';
import { holdings, peekHighWord, peekLowWord, skip, takeAddress } from './channel';
import type { Handle } from './handles';

export interface Receiver {
  /** An object, or the type of a class. */
  readonly value: unknown;
  readonly handle: Handle | undefined;
}

/** Flat, because each further object that a crossing reads is a miss in the processor's cache. */
interface Known extends Receiver {
  readonly low: number;
  readonly high: number;
  /** Of the class that it was found to be or descend from. */
  readonly typeId: number;
}

const SIZE = 64;
const EMPTY: Known = { low: 0, high: 0, typeId: -1, value: undefined, handle: undefined };

const recent = /* @__PURE__ */ new Array<Known>(SIZE).fill(EMPTY);
let isEmpty = true;

/** Allocators align to 16 bytes. */
const indexOf = (low: number, wanted: Type): number => ((low >> 4) + wanted.id) & (SIZE - 1);

type Finder = (address: Int, wanted: Type) => Receiver;

function learn(wanted: Type, find: Finder): unknown {
  const low = peekLowWord();
  const high = peekHighWord();
  const { value, handle } = find(takeAddress(), wanted);
  isEmpty = false;
  const known: Known = { low, high, typeId: wanted.id, value, handle };
  recent[indexOf(low, wanted)] = known;
  return use(known);
}

function use({ value, handle }: Receiver): unknown {
  holdings().receiver = handle;
  return value;
}

const comesNext = (known: Known, wanted: Type): boolean =>
  known.low === peekLowWord() && known.high === peekHighWord() && known.typeId === wanted.id;

/** What is at the next address in the message. */
export function takeReceiver(wanted: Type, find: Finder): unknown {
  const known = recent[indexOf(peekLowWord(), wanted)];
  if (!comesNext(known, wanted)) return learn(wanted, find);
  skip();
  return use(known);
}

/** Before an address gets another meaning, and so that the collector can have them. */
export function forgetReceivers(): void {
  if (!isEmpty) recent.fill(EMPTY);
  isEmpty = true;
}
