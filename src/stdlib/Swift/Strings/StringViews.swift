/// A stretch of a string, seen as scalars or code units. Its slices are a substring's views.
public protocol _StringView: BidirectionalCollection, CustomStringConvertible, Sendable
where Index == String.Index, SubSequence: _StringView {
    var _base: String { get }
    init(_base: String, startIndex: String.Index, endIndex: String.Index)
}

extension _StringView {
    var _text: String { _base._portion(from: startIndex, to: endIndex) }

    public var description: String { _text }

    public subscript(bounds: Range<String.Index>) -> SubSequence {
        if bounds.lowerBound < startIndex || endIndex < bounds.upperBound {
            _trap("String index range is out of bounds")
        }
        return SubSequence(_base: _base, startIndex: bounds.lowerBound, endIndex: bounds.upperBound)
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

    public init(_ scalars: String.UnicodeScalarView) { self = scalars._text }

    @_intrinsic("scalarIndexAfter")
    func _scalarIndex(after i: String.Index) -> String.Index

    @_intrinsic("scalarIndexBefore")
    func _scalarIndex(before i: String.Index) -> String.Index
}

extension Substring {
    public init(_ scalars: String.UnicodeScalarView) {
        self.init(_base: scalars._base, from: scalars.startIndex, to: scalars.endIndex)
    }
}
