/// A type that Objective-C sees as instances of a class, in the spelling that Apple's compiler implements.
public protocol _ObjectiveCBridgeable {
    associatedtype _ObjectiveCType: AnyObject

    static var _isBridgedToObjectiveC: Bool { get }

    func _bridgeToObjectiveC() -> _ObjectiveCType

    static func _forceBridgeFromObjectiveC(_ source: _ObjectiveCType, result: inout Self?)

    @discardableResult
    static func _conditionallyBridgeFromObjectiveC(_ source: _ObjectiveCType, result: inout Self?) -> Bool

    static func _unconditionallyBridgeFromObjectiveC(_ source: _ObjectiveCType?) -> Self
}

extension _ObjectiveCBridgeable {
    public static var _isBridgedToObjectiveC: Bool { true }

    /// Nil where these type arguments opt out of the bridge.
    func _bridgedObject() -> AnyObject? {
        if !Self._isBridgedToObjectiveC { return nil }
        return _bridgeToObjectiveC()
    }

    static func _bridgedValue(from object: AnyObject, isUnconditional: Bool) -> Any? {
        if !_isBridgedToObjectiveC { return nil }
        guard let source = _exactly(object, as: _ObjectiveCType.self) else { return nil }
        if isUnconditional { return _unconditionallyBridgeFromObjectiveC(source) }
        guard let value: Self = _bridgeConditionally(source) else { return nil }
        return value
    }
}

// What casts compile to where both ends of the bridge are known.

public func _bridgeToClass<Value: _ObjectiveCBridgeable>(_ value: Value) -> Value._ObjectiveCType {
    if !Value._isBridgedToObjectiveC { _trapOnFailedCast(value, to: Value._ObjectiveCType.self) }
    return value._bridgeToObjectiveC()
}

public func _bridgeConditionally<Value: _ObjectiveCBridgeable>(_ object: Value._ObjectiveCType) -> Value? {
    var result: Value? = nil
    guard Value._isBridgedToObjectiveC, Value._conditionallyBridgeFromObjectiveC(object, result: &result) else {
        return nil
    }
    return result
}

public func _bridgeUnconditionally<Value: _ObjectiveCBridgeable>(_ object: Value._ObjectiveCType) -> Value {
    Value._unconditionallyBridgeFromObjectiveC(object)
}

/// A type that Objective-C sees as instances of a class (SE-0058).
public protocol ObjectiveCBridgeable: _ObjectiveCBridgeable where _ObjectiveCType == ObjectiveCType {
    /// The class that stands for this type, or the base of several such classes.
    associatedtype ObjectiveCType: AnyObject

    /// False for the type arguments that cannot cross. Their values travel in an opaque box.
    static var isBridgedToObjectiveC: Bool { get }

    func bridgeToObjectiveC() -> ObjectiveCType

    /// Serves `is`, `as?` and `as!`.
    init?(bridgedFromObjectiveC source: ObjectiveCType)

    /// Serves arguments and results at the boundary, where Objective-C may pass nil against its word.
    init(unconditionallyBridgedFromObjectiveC source: ObjectiveCType?)
}

extension ObjectiveCBridgeable {
    public static var isBridgedToObjectiveC: Bool { true }

    public init(unconditionallyBridgedFromObjectiveC source: ObjectiveCType?) {
        guard let object = source else { fatalError("Could not bridge nil to '\(Self.self)'") }
        self = _bridgeOrTrap(object, to: Self.self)
    }

    public static var _isBridgedToObjectiveC: Bool { isBridgedToObjectiveC }

    public func _bridgeToObjectiveC() -> ObjectiveCType { bridgeToObjectiveC() }

    public static func _forceBridgeFromObjectiveC(_ source: ObjectiveCType, result: inout Self?) {
        result = Self(unconditionallyBridgedFromObjectiveC: source)
    }

    @discardableResult
    public static func _conditionallyBridgeFromObjectiveC(_ source: ObjectiveCType, result: inout Self?) -> Bool {
        result = Self(bridgedFromObjectiveC: source)
        return result != nil
    }

    public static func _unconditionallyBridgeFromObjectiveC(_ source: ObjectiveCType?) -> Self {
        Self(unconditionallyBridgedFromObjectiveC: source)
    }
}

func _bridgeOrTrap<Value: ObjectiveCBridgeable>(_ object: Value.ObjectiveCType, to type: Value.Type) -> Value {
    guard let value = Value(bridgedFromObjectiveC: object) else { _trapOnFailedCast(object, to: type) }
    return value
}
