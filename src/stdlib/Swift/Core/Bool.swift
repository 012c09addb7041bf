@_primitive("boolean")
public struct Bool: Hashable, Sendable, ExpressibleByBooleanLiteral, _ExpressibleByBuiltinBooleanLiteral {
    public typealias BooleanLiteralType = Bool

    public init() { self = false }
    public init(_ value: Bool) { self = value }
    public init(booleanLiteral value: Bool) { self = value }
    public init(_builtinBooleanLiteral value: Bool) { self = value }

    public mutating func toggle() { self = !self }

    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

    @_intrinsic("not")
    public static prefix func ! (operand: Bool) -> Bool

    @_intrinsic("identical")
    public static func == (lhs: Bool, rhs: Bool) -> Bool

    public static func && (lhs: Bool, rhs: @autoclosure () throws -> Bool) rethrows -> Bool {
        if lhs { return try rhs() }
        return false
    }

    public static func || (lhs: Bool, rhs: @autoclosure () throws -> Bool) rethrows -> Bool {
        if lhs { return true }
        return try rhs()
    }
}

extension Bool: LosslessStringConvertible {
    public init?(_ description: String) {
        guard description == "true" || description == "false" else { return nil }
        self = description == "true"
    }

    public var description: String { self ? "true" : "false" }
}
