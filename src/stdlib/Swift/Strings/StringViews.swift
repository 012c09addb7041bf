/// A stretch of a string, seen as scalars or code units. A view is its own slice, and serves substrings too.
public protocol _StringView: BidirectionalCollection, CustomStringConvertible, Sendable
where Index == String.Index, SubSequence == Self {
    var _base: String { get }
    init(_base: String, startIndex: String.Index, endIndex: String.Index)
}

extension _StringView {
    var _text: String { _base._portion(from: startIndex, to: endIndex) }

    public var description: String { _text }

    public subscript(bounds: Range<String.Index>) -> Self {
        if bounds.lowerBound < startIndex || endIndex < bounds.upperBound {
            _trap("String index range is out of bounds")
        }
        return Self(_base: _base, startIndex: bounds.lowerBound, endIndex: bounds.upperBound)
    }

    func _readable(_ position: String.Index) -> String.Index {
        if position < startIndex || endIndex <= position { _trap("String index is out of bounds") }
        return position
    }
}

extension String {
    public struct UnicodeScalarView: _StringView, RangeReplaceableCollection {
        public typealias Element = Unicode.Scalar
        public typealias Index = String.Index
        public typealias SubSequence = String.UnicodeScalarView

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }

        public init() { self = "".unicodeScalars }

        public subscript(position: String.Index) -> Unicode.Scalar { _base._scalar(at: _readable(position)) }

        public func index(after i: String.Index) -> String.Index { _base._scalarIndex(after: _readable(i)) }
        public func index(before i: String.Index) -> String.Index { _readable(_base._scalarIndex(before: i)) }

        public mutating func append(_ scalar: Unicode.Scalar) { self = (_text + String(scalar)).unicodeScalars }

        public mutating func replaceSubrange<C: Collection>(_ subrange: Range<String.Index>, with newElements: C)
        where C.Element == Unicode.Scalar {
            var inserted = ""
            for scalar in newElements { inserted += String(scalar) }
            var text = Substring(_base: _base, from: startIndex, to: endIndex)
            text.replaceSubrange(subrange, with: inserted)
            self = text.unicodeScalars
        }
    }

    public struct UTF8View: _StringView {
        public typealias Element = UInt8
        public typealias Index = String.Index
        public typealias SubSequence = String.UTF8View

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }

        public subscript(position: String.Index) -> UInt8 { _base._byte(at: _readable(position)) }

        public func index(after i: String.Index) -> String.Index { _base._byteIndex(after: _readable(i)) }
        public func index(before i: String.Index) -> String.Index { _readable(_base._byteIndex(before: i)) }
        public func distance(from start: String.Index, to end: String.Index) -> Int {
            _base._bytes(from: start, to: end)
        }
    }

    public struct UTF16View: _StringView {
        public typealias Element = UInt16
        public typealias Index = String.Index
        public typealias SubSequence = String.UTF16View

        public let _base: String
        public let startIndex: String.Index
        public let endIndex: String.Index

        public init(_base: String, startIndex: String.Index, endIndex: String.Index) {
            self._base = _base
            self.startIndex = startIndex
            self.endIndex = endIndex
        }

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

    public init(_ scalars: String.UnicodeScalarView) { self = scalars._text }

    /// Fails where an end of the view lies inside a scalar. In Swift only that of a substring's view is failable.
    public init!(_ bytes: String.UTF8View) {
        guard bytes.elementsEqual(bytes._text.utf8) else { return nil }
        self = bytes._text
    }

    /// Fails where an end of the view lies inside a scalar.
    public init!(_ units: String.UTF16View) {
        let text = String(decoding: units, as: Unicode.UTF16.self)
        guard units.elementsEqual(text.utf16) else { return nil }
        self = text
    }

    @_intrinsic("scalarIndexAfter")
    func _scalarIndex(after i: String.Index) -> String.Index

    @_intrinsic("scalarIndexBefore")
    func _scalarIndex(before i: String.Index) -> String.Index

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

extension Substring {
    public init(_ scalars: String.UnicodeScalarView) {
        self.init(_base: scalars._base, from: scalars.startIndex, to: scalars.endIndex)
    }
}
