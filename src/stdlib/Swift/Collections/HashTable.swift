/// A position in a set or dictionary.
public struct _HashTableIndex: Comparable, Hashable {
    let slot: Int

    public func hash(into hasher: inout Hasher) { hasher.combine(slot) }

    public static func == (lhs: _HashTableIndex, rhs: _HashTableIndex) -> Bool { lhs.slot == rhs.slot }
    public static func < (lhs: _HashTableIndex, rhs: _HashTableIndex) -> Bool { lhs.slot < rhs.slot }
}

/// A collection whose elements stand without gaps in the slots of the runtime's hash table. It supplies `count`.
public protocol _HashTableCollection: Collection where Index == _HashTableIndex {}

extension _HashTableCollection {
    public var isEmpty: Bool { count == 0 }
    public var startIndex: _HashTableIndex { _HashTableIndex(slot: 0) }
    public var endIndex: _HashTableIndex { _HashTableIndex(slot: count) }

    public func index(after i: _HashTableIndex) -> _HashTableIndex { _HashTableIndex(slot: i.slot + 1) }

    public func index(_ i: _HashTableIndex, offsetBy distance: Int) -> _HashTableIndex {
        _HashTableIndex(slot: i.slot + distance)
    }
}
