/// A number's mathematical value, in one form only, so that equal numbers of different types are equal.
enum _ExactNumber: Hashable {
    case integer(Int64)
    /// Above `Int64.max`.
    case large(UInt64)
    /// A fraction, an infinity, or beyond 64 bits.
    case real(Double)
    case notANumber

    init<Value: BinaryInteger>(integer value: Value) {
        if let small = Int64(exactly: value) {
            self = .integer(small)
        } else {
            self = .large(UInt64(value))
        }
    }

    init(double value: Double) {
        if let small = Int64(exactly: value) {
            self = .integer(small)
        } else if let large = UInt64(exactly: value) {
            self = .large(large)
        } else {
            self = value.isNaN ? _ExactNumber.notANumber : _ExactNumber.real(value)
        }
    }

    var nearestDouble: Double {
        switch self {
        case .integer(let value): return Double(value)
        case .large(let value): return Double(value)
        case .real(let value): return value
        case .notANumber: return Double.nan
        }
    }

    /// A fraction is dropped, and a real number beyond 64 bits stops at the edge.
    var lowBits: UInt64 {
        switch self {
        case .integer(let value): return UInt64(truncatingIfNeeded: value)
        case .large(let value): return value
        case .real(let value):
            let edge: Int64 = value < 0 ? Int64.min : Int64.max
            return UInt64(truncatingIfNeeded: Int64(exactly: value.rounded(.towardZero)) ?? edge)
        case .notANumber: return 0
        }
    }

    /// NaN comes before every number.
    func precedes(_ other: _ExactNumber) -> Bool {
        switch (self, other) {
        case (_, .notANumber): return false
        case (.notANumber, _): return true
        case (.integer(let left), .integer(let right)): return left < right
        case (.large(let left), .large(let right)): return left < right
        case (.integer, .large): return true
        case (.large, .integer): return false
        case (.large, .real(let right)): return right > 0 && right == right.rounded()
        default: return nearestDouble < other.nearestDouble
        }
    }
}

/// A number or a Boolean of any type. It casts to every type that holds its value exactly (SE-0170).
@objc
open class NSNumber: NSValue, ExpressibleByIntegerLiteral, ExpressibleByFloatLiteral, ExpressibleByBooleanLiteral {
    let _exact: _ExactNumber

    /// The value as it was given.
    var _original: Any { _content.base }

    init(_original original: Any, exact: _ExactNumber) {
        _exact = exact
        super.init(_content: AnyHashable(_base: original, key: exact))
    }

    public convenience init(value: Int) { self.init(_original: value, exact: _ExactNumber(integer: value)) }

    public convenience init<Value: FixedWidthInteger>(value: Value) {
        self.init(_original: value, exact: _ExactNumber(integer: value))
    }

    public convenience init(value: Double) { self.init(_original: value, exact: _ExactNumber(double: value)) }

    public convenience init(value: Float) { self.init(_original: value, exact: _ExactNumber(double: Double(value))) }

    public convenience init(value: Bool) { self.init(_original: value, exact: _ExactNumber.integer(value ? 1 : 0)) }

    public required convenience init(integerLiteral value: Int) { self.init(value: value) }
    public required convenience init(floatLiteral value: Double) { self.init(value: value) }
    public required convenience init(booleanLiteral value: Bool) { self.init(value: value) }

    var _isBoolean: Bool { _exactly(_original, as: Bool.self) != nil }
    var _isFloat: Bool { _exactly(_original, as: Float.self) != nil }
    var _isFloatingPoint: Bool { _isFloat || _exactly(_original, as: Double.self) != nil }

    @objc(integerValue) public var intValue: Int { Int(truncatingIfNeeded: _exact.lowBits) }
    public var int8Value: Int8 { Int8(truncatingIfNeeded: _exact.lowBits) }
    public var int16Value: Int16 { Int16(truncatingIfNeeded: _exact.lowBits) }
    public var int32Value: Int32 { Int32(truncatingIfNeeded: _exact.lowBits) }
    public var int64Value: Int64 { Int64(truncatingIfNeeded: _exact.lowBits) }
    public var uintValue: UInt { UInt(truncatingIfNeeded: _exact.lowBits) }
    public var uint8Value: UInt8 { UInt8(truncatingIfNeeded: _exact.lowBits) }
    public var uint16Value: UInt16 { UInt16(truncatingIfNeeded: _exact.lowBits) }
    public var uint32Value: UInt32 { UInt32(truncatingIfNeeded: _exact.lowBits) }
    public var uint64Value: UInt64 { _exact.lowBits }
    @objc public var boolValue: Bool { _exact != _ExactNumber.integer(0) }
    @objc public var stringValue: String { description }

    /// Read from the original where that keeps the sign of a zero.
    @objc public var doubleValue: Double {
        if let value = _exactly(_original, as: Double.self) { return value }
        if let value = _exactly(_original, as: Float.self) { return Double(value) }
        return _exact.nearestDouble
    }

    @objc public var floatValue: Float { Float(doubleValue) }

    public func compare(_ other: NSNumber) -> ComparisonResult {
        if _exact == other._exact { return .orderedSame }
        return _exact.precedes(other._exact) ? ComparisonResult.orderedAscending : ComparisonResult.orderedDescending
    }

    open override var description: String {
        if _isFloatingPoint { return String(format: _isFloat ? "%0.7g" : "%0.16g", doubleValue) }
        return _isBoolean ? String(intValue) : String(describing: _original)
    }
}

extension NSNumber: _RepresentedInAnyHashable {
    var _representation: AnyHashable? {
        if let flag = _exactly(_original, as: Bool.self) { return AnyHashable(flag) }
        return AnyHashable(_base: self, key: _exact)
    }
}
