public enum Optional<Wrapped>: ExpressibleByNilLiteral {
    case none
    case some(Wrapped)

    public init(_ value: Wrapped) { self = .some(value) }
    public init(nilLiteral: ()) { self = .none }

    public var unsafelyUnwrapped: Wrapped {
        guard let value = self else { _trap("unsafelyUnwrapped of nil optional") }
        return value
    }

    public func map<U>(_ transform: (Wrapped) throws -> U) rethrows -> U? {
        guard let value = self else { return nil }
        return .some(try transform(value))
    }

    public func flatMap<U>(_ transform: (Wrapped) throws -> U?) rethrows -> U? {
        guard let value = self else { return nil }
        return try transform(value)
    }

    public mutating func take() -> Wrapped? {
        let taken = self
        self = .none
        return taken
    }
}

extension Optional: Sendable where Wrapped: Sendable {}

extension Optional: Equatable where Wrapped: Equatable {
    public static func == (lhs: Wrapped?, rhs: Wrapped?) -> Bool {
        guard let left = lhs else { return rhs == nil }
        guard let right = rhs else { return false }
        return left == right
    }
}

extension Optional: Hashable where Wrapped: Hashable {
    public func hash(into hasher: inout Hasher) {
        hasher._combine(primitive: self != nil)
        if let value = self { value.hash(into: &hasher) }
    }
}

extension Optional: CustomDebugStringConvertible {
    public var debugDescription: String {
        guard let value = self else { return "nil" }
        return "Optional(" + String(reflecting: value) + ")"
    }
}

public func ?? <T>(optional: T?, defaultValue: @autoclosure () throws -> T) rethrows -> T {
    if let value = optional { return value }
    return try defaultValue()
}

public func ?? <T>(optional: T?, defaultValue: @autoclosure () throws -> T?) rethrows -> T? {
    if let value = optional { return .some(value) }
    return try defaultValue()
}

// What `value == nil` and `value != nil` stand for.

public func _isNil<T>(_ value: T?) -> Bool {
    if case .none = value { return true }
    return false
}

public func _isNotNil<T>(_ value: T?) -> Bool {
    if case .some = value { return true }
    return false
}
