import { copy, ownStorage, some, unwrap, type Cell, type Int, type Type } from '../core';
import { arrayCopyRange } from './arrays';
import { ABSENT, fillGap, HashTable, keyRulesOf } from './hash-table';

/** Swift's `Dictionary`. */
export class HashMap<Key, Value> extends HashTable<Key> {
  protected readonly swiftName = 'Dictionary';
  valuesBySlot: Value[] = [];
  /** The slot of the value that is out for a change in place. The write that follows need not look for it again. */
  takenSlot = ABSENT;
  takenKey: Key | undefined = undefined;

  /** For TypeScript callers: a dictionary whose keys are strings, integers or booleans. */
  static from<Key extends string | Int | boolean, Value>(
    entries: Iterable<readonly [Key, Value]>,
  ): HashMap<Key, Value> {
    const all = [...entries];
    const cell = { value: new HashMap<Key, Value>(typeof all[0]?.[0] === 'string' ? 'text' : 'identity') };
    for (const [key, value] of all) dictionaryUpdate(cell, copy(value), key);
    return cell.value;
  }

  get(key: Key): Value | undefined {
    const slot = this.slotOf(key);
    return slot === ABSENT ? undefined : copy(this.valuesBySlot[slot]);
  }

  *[Symbol.iterator](): IterableIterator<[Key, Value]> {
    for (const [slot, key] of this.keysBySlot.entries()) yield [copy(key), copy(this.valuesBySlot[slot])];
  }

  withValues<Other>(values: Other[]): HashMap<Key, Other> {
    const result = new HashMap<Key, Other>(this.rules);
    this.copyKeysTo(result);
    result.valuesBySlot = arrayCopyRange(values, 0, values.length);
    return result;
  }

  $clone(): this {
    return this.withValues(this.valuesBySlot) as this;
  }
}

type Place<Key, Value> = Cell<HashMap<Key, Value>>;

const writable = <Key, Value>(cell: Place<Key, Value>): HashMap<Key, Value> => (cell.value = ownStorage(cell.value));

export function dictionaryCreate<Key, Value>(
  type: Type,
  hash: (key: Key) => Int,
  equal: (a: Key, b: Key) => boolean,
): HashMap<Key, Value> {
  return new HashMap(keyRulesOf(type, { hash, equal }));
}

export function dictionaryWithValues<Key, Value, Other>(
  dictionary: HashMap<Key, Value>,
  values: Other[],
): HashMap<Key, Other> {
  return dictionary.withValues(values);
}

/** The value itself and no copy, in a slot that a search has just given. */
export function dictionaryFoundValue<Key, Value>(dictionary: HashMap<Key, Value>, slot: Int): Value {
  return dictionary.valuesBySlot[slot as number];
}

/** The value itself and no copy, for a change in place. */
export function dictionaryTake<Key, Value>(cell: Place<Key, Value>, key: Key): Value | null {
  const slot = cell.value.slotOf(key);
  if (slot === ABSENT) return null;
  const dictionary = writable(cell);
  dictionary.takenSlot = slot;
  dictionary.takenKey = key;
  return some(dictionary.valuesBySlot[slot]);
}

function slotToWrite<Key, Value>(dictionary: HashMap<Key, Value>, key: Key): number {
  const slot = dictionary.takenKey === key ? dictionary.takenSlot : ABSENT;
  dictionary.takenSlot = ABSENT;
  dictionary.takenKey = undefined;
  return slot === ABSENT ? dictionary.slotOf(key) : slot;
}

export function dictionaryTakeOrDefault<Key, Value>(cell: Place<Key, Value>, key: Key, fallback: () => Value): Value {
  const value = dictionaryTake(cell, key);
  return value === null ? fallback() : unwrap(value);
}

export function dictionarySet<Key, Value>(cell: Place<Key, Value>, key: Key, value: Value | null): void {
  if (value === null) dictionaryRemove(cell, key);
  else dictionaryUpdate(cell, unwrap(value), key);
}

export function dictionaryUpdate<Key, Value>(cell: Place<Key, Value>, value: Value, key: Key): Value | null {
  const dictionary = writable(cell);
  const slot = slotToWrite(dictionary, key);
  if (slot === ABSENT) {
    dictionary.addKey(key);
    dictionary.valuesBySlot.push(value);
    return null;
  }
  const previous = dictionary.valuesBySlot[slot];
  dictionary.valuesBySlot[slot] = value;
  return some(previous);
}

export function dictionaryRemove<Key, Value>(cell: Place<Key, Value>, key: Key): Value | null {
  const slot = slotToWrite(cell.value, key);
  return slot === ABSENT ? null : some(dictionaryRemoveAt(cell, slot));
}

export function dictionaryRemoveAt<Key, Value>(cell: Place<Key, Value>, slot: Int): Value {
  const dictionary = writable(cell);
  const value = dictionary.valuesBySlot[slot as number];
  dictionary.removeSlot(slot as number);
  fillGap(dictionary.valuesBySlot, slot as number);
  return value;
}

export function dictionaryValueAt<Key, Value>(dictionary: HashMap<Key, Value>, slot: Int): Value {
  return copy(dictionary.valuesBySlot[dictionary.checkedSlot(slot)]);
}

export function dictionarySetValueAt<Key, Value>(cell: Place<Key, Value>, slot: Int, value: Value): void {
  writable(cell).valuesBySlot[cell.value.checkedSlot(slot)] = value;
}
