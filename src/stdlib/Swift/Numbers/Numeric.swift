/// A type whose values can be added and subtracted.
public protocol AdditiveArithmetic: Equatable {
    static var zero: Self { get }
    static func + (lhs: Self, rhs: Self) -> Self
    static func - (lhs: Self, rhs: Self) -> Self
    static func += (lhs: inout Self, rhs: Self)
    static func -= (lhs: inout Self, rhs: Self)
}

extension AdditiveArithmetic {
    @_transparent public static func += (lhs: inout Self, rhs: Self) { lhs = lhs + rhs }
    @_transparent public static func -= (lhs: inout Self, rhs: Self) { lhs = lhs - rhs }
    @_transparent public static prefix func + (operand: Self) -> Self { return operand }
}

extension AdditiveArithmetic where Self: ExpressibleByIntegerLiteral {
    public static var zero: Self { return 0 }
}

/// A type whose values can also be multiplied.
public protocol Numeric: AdditiveArithmetic, ExpressibleByIntegerLiteral {
    associatedtype Magnitude: Comparable, Numeric

    init?<T: BinaryInteger>(exactly source: T)
    var magnitude: Magnitude { get }
    static func * (lhs: Self, rhs: Self) -> Self
    static func *= (lhs: inout Self, rhs: Self)
}

/// A number that can be negative.
public protocol SignedNumeric: Numeric {
    static prefix func - (operand: Self) -> Self
    mutating func negate()
}

extension SignedNumeric {
    public static prefix func - (operand: Self) -> Self { return Self.zero - operand }
    public mutating func negate() { self = -self }
}

public func abs<T: SignedNumeric & Comparable>(_ x: T) -> T {
    return x < T.zero ? -x : x
}

@_intrinsic("integerAbsolute", T)
public func abs<T: SignedInteger>(_ x: T) -> T

@_intrinsic("floatMagnitude")
public func abs<T: FloatingPoint>(_ x: T) -> T

public func numericCast<T: BinaryInteger, U: BinaryInteger>(_ x: T) -> U {
    return U(x)
}

/// The exact value of an integer literal whose type is known only at run time.
@_primitive("number | bigint")
public struct _IntegerLiteral {}
