/// An integer. Every one is a JavaScript number or bigint, so one intrinsic serves all widths and nothing is a
/// requirement. That is also why only the library's own types may conform.
@_sealed
public protocol BinaryInteger: Numeric, Hashable, Strideable, LosslessStringConvertible, Sendable,
    _ExpressibleByBuiltinIntegerLiteral
where Magnitude: FixedWidthInteger, Magnitude: UnsignedInteger, Stride == Int {}

@_sealed
public protocol SignedInteger: BinaryInteger, SignedNumeric {}

@_sealed
public protocol UnsignedInteger: BinaryInteger {}

extension BinaryInteger {
    public init() { self = 0 }

    @_intrinsic("identity")
    public init(_builtinIntegerLiteral value: _IntegerLiteral)

    @_intrinsic("identity")
    public init(integerLiteral value: Self)

    @_intrinsic("integerConvert", Self)
    public init<T: BinaryInteger>(_ source: T)

    @_intrinsic("integerFromFloat", Self, T)
    public init<T: BinaryFloatingPoint>(_ source: T)

    @_intrinsic("integerExactly", Self)
    public init?<T: BinaryInteger>(exactly source: T)

    @_intrinsic("integerExactlyFromFloat", Self)
    public init?<T: BinaryFloatingPoint>(exactly source: T)

    @_intrinsic("integerTruncate", Self)
    public init<T: BinaryInteger>(truncatingIfNeeded source: T)

    @_intrinsic("integerClamp", Self)
    public init<T: BinaryInteger>(clamping source: T)

    @_intrinsic("integerParse", Self)
    public init?(_ description: String)

    public init?<S: StringProtocol>(_ text: S, radix: Int = 10) {
        _require(radix >= 2 && radix <= 36, "Radix not in range 2...36")
        guard let value = Self._parse(text._text, radix: radix) else { return nil }
        self = value
    }

    @_intrinsic("integerParse", Self)
    static func _parse(_ text: String, radix: Int) -> Self?

    public static var zero: Self { @_intrinsic("numberZero") get }
    public static var isSigned: Bool { @_intrinsic("integerIsSigned", Self) get }
    static var _bitWidth: Int { @_intrinsic("integerBitWidth", Self) get }

    public var bitWidth: Int { return Self._bitWidth }
    public var magnitude: Magnitude { @_intrinsic("integerMagnitude") get }
    public var trailingZeroBitCount: Int { @_intrinsic("integerTrailingZeros", Self) get }
    public var words: [UInt] { return [UInt(truncatingIfNeeded: self)] }
    public var description: String { @_intrinsic("describeInteger") get }

    @_intrinsic("describeInteger")
    func _digits(radix: Int) -> String

    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

    @_intrinsic("integerSign")
    public func signum() -> Self

    @_intrinsic("integerIsMultiple")
    public func isMultiple(of other: Self) -> Bool

    public func quotientAndRemainder(dividingBy rhs: Self) -> (quotient: Self, remainder: Self) {
        return (quotient: self / rhs, remainder: self % rhs)
    }

    @_intrinsic("integerDistance")
    public func distance(to other: Self) -> Int

    @_intrinsic("integerAdd", Self)
    public func advanced(by n: Int) -> Self
}

extension SignedInteger {
    @_intrinsic("integerNegate", Self)
    public static prefix func - (operand: Self) -> Self
}
