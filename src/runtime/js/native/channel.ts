import { isInitializingGlobal, normalizeInt, trap, type Int } from '../core';
import { Header, type Host } from './protocol';

const WORD = 2 ** 32;
/** Beyond this, the high word puts an integer outside the safe range. */
const SAFE_HIGH_WORD = 2 ** 21 - 1;
/** Few enough to pass as arguments. */
const UNITS_PER_CHUNK = 4096;

/** The engine lets threads return only in the reverse order of their leaving. */
const callingOut: Channel[] = [];

/** Whether any thread is in a call out of the script. */
export const isCallingOut = (): boolean => callingOut.length > 0;

/** One thread's memory, shared with C: a stack of messages, in slots of eight bytes. Every target is little-endian. */
export class Channel {
  private words!: Int32Array;
  private doubles!: Float64Array;
  private units!: Uint16Array;
  /** The next slot to take. */
  cursor = 0;
  /** For each callout under way: where it starts, then the cursor to go back to. */
  private readonly callouts: number[] = [];

  constructor(private readonly host: Host) {
    this.view(0);
  }

  private view(slotCount: number): void {
    const memory = this.host.memory(slotCount);
    this.words = new Int32Array(memory);
    this.doubles = new Float64Array(memory);
    this.units = new Uint16Array(memory);
  }

  /** C has had the channel, and may have moved it. */
  private resume(): void {
    if (this.words[2 * Header.hasMoved] !== 0) this.view(0);
    // Other threads may have run meanwhile.
    activate(this);
  }

  private claim(slotCount: number): number {
    const top = this.words[2 * Header.top];
    if (top + slotCount > this.doubles.length) {
      this.view(slotCount);
      activate(this);
    }
    this.words[2 * Header.top] = top + slotCount;
    return top;
  }

  /** Has C send its message again later, while another thread is in the initializer of a global. */
  refusesEntry(): boolean {
    if (!isInitializingGlobal() || callingOut.at(-1) === this) return false;
    this.resume();
    this.words[2 * Header.isRefused] = 1;
    return true;
  }

  /** Starts to read what C has sent. Returns whether no other message is under way on this thread. */
  receive(): boolean {
    this.resume();
    this.cursor = this.words[2 * Header.start];
    return this.cursor === Header.size;
  }

  begin(callout: number): void {
    this.callouts.push(this.words[2 * Header.top], this.cursor);
    this.putInt(callout);
  }

  send(): void {
    const reply = this.words[2 * Header.top];
    this.words[2 * Header.start] = this.callouts[this.callouts.length - 2];
    callingOut.push(this);
    this.host.send();
    callingOut.pop();
    this.resume();
    this.cursor = reply;
  }

  end(): void {
    this.cursor = this.callouts.pop() as number;
    this.words[2 * Header.top] = this.callouts.pop() as number;
  }

  /** C sees this once the script returns. */
  wakeAfter(seconds: number): void {
    this.doubles[Header.wakeAfter] = Math.max(seconds, Number.MIN_VALUE);
  }

  putInt(value: Int): void {
    const word = 2 * this.claim(1);
    const isSmall = typeof value === 'number';
    this.words[word] = isSmall ? value : Number(BigInt.asIntN(32, value));
    this.words[word + 1] = isSmall ? Math.floor(value / WORD) : Number(BigInt.asIntN(32, value >> 32n));
  }

  takeInt(isUnsigned = false): Int {
    const word = 2 * this.cursor++;
    const low = this.words[word] >>> 0;
    const high = isUnsigned ? this.words[word + 1] >>> 0 : this.words[word + 1];
    if (Math.abs(high) < SAFE_HIGH_WORD) return high * WORD + low;
    return normalizeInt((BigInt(high) << 32n) + BigInt(low));
  }

  putDouble(value: number): void {
    const slot = this.claim(1);
    this.doubles[slot] = value;
  }

  takeDouble(): number {
    return this.doubles[this.cursor++];
  }

  putString(text: string | null): void {
    this.putInt(text === null ? 0 : text.length + 1);
    if (text === null) return;
    const start = 4 * this.claim((text.length + 3) >> 2);
    const { units } = this;
    for (let index = 0; index < text.length; index++) units[start + index] = text.charCodeAt(index);
  }

  takeString(): string | null {
    const length = (this.takeInt() as number) - 1;
    if (length < 0) return null;
    const end = 4 * this.cursor + length;
    let text = '';
    for (let start = end - length; start < end; start += UNITS_PER_CHUNK) {
      const chunk = this.units.subarray(start, Math.min(start + UNITS_PER_CHUNK, end));
      text += String.fromCharCode.apply(null, chunk as unknown as number[]);
    }
    this.cursor += (length + 3) >> 2;
    return text;
  }

  putBytes(bytes: readonly number[]): void {
    this.putInt(bytes.length);
    const slot = this.claim((bytes.length + 7) >> 3);
    new Uint8Array(this.words.buffer, 8 * slot).set(bytes);
  }

  takeBytes(): number[] {
    const length = this.takeInt() as number;
    const bytes = Array.from(new Uint8Array(this.words.buffer, 8 * this.cursor, length));
    this.cursor += (length + 7) >> 3;
    return bytes;
  }
}

let active: Channel | undefined;

function activate(channel: Channel): void {
  active = channel;
}

/** The channel of the thread that is running. */
export function channel(): Channel {
  return active ?? trap('this code calls Objective-C, and the program has none: pass its .m files too');
}

export function isHosted(): boolean {
  return active !== undefined;
}

/** Asks the native runtime for a service. */
export function ask<Reply>(service: number, put: (to: Channel) => void, take?: (from: Channel) => Reply): Reply {
  const line = channel();
  line.begin(service);
  put(line);
  line.send();
  const reply = take?.(line);
  line.end();
  return reply as Reply;
}
