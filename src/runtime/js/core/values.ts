// Value semantics. Each variable, field and element owns the struct in it, and changes it in place. Arrays, tuples and
// other `Shareable`s may have many owners: a copy only flags them, and a writer must `own` them first.

import { trap } from './errors';

/** An `inout` argument. The caller writes `value` back after the call. */
export interface Cell<Value> {
  value: Value;
}

/** A struct that can change in place, or a box around one. */
export interface Copyable {
  $copy(): this;
}

/** Storage that is copied on write. */
export abstract class Shareable implements Copyable {
  $shared = false;

  $copy(): this {
    this.$shared = true;
    return this;
  }

  /** A new, unshared instance that holds a `copy` of each element. */
  abstract $clone(): this;
}

/** Engines manage capacity themselves. `$reserved` is kept only so that `capacity` can answer. */
export type Flagged = { $shared?: boolean; $reserved?: number };

/** Copies an array or a tuple, in constant time. */
export function share<Value extends readonly unknown[]>(array: Value): Value {
  (array as Flagged).$shared = true;
  return array;
}

export function isShared(value: unknown): boolean {
  return (value as Flagged | null | undefined)?.$shared === true;
}

/** Undoes the flagging by a copy that is known to be gone before the next write. */
export function restoreSharing(value: unknown, wasShared: boolean): void {
  if (!wasShared && isShared(value)) (value as Flagged).$shared = false;
}

/** A value that later changes to `value` do not reach, nor the reverse. */
export function copy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return share(value);
  return (value as Partial<Copyable>).$copy ? (value as Value & Copyable).$copy() : value;
}

/** The array or tuple itself if it has one owner, else a duplicate that has. Store the result back before writing. */
export function own<Value extends unknown[]>(array: Value): Value {
  return (array as Flagged).$shared ? duplicate(array) : array;
}

export function duplicate<Value extends unknown[]>(array: Value): Value {
  const result = array.slice();
  for (let index = 0; index < result.length; index++) {
    const element = result[index];
    if (typeof element === 'object') result[index] = copy(element);
  }
  if ((array as Flagged).$reserved) (result as Flagged).$reserved = (array as Flagged).$reserved;
  return result as Value;
}

/** As `own`, for other storage. */
export function ownStorage<Storage extends Shareable>(storage: Storage): Storage {
  return storage.$shared ? storage.$clone() : storage;
}

/** A struct whose initializer has yet to set its fields. */
export function blank<Struct>(struct: new (...fields: never[]) => Struct): Struct {
  return new struct();
}

/** `self = value` in a struct that changes in place. */
export function overwrite<Struct extends object>(target: Struct, value: Struct): void {
  Object.assign(target, value);
}

/** Moves the fields of `self` into a struct of their own, which `overwrite` later moves back. */
export function moveOut<Struct extends object>(struct: Struct): Struct {
  return Object.assign(blank(struct.constructor as new () => Struct), struct);
}

export const indexOutOfRange = (): never => trap('Index out of range');

export function checkedIndex(index: number | bigint, count: number): number {
  return index >= 0 && index < count ? (index as number) : indexOutOfRange();
}

export function elementAt<Element>(array: readonly Element[], index: number | bigint): Element {
  return index >= 0 && index < array.length ? array[index as number] : indexOutOfRange();
}

let initializerCount = 0;

/** Whether a `Lazy` is getting its value, which a host with threads must keep others from seeing. */
export const isInitializingGlobal = (): boolean => initializerCount > 0;

/** A global or static variable, which gets its value on first use. */
export class Lazy<Value> implements Cell<Value> {
  private stored: Value | undefined;
  private state: 'waiting' | 'running' | 'ready' = 'waiting';

  constructor(private readonly initialize: () => Value) {}

  get value(): Value {
    if (this.state !== 'ready') this.force();
    return this.stored as Value;
  }

  set value(value: Value) {
    if (this.state !== 'ready') this.force();
    this.stored = value;
  }

  private force(): void {
    if (this.state === 'running') trap('the initial value of a global or static variable depends on itself');
    this.state = 'running';
    initializerCount++;
    this.stored = this.initialize();
    initializerCount--;
    this.state = 'ready';
  }
}
