/// The name of an Objective-C method.
public struct Selector: Hashable, CustomStringConvertible, ExpressibleByStringLiteral {
    public let description: String

    public init(_ name: String) { description = name }

    public init(stringLiteral value: String) { description = value }
}

public func NSSelectorFromString(_ name: String) -> Selector { Selector(name) }

public func NSStringFromSelector(_ selector: Selector) -> String { selector.description }

/// The compiler conforms each class that has `@objc` members. A table leaves out what the class only inherits.
protocol _SelectorTable {
    static func _ownMethod(of object: AnyObject, named selector: String) -> Any?
}

private typealias _SelectorTableType = any _SelectorTable.Type

/// The `@objc` method, getter or setter with this selector, as a function bound to the object.
func _method(of object: AnyObject, named selector: String) -> Any? {
    var ancestor: Any.Type? = type(of: object)
    while let owner = ancestor, let table = _exactly(owner, as: _SelectorTableType.self) {
        if let method = table._ownMethod(of: object, named: selector) { return method }
        ancestor = _superclass(of: owner)
    }
    return nil
}

/// In a program with a native side: the functions that may stand for a method that Objective-C implements.
var _nativeMethods: ((AnyObject, String) -> [Any])? = nil

/// What an optional requirement and a lookup through `AnyObject` compile to. A getter's type is `() -> Value`.
public func _dynamicMethod<Function>(_ object: AnyObject, _ selector: String) -> Function? {
    if let method = _exactly(_method(of: object, named: selector), as: Function.self) { return method }
    for candidate in _nativeMethods?(object, selector) ?? [] {
        if let method = _exactly(candidate, as: Function.self) { return method }
    }
    return nil
}

public func _dynamicProperty<Value>(_ object: AnyObject, _ selector: String) -> Value? {
    guard let getter: () -> Value = _dynamicMethod(object, selector) else { return nil }
    return getter()
}

@_intrinsic("parameterTypesOf")
private func _parameterTypes(of function: Any) -> [Any.Type]

/// Each argument must already have its parameter's type.
@_intrinsic("applyErased")
private func _apply(_ function: Any, to arguments: [Any]) -> Any

/// Calls a method as Objective-C would: the arguments and the result cross as objects, and spare ones are ignored.
func _send(_ method: Any, _ objects: [Any?]) -> AnyObject? {
    var arguments: [Any] = []
    for type in _parameterTypes(of: method) {
        precondition(arguments.count < objects.count, "The method takes more arguments than were sent")
        let object = _bridgeToObject(objects[arguments.count] ?? NSNull())
        guard let argument = _castErased(object, type, _coercingRules()) else {
            _trapOnFailedCast(object, to: type)
        }
        arguments.append(argument)
    }
    let result = _apply(method, to: arguments)
    if _exactly(result, as: Void.self) != nil { return nil }
    let object = _bridgeToObject(result)
    return object === NSNull() ? nil : object
}

/// A reference with no say in its object's lifetime, which the garbage collector decides.
public struct Unmanaged<Instance: AnyObject> {
    private let instance: Instance

    public static func passUnretained(_ value: Instance) -> Unmanaged<Instance> { Unmanaged<Instance>(instance: value) }
    public static func passRetained(_ value: Instance) -> Unmanaged<Instance> { passUnretained(value) }

    public func takeUnretainedValue() -> Instance { instance }
    public func takeRetainedValue() -> Instance { instance }
}
