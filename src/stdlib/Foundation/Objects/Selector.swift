/// The name of an Objective-C method.
public struct Selector: Hashable, CustomStringConvertible, ExpressibleByStringLiteral {
    public let description: String

    public init(_ name: String) { description = name }

    public init(stringLiteral value: String) { description = value }
}

public func NSSelectorFromString(_ name: String) -> Selector { Selector(name) }

public func NSStringFromSelector(_ selector: Selector) -> String { selector.description }

/// The `@objc` method, getter or setter with this selector, as a function bound to the object.
@_intrinsic("methodNamed")
func _method(of object: AnyObject, named selector: String) -> Any?
