@_primitive("object")
public struct ObjectIdentifier: Hashable, Comparable, Sendable, CustomDebugStringConvertible {
    @_disfavoredOverload
    public init(_ object: AnyObject) { self = _reinterpret(object) }
    public init(_ type: Any.Type) { self = _reinterpret(type) }

    public var debugDescription: String {
        let digits = String(_serialNumber(self) * 16, radix: 16)
        return "ObjectIdentifier(0x" + String(repeating: "0", count: 16 - digits.count) + digits + ")"
    }

    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

    @_intrinsic("identical")
    public static func == (lhs: ObjectIdentifier, rhs: ObjectIdentifier) -> Bool

    public static func < (lhs: ObjectIdentifier, rhs: ObjectIdentifier) -> Bool {
        _serialNumber(lhs) < _serialNumber(rhs)
    }
}

@_intrinsic("serialNumber")
func _serialNumber(_ identifier: ObjectIdentifier) -> Int

public protocol Identifiable<ID> {
    associatedtype ID: Hashable
    var id: ID { get }
}

extension Identifiable where Self: AnyObject {
    public var id: ObjectIdentifier { ObjectIdentifier(self) }
}

@_intrinsic("identical")
public func === (lhs: AnyObject?, rhs: AnyObject?) -> Bool

public func !== (lhs: AnyObject?, rhs: AnyObject?) -> Bool { !(lhs === rhs) }

@_intrinsic("identical")
public func == (lhs: Any.Type?, rhs: Any.Type?) -> Bool

public func != (lhs: Any.Type?, rhs: Any.Type?) -> Bool { !(lhs == rhs) }
