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

/** Finds the slot of a key. A search that fails remembers what `add` needs. */
interface Lookup<Key> {
  find(key: Key, keysBySlot: readonly Key[]): number;
  add(slot: number): void;
  /** The last key moves into the gap. */
  remove(slot: number, keysBySlot: readonly Key[]): void;
  clone(): Lookup<Key>;
}

/** For keys that JavaScript's `Map` tells apart, once text is in its canonical form. */
class PrimitiveLookup<Key> implements Lookup<Key> {
  private missingCode: unknown = undefined;

  constructor(
    private readonly isText: boolean,
    private readonly slotsByCode = new Map<unknown, number>(),
  ) {}

  private codeOf(key: Key): unknown {
    return this.isText ? canonical(key as string) : key;
  }

  find(key: Key): number {
    // A hit proves that the key needs no normalizing.
    const slot = this.slotsByCode.get(key);
    if (slot !== undefined) return slot;
    const code = (this.missingCode = this.codeOf(key));
    return code === key ? ABSENT : (this.slotsByCode.get(code) ?? ABSENT);
  }

  add(slot: number): void {
    this.slotsByCode.set(this.missingCode, slot);
  }

  remove(slot: number, keysBySlot: readonly Key[]): void {
    this.slotsByCode.set(this.codeOf(keysBySlot[keysBySlot.length - 1]), slot);
    this.slotsByCode.delete(this.codeOf(keysBySlot[slot]));
  }

  clone(): Lookup<Key> {
    return new PrimitiveLookup(this.isText, new Map(this.slotsByCode));
  }
}

/** For all other keys: buckets, each of which is a chain of slots. */
class ChainedLookup<Key> implements Lookup<Key> {
  private missingHash = 0;

  /** The number of buckets is a power of two. */
  constructor(
    private readonly conformance: Conformance<Key>,
    private firstInBucket = [ABSENT, ABSENT, ABSENT, ABSENT],
    private readonly nextInChain: number[] = [],
    private readonly hashes: number[] = [],
  ) {}

  /** A type may bring a `hashValue` of its own, so the bits are spread once more. */
  private bucketOf(hash: number): number {
    return Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(this.firstInBucket.length) + 1);
  }

  find(key: Key, keysBySlot: readonly Key[]): number {
    const { conformance, hashes, nextInChain } = this;
    const hash = Number(conformance.hash(key)) | 0;
    let slot = this.firstInBucket[this.bucketOf(hash)];
    while (slot !== ABSENT && !(hashes[slot] === hash && conformance.equal(keysBySlot[slot], key)))
      slot = nextInChain[slot];
    this.missingHash = hash;
    return slot;
  }

  private link(slot: number): void {
    const bucket = this.bucketOf(this.hashes[slot]);
    this.nextInChain[slot] = this.firstInBucket[bucket];
    this.firstInBucket[bucket] = slot;
  }

  add(slot: number): void {
    this.hashes.push(this.missingHash);
    if (slot === this.firstInBucket.length) {
      this.firstInBucket = new Array<number>(slot * 4).fill(ABSENT);
      for (let earlier = 0; earlier < slot; earlier++) this.link(earlier);
    }
    this.link(slot);
  }

  /** Makes whatever leads to the slot `from` lead to `to`. */
  private redirect(from: number, to: number): void {
    const bucket = this.bucketOf(this.hashes[from]);
    let slot = this.firstInBucket[bucket];
    if (slot === from) return void (this.firstInBucket[bucket] = to);
    while (this.nextInChain[slot] !== from) slot = this.nextInChain[slot];
    this.nextInChain[slot] = to;
  }

  remove(slot: number): void {
    const last = this.hashes.length - 1;
    this.redirect(slot, this.nextInChain[slot]);
    if (slot !== last) this.redirect(last, slot);
    fillGap(this.hashes, slot);
    fillGap(this.nextInChain, slot);
  }

  clone(): Lookup<Key> {
    const { conformance, firstInBucket, nextInChain, hashes } = this;
    return new ChainedLookup(conformance, firstInBucket.slice(), nextInChain.slice(), hashes.slice());
  }
}

/** The keys of a set or dictionary. They stand without gaps in numbered slots, which are Swift's indices. */
export abstract class HashTable<Key> extends Shareable {
  protected abstract readonly swiftName: string;
  keysBySlot: Key[] = [];
  private lookup: Lookup<Key>;

  constructor(protected readonly rules: KeyRules<Key>) {
    super();
    this.lookup = typeof rules === 'object' ? new ChainedLookup(rules) : new PrimitiveLookup(rules === 'text');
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
    return this.lookup.find(key, this.keysBySlot);
  }

  /** Adds the key that `slotOf` has just failed to find. */
  addKey(key: Key): void {
    this.lookup.add(this.size);
    this.keysBySlot.push(copy(key));
  }

  /** The last key moves into the gap. */
  removeSlot(slot: number): void {
    this.lookup.remove(slot, this.keysBySlot);
    fillGap(this.keysBySlot, slot);
  }

  /** Keys never change in place, so the two tables may hold the same ones. */
  protected copyKeysTo(table: HashTable<Key>): void {
    table.keysBySlot = this.keysBySlot.slice();
    table.lookup = this.lookup.clone();
  }
}

export function fillGap<Element>(array: Element[], slot: number): void {
  array[slot] = array[array.length - 1];
  array.pop();
}
