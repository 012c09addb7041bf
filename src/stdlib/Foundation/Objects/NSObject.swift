@objc(NSObject)
public protocol NSObjectProtocol: AnyObject {
    @objc(isEqual:) func isEqual(_ object: Any?) -> Bool
    var hash: Int { get }
    var description: String { get }
    @objc(isKindOfClass:) func isKind(of aClass: AnyClass) -> Bool
    @objc(isMemberOfClass:) func isMember(of aClass: AnyClass) -> Bool
    @objc(respondsToSelector:) func responds(to aSelector: Selector!) -> Bool
}

/// Only a name: nothing allocates in zones.
public struct NSZone {}

@objc public protocol NSCopying {
    @objc(copyWithZone:) func copy(with zone: NSZone?) -> Any
}

@objc public protocol NSMutableCopying {
    @objc(mutableCopyWithZone:) func mutableCopy(with zone: NSZone?) -> Any
}

/// A value type with a Foundation-style class behind it.
public protocol ReferenceConvertible: _ObjectiveCBridgeable, CustomStringConvertible, CustomDebugStringConvertible,
    Hashable
{
    associatedtype ReferenceType: NSObject
}

/// The root of the classes that Objective-C can see.
@objc open class NSObject: NSObjectProtocol, Hashable, CustomStringConvertible, CustomDebugStringConvertible {
    @objc public init() {}

    @objc(isEqual:) open func isEqual(_ object: Any?) -> Bool {
        guard let value = object else { return false }
        return _object(in: value) === self
    }

    @objc open var hash: Int { ObjectIdentifier(self).hashValue }

    @objc open var description: String {
        "<" + NSStringFromClass(type(of: self)) + ": 0x" + String(ObjectIdentifier(self).hashValue, radix: 16) + ">"
    }

    @objc open var debugDescription: String { description }

    @objc open func copy() -> Any {
        guard let original = _exactly(self, as: (any NSCopying).self) else { _doesNotRecognize("copyWithZone:") }
        return original.copy(with: nil)
    }

    @objc open func mutableCopy() -> Any {
        guard let original = _exactly(self, as: (any NSMutableCopying).self) else {
            _doesNotRecognize("mutableCopyWithZone:")
        }
        return original.mutableCopy(with: nil)
    }

    @objc(isKindOfClass:) open func isKind(of aClass: AnyClass) -> Bool { _isClass(type(of: self), kindOf: aClass) }

    @objc(isMemberOfClass:) open func isMember(of aClass: AnyClass) -> Bool { type(of: self) == aClass }

    /// The argument is a protocol's `P.self`.
    open func conforms(to aProtocol: Any.Type) -> Bool { _castErased(self, aProtocol, _unboxingRules()) != nil }

    @objc(respondsToSelector:) open func responds(to aSelector: Selector!) -> Bool {
        guard let selector = aSelector else { return false }
        return _method(of: self, named: selector.description) != nil
    }

    @objc(isSubclassOfClass:) open class func isSubclass(of aClass: AnyClass) -> Bool { _isClass(self, kindOf: aClass) }

    /// Key-value coding: reads the `@objc` property of that name, as an object.
    @objc(valueForKey:) open func value(forKey key: String) -> Any? {
        guard let getter = _method(of: self, named: key) ?? _method(of: self, named: "is" + _capitalizingFirst(key))
        else {
            _isNotCompliant(forKey: key)
        }
        return _send(getter, [])
    }

    @objc(valueForKeyPath:) open func value(forKeyPath keyPath: String) -> Any? {
        var value: Any? = self
        for key in keyPath.components(separatedBy: ".") {
            value = _comparand(value, as: NSObject.self)?.value(forKey: key)
        }
        return value
    }

    @objc(setValue:forKey:) open func setValue(_ value: Any?, forKey key: String) {
        guard let setter = _method(of: self, named: "set" + _capitalizingFirst(key) + ":") else {
            _isNotCompliant(forKey: key)
        }
        _ = _send(setter, [value])
    }

    @discardableResult
    public func perform(_ aSelector: Selector!) -> Unmanaged<AnyObject>! { perform(aSelector, arguments: []) }

    @discardableResult
    public func perform(_ aSelector: Selector!, with object: Any!) -> Unmanaged<AnyObject>! {
        perform(aSelector, arguments: [object])
    }

    @discardableResult
    public func perform(_ aSelector: Selector!, with first: Any!, with second: Any!) -> Unmanaged<AnyObject>! {
        perform(aSelector, arguments: [first, second])
    }

    func perform(_ selector: Selector, arguments: [Any?]) -> Unmanaged<AnyObject>? {
        guard let method = _method(of: self, named: selector.description) else {
            _doesNotRecognize(selector.description)
        }
        guard let result = _send(method, arguments) else { return nil }
        return Unmanaged<AnyObject>.passUnretained(result)
    }

    private func _isNotCompliant(forKey key: String) -> Never {
        fatalError("\(NSStringFromClass(type(of: self))) is not key value coding-compliant for the key \(key)")
    }

    public static func == (left: NSObject, right: NSObject) -> Bool { left.isEqual(right) }

    public final func hash(into hasher: inout Hasher) { hasher.combine(hash) }

    final func _doesNotRecognize(_ selector: String) -> Never {
        fatalError("-[\(NSStringFromClass(type(of: self))) \(selector)]: unrecognized selector sent to instance")
    }
}

func _isClass(_ type: Any.Type, kindOf ancestor: Any.Type) -> Bool {
    if type == ancestor { return true }
    guard let parent = _superclass(of: type) else { return false }
    return _isClass(parent, kindOf: ancestor)
}

private func _capitalizingFirst(_ key: String) -> String { key.prefix(1).uppercased() + String(key.dropFirst()) }

/// The argument of `isEqual(_:)` as Objective-C would receive it, if that is of the class.
func _comparand<Object: NSObject>(_ value: Any?, as type: Object.Type) -> Object? {
    guard let present = value else { return nil }
    return _exactly(_bridgeToObject(present), as: type)
}

public func NSStringFromClass(_ aClass: AnyClass) -> String {
    if let name = _Native.name(of: aClass) { return name }
    let name = String(reflecting: aClass)
    return name.hasPrefix("Foundation.") ? String(describing: aClass) : name
}
