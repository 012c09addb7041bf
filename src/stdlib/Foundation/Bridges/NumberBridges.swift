// Every number type bridges to `NSNumber` (SE-0139), and comes back only where the value fits exactly (SE-0170).

public protocol _BridgedToNSNumber: ObjectiveCBridgeable {
    associatedtype ObjectiveCType = NSNumber

    init?(exactly number: NSNumber)
    init(truncating number: NSNumber)
}

extension _BridgedToNSNumber {
    public init?(bridgedFromObjectiveC source: NSNumber) { self.init(exactly: source) }

    public init(unconditionallyBridgedFromObjectiveC source: NSNumber?) {
        self.init(truncating: source ?? NSNumber(value: 0))
    }

    @_disfavoredOverload
    public init(_ number: NSNumber) { self.init(truncating: number) }
}

extension FixedWidthInteger {
    @_disfavoredOverload
    public init?(exactly number: NSNumber) {
        switch number._exact {
        case .integer(let value): self.init(exactly: value)
        case .large(let value): self.init(exactly: value)
        case .real, .notANumber: return nil
        }
    }

    public init(truncating number: NSNumber) { self.init(truncatingIfNeeded: number._exact.lowBits) }

    public func bridgeToObjectiveC() -> NSNumber { NSNumber(_original: self, exact: _ExactNumber(integer: self)) }

    var _representation: AnyHashable? { AnyHashable(_base: self, key: _ExactNumber(integer: self)) }
}

extension Int: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension Int8: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension Int16: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension Int32: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension Int64: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension UInt: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension UInt8: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension UInt16: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension UInt32: _BridgedToNSNumber, _RepresentedInAnyHashable {}
extension UInt64: _BridgedToNSNumber, _RepresentedInAnyHashable {}

extension BinaryFloatingPoint {
    @_disfavoredOverload
    public init?(exactly number: NSNumber) {
        let nearest = Self(number.doubleValue)
        if _ExactNumber(double: Double(nearest)) != number._exact { return nil }
        self = nearest
    }

    public init(truncating number: NSNumber) { self.init(number.doubleValue) }

    /// NaN has no representation, so that it stays unequal to itself.
    var _representation: AnyHashable? {
        if isNaN { return nil }
        return AnyHashable(_base: self, key: _ExactNumber(double: Double(self)))
    }
}

extension Double: _BridgedToNSNumber, _RepresentedInAnyHashable {
    public func bridgeToObjectiveC() -> NSNumber { NSNumber(value: self) }
}

extension Float: _BridgedToNSNumber, _RepresentedInAnyHashable {
    public func bridgeToObjectiveC() -> NSNumber { NSNumber(value: self) }
}

extension CGFloat: _BridgedToNSNumber, _RepresentedInAnyHashable {
    public func bridgeToObjectiveC() -> NSNumber { NSNumber(value: Double(self)) }
}

extension Bool: _BridgedToNSNumber {
    public init?(exactly number: NSNumber) {
        guard let bit = UInt8(exactly: number), bit <= 1 else { return nil }
        self = bit == 1
    }

    public init(truncating number: NSNumber) { self = number.boolValue }

    public func bridgeToObjectiveC() -> NSNumber { NSNumber(value: self) }
}
