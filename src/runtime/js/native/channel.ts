// The memory that each thread shares with C: a stack of messages, in little-endian slots of eight bytes.

import { isInitializingGlobal, normalizeInt, trap, type Int } from '../core';
import type { Holdings } from './handles';
import { Header, type Host } from './protocol';

const WORD = 2 ** 32;
/** Beyond this, the high word puts an integer outside the safe range. */
const SAFE_HIGH_WORD = 2 ** 21 - 1;
/** Few enough to pass as arguments. */
const UNITS_PER_CHUNK = 4096;

interface Views {
  readonly words: Int32Array;
  readonly doubles: Float64Array;
  readonly units: Uint16Array;
}

export interface Channel {
  readonly host: Host;
  views: Views;
  /** For each callout under way: where it starts, then the cursor to go back to. */
  readonly callouts: number[];
  readonly holdings: Holdings;
}

/**
 * The running thread's channel, unpacked. JavaScriptCore compiles a property in as a constant until it is set a second
 * time, which it does not do for a variable.
 */
const running = {} as Views & { readonly channel?: Channel; readonly holdings: Holdings };
/** The next slot to take. */
let cursor = 0;

/** The engine lets threads return only in the reverse order of their leaving. */
const callingOut: Channel[] = [];

/** Whether any thread is in a call out of the script. */
export const isCallingOut = (): boolean => callingOut.length > 0;

export const isHosted = (): boolean => running.channel !== undefined;

/** The channel of the thread that is running. */
export function channel(): Channel {
  return running.channel ?? trap('this code calls Objective-C, and the program has none: pass its .m files too');
}

export const holdings = (): Holdings => running.holdings;

function viewsOf(memory: ArrayBuffer): Views {
  return { words: new Int32Array(memory), doubles: new Float64Array(memory), units: new Uint16Array(memory) };
}

export function openChannel(host: Host): Channel {
  const none: Holdings = { depth: 0, receiver: undefined, borrowed: [], keptCount: 0, sent: [] };
  return { host, views: viewsOf(host.memory(0)), callouts: [], holdings: none };
}

function activate(line: Channel): void {
  if (line.views.words[2 * Header.hasMoved] !== 0) line.views = viewsOf(line.host.memory(0));
  Object.assign(running, line.views, { channel: line, holdings: line.holdings });
}

/** C has had the channel and may have moved it, and other threads may have run meanwhile. */
function resume(line: Channel): void {
  if (running.channel !== line || running.words[2 * Header.hasMoved] !== 0) activate(line);
}

function grow(slotCount: number): void {
  const line = channel();
  const ownCursor = cursor;
  line.views = viewsOf(line.host.memory(slotCount));
  activate(line);
  cursor = ownCursor;
}

function claim(slotCount: number): number {
  const top = running.words[2 * Header.top];
  if (top + slotCount > running.doubles.length) grow(slotCount);
  running.words[2 * Header.top] = top + slotCount;
  return top;
}

/** Has C send its message again later, while another thread is in the initializer of a global. */
function refuses(line: Channel): boolean {
  if (callingOut.at(-1) === line) return false;
  running.words[2 * Header.isRefused] = 1;
  return true;
}

/** Starts to read what C has sent, unless that must wait. */
export function receive(line: Channel): boolean {
  resume(line);
  cursor = running.words[2 * Header.start];
  return !(isInitializingGlobal() && refuses(line));
}

/** Whether no other message is under way on this thread than the one just received. */
export const isOutermost = (): boolean => cursor === Header.size;

export function begin(callout: Int): void {
  channel().callouts.push(running.words[2 * Header.top], cursor);
  putInt(callout);
}

export function send(): void {
  const line = channel();
  const reply = running.words[2 * Header.top];
  running.words[2 * Header.start] = line.callouts[line.callouts.length - 2];
  callingOut.push(line);
  line.host.send();
  callingOut.pop();
  resume(line);
  cursor = reply;
}

export function end(): void {
  const { callouts } = channel();
  cursor = callouts.pop() as number;
  running.words[2 * Header.top] = callouts.pop() as number;
}

/** Asks the native runtime for a service. */
export function ask<Reply>(service: number, put?: () => void, take?: () => Reply): Reply {
  begin(service);
  put?.();
  send();
  const reply = take?.();
  end();
  return reply as Reply;
}

/** C sees this once the script returns. */
export function wakeAfter(seconds: number): void {
  running.doubles[Header.wakeAfter] = Math.max(seconds, Number.MIN_VALUE);
}

// The engine inlines only small functions, so the integers that need both words have functions of their own.

function putWide(word: number, value: Int): void {
  const isSafe = typeof value === 'number';
  running.words[word] = isSafe ? value : Number(BigInt.asIntN(32, value));
  running.words[word + 1] = isSafe ? Math.floor(value / WORD) : Number(BigInt.asIntN(32, value >> 32n));
}

export function putInt(value: Int): void {
  const word = 2 * claim(1);
  if (typeof value !== 'number' || (value | 0) !== value) return putWide(word, value);
  running.words[word] = value;
  running.words[word + 1] = value >> 31;
}

const joinUnsafe = (high: number, low: number): Int => normalizeInt((BigInt(high) << 32n) + BigInt(low >>> 0));

function join(high: number, low: number): Int {
  return Math.abs(high) < SAFE_HIGH_WORD ? high * WORD + (low >>> 0) : joinUnsafe(high, low);
}

export function takeInt(): Int {
  const word = 2 * cursor++;
  const low = running.words[word];
  const high = running.words[word + 1];
  return high === low >> 31 ? low : join(high, low);
}

export function takeUnsigned(): Int {
  const word = 2 * cursor++;
  const low = running.words[word];
  const high = running.words[word + 1];
  return high === 0 && low >= 0 ? low : join(high >>> 0, low);
}

/** Not `takeInt`, which the engine compiles for small numbers for as long as it has seen no others. */
export function takeAddress(): Int {
  const word = 2 * cursor++;
  return join(running.words[word + 1], running.words[word]);
}

export const peekLowWord = (): number => running.words[2 * cursor];
export const peekHighWord = (): number => running.words[2 * cursor + 1];

export function skip(): void {
  cursor++;
}

/** The number of an entry, a tag, a flag or a count. */
export const takeSmall = (): number => running.words[2 * cursor++];

export const takeBool = (): boolean => takeSmall() !== 0;

export const putBool = (value: boolean): void => putInt(value ? 1 : 0);

/** Takes the next slot only if it holds this tag. */
export function takeIf(tag: Int): boolean {
  if (peekLowWord() !== tag) return false;
  skip();
  return true;
}

export function putDouble(value: number): void {
  const slot = claim(1);
  running.doubles[slot] = value;
}

export const takeDouble = (): number => running.doubles[cursor++];

export function putString(text: string | null): void {
  putInt(text === null ? 0 : text.length + 1);
  if (text === null) return;
  const start = 4 * claim((text.length + 3) >> 2);
  for (let index = 0; index < text.length; index++) running.units[start + index] = text.charCodeAt(index);
}

export function takeString(): string | null {
  const length = (takeInt() as number) - 1;
  if (length < 0) return null;
  const end = 4 * cursor + length;
  let text = '';
  for (let start = end - length; start < end; start += UNITS_PER_CHUNK) {
    const chunk = running.units.subarray(start, Math.min(start + UNITS_PER_CHUNK, end));
    text += String.fromCharCode.apply(null, chunk as unknown as number[]);
  }
  cursor += (length + 3) >> 2;
  return text;
}

export function putBytes(bytes: readonly number[]): void {
  putInt(bytes.length);
  const slot = claim((bytes.length + 7) >> 3);
  new Uint8Array(running.words.buffer, 8 * slot).set(bytes);
}

export function takeBytes(): number[] {
  const length = takeInt() as number;
  const bytes = Array.from(new Uint8Array(running.words.buffer, 8 * cursor, length));
  cursor += (length + 7) >> 3;
  return bytes;
}
