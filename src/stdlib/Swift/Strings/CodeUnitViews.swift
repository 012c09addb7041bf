// A string and a substring have views of different types, because only the latter's can end inside a scalar.

public protocol _UTF8View: _StringView {}

extension _UTF8View {
    public subscript(position: String.Index) -> UInt8 { _base._byte(at: _readable(position)) }

    public func index(after i: String.Index) -> String.Index { _base._byteIndex(after: _readable(i)) }
    public func index(before i: String.Index) -> String.Index { _readable(_base._byteIndex(before: i)) }
    public func distance(from start: String.Index, to end: String.Index) -> Int { _base._bytes(from: start, to: end) }
}

public protocol _UTF16View: _StringView {}

extension _UTF16View {
    public subscript(position: String.Index) -> UInt16 { _base._unit(at: _readable(position)) }

    public func index(after i: String.Index) -> String.Index { index(i, offsetBy: 1) }
    public func index(before i: String.Index) -> String.Index { index(i, offsetBy: -1) }
    public func distance(from start: String.Index, to end: String.Index) -> Int { end._units - start._units }

    public func index(_ i: String.Index, offsetBy distance: Int) -> String.Index {
        let result = String.Index(_units: i._units + distance)
        if result < startIndex || endIndex < result { _trap("String index is out of bounds") }
        return result
    }
}

extension Substring {
    public struct UTF8View: _UTF8View {
        public typealias Element = UInt8
        public typealias Index = String.Index
        public typealias SubSequence = Substring.UTF8View

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }
    }

    public struct UTF16View: _UTF16View {
        public typealias Element = UInt16
        public typealias Index = String.Index
        public typealias SubSequence = Substring.UTF16View

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }
    }

    public init(_ bytes: Substring.UTF8View) { self.init(_base: bytes._base, from: bytes.startIndex, to: bytes.endIndex) }
    public init(_ units: Substring.UTF16View) { self.init(_base: units._base, from: units.startIndex, to: units.endIndex) }
}

extension String {
    public struct UTF8View: _UTF8View {
        public typealias Element = UInt8
        public typealias Index = String.Index
        public typealias SubSequence = Substring.UTF8View

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }
    }

    public struct UTF16View: _UTF16View {
        public typealias Element = UInt16
        public typealias Index = String.Index
        public typealias SubSequence = Substring.UTF16View

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }
    }

    public var utf8: String.UTF8View {
        get { String.UTF8View(_base: self, startIndex: startIndex, endIndex: endIndex) }
        set { self = newValue._text }
    }

    public var utf16: String.UTF16View {
        get { String.UTF16View(_base: self, startIndex: startIndex, endIndex: endIndex) }
        set { self = newValue._text }
    }

    public init(_ bytes: String.UTF8View) { self = bytes._text }
    public init(_ units: String.UTF16View) { self = units._text }

    public init?(_ bytes: Substring.UTF8View) {
        guard bytes.elementsEqual(bytes._text.utf8) else { return nil }
        self = bytes._text
    }

    public init?(_ units: Substring.UTF16View) {
        let text = String(decoding: units, as: Unicode.UTF16.self)
        guard units.elementsEqual(text.utf16) else { return nil }
        self = text
    }

    @_intrinsic("utf8ByteAt")
    func _byte(at position: String.Index) -> UInt8

    @_intrinsic("utf8IndexAfter")
    func _byteIndex(after i: String.Index) -> String.Index

    @_intrinsic("utf8IndexBefore")
    func _byteIndex(before i: String.Index) -> String.Index

    @_intrinsic("utf8Distance")
    func _bytes(from start: String.Index, to end: String.Index) -> Int

    @_intrinsic("utf16UnitAt")
    func _unit(at position: String.Index) -> UInt16
}
