/// A part of a string, which shares the string's indices.
public struct Substring: StringProtocol, RangeReplaceableCollection, CustomDebugStringConvertible, Sendable {
    public typealias Element = Character
    public typealias Index = String.Index
    public typealias Iterator = String.Iterator
    public typealias SubSequence = Substring
    public typealias Indices = DefaultIndices<Substring>
    public typealias StringInterpolation = DefaultStringInterpolation
    public typealias StringLiteralType = String
    public typealias ExtendedGraphemeClusterLiteralType = String
    public typealias UnicodeScalarLiteralType = String
    public typealias UnicodeScalarView = String.UnicodeScalarView

    public let base: String
    public let startIndex: String.Index
    public let endIndex: String.Index

    init(_base base: String, from start: String.Index, to end: String.Index) {
        self.base = base
        self.startIndex = start
        self.endIndex = end
    }

    public init() { self.init("") }
    public init(_ text: String) { self.init(_base: text, from: text.startIndex, to: text.endIndex) }
    public init<S: Sequence>(_ characters: S) where S.Element == Character { self.init(String(characters)) }
    public init(stringLiteral value: String) { self.init(value) }

    public var _base: String { base }
    public var _text: String { base._portion(from: startIndex, to: endIndex) }
    public var isEmpty: Bool { startIndex == endIndex }
    public var count: Int { base.distance(from: startIndex, to: endIndex) }
    public var debugDescription: String { _text.debugDescription }

    public func makeIterator() -> String.Iterator { _text.makeIterator() }

    public subscript(position: String.Index) -> Character {
        if position < startIndex || endIndex <= position { _trap("Substring index is out of bounds") }
        return base._character(from: position, to: index(after: position))
    }

    public subscript(bounds: Range<String.Index>) -> Substring {
        if bounds.lowerBound < startIndex || endIndex < bounds.upperBound {
            _trap("Substring index range is out of bounds")
        }
        return Substring(_base: base, from: bounds.lowerBound, to: bounds.upperBound)
    }

    // Either end may lie inside a character of the base, and so the steps stop there.

    public func index(after i: String.Index) -> String.Index {
        if i < startIndex || endIndex <= i { _trap("Substring index is out of bounds") }
        let next = base.index(after: i)
        return endIndex < next ? endIndex : next
    }

    public func index(before i: String.Index) -> String.Index {
        if i <= startIndex || endIndex < i { _trap("Substring index is out of bounds") }
        let previous = base.index(before: i)
        return previous < startIndex ? startIndex : previous
    }

    public func index(_ i: String.Index, offsetBy distance: Int) -> String.Index {
        let limit = distance < 0 ? startIndex : endIndex
        guard let result = base.index(i, offsetBy: distance, limitedBy: limit) else {
            _trap("Substring index is out of bounds")
        }
        return result
    }

    public func index(_ i: String.Index, offsetBy distance: Int, limitedBy limit: String.Index) -> String.Index? {
        base.index(i, offsetBy: distance, limitedBy: limit)
    }

    public func distance(from start: String.Index, to end: String.Index) -> Int { base.distance(from: start, to: end) }

    public mutating func replaceSubrange<C: Collection>(_ subrange: Range<String.Index>, with newElements: C)
    where C.Element == Character {
        let edited = base._replacing(self[subrange].startIndex..<subrange.upperBound, with: String(newElements))
        let growth = edited.endIndex._units - base.endIndex._units
        self = Substring(_base: edited, from: startIndex, to: String.Index(_units: endIndex._units + growth))
    }

    public mutating func append<S: Sequence>(contentsOf characters: S) where S.Element == Character {
        self = Substring(_text + String(characters))
    }

    public mutating func write(_ string: String) { append(contentsOf: string) }

    public func filter(_ isIncluded: (Character) throws -> Bool) rethrows -> String { try _text.filter(isIncluded) }

    public func hash(into hasher: inout Hasher) { _text.hash(into: &hasher) }

    public static func == (lhs: Substring, rhs: Substring) -> Bool { lhs._text == rhs._text }
    public static func < (lhs: Substring, rhs: Substring) -> Bool { lhs._text < rhs._text }
}
