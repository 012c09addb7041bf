/// What only carries a value of another type. Casts look through it.
protocol _ValueBox {
    var _boxedValue: Any { get }
}

extension _ValueBox {
    var _hashableValue: AnyHashable? { _exactly(_boxedValue, as: (any Hashable).self)?._erased() }
}

/// Any value as an object (SE-0116): itself, its bridged counterpart, or an opaque box.
public func _bridgeToObject(_ value: Any) -> AnyObject {
    if let object = _object(in: value) { return object }
    if let object = _counterpart(of: value) { return object }
    return __SwiftValue(value)
}

/// The object that a value bridges to, if it has one.
func _counterpart(of value: Any) -> AnyObject? {
    if let optional = _exactly(value, as: (any _OptionalBridging).self) { return optional._payloadOrSentinel() }
    if let bridged = _exactly(value, as: (any _ObjectiveCBridgeable).self) {
        if let object = bridged._bridgedObject() { return object }
    }
    guard let error = _exactly(value, as: (any Error).self) else { return nil }
    return _bridgeError(error)
}

/// The opaque box around a value that has no bridge.
public final class __SwiftValue: NSObject, NSCopying, _ValueBox {
    let _boxedValue: Any

    init(_ value: Any) {
        _boxedValue = value
        super.init()
    }

    public override func isEqual(_ object: Any?) -> Bool {
        guard let value = object, let other = _exactly(_bridgeToObject(value), as: __SwiftValue.self) else {
            return false
        }
        if other === self { return true }
        guard let left = _hashableValue, let right = other._hashableValue else { return false }
        return left == right
    }

    public override var hash: Int { _hashableValue?.hashValue ?? super.hash }

    public override var description: String { String(reflecting: _boxedValue) }

    public func copy(with zone: NSZone?) -> Any { self }
}

/// An optional bridges as its payload, and nil as a sentinel that tells how many layers were missing (SE-0140).
protocol _OptionalBridging {
    static var _depth: Int { get }
    static func _nil(bridgedFrom object: AnyObject) -> Any?
    func _payloadOrSentinel() -> AnyObject
}

typealias _OptionalType = any _OptionalBridging.Type

extension Optional: _OptionalBridging {
    static var _depth: Int {
        guard let inner = _exactly(Wrapped.self, as: _OptionalType.self) else { return 1 }
        return inner._depth + 1
    }

    static func _nil(bridgedFrom object: AnyObject) -> Any? {
        if object !== _nilSentinel(depth: _depth) { return nil }
        let none: Wrapped? = nil
        let erased: Any = none as Any
        return Optional<Any>.some(erased)
    }

    func _payloadOrSentinel() -> AnyObject {
        guard let payload = self else { return _nilSentinel(depth: Self._depth) }
        return _bridgeToObject(payload)
    }
}

private var _deepNilSentinels: [NSObject] = []

private func _nilSentinel(depth: Int) -> AnyObject {
    if depth == 1 { return NSNull() }
    while _deepNilSentinels.count < depth - 1 { _deepNilSentinels.append(NSObject()) }
    return _deepNilSentinels[depth - 2]
}
