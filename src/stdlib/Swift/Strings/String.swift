/// Text, as a collection of characters. It is always a well-formed JavaScript string.
@_primitive("string")
public struct String: StringProtocol, RangeReplaceableCollection, CustomDebugStringConvertible, Sendable,
    _ExpressibleByBuiltinStringLiteral
{
    public typealias Element = Character
    public typealias SubSequence = Substring
    public typealias Indices = DefaultIndices<String>
    public typealias StringInterpolation = DefaultStringInterpolation
    public typealias StringLiteralType = String
    public typealias ExtendedGraphemeClusterLiteralType = String
    public typealias UnicodeScalarLiteralType = String

    /// An offset in UTF-16 units. Inside a scalar, the UTF-8 view adds a quarter for each byte.
    @_primitive("number")
    public struct Index: Comparable, Hashable, Sendable {
        @_intrinsic("stringIndexAt")
        init(_units offset: Int)

        public init<S: StringProtocol>(utf16Offset offset: Int, in text: S) {
            self.init(_units: text.startIndex._units + offset)
        }

        public init?<S: StringProtocol>(_ sourcePosition: String.Index, within target: S) {
            guard target._base._isBoundary(sourcePosition) else { return nil }
            self = sourcePosition
        }

        var _units: Int { @_intrinsic("stringUnitOffset") get }

        public func utf16Offset<S: StringProtocol>(in text: S) -> Int { _units - text.startIndex._units }
        public func samePosition(in characters: String) -> String.Index? { String.Index(self, within: characters) }
        public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

        @_intrinsic("numberEqual")
        public static func == (lhs: String.Index, rhs: String.Index) -> Bool

        @_intrinsic("numberLess")
        public static func < (lhs: String.Index, rhs: String.Index) -> Bool
    }

    public struct Iterator: IteratorProtocol {
        public typealias Element = Character

        let _text: String
        var _position: String.Index

        public mutating func next() -> Character? {
            if _position == _text.endIndex { return nil }
            let start = _position
            _position = _text.index(after: start)
            return _text._character(from: start, to: _position)
        }
    }

    public var _base: String { self }
    public var _text: String { self }

    public var startIndex: String.Index { @_intrinsic("stringStartIndex") get }
    public var endIndex: String.Index { @_intrinsic("stringEndIndex") get }
    public var isEmpty: Bool { @_intrinsic("stringIsEmpty") get }
    public var count: Int { @_intrinsic("stringCount") get }
    public var first: Character? { isEmpty ? nil : self[startIndex] }
    public var last: Character? { @_intrinsic("stringLast") get }

    public func makeIterator() -> String.Iterator { String.Iterator(_text: self, _position: startIndex) }

    public subscript(position: String.Index) -> Character { @_intrinsic("stringCharacterAt") get }

    public subscript(bounds: Range<String.Index>) -> Substring {
        if endIndex < bounds.upperBound { _trap("String index range is out of bounds") }
        return Substring(_base: self, from: bounds.lowerBound, to: bounds.upperBound)
    }

    @_intrinsic("stringIndexAfter")
    public func index(after i: String.Index) -> String.Index

    @_intrinsic("stringIndexBefore")
    public func index(before i: String.Index) -> String.Index

    public func index(_ i: String.Index, offsetBy distance: Int) -> String.Index {
        guard let result = _offset(i, by: distance) else { _trap("String index is out of bounds") }
        return result
    }

    public func index(_ i: String.Index, offsetBy distance: Int, limitedBy limit: String.Index) -> String.Index? {
        let isLimitAhead = distance >= 0 ? i <= limit : limit <= i
        guard isLimitAhead else { return index(i, offsetBy: distance) }
        guard let result = _offset(i, by: distance) else { return nil }
        let isPastLimit = distance >= 0 ? limit < result : result < limit
        return isPastLimit ? nil : result
    }

    @_intrinsic("stringDistance")
    public func distance(from start: String.Index, to end: String.Index) -> Int

    @_intrinsic("stringIndexOffset")
    func _offset(_ i: String.Index, by distance: Int) -> String.Index?

    @_intrinsic("stringIsBoundary")
    func _isBoundary(_ i: String.Index) -> Bool

    @_intrinsic("stringSlice")
    func _portion(from start: String.Index, to end: String.Index) -> String

    @_intrinsic("stringSlice")
    func _character(from start: String.Index, to end: String.Index) -> Character

    public var debugDescription: String { @_intrinsic("quoteString") get }

    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

    @_intrinsic("stringEqual")
    public static func == (lhs: String, rhs: String) -> Bool

    @_intrinsic("stringLess")
    public static func < (lhs: String, rhs: String) -> Bool

    @_intrinsic("stringConcat")
    public static func + (lhs: String, rhs: String) -> String

    @_transparent public static func += (lhs: inout String, rhs: String) { lhs = lhs + rhs }
}

// Making strings.
extension String {
    public init() { self = "" }

    @_intrinsic("identity")
    public init(_builtinStringLiteral value: String)

    @_intrinsic("identity")
    public init(stringLiteral value: String)

    @_intrinsic("identity")
    public init(_ text: String)

    @_intrinsic("identity")
    public init(_ character: Character)

    public init(_ substring: Substring) { self = substring._text }
    public init<S: StringProtocol>(_ text: S) { self = text._text }
    public init<T: LosslessStringConvertible>(_ value: T) { self = value.description }

    public init<S: Sequence>(_ characters: S) where S.Element == Character {
        var text = ""
        for character in characters { text += String(character) }
        self = text
    }

    public init<T: BinaryInteger>(_ value: T, radix: Int, uppercase: Bool = false) {
        _require(radix >= 2 && radix <= 36, "Radix must be between 2 and 36")
        let digits = value._digits(radix: radix)
        self = uppercase ? digits.uppercased() : digits
    }

    @_intrinsic("stringRepeat")
    public init(repeating repeatedValue: String, count: Int)

    @_intrinsic("stringRepeat")
    public init(repeating repeatedValue: Character, count: Int)
}

// Changing strings.
extension String {
    public mutating func append(_ other: String) { self += other }
    public mutating func append(_ character: Character) { self += String(character) }
    public mutating func append(contentsOf other: String) { self += other }

    public mutating func append<S: Sequence>(contentsOf characters: S) where S.Element == Character {
        self += String(characters)
    }

    public mutating func write(_ string: String) { self += string }

    public mutating func popLast() -> Character? {
        guard let character = last else { return nil }
        self = _without(last: character)
        return character
    }

    @discardableResult
    public mutating func removeLast() -> Character {
        guard let character = popLast() else { _trap("Can't remove last element from an empty collection") }
        return character
    }

    @_intrinsic("stringWithoutLast")
    func _without(last: Character) -> String

    public mutating func replaceSubrange<C: Collection>(_ subrange: Range<String.Index>, with newElements: C)
    where C.Element == Character {
        self = _replacing(subrange, with: String(newElements))
    }

    func _replacing(_ subrange: Range<String.Index>, with text: String) -> String {
        let tail = self[subrange].endIndex
        return _portion(from: startIndex, to: subrange.lowerBound) + text + _portion(from: tail, to: endIndex)
    }
}

extension Sequence where Element: StringProtocol {
    public func joined(separator: String = "") -> String {
        var text = ""
        var isFirst = true
        for part in self {
            text += isFirst ? part._text : separator + part._text
            isFirst = false
        }
        return text
    }
}
