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

    @objc(isKindOfClass:) open func isKind(of aClass: AnyClass) -> Bool { type(of: self).isSubclass(of: aClass) }

    @objc(isMemberOfClass:) open func isMember(of aClass: AnyClass) -> Bool { type(of: self) == aClass }

    @objc(respondsToSelector:) open func responds(to aSelector: Selector!) -> Bool {
        guard let selector = aSelector else { return false }
        return _method(of: self, named: selector.description) != nil
    }

    @objc(isSubclassOfClass:) open class func isSubclass(of aClass: AnyClass) -> Bool {
        var ancestor: Any.Type? = self
        while let candidate = ancestor {
            if candidate == aClass { return true }
            ancestor = _superclass(of: candidate)
        }
        return false
    }

    public static func == (left: NSObject, right: NSObject) -> Bool { left.isEqual(right) }

    public final func hash(into hasher: inout Hasher) { hasher.combine(hash) }

    final func _doesNotRecognize(_ selector: String) -> Never {
        fatalError("-[\(NSStringFromClass(type(of: self))) \(selector)]: unrecognized selector sent to instance")
    }
}

/// The argument of `isEqual(_:)` as Objective-C would receive it, if that is of the class.
func _comparand<Object: NSObject>(_ value: Any?, as type: Object.Type) -> Object? {
    guard let present = value else { return nil }
    return _exactly(_bridgeToObject(present), as: type)
}

/// Compares and hashes an object as Foundation's collections do.
struct _ObjectKey: Hashable {
    let object: AnyObject

    init(_ value: Any) { object = _bridgeToObject(value) }

    static func == (left: _ObjectKey, right: _ObjectKey) -> Bool {
        if left.object === right.object { return true }
        if let object = _exactly(left.object, as: NSObject.self) { return object.isEqual(right.object) }
        guard let first = left.hashable, let second = right.hashable else { return false }
        return first == second
    }

    func hash(into hasher: inout Hasher) {
        if let hashable = _exactly(object, as: (any Hashable).self) {
            hashable.hash(into: &hasher)
        } else {
            hasher.combine(ObjectIdentifier(object))
        }
    }

    private var hashable: AnyHashable? { _exactly(object, as: (any Hashable).self)?._erased() }
}

public func NSStringFromClass(_ aClass: AnyClass) -> String {
    let name = String(reflecting: aClass)
    return name.hasPrefix("Foundation.") ? String(describing: aClass) : name
}

@objc public enum ComparisonResult: Int {
    case orderedAscending = -1
    case orderedSame = 0
    case orderedDescending = 1

    init<Value: Comparable>(_comparing left: Value, _ right: Value) {
        if left < right {
            self = .orderedAscending
        } else {
            self = left == right ? ComparisonResult.orderedSame : ComparisonResult.orderedDescending
        }
    }
}
