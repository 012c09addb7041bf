/// A floating-point number. Every one is a JavaScript number, so only the library's own types may conform.
@_sealed
public protocol FloatingPoint: SignedNumeric, Strideable, Hashable, Sendable, _ExpressibleByBuiltinIntegerLiteral
where Magnitude == Self, Stride == Self {
    typealias Exponent = Int
}

public enum FloatingPointSign: Int, Sendable {
    case plus
    case minus
}

public enum FloatingPointRoundingRule: Sendable {
    case toNearestOrAwayFromZero
    case toNearestOrEven
    case up
    case down
    case towardZero
    case awayFromZero
}

extension FloatingPoint {
    public init() { self = 0 }

    @_intrinsic("floatConvert", Self)
    public init(_builtinIntegerLiteral value: _IntegerLiteral)

    @_intrinsic("identity")
    public init(integerLiteral value: Self)

    @_intrinsic("floatConvert", Self)
    public init<T: BinaryInteger>(_ value: T)

    @_intrinsic("floatExactly", Self)
    public init?<T: BinaryInteger>(exactly source: T)

    public init(signOf sign: Self, magnitudeOf magnitude: Self) {
        self = sign._isNegative ? -magnitude.magnitude : magnitude.magnitude
    }

    public init(sign: FloatingPointSign, exponent: Int, significand: Self) {
        let scaled: Self = significand._scaled(byPowerOfTwo: exponent)
        self = sign == FloatingPointSign.minus ? -scaled : scaled
    }

    public static var radix: Int { return 2 }
    public static var zero: Self { @_intrinsic("numberZero") get }
    public static var nan: Self { @_intrinsic("floatNaN") get }
    public static var signalingNaN: Self { return Self.nan }
    public static var infinity: Self { @_intrinsic("floatInfinity") get }
    public static var pi: Self { @_intrinsic("floatPi", Self) get }
    public static var ulpOfOne: Self { return Self(1).ulp }
    public static var greatestFiniteMagnitude: Self { @_intrinsic("floatGreatest", Self) get }
    public static var leastNormalMagnitude: Self { @_intrinsic("floatLeastNormal", Self) get }
    public static var leastNonzeroMagnitude: Self { return Self.zero.nextUp }

    public var magnitude: Self { @_intrinsic("floatMagnitude") get }
    public var sign: FloatingPointSign { return _isNegative ? FloatingPointSign.minus : FloatingPointSign.plus }
    public var exponent: Int { @_intrinsic("floatExponent") get }
    public var significand: Self { return isFinite && !isZero ? magnitude._scaled(byPowerOfTwo: -exponent) : magnitude }
    public var ulp: Self { @_intrinsic("floatUlp", Self) get }
    public var nextUp: Self { @_intrinsic("floatNextUp", Self) get }
    public var nextDown: Self { return -((-self).nextUp) }

    public var isNaN: Bool { return self != self }
    public var isSignalingNaN: Bool { return false }
    public var isZero: Bool { return self == Self.zero }
    public var isFinite: Bool { return magnitude < Self.infinity }
    public var isInfinite: Bool { return magnitude == Self.infinity }
    public var isNormal: Bool { return isFinite && magnitude >= Self.leastNormalMagnitude }
    public var isSubnormal: Bool { return !isZero && magnitude < Self.leastNormalMagnitude }
    public var isCanonical: Bool { return true }

    var _isNegative: Bool { @_intrinsic("floatIsNegative") get }

    @_intrinsic("floatScale", Self)
    func _scaled(byPowerOfTwo exponent: Int) -> Self

    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }
    public func distance(to other: Self) -> Self { return other - self }
    public func advanced(by amount: Self) -> Self { return self + amount }

    @_intrinsic("floatRound")
    public func rounded() -> Self

    @_intrinsic("floatRoundBy")
    public func rounded(_ rule: FloatingPointRoundingRule) -> Self

    @_intrinsic("floatSquareRoot", Self)
    public func squareRoot() -> Self

    @_intrinsic("floatTruncatingRemainder")
    public func truncatingRemainder(dividingBy other: Self) -> Self

    @_intrinsic("floatRemainder")
    public func remainder(dividingBy other: Self) -> Self

    @_intrinsic("floatAddProduct", Self)
    public func addingProduct(_ lhs: Self, _ rhs: Self) -> Self

    public mutating func round() { self = rounded() }
    public mutating func round(_ rule: FloatingPointRoundingRule) { self = rounded(rule) }
    public mutating func formSquareRoot() { self = squareRoot() }
    public mutating func formRemainder(dividingBy other: Self) { self = remainder(dividingBy: other) }
    public mutating func formTruncatingRemainder(dividingBy other: Self) {
        self = truncatingRemainder(dividingBy: other)
    }
    public mutating func addProduct(_ lhs: Self, _ rhs: Self) { self = addingProduct(lhs, rhs) }

    public func isEqual(to other: Self) -> Bool { return self == other }
    public func isLess(than other: Self) -> Bool { return self < other }
    public func isLessThanOrEqualTo(_ other: Self) -> Bool { return self <= other }

    public static func minimum(_ x: Self, _ y: Self) -> Self { return x <= y || y.isNaN ? x : y }
    public static func maximum(_ x: Self, _ y: Self) -> Self { return x > y || y.isNaN ? x : y }

    public static func minimumMagnitude(_ x: Self, _ y: Self) -> Self {
        return x.magnitude <= y.magnitude || y.isNaN ? x : y
    }

    public static func maximumMagnitude(_ x: Self, _ y: Self) -> Self {
        return x.magnitude > y.magnitude || y.isNaN ? x : y
    }
}

extension FloatingPoint {
    @_intrinsic("floatAdd", Self)
    public static func + (lhs: Self, rhs: Self) -> Self

    @_intrinsic("floatSubtract", Self)
    public static func - (lhs: Self, rhs: Self) -> Self

    @_intrinsic("floatMultiply", Self)
    public static func * (lhs: Self, rhs: Self) -> Self

    @_intrinsic("floatDivide", Self)
    public static func / (lhs: Self, rhs: Self) -> Self

    @_intrinsic("floatNegate", Self)
    public static prefix func - (operand: Self) -> Self

    @_intrinsic("numberEqual")
    public static func == (lhs: Self, rhs: Self) -> Bool

    @_intrinsic("numberNotEqual")
    public static func != (lhs: Self, rhs: Self) -> Bool

    @_intrinsic("numberLess")
    public static func < (lhs: Self, rhs: Self) -> Bool

    @_intrinsic("numberLessOrEqual")
    public static func <= (lhs: Self, rhs: Self) -> Bool

    @_intrinsic("numberGreater")
    public static func > (lhs: Self, rhs: Self) -> Bool

    @_intrinsic("numberGreaterOrEqual")
    public static func >= (lhs: Self, rhs: Self) -> Bool

    @_transparent public static func += (lhs: inout Self, rhs: Self) { lhs = lhs + rhs }
    @_transparent public static func -= (lhs: inout Self, rhs: Self) { lhs = lhs - rhs }
    @_transparent public static func *= (lhs: inout Self, rhs: Self) { lhs = lhs * rhs }
    @_transparent public static func /= (lhs: inout Self, rhs: Self) { lhs = lhs / rhs }
}
