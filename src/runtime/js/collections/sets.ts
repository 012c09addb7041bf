import { copy, ownStorage, some, type Cell, type Int, type Type } from '../core';
import { ABSENT, HashTable, keyRulesOf } from './hash-table';

/** Swift's `Set`. */
export class HashSet<Element> extends HashTable<Element> {
  protected readonly swiftName = 'Set';

  /** For TypeScript callers: a set of strings, integers or booleans. */
  static from<Element extends string | Int | boolean>(elements: Iterable<Element>): HashSet<Element> {
    const all = [...elements];
    const cell = { value: new HashSet<Element>(typeof all[0] === 'string' ? 'text' : 'identity') };
    for (const element of all) setInsert(cell, element);
    return cell.value;
  }

  *[Symbol.iterator](): IterableIterator<Element> {
    for (const element of this.keysBySlot) yield copy(element);
  }

  $clone(): this {
    const clone = new HashSet<Element>(this.rules);
    this.copyKeysTo(clone);
    return clone as this;
  }
}

export function setCreate<Element>(
  type: Type,
  hash: (element: Element) => Int,
  equal: (a: Element, b: Element) => boolean,
): HashSet<Element> {
  return new HashSet(keyRulesOf(type, { hash, equal }));
}

export const tableCount = <Key>(table: HashTable<Key>): number => table.size;

export const tableContains = <Key>(table: HashTable<Key>, key: Key): boolean => table.has(key);

export const tableSearch = <Key>(table: HashTable<Key>, key: Key): number => table.slotOf(key);

export function tableSlot<Key>(table: HashTable<Key>, key: Key): number | null {
  const slot = table.slotOf(key);
  return slot === ABSENT ? null : slot;
}

export function tableKeyAt<Key>(table: HashTable<Key>, slot: Int): Key {
  return copy(table.keysBySlot[table.checkedSlot(slot)]);
}

/** Returns the equal member that was there already, if any. */
export function setInsert<Element>(cell: Cell<HashSet<Element>>, element: Element): Element | null {
  const set = (cell.value = ownStorage(cell.value));
  const slot = set.slotOf(element);
  if (slot !== ABSENT) return some(copy(set.keysBySlot[slot]));
  set.addKey(element);
  return null;
}

export function setRemoveAt<Element>(cell: Cell<HashSet<Element>>, slot: Int): Element {
  const element = tableKeyAt(cell.value, slot);
  (cell.value = ownStorage(cell.value)).removeSlot(slot as number);
  return element;
}
