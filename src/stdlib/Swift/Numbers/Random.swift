// A seeded generator must give the same values here as under swiftc, which fixes how each function spends its bits.

/// A source of uniformly distributed bits.
public protocol RandomNumberGenerator {
    mutating func next() -> UInt64
}

extension RandomNumberGenerator {
    @_disfavoredOverload
    public mutating func next<T: FixedWidthInteger & UnsignedInteger>() -> T {
        let bits: UInt64 = next()
        return T(truncatingIfNeeded: bits)
    }

    /// Lemire's method: the high half of a product, drawn again where the low half shows a bias.
    public mutating func next<T: FixedWidthInteger & UnsignedInteger>(upperBound: T) -> T {
        _require(upperBound != T.zero, "upperBound cannot be zero.")
        let biased: T = (T.zero &- upperBound) % upperBound
        while true {
            let bits: UInt64 = next()
            let product = T(truncatingIfNeeded: bits).multipliedFullWidth(by: upperBound)
            if T(product.low) >= biased { return product.high }
        }
    }
}

/// The default generator. It draws on `Math.random`, so it is not fit for secrets.
public struct SystemRandomNumberGenerator: RandomNumberGenerator, Sendable {
    public init() {}

    public mutating func next() -> UInt64 { return UInt64._random(from: UInt64.min, through: UInt64.max) }
}

extension FixedWidthInteger {
    @_intrinsic("integerRandom")
    static func _random(from lower: Self, through upper: Self) -> Self

    public static func random(in range: Range<Self>) -> Self {
        _require(range.lowerBound < range.upperBound, "Can't get random value with an empty range")
        return Self._random(from: range.lowerBound, through: range.upperBound - 1)
    }

    public static func random(in range: ClosedRange<Self>) -> Self {
        return Self._random(from: range.lowerBound, through: range.upperBound)
    }

    public static func random<G: RandomNumberGenerator>(in range: Range<Self>, using generator: inout G) -> Self {
        _require(range.lowerBound < range.upperBound, "Can't get random value with an empty range")
        let count = Magnitude(truncatingIfNeeded: range.upperBound &- range.lowerBound)
        return range.lowerBound &+ Self(truncatingIfNeeded: generator.next(upperBound: count))
    }

    public static func random<G: RandomNumberGenerator>(in range: ClosedRange<Self>, using generator: inout G) -> Self {
        let width = Magnitude(truncatingIfNeeded: range.upperBound &- range.lowerBound)
        if width == Magnitude.max {
            let bits: UInt64 = generator.next()
            return Self(truncatingIfNeeded: bits)
        }
        return range.lowerBound &+ Self(truncatingIfNeeded: generator.next(upperBound: width + 1))
    }
}

extension BinaryFloatingPoint {
    public static func random(in range: Range<Self>) -> Self {
        var generator = SystemRandomNumberGenerator()
        return Self.random(in: range, using: &generator)
    }

    public static func random(in range: ClosedRange<Self>) -> Self {
        var generator = SystemRandomNumberGenerator()
        return Self.random(in: range, using: &generator)
    }

    public static func random<G: RandomNumberGenerator>(in range: Range<Self>, using generator: inout G) -> Self {
        _require(range.lowerBound < range.upperBound, "Can't get random value with an empty range")
        while true {
            let bits: UInt64 = generator.next()
            let step = RawSignificand(truncatingIfNeeded: bits) % Self._randomSteps
            let value = Self._interpolate(step, from: range.lowerBound, to: range.upperBound)
            if value != range.upperBound { return value }
        }
    }

    public static func random<G: RandomNumberGenerator>(in range: ClosedRange<Self>, using generator: inout G) -> Self {
        let step: RawSignificand = generator.next(upperBound: Self._randomSteps + 1)
        let value = Self._interpolate(step, from: range.lowerBound, to: range.upperBound)
        return step == Self._randomSteps ? range.upperBound : value
    }

    static var _randomSteps: RawSignificand { return (Self._significandMask + 1) * 2 }

    static func _interpolate(_ step: RawSignificand, from lower: Self, to upper: Self) -> Self {
        let width: Self = upper - lower
        _require(width.isFinite, "There is no uniform distribution on an infinite range")
        return width * (Self(step) / Self(Self._randomSteps)) + lower
    }
}
