/// What `String` and `Substring` share.
@_sealed
public protocol StringProtocol: BidirectionalCollection, Comparable, Hashable, ExpressibleByStringInterpolation,
    LosslessStringConvertible, TextOutputStream, TextOutputStreamable
where
    Element == Character, Index == String.Index, SubSequence == Substring, StringLiteralType == String,
    StringInterpolation == DefaultStringInterpolation
{
    /// The string that the indices point into.
    var _base: String { get }

    /// The characters, as a string of their own.
    var _text: String { get }
}

extension StringProtocol {
    public var description: String { _text }

    public var utf8: Substring.UTF8View {
        get { Substring.UTF8View(_base: _base, startIndex: startIndex, endIndex: endIndex) }
        set { self = Self(stringLiteral: newValue._text) }
    }

    public var utf16: Substring.UTF16View {
        get { Substring.UTF16View(_base: _base, startIndex: startIndex, endIndex: endIndex) }
        set { self = Self(stringLiteral: newValue._text) }
    }

    public var unicodeScalars: String.UnicodeScalarView {
        get { String.UnicodeScalarView(_base: _base, startIndex: startIndex, endIndex: endIndex) }
        set { self = Self(stringLiteral: newValue._text) }
    }

    public func write<Target: TextOutputStream>(to target: inout Target) { target.write(_text) }

    public func uppercased() -> String { _uppercased(_text) }
    public func lowercased() -> String { _lowercased(_text) }
    public func hasPrefix<Prefix: StringProtocol>(_ prefix: Prefix) -> Bool { _hasPrefix(_text, prefix._text) }
    public func hasSuffix<Suffix: StringProtocol>(_ suffix: Suffix) -> Bool { _hasSuffix(_text, suffix._text) }

    public func contains<Other: StringProtocol>(_ other: Other) -> Bool {
        _plainlyContains(_text, other._text) ?? (other.isEmpty || firstRange(of: other) != nil)
    }
}

// A string and a substring compare by their characters.
extension StringProtocol {
    @_disfavoredOverload
    public static func == <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { lhs._text == rhs._text }

    @_disfavoredOverload
    public static func != <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { !(lhs._text == rhs._text) }

    @_disfavoredOverload
    public static func < <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { lhs._text < rhs._text }

    @_disfavoredOverload
    public static func > <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { rhs._text < lhs._text }

    @_disfavoredOverload
    public static func <= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { !(rhs._text < lhs._text) }

    @_disfavoredOverload
    public static func >= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { !(lhs._text < rhs._text) }

    @_disfavoredOverload
    public static func ~= <Other: StringProtocol>(lhs: Self, rhs: Other) -> Bool { lhs._text == rhs._text }
}

@_intrinsic("stringUppercased")
func _uppercased(_ text: String) -> String

@_intrinsic("stringLowercased")
func _lowercased(_ text: String) -> String

@_intrinsic("stringHasPrefix")
func _hasPrefix(_ text: String, _ prefix: String) -> Bool

@_intrinsic("stringHasSuffix")
func _hasSuffix(_ text: String, _ suffix: String) -> Bool

/// Nil where a unit of either text may be only part of a character.
@_intrinsic("stringPlainlyContains")
func _plainlyContains(_ text: String, _ other: String) -> Bool?
