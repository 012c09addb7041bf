// The runtime casts by structure: existentials, optionals, classes, conformances, tuples, functions, metatypes and
// arrays. Wherever that fails, at any depth, it asks `_convert`, which holds the rules that need the library's types.

enum _CastMode {
    /// The `really_` forms, and every checked cast under `non-bridging-casts`.
    case exact
    /// `is`, `as?` and `as!`.
    case bridging
    /// A plain `as`, which bridges unconditionally.
    case coercing
}

public typealias _Conversion = (Any, Any.Type) -> Any?

@_intrinsic("castValue", Source, Target)
func _castValue<Source, Target>(_ value: Source, _ target: Target.Type, _ convert: _Conversion) -> Target?

/// A cast by structure alone.
@_intrinsic("castValue", Source, Target)
func _exactly<Source, Target>(_ value: Source, as target: Target.Type) -> Target?

/// `_castValue` to a type that is known only at run time.
@_intrinsic("castErased")
func _castErased(_ value: Any, _ target: Any.Type, _ convert: _Conversion) -> Any?

@_intrinsic("trapOnFailedCast")
func _trapOnFailedCast(_ value: Any, to target: Any.Type) -> Never

/// Whether the type is a class, or an existential that only objects satisfy.
@_intrinsic("holdsOnlyObjects")
func _holdsOnlyObjects(_ type: Any.Type) -> Bool

/// The value itself, if it is an instance of a class.
@_intrinsic("objectIn")
func _object(in value: Any) -> AnyObject?

@_intrinsic("superclassOfType")
func _superclass(of type: Any.Type) -> Any.Type?

// The compiler turns `is`, `as?`, `as!` and a bridging `as` into these three, with one of the rules below.

public func _isInstance<Source, Target>(_ value: Source, _ target: Target.Type, _ rules: _Conversion) -> Bool {
    _castValue(value, target, rules) != nil
}

public func _conditionalCast<Source, Target>(_ value: Source, _ target: Target.Type, _ rules: _Conversion) -> Target? {
    _castValue(value, target, rules)
}

public func _forcedCast<Source, Target>(_ value: Source, _ target: Target.Type, _ rules: _Conversion) -> Target {
    guard let result = _castValue(value, target, rules) else { _trapOnFailedCast(value, to: target) }
    return result
}

public func _exactRules() -> _Conversion { _conversion(_CastMode.exact) }
public func _bridgingRules() -> _Conversion { _conversion(_CastMode.bridging) }
public func _coercingRules() -> _Conversion { _conversion(_CastMode.coercing) }

/// Enough for a target that no bridge leads to. They link nothing of Foundation.
public func _unboxingRules() -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in
        guard let box = _exactly(value, as: (any _ValueBox).self) else { return nil }
        return _castErased(box._boxedValue, target, _unboxingRules())
    }
}

func _cast<Source, Target>(_ value: Source, to target: Target.Type, mode: _CastMode) -> Target? {
    _castValue(value, target, _conversion(mode))
}

private func _conversion(_ mode: _CastMode) -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in _convert(value, to: target, mode: mode) }
}

private typealias _BridgeType = any _ObjectiveCBridgeable.Type
private typealias _HashedCollectionType = any _HashedCollectionCasting.Type
typealias _OptionalType = any _OptionalBridging.Type

/// `value` is never an existential, and is an optional only when it is nil.
private func _convert(_ value: Any, to target: Any.Type, mode: _CastMode) -> Any? {
    if let erased = _exactly(value, as: AnyHashable.self) {
        return _castErased(erased.base, target, _conversion(mode))
    }
    if target == AnyHashable.self {
        guard let hashable = _exactly(value, as: (any Hashable).self) else { return nil }
        return hashable._erased()
    }
    if let collection = _exactly(target, as: _HashedCollectionType.self) {
        if let result = collection._castElements(of: value, mode: mode) { return result }
    }
    if mode == .exact { return nil }
    if let object = _object(in: value) { return _convertObject(object, to: target, mode: mode) }
    if target == AnyObject.self { return _bridgeToObject(value) }
    guard _holdsOnlyObjects(target), let object = _counterpart(of: value) else { return nil }
    return _castErased(object, target, _conversion(_CastMode.exact))
}

private func _convertObject(_ object: AnyObject, to target: Any.Type, mode: _CastMode) -> Any? {
    if let optional = _exactly(target, as: _OptionalType.self) { return optional._nil(bridgedFrom: object) }
    if let box = _exactly(object, as: (any _ValueBox).self) {
        return _castErased(box._boxedValue, target, _conversion(mode))
    }
    if target == NSError.self, let error = _exactly(object, as: (any Error).self) { return _bridgeError(error) }
    guard let bridge = _exactly(target, as: _BridgeType.self) else { return nil }
    return bridge._bridgedValue(from: object, mode: mode)
}
