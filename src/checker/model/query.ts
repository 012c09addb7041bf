const ACTIVE = Symbol('being computed');
const NOTHING = Symbol('computed as undefined');

let cyclesMet = 0;

/** Caches `compute` for each key. A request that depends on itself gets `onCycle`, which is not cached. */
export function query<Key extends object, Value>(
  compute: (key: Key) => Value,
  onCycle?: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value | typeof ACTIVE | typeof NOTHING>();
  return (key) => {
    const known = cache.get(key);
    if (known === ACTIVE) {
      cyclesMet++;
      return onCycle!(key);
    }
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Value;
    if (onCycle) cache.set(key, ACTIVE);
    try {
      const value = compute(key);
      cache.set(key, value === undefined ? NOTHING : value);
      return value;
    } catch (error) {
      cache.delete(key);
      throw error;
    }
  };
}

export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const value = compute();
  cache.set(key, value);
  return value;
}

/** Like `cached`, for a mere summary of queries: one that rests on the stand-in answer of a cycle is not kept. */
export function summarized<Key, Value>(cache: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const before = cyclesMet;
  const value = compute();
  if (cyclesMet === before) cache.set(key, value);
  return value;
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
