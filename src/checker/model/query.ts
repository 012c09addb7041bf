/** Caches `compute` for each key. A request that depends on itself gets `onCycle`, which is not cached. */
export function query<Key extends object, Value>(
  compute: (key: Key) => Value,
  onCycle?: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  const active = new Set<Key>();
  return (key) => {
    const cached = cache.get(key);
    if (cached !== undefined || cache.has(key)) return cached as Value;
    if (onCycle && active.has(key)) return onCycle(key);
    active.add(key);
    try {
      const value = compute(key);
      cache.set(key, value);
      return value;
    } finally {
      active.delete(key);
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

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
