/// An IEEE 754 binary number.
@_sealed
public protocol BinaryFloatingPoint: FloatingPoint, ExpressibleByFloatLiteral, CustomStringConvertible,
    CustomDebugStringConvertible, _ExpressibleByBuiltinFloatLiteral
{
    associatedtype RawSignificand: FixedWidthInteger, UnsignedInteger
}

extension BinaryFloatingPoint {
    public typealias RawExponent = UInt

    @_intrinsic("floatConvert", Self)
    public init(_builtinFloatLiteral value: Double)

    @_intrinsic("identity")
    public init(floatLiteral value: Self)

    @_intrinsic("floatConvert", Self)
    public init<T: BinaryFloatingPoint>(_ value: T)

    @_intrinsic("floatExactly", Self)
    public init?<T: BinaryFloatingPoint>(exactly value: T)

    @_intrinsic("floatFromBits", Self)
    public init(bitPattern: RawSignificand)

    public init(sign: FloatingPointSign, exponentBitPattern: UInt, significandBitPattern: RawSignificand) {
        let exponent = RawSignificand(truncatingIfNeeded: exponentBitPattern) << Self.significandBitCount
        let magnitude = Self(bitPattern: exponent | (significandBitPattern & Self._significandMask)).magnitude
        self = sign == FloatingPointSign.minus ? -magnitude : magnitude
    }

    public static var significandBitCount: Int { @_intrinsic("floatSignificandBits", Self) get }
    public static var exponentBitCount: Int { return RawSignificand.bitWidth - Self.significandBitCount - 1 }
    static var _significandMask: RawSignificand { return RawSignificand.max >> (Self.exponentBitCount + 1) }

    public var bitPattern: RawSignificand { @_intrinsic("floatToBits", Self) get }
    public var significandBitPattern: RawSignificand { return bitPattern & Self._significandMask }
    public var exponentBitPattern: UInt { return UInt(magnitude.bitPattern >> Self.significandBitCount) }

    public var binade: Self {
        if !isFinite { return Self.nan }
        return isZero ? self : Self(sign: sign, exponent: exponent, significand: 1)
    }

    public var description: String { @_intrinsic("describeFloat", Self) get }
    public var debugDescription: String { return description }

    @_intrinsic("floatParse", Self)
    static func _parse(_ text: String) -> Self?
}

extension BinaryFloatingPoint where Self: LosslessStringConvertible {
    @_intrinsic("floatParse", Self)
    public init?(_ text: String)

    public init?<S: StringProtocol>(_ text: S) {
        guard let value = Self._parse(text._text) else { return nil }
        self = value
    }
}

@_primitive("number")
public struct Double: BinaryFloatingPoint, LosslessStringConvertible {
    public typealias IntegerLiteralType = Double
    public typealias FloatLiteralType = Double
    public typealias Magnitude = Double
    public typealias Stride = Double
    public typealias RawSignificand = UInt64
}

@_primitive("number")
public struct Float: BinaryFloatingPoint, LosslessStringConvertible {
    public typealias IntegerLiteralType = Float
    public typealias FloatLiteralType = Float
    public typealias Magnitude = Float
    public typealias Stride = Float
    public typealias RawSignificand = UInt32
}

public typealias Float32 = Float
public typealias Float64 = Double
public typealias CFloat = Float
public typealias CDouble = Double
