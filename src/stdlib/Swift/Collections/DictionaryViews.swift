// Each view is the dictionary's own table under another type, so that `keys.contains` does not count as a copy.

extension Dictionary {
    public var keys: Keys { @_borrowed @_intrinsic("identity") get }

    public var values: Values {
        @_borrowed @_intrinsic("identity") get
        set { self = _reinterpret(newValue) }
    }

    @_primitive("HashMap<Key, Value>", shared)
    public struct Keys: _HashTableCollection, Equatable, CustomStringConvertible, CustomDebugStringConvertible {
        public typealias Element = Key
        public typealias Index = _HashTableIndex

        public var count: Int { @_intrinsic("tableCount") get }
        public var description: String { "[" + _listing + "]" }
        public var debugDescription: String { "Dictionary.Keys(" + description + ")" }

        public subscript(position: _HashTableIndex) -> Key { _key(at: position.slot) }

        @_intrinsic("tableContains")
        public func contains(_ key: Key) -> Bool

        public static func == (lhs: Keys, rhs: Keys) -> Bool {
            lhs.count == rhs.count && lhs.allSatisfy({ (key: Key) -> Bool in rhs.contains(key) })
        }

        @_intrinsic("tableKeyAt") func _key(at slot: Int) -> Key
    }

    @_primitive("HashMap<Key, Value>", shared)
    public struct Values: _HashTableCollection, MutableCollection, CustomStringConvertible,
        CustomDebugStringConvertible
    {
        public typealias Element = Value
        public typealias Index = _HashTableIndex

        public var count: Int { @_intrinsic("tableCount") get }
        public var description: String { "[" + _listing + "]" }
        public var debugDescription: String { "Dictionary.Values(" + description + ")" }

        public subscript(position: _HashTableIndex) -> Value {
            get { _value(at: position.slot) }
            set { _setValue(at: position.slot, newValue) }
        }

        @_intrinsic("dictionaryValueAt") func _value(at slot: Int) -> Value
        @_intrinsic("dictionarySetValueAt") mutating func _setValue(at slot: Int, _ value: consuming Value)
    }
}
