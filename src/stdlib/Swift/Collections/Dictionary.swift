@_primitive("HashMap<Key, Value>", shared)
public struct Dictionary<Key: Hashable, Value>: _HashTableCollection, ExpressibleByDictionaryLiteral {
    public typealias Element = (key: Key, value: Value)
    public typealias Index = _HashTableIndex
    public typealias Indices = DefaultIndices<Dictionary<Key, Value>>
    public typealias SubSequence = Slice<Dictionary<Key, Value>>
    public typealias Iterator = DictionaryIterator<Key, Value>

    @_intrinsic("dictionaryCreate", Key)
    init(_hash: @escaping (Key) -> Int, equal: @escaping (Key, Key) -> Bool)

    public init() {
        self.init(_hash: { (key: Key) -> Int in key.hashValue }, equal: { (a: Key, b: Key) -> Bool in a == b })
    }

    public init(minimumCapacity: Int) { self.init() }

    public init(dictionaryLiteral elements: (Key, Value)...) {
        self.init()
        for pair in elements {
            if updateValue(pair.1, forKey: pair.0) != nil { _trap("Dictionary literal contains duplicate keys") }
        }
    }

    public init<S: Sequence>(uniqueKeysWithValues keysAndValues: S) where S.Element == (Key, Value) {
        self.init()
        for pair in keysAndValues {
            if updateValue(pair.1, forKey: pair.0) != nil {
                _trap("Duplicate values for key: '" + String(describing: pair.0) + "'")
            }
        }
    }

    public init<S: Sequence>(_ keysAndValues: S, uniquingKeysWith combine: (Value, Value) throws -> Value) rethrows
    where S.Element == (Key, Value) {
        self.init()
        try merge(keysAndValues, uniquingKeysWith: combine)
    }

    public init<S: Sequence>(grouping values: S, by keyForValue: (S.Element) throws -> Key) rethrows
    where Value == [S.Element] {
        var groups = Dictionary<Key, [S.Element]>()
        for value in values {
            let key: Key = try keyForValue(value)
            groups[key, default: []].append(value)
        }
        self = groups
    }

    public var count: Int { @_intrinsic("tableCount") get }
    public var capacity: Int { count }

    public subscript(key: Key) -> Value? {
        get {
            let slot = _search(for: key)
            return slot < 0 ? nil : .some(self[_found: slot])
        }
        @_intrinsic("dictionaryTake") _take
        @_intrinsic("dictionarySet") set
    }

    public subscript(key: Key, default defaultValue: @autoclosure () -> Value) -> Value {
        get {
            if let value = self[key] { return value }
            return defaultValue()
        }
        @_intrinsic("dictionaryTakeOrDefault") _take
        set { updateValue(newValue, forKey: key) }
    }

    public subscript(position: _HashTableIndex) -> (key: Key, value: Value) {
        (key: _key(at: position.slot), value: _value(at: position.slot))
    }

    public func makeIterator() -> DictionaryIterator<Key, Value> { DictionaryIterator<Key, Value>(base: self, slot: 0) }

    public func index(forKey key: Key) -> _HashTableIndex? {
        guard let slot = _slot(of: key) else { return nil }
        return _HashTableIndex(slot: slot)
    }

    @discardableResult @_intrinsic("dictionaryUpdate")
    public mutating func updateValue(_ value: consuming Value, forKey key: Key) -> Value?

    @discardableResult @_intrinsic("dictionaryRemove")
    public mutating func removeValue(forKey key: Key) -> Value?

    @discardableResult
    public mutating func remove(at index: _HashTableIndex) -> (key: Key, value: Value) {
        let key = _key(at: index.slot)
        return (key: key, value: _removeValue(at: index.slot))
    }

    public mutating func popFirst() -> (key: Key, value: Value)? {
        if isEmpty { return nil }
        return remove(at: startIndex)
    }

    public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) { self = Dictionary<Key, Value>() }

    public mutating func reserveCapacity(_ minimumCapacity: Int) {}

    public func filter(_ isIncluded: ((key: Key, value: Value)) throws -> Bool) rethrows -> [Key: Value] {
        var result = Dictionary<Key, Value>()
        for entry in self {
            if try isIncluded(entry) { result.updateValue(entry.value, forKey: entry.key) }
        }
        return result
    }

    public func mapValues<T>(_ transform: (Value) throws -> T) rethrows -> [Key: T] {
        _replacingValues(with: try values.map(transform))
    }

    public func compactMapValues<T>(_ transform: (Value) throws -> T?) rethrows -> [Key: T] {
        var result = Dictionary<Key, T>()
        for entry in self {
            if let value = try transform(entry.value) { result.updateValue(value, forKey: entry.key) }
        }
        return result
    }

    public mutating func merge(
        _ other: [Key: Value], uniquingKeysWith combine: (Value, Value) throws -> Value
    ) rethrows {
        for entry in other { try _merge(entry.key, entry.value, combine) }
    }

    public mutating func merge<S: Sequence>(
        _ other: S, uniquingKeysWith combine: (Value, Value) throws -> Value
    ) rethrows where S.Element == (Key, Value) {
        for pair in other { try _merge(pair.0, pair.1, combine) }
    }

    public func merging(
        _ other: [Key: Value], uniquingKeysWith combine: (Value, Value) throws -> Value
    ) rethrows -> [Key: Value] {
        var result = self
        try result.merge(other, uniquingKeysWith: combine)
        return result
    }

    public func merging<S: Sequence>(
        _ other: S, uniquingKeysWith combine: (Value, Value) throws -> Value
    ) rethrows -> [Key: Value] where S.Element == (Key, Value) {
        var result = self
        try result.merge(other, uniquingKeysWith: combine)
        return result
    }

    mutating func _merge(_ key: Key, _ value: Value, _ combine: (Value, Value) throws -> Value) rethrows {
        if let slot = _slot(of: key) {
            _setValue(at: slot, try combine(_value(at: slot), value))
        } else {
            updateValue(value, forKey: key)
        }
    }

    subscript(_found slot: Int) -> Value { @_borrowed @_intrinsic("dictionaryFoundValue") get }

    /// The slot of a key, or a negative number.
    @_intrinsic("tableSearch") func _search(for key: Key) -> Int
    @_intrinsic("tableSlot") func _slot(of key: Key) -> Int?
    @_intrinsic("tableKeyAt") func _key(at slot: Int) -> Key
    @_intrinsic("dictionaryValueAt") func _value(at slot: Int) -> Value
    @_intrinsic("dictionarySetValueAt") mutating func _setValue(at slot: Int, _ value: consuming Value)
    @_intrinsic("dictionaryRemoveAt") mutating func _removeValue(at slot: Int) -> Value
    @_intrinsic("dictionaryWithValues") func _replacingValues<T>(with values: [T]) -> [Key: T]
}

public struct DictionaryIterator<Key: Hashable, Value>: IteratorProtocol {
    public typealias Element = (key: Key, value: Value)

    let base: [Key: Value]
    var slot: Int

    public mutating func next() -> (key: Key, value: Value)? {
        if slot == base.count { return nil }
        slot += 1
        return (key: base._key(at: slot - 1), value: base._value(at: slot - 1))
    }
}

public typealias DictionaryIndex<Key: Hashable, Value> = _HashTableIndex

extension Dictionary: Sendable where Key: Sendable, Value: Sendable {}

extension Dictionary: Equatable where Value: Equatable {
    public static func == (lhs: [Key: Value], rhs: [Key: Value]) -> Bool {
        if lhs.count != rhs.count { return false }
        for slot in 0..<lhs.count {
            guard let other = rhs[lhs._key(at: slot)], other == lhs._value(at: slot) else { return false }
        }
        return true
    }
}

extension Dictionary: Hashable where Value: Hashable {
    public func hash(into hasher: inout Hasher) {
        // The order of the entries must not count.
        var combined = 0
        for slot in 0..<count {
            var entryHasher = Hasher()
            entryHasher.combine(_key(at: slot))
            entryHasher.combine(_value(at: slot))
            combined ^= entryHasher.finalize()
        }
        hasher.combine(combined)
    }
}

extension Dictionary: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { _describePairs(self) }
    public var debugDescription: String { description }
}
