public enum Unicode {}

public typealias UnicodeScalar = Unicode.Scalar

extension Unicode {
    /// A code point that is not a surrogate.
    @_primitive("number")
    public struct Scalar: Comparable, Hashable, Sendable, LosslessStringConvertible, CustomDebugStringConvertible,
        TextOutputStreamable, ExpressibleByUnicodeScalarLiteral, _ExpressibleByBuiltinStringLiteral
    {
        public typealias UnicodeScalarLiteralType = Unicode.Scalar

        @_intrinsic("identity")
        init(_unchecked value: Int)

        public init?(_ value: Int) {
            if value < 0 || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF) { return nil }
            self.init(_unchecked: value)
        }

        public init?(_ value: UInt32) { self.init(Int(value)) }
        public init?(_ value: UInt16) { self.init(Int(value)) }
        public init(_ value: UInt8) { self.init(_unchecked: Int(value)) }
        public init(_ scalar: Unicode.Scalar) { self = scalar }

        public init?(_ description: String) {
            guard description.unicodeScalars.count == 1 else { return nil }
            self = description._scalar(at: description.startIndex)
        }

        public init(_builtinStringLiteral value: String) { self = value._scalar(at: value.startIndex) }
        public init(unicodeScalarLiteral value: Unicode.Scalar) { self = value }

        public var value: UInt32 { @_intrinsic("identity") get }
        public var isASCII: Bool { value < 0x80 }
        public var utf8: String.UTF8View { description.utf8 }
        public var utf16: String.UTF16View { description.utf16 }
        public var properties: Unicode.Scalar.Properties { Unicode.Scalar.Properties(_scalar: self) }
        public var description: String { @_intrinsic("scalarText") get }
        public var debugDescription: String { "\"" + escaped(asASCII: true) + "\"" }

        var _numericValue: Double? { @_intrinsic("scalarNumericValue") get }

        @_intrinsic("scalarHas")
        func _has(_ property: String) -> Bool

        @_intrinsic("escapeScalar")
        public func escaped(asASCII forceASCII: Bool) -> String

        public func write<Target: TextOutputStream>(to target: inout Target) { target.write(description) }
        public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

        @_intrinsic("numberEqual")
        public static func == (lhs: Unicode.Scalar, rhs: Unicode.Scalar) -> Bool

        @_intrinsic("numberLess")
        public static func < (lhs: Unicode.Scalar, rhs: Unicode.Scalar) -> Bool
    }
}

extension String {
    @_intrinsic("scalarText")
    public init(_ scalar: Unicode.Scalar)

    @_intrinsic("scalarAt")
    func _scalar(at position: String.Index) -> Unicode.Scalar
}

extension UInt8 {
    public init(ascii scalar: Unicode.Scalar) {
        _require(scalar.isASCII, "Code point value does not fit into ASCII")
        self.init(scalar.value)
    }
}

extension UInt32 {
    public init(_ scalar: Unicode.Scalar) { self = scalar.value }
}

extension UInt64 {
    public init(_ scalar: Unicode.Scalar) { self.init(scalar.value) }
}
