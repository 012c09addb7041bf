/// One extended grapheme cluster.
@_primitive("string")
public struct Character: Comparable, Hashable, Sendable, CustomStringConvertible, CustomDebugStringConvertible,
    TextOutputStreamable, ExpressibleByExtendedGraphemeClusterLiteral, _ExpressibleByBuiltinStringLiteral
{
    public typealias ExtendedGraphemeClusterLiteralType = Character
    public typealias UnicodeScalarLiteralType = Character
    public typealias UnicodeScalarView = String.UnicodeScalarView

    @_intrinsic("characterFromString")
    public init(_ text: String)

    @_intrinsic("scalarText")
    public init(_ scalar: Unicode.Scalar)

    @_intrinsic("characterFromString")
    public init(_builtinStringLiteral value: String)

    @_intrinsic("identity")
    public init(extendedGraphemeClusterLiteral value: Character)

    public var description: String { String(self) }
    public var debugDescription: String { String(self).debugDescription }
    public var unicodeScalars: String.UnicodeScalarView { String(self).unicodeScalars }
    public var utf8: String.UTF8View { String(self).utf8 }
    public var utf16: String.UTF16View { String(self).utf16 }

    public func uppercased() -> String { _uppercased(String(self)) }
    public func lowercased() -> String { _lowercased(String(self)) }
    public func write<Target: TextOutputStream>(to target: inout Target) { target.write(String(self)) }
    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

    @_intrinsic("stringEqual")
    public static func == (lhs: Character, rhs: Character) -> Bool

    @_intrinsic("stringLess")
    public static func < (lhs: Character, rhs: Character) -> Bool
}

// A character is classified by its first scalar.
extension Character {
    var _first: Unicode.Scalar { String(self)._scalar(at: String.Index(_units: 0)) }
    var _isSingleScalar: Bool { String(self).endIndex == String(_first).endIndex }

    public var isASCII: Bool { asciiValue != nil }

    public var asciiValue: UInt8? {
        if _first.isASCII && _isSingleScalar { return UInt8(_first.value) }
        return self == "\r\n" ? 10 : nil
    }

    public var isNewline: Bool {
        let value = _first.value
        return (value >= 10 && value <= 13) || value == 0x85 || value == 0x2028 || value == 0x2029
    }

    public var isWhitespace: Bool { _first._has("White_Space") }
    public var isLetter: Bool { _first._has("Alphabetic") }
    public var isPunctuation: Bool { _first._has("P") }
    public var isSymbol: Bool { _first._has("S") }
    public var isMathSymbol: Bool { _first._has("Math") }
    public var isCurrencySymbol: Bool { _first._has("Sc") }
    public var isNumber: Bool { _first._numericValue != nil || _first._has("N") }
    public var isWholeNumber: Bool { wholeNumberValue != nil }
    public var isHexDigit: Bool { hexDigitValue != nil }

    public var wholeNumberValue: Int? {
        guard _isSingleScalar, let value = _first._numericValue else { return nil }
        return Int(exactly: value)
    }

    public var hexDigitValue: Int? {
        guard _isSingleScalar && _first._has("Hex_Digit") else { return nil }
        // The fullwidth forms repeat ASCII at a fixed distance.
        let ascii = Int(_first.isASCII ? _first.value : _first.value - 0xFEE0)
        return ascii <= 0x39 ? ascii - 0x30 : (ascii | 0x20) - 0x57
    }

    public var isCased: Bool {
        if _isSingleScalar && _first._has("Cased") { return true }
        return uppercased() != String(self) || lowercased() != String(self)
    }

    public var isUppercase: Bool {
        if _isSingleScalar && _first._has("Uppercase") { return true }
        return uppercased() == String(self) && isCased
    }

    public var isLowercase: Bool {
        if _isSingleScalar && _first._has("Lowercase") { return true }
        return lowercased() == String(self) && isCased
    }
}
