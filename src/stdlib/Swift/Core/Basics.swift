public typealias Void = ()
public typealias AnyClass = AnyObject.Type

@_marker public protocol Sendable {}
@_marker public protocol Copyable {}
@_marker public protocol Escapable {}
@_marker public protocol BitwiseCopyable {}

public func swap<T>(_ a: inout T, _ b: inout T) {
    let first = a
    a = b
    b = first
}

public func withExtendedLifetime<T, Output>(_ value: T, _ body: () throws -> Output) rethrows -> Output {
    try body()
}

public func withExtendedLifetime<T, Output>(_ value: T, _ body: (T) throws -> Output) rethrows -> Output {
    try body(value)
}

public func withoutActuallyEscaping<Closure, Output>(
    _ closure: Closure, do body: (Closure) throws -> Output
) rethrows -> Output {
    try body(closure)
}

/// Gives a value another type that has the same form in JavaScript.
@_intrinsic("identity")
func _reinterpret<From, To>(_ value: consuming From) -> To
