@objc public protocol NSCoding {
    @objc(encodeWithCoder:) func encode(with coder: NSCoder)
    @objc(initWithCoder:) init?(coder: NSCoder)
}

@objc public protocol NSSecureCoding: NSCoding {
    static var supportsSecureCoding: Bool { get }
}

/// Writes or reads the keyed values of one object at a time. Numbers travel as `NSNumber`s.
@objc open class NSCoder: NSObject {
    var _error: (any Error)? = nil

    open var allowsKeyedCoding: Bool { true }
    open var requiresSecureCoding: Bool = false
    open var error: (any Error)? { _error }

    open func failWithError(_ error: any Error) {
        if _error == nil { _error = error }
    }

    @objc(encodeObject:forKey:)
    open func encode(_ object: Any?, forKey key: String) { _doesNotRecognize("encodeObject:forKey:") }

    @objc(decodeObjectForKey:)
    open func decodeObject(forKey key: String) -> Any? { _doesNotRecognize("decodeObjectForKey:") }

    open func containsValue(forKey key: String) -> Bool { _doesNotRecognize("containsValueForKey:") }

    open func encode(_ value: Int, forKey key: String) { encodeNumber(NSNumber(value: value), forKey: key) }
    open func encode(_ value: Double, forKey key: String) { encodeNumber(NSNumber(value: value), forKey: key) }
    open func encode(_ value: Bool, forKey key: String) { encodeNumber(NSNumber(value: value), forKey: key) }

    private func encodeNumber(_ number: NSNumber, forKey key: String) {
        let object: Any? = number
        encode(object, forKey: key)
    }

    private func number(forKey key: String) -> NSNumber {
        _comparand(decodeObject(forKey: key), as: NSNumber.self) ?? NSNumber(value: 0)
    }

    open func decodeInteger(forKey key: String) -> Int { number(forKey: key).intValue }
    open func decodeInt32(forKey key: String) -> Int32 { number(forKey: key).int32Value }
    open func decodeInt64(forKey key: String) -> Int64 { number(forKey: key).int64Value }
    open func decodeFloat(forKey key: String) -> Float { number(forKey: key).floatValue }
    open func decodeDouble(forKey key: String) -> Double { number(forKey: key).doubleValue }
    open func decodeBool(forKey key: String) -> Bool { number(forKey: key).boolValue }

    public func decodeObject<Object: NSObject>(of type: Object.Type, forKey key: String) -> Object? {
        let classes: [AnyClass] = [type]
        return _comparand(decodeObject(of: classes, forKey: key), as: type)
    }

    open func decodeObject(of classes: [AnyClass]?, forKey key: String) -> Any? { decodeObject(forKey: key) }
}

func _cocoaError(code: Int, _ reason: String) -> NSError {
    NSError(domain: NSCocoaErrorDomain, code: code, userInfo: [NSDebugDescriptionErrorKey: reason])
}
