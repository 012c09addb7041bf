// The compiler gives each cast the smallest set of rules that its target could need. Rules reach other types through
// protocols, so the linker keeps the code of only those types that the program has.

/// For the `really_` forms, and every checked cast under `non-bridging-casts`.
public func _exactRules() -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in
        if let erased = _exactly(value, as: AnyHashable.self) { return _castErased(erased.base, target, _exactRules()) }
        return _rebuild(value, as: target, _exactRules())
    }
}

/// For a target that no bridge leads to.
public func _unboxingRules() -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in _unbox(value, as: target, _unboxingRules()) }
}

/// For a target that only the built-in bridges lead to, from their classes.
public func _inwardRules() -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in
        if let result = _unbox(value, as: target, _inwardRules()) { return result }
        if let result = _rebuild(value, as: target, _inwardRules()) { return result }
        return _exactly(value, as: (any _FoundationObject).self)?._bridged(to: target)
    }
}

/// For any target.
public func _bridgingRules() -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in _convert(value, to: target, isUnconditional: false) }
}

/// For a plain `as`.
public func _coercingRules() -> _Conversion {
    return { (value: Any, target: Any.Type) -> Any? in _convert(value, to: target, isUnconditional: true) }
}

/// A type that a cast makes anew from the parts of a value: a set, a dictionary or `AnyHashable`.
protocol _RebuiltByCasts {
    static func _rebuild(from value: Any, _ rules: _Conversion) -> Any?
}

protocol _FoundationObject {
    func _bridged(to target: Any.Type) -> Any?
}

extension NSObject: _FoundationObject {
    final func _bridged(to target: Any.Type) -> Any? { _bridge(self, to: target, isUnconditional: false) }
}

private typealias _BridgeType = any _ObjectiveCBridgeable.Type
private typealias _RebuiltType = any _RebuiltByCasts.Type

private func _unbox(_ value: Any, as target: Any.Type, _ rules: _Conversion) -> Any? {
    guard let box = _exactly(value, as: (any _ValueBox).self) else { return nil }
    return _castErased(box._boxedValue, target, rules)
}

private func _rebuild(_ value: Any, as target: Any.Type, _ rules: _Conversion) -> Any? {
    guard let rebuilt = _exactly(target, as: _RebuiltType.self) else { return nil }
    return rebuilt._rebuild(from: value, rules)
}

private func _bridge(_ object: AnyObject, to target: Any.Type, isUnconditional: Bool) -> Any? {
    if let optional = _exactly(target, as: _OptionalType.self) { return optional._nil(bridgedFrom: object) }
    guard let bridge = _exactly(target, as: _BridgeType.self) else { return nil }
    return bridge._bridgedValue(from: object, isUnconditional: isUnconditional)
}

private func _convert(_ value: Any, to target: Any.Type, isUnconditional: Bool) -> Any? {
    let rules: _Conversion = isUnconditional ? _coercingRules() : _bridgingRules()
    if let result = _unbox(value, as: target, rules) { return result }
    if let result = _rebuild(value, as: target, rules) { return result }
    if let object = _object(in: value) {
        if target == NSError.self, let error = _exactly(object, as: (any Error).self) { return _bridgeError(error) }
        return _bridge(object, to: target, isUnconditional: isUnconditional)
    }
    if target == AnyObject.self { return _bridgeToObject(value) }
    guard _holdsOnlyObjects(target), let object = _counterpart(of: value) else { return nil }
    return _castErased(object, target, _exactRules())
}
