extension BinaryInteger {
    @_intrinsic("integerAdd", Self)
    public static func + (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerSubtract", Self)
    public static func - (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerMultiply", Self)
    public static func * (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerDivide", Self)
    public static func / (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerRemainder", Self)
    public static func % (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerAnd", Self)
    public static func & (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerOr", Self)
    public static func | (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerXor", Self)
    public static func ^ (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerNot", Self)
    public static prefix func ~ (operand: Self) -> Self

    @_intrinsic("integerShiftLeft", Self)
    public static func << <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self

    @_intrinsic("integerShiftRight", Self)
    public static func >> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self

    @_transparent public static func += (lhs: inout Self, rhs: Self) { lhs = lhs + rhs }
    @_transparent public static func -= (lhs: inout Self, rhs: Self) { lhs = lhs - rhs }
    @_transparent public static func *= (lhs: inout Self, rhs: Self) { lhs = lhs * rhs }
    @_transparent public static func /= (lhs: inout Self, rhs: Self) { lhs = lhs / rhs }
    @_transparent public static func %= (lhs: inout Self, rhs: Self) { lhs = lhs % rhs }
    @_transparent public static func &= (lhs: inout Self, rhs: Self) { lhs = lhs & rhs }
    @_transparent public static func |= (lhs: inout Self, rhs: Self) { lhs = lhs | rhs }
    @_transparent public static func ^= (lhs: inout Self, rhs: Self) { lhs = lhs ^ rhs }
    @_transparent public static func <<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) { lhs = lhs << rhs }
    @_transparent public static func >>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) { lhs = lhs >> rhs }
}

extension BinaryInteger {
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
}

// Integers of different types compare by value.
extension BinaryInteger {
    @_disfavoredOverload @_intrinsic("numberEqual")
    public static func == <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool

    @_disfavoredOverload @_intrinsic("numberNotEqual")
    public static func != <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool

    @_disfavoredOverload @_intrinsic("numberLess")
    public static func < <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool

    @_disfavoredOverload @_intrinsic("numberLessOrEqual")
    public static func <= <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool

    @_disfavoredOverload @_intrinsic("numberGreater")
    public static func > <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool

    @_disfavoredOverload @_intrinsic("numberGreaterOrEqual")
    public static func >= <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Bool
}

extension FixedWidthInteger {
    @_intrinsic("integerWrappingAdd", Self)
    public static func &+ (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerWrappingSubtract", Self)
    public static func &- (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerWrappingMultiply", Self)
    public static func &* (lhs: Self, rhs: Self) -> Self

    @_intrinsic("integerMaskingShiftLeft", Self)
    public static func &<< <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self

    @_intrinsic("integerMaskingShiftRight", Self)
    public static func &>> <Other: BinaryInteger>(lhs: Self, rhs: Other) -> Self

    @_transparent public static func &+= (lhs: inout Self, rhs: Self) { lhs = lhs &+ rhs }
    @_transparent public static func &-= (lhs: inout Self, rhs: Self) { lhs = lhs &- rhs }
    @_transparent public static func &*= (lhs: inout Self, rhs: Self) { lhs = lhs &* rhs }
    @_transparent public static func &<<= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) { lhs = lhs &<< rhs }
    @_transparent public static func &>>= <Other: BinaryInteger>(lhs: inout Self, rhs: Other) { lhs = lhs &>> rhs }
}
