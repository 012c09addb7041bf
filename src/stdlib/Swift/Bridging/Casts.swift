// The runtime casts by structure: existentials, optionals, classes, conformances, tuples, functions, metatypes and
// arrays. Wherever that fails, at any depth, it asks the rules in CastRules.swift.

/// Turns a value into one of the given type. The value is never an existential, and is an optional only when it is nil.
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

// The compiler turns `is`, `as?`, `as!` and a bridging `as` into these three, with a set of rules.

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
