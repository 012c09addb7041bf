/// An integer with a fixed number of bits, and so with bounds.
@_sealed
public protocol FixedWidthInteger: BinaryInteger {}

extension FixedWidthInteger {
    public static var bitWidth: Int { return Self._bitWidth }
    public static var min: Self { @_intrinsic("integerMin", Self) get }
    public static var max: Self { @_intrinsic("integerMax", Self) get }

    public var nonzeroBitCount: Int { @_intrinsic("integerOnes", Self) get }
    public var leadingZeroBitCount: Int { @_intrinsic("integerLeadingZeros", Self) get }
    public var byteSwapped: Self { @_intrinsic("integerByteSwapped", Self) get }

    // Every Apple platform is little-endian.
    public var littleEndian: Self { return self }
    public var bigEndian: Self { return byteSwapped }
    public init(littleEndian value: Self) { self = value }
    public init(bigEndian value: Self) { self = value.byteSwapped }

    public func addingReportingOverflow(_ rhs: Self) -> (partialValue: Self, overflow: Bool) {
        let sum: Self = self &+ rhs
        return (partialValue: sum, overflow: rhs < Self.zero ? sum > self : sum < self)
    }

    public func subtractingReportingOverflow(_ rhs: Self) -> (partialValue: Self, overflow: Bool) {
        let difference: Self = self &- rhs
        return (partialValue: difference, overflow: rhs < Self.zero ? difference < self : difference > self)
    }

    @_intrinsic("integerMultiplyReportingOverflow", Self)
    public func multipliedReportingOverflow(by rhs: Self) -> (partialValue: Self, overflow: Bool)

    public func dividedReportingOverflow(by rhs: Self) -> (partialValue: Self, overflow: Bool) {
        if rhs == Self.zero || _overflows(dividingBy: rhs) { return (partialValue: self, overflow: true) }
        return (partialValue: self / rhs, overflow: false)
    }

    public func remainderReportingOverflow(dividingBy rhs: Self) -> (partialValue: Self, overflow: Bool) {
        if rhs == Self.zero { return (partialValue: self, overflow: true) }
        if _overflows(dividingBy: rhs) { return (partialValue: Self.zero, overflow: true) }
        return (partialValue: self % rhs, overflow: false)
    }

    func _overflows(dividingBy divisor: Self) -> Bool {
        return Self.isSigned && self == Self.min && divisor == ~Self.zero
    }

    @_intrinsic("integerMultiplyFullWidth", Self)
    public func multipliedFullWidth(by other: Self) -> (high: Self, low: Magnitude)

    @_intrinsic("integerDivideFullWidth", Self)
    public func dividingFullWidth(_ dividend: (high: Self, low: Magnitude)) -> (quotient: Self, remainder: Self)
}
