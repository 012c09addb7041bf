// The checker calls these where a collection's elements are converted implicitly, as from `[Int]` to `[Any]`.

public func _convertArray<A, B>(_ source: [A], _ convert: (A) -> B) -> [B] {
    source.map(convert)
}

public func _convertSet<A: Hashable, B: Hashable>(_ source: Set<A>, _ convert: (A) -> B) -> Set<B> {
    Set<B>(source.map(convert))
}

public func _convertDictionary<K: Hashable, V, L: Hashable, W>(
    _ source: [K: V], _ convertKey: (K) -> L, _ convertValue: (V) -> W
) -> [L: W] {
    var result = Dictionary<L, W>()
    for entry in source { result.updateValue(convertValue(entry.value), forKey: convertKey(entry.key)) }
    return result
}
