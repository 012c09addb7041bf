import { copy, libraryNameOf, Shareable, trap, type Int, type Type } from '../core';
import { canonical } from '../strings';

/** How keys are told apart: as JavaScript's `Map` does it, as canonically equal text, or by their conformance. */
export type KeyRules<Key> = 'identity' | 'text' | Conformance<Key>;

interface Conformance<Key> {
  hash(key: Key): Int;
  equal(a: Key, b: Key): boolean;
}

const primitiveRules = /* @__PURE__ */ new Map<Type, 'identity' | 'text' | null>();

function primitiveRulesOf(type: Type): 'identity' | 'text' | null {
  const name = libraryNameOf(type) ?? '';
  if (name === 'String' || name === 'Character') return 'text';
  return /^(U?Int\d*|Bool|ObjectIdentifier)$/.test(name) ? 'identity' : null;
}

export function keyRulesOf<Key>(type: Type, conformance: Conformance<Key>): KeyRules<Key> {
  let rules = primitiveRules.get(type);
  if (rules === undefined) primitiveRules.set(type, (rules = primitiveRulesOf(type)));
  return rules ?? conformance;
}

export const ABSENT = -1;

/**
 * The keys of a set or dictionary. They stand without gaps in numbered slots, which are Swift's indices. A `Map` leads
 * to the slot from a primitive key itself, or else from a hash value to a chain of slots.
 */
export abstract class HashTable<Key> extends Shareable {
  protected abstract readonly swiftName: string;
  keysBySlot: Key[] = [];
  private slotsByCode = new Map<unknown, number>();
  /** Empty for primitive keys, like `nextInChain`. */
  private hashes: Int[] = [];
  private nextInChain: number[] = [];
  /** The code of the key that `slotOf` last failed to find, which saves `addKey` from working it out again. */
  private missingCode: unknown = undefined;

  constructor(protected readonly rules: KeyRules<Key>) {
    super();
  }

  get size(): number {
    return this.keysBySlot.length;
  }

  has(key: Key): boolean {
    return this.slotOf(key) !== ABSENT;
  }

  checkedSlot(slot: Int): number {
    if (slot >= 0 && slot < this.size) return slot as number;
    return trap(`Attempting to access ${this.swiftName} elements using an invalid index`);
  }

  slotOf(key: Key): number {
    const { rules } = this;
    if (typeof rules === 'object') return this.searchChain(key, rules);
    // Text is filed in its canonical form, so a hit proves that the key needs no normalizing.
    const slot = this.slotsByCode.get(key);
    if (slot !== undefined) return slot;
    const code = (this.missingCode = this.codeOf(key));
    return code === key ? ABSENT : (this.slotsByCode.get(code) ?? ABSENT);
  }

  private codeOf(primitive: Key): unknown {
    return this.rules === 'text' ? canonical(primitive as string) : primitive;
  }

  private searchChain(key: Key, conformance: Conformance<Key>): number {
    const hash = conformance.hash(key);
    let slot = this.slotsByCode.get(hash) ?? ABSENT;
    while (slot !== ABSENT && !conformance.equal(this.keysBySlot[slot], key)) slot = this.nextInChain[slot];
    this.missingCode = hash;
    return slot;
  }

  /** Adds the key that `slotOf` has just failed to find. */
  addKey(key: Key): void {
    if (typeof this.rules === 'object') {
      this.hashes.push(this.missingCode as Int);
      this.nextInChain.push(this.slotsByCode.get(this.missingCode) ?? ABSENT);
    }
    this.slotsByCode.set(this.missingCode, this.size);
    this.keysBySlot.push(copy(key));
  }

  /** The last key moves into the gap. */
  removeSlot(slot: number): void {
    const last = this.size - 1;
    const isChained = typeof this.rules === 'object';
    this.redirect(slot, isChained ? this.nextInChain[slot] : ABSENT);
    if (slot !== last) this.redirect(last, slot);
    fillGap(this.keysBySlot, slot);
    if (isChained) {
      fillGap(this.hashes, slot);
      fillGap(this.nextInChain, slot);
    }
  }

  /** Makes whatever leads to the slot `from` lead to `to`. */
  private redirect(from: number, to: number): void {
    const code = typeof this.rules === 'object' ? this.hashes[from] : this.codeOf(this.keysBySlot[from]);
    let slot = this.slotsByCode.get(code) as number;
    if (slot !== from) {
      while (this.nextInChain[slot] !== from) slot = this.nextInChain[slot];
      this.nextInChain[slot] = to;
    } else if (to === ABSENT) {
      this.slotsByCode.delete(code);
    } else {
      this.slotsByCode.set(code, to);
    }
  }

  /** Keys never change in place, so the two tables may hold the same ones. */
  protected copyKeysTo(table: HashTable<Key>): void {
    table.keysBySlot = this.keysBySlot.slice();
    table.slotsByCode = new Map(this.slotsByCode);
    table.hashes = this.hashes.slice();
    table.nextInChain = this.nextInChain.slice();
  }
}

export function fillGap<Element>(array: Element[], slot: number): void {
  array[slot] = array[array.length - 1];
  array.pop();
}
