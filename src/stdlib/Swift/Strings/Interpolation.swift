/// Collects the pieces of an interpolated literal. Extend it with `appendInterpolation` to add new forms.
public struct DefaultStringInterpolation: StringInterpolationProtocol, CustomStringConvertible, TextOutputStream,
    Sendable
{
    public typealias StringLiteralType = String

    var _text: String

    public init(literalCapacity: Int, interpolationCount: Int) { _text = "" }

    public var description: String { _text }

    public mutating func appendLiteral(_ literal: String) { _text += literal }
    public mutating func appendInterpolation<T>(_ value: T) { _text += _describe(value) }
    public mutating func write(_ string: String) { _text += string }
}

/// A string that is known at compile time.
@_primitive("string")
public struct StaticString: ExpressibleByStringLiteral, CustomStringConvertible, CustomDebugStringConvertible, Sendable,
    _ExpressibleByBuiltinStringLiteral
{
    public typealias StringLiteralType = StaticString
    public typealias ExtendedGraphemeClusterLiteralType = StaticString
    public typealias UnicodeScalarLiteralType = StaticString

    public init() { self.init(_builtinStringLiteral: "") }

    @_intrinsic("identity")
    public init(_builtinStringLiteral value: String)

    @_intrinsic("identity")
    public init(stringLiteral value: StaticString)

    public var description: String { @_intrinsic("identity") get }
    public var debugDescription: String { description.debugDescription }
    public var utf8CodeUnitCount: Int { description.utf8.count }
    public var isASCII: Bool { utf8CodeUnitCount == description.utf16.count }
}
