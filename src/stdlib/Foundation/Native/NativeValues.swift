extension _Native {
    @_intrinsic("nativeTakeReference") private static func takeIfReference() -> AnyObject?
    @_intrinsic("nativeHasClass") private static func hasClass(_ type: Any.Type) -> Bool
    @_intrinsic("nativeHasPeer") static func hasPeer(_ object: AnyObject) -> Bool
    @_intrinsic("nativeIsLibraryObject") private static func isLibraryObject(_ object: AnyObject) -> Bool
    @_intrinsic("nativeMakeErrorPeer") private static func makePeer(of error: NSError, _ putContents: () -> Void)
    @_intrinsic("nativeAssume", Object) private static func assume<Object>(_ object: AnyObject) -> Object?

    static func put(_ tag: _NativeTag) { putInteger(tag.rawValue) }

    static func putReference(_ object: AnyObject?) {
        guard let present = object else { return putInteger(0) }
        put(.reference)
        putAddress(present)
    }

    /// Copies a Foundation value, and passes any other object by reference.
    static func putObject(_ value: AnyObject?) {
        guard let object = value else { return put(.absent) }
        if hasPeer(object) { return putReference(object) }
        if let error = _exactly(object, as: NSError.self) { return putError(error) }
        if !isLibraryObject(object) { return putReference(object) }

        if let string = _exactly(object, as: NSString.self) { return put(.string, string._text) }
        if let number = _exactly(object, as: NSNumber.self) { return putNumber(number) }
        if let array = _exactly(object, as: NSArray.self) { return put(.array, elements: array._objects) }
        if let set = _exactly(object, as: NSSet.self) { return put(.set, elements: set.allObjects) }
        if let dictionary = _exactly(object, as: NSDictionary.self) { return putDictionary(dictionary) }
        if let url = _exactly(object, as: NSURL.self) { return put(.url, url._url.absoluteString) }
        if let uuid = _exactly(object, as: NSUUID.self) { return put(.uuid, uuid._uuid.uuidString) }
        if let data = _exactly(object, as: NSData.self) {
            put(.data)
            putBytes(data._data._bytes)
        } else if let date = _exactly(object, as: NSDate.self) {
            put(.date)
            putReal(date._date.timeIntervalSinceReferenceDate)
        } else if let boxed = _exactly(object, as: NSValue.self) {
            putGeometry(boxed)
        } else if let notification = _exactly(object, as: NSNotification.self) {
            put(.notification, notification.name.rawValue)
            putOptional(notification.object)
            putOptional(notification.userInfo)
        } else if _exactly(object, as: NSNull.self) != nil {
            put(.null)
        } else if let type = _exactly(object, as: __SwiftValue.self).flatMap(nativeClass) {
            put(.class)
            putClass(type)
        } else {
            putReference(object)
        }
    }

    /// A class is an object to Objective-C, and a boxed type here.
    private static func nativeClass(in box: __SwiftValue) -> Any.Type? {
        guard let type = _exactly(box._boxedValue, as: AnyClass.self), hasClass(type) else { return nil }
        return type
    }

    static func putAny(_ value: Any) { putObject(_bridgeToObject(value)) }

    static func putOptional<Value>(_ value: Value?) {
        guard let present = value else { return put(.absent) }
        putAny(present)
    }

    static func putError(_ value: (any Error)?) {
        guard let present = value else { return put(.absent) }
        let error = _bridgeError(present)
        if !hasPeer(error) {
            makePeer(of: error) {
                put(.error, error.domain)
                putInteger(error.code)
                putAny(error.userInfo)
            }
        }
        putReference(error)
    }

    private static func put(_ tag: _NativeTag, _ text: String) {
        put(tag)
        putString(text)
    }

    private static func put(_ tag: _NativeTag, elements: [Any]) {
        put(tag)
        putInteger(elements.count)
        for element in elements { putAny(element) }
    }

    private static func putDictionary(_ dictionary: NSDictionary) {
        put(.dictionary)
        putInteger(dictionary.count)
        for entry in dictionary._entries {
            putAny(entry.key)
            putAny(entry.value)
        }
    }

    private static func putNumber(_ number: NSNumber) {
        if number._isFloatingPoint {
            put(number._isFloat ? _NativeTag.float : _NativeTag.double)
            return putReal(number.doubleValue)
        }
        if case .large = number._exact {
            put(.unsigned)
        } else {
            put(number._isBoolean ? _NativeTag.bool : _NativeTag.signed)
        }
        putInteger(number.int64Value)
    }

    private static func putGeometry(_ value: NSValue) {
        let content = value._content.base
        if let range = _exactly(content, as: NSRange.self) {
            put(.range)
            putNSRange(range)
        } else if let point = _exactly(content, as: CGPoint.self) {
            put(.point)
            putCGPoint(point)
        } else if let size = _exactly(content, as: CGSize.self) {
            put(.size)
            putCGSize(size)
        } else if let rect = _exactly(content, as: CGRect.self) {
            put(.rect)
            putCGRect(rect)
        } else {
            putReference(value)
        }
    }

    /// Most objects come by reference, which is then all the code that runs.
    static func takeObject() -> AnyObject? { takeIfReference() ?? takeValue() }

    @_intrinsic("nativeTakeIf") private static func takeIf(_ rawTag: Int) -> Bool

    /// Takes the next tag only if it is this one.
    static func takeIf(_ tag: _NativeTag) -> Bool { takeIf(tag.rawValue) }

    private static func takeValue() -> AnyObject? {
        switch _NativeTag(rawValue: takeInt())! {
        case .absent, .reference: return nil
        case .string: return NSString(string: takeString()!)
        case .bool: return NSNumber(value: takeBool())
        case .signed: return NSNumber(value: takeInt())
        case .unsigned: return NSNumber(value: takeUnsigned() as UInt64)
        case .float: return NSNumber(value: takeReal() as Float)
        case .double: return NSNumber(value: takeDouble())
        case .null: return NSNull()
        case .array: return NSArray(array: takeElements())
        case .set: return NSSet(array: takeElements())
        case .dictionary: return takeDictionary()
        case .data: return NSData(data: Data(takeBytes()))
        case .date: return NSDate(timeIntervalSinceReferenceDate: takeDouble())
        case .url: return takeURL()
        case .uuid: return NSUUID(uuidString: takeString()!)
        case .range: return NSValue(range: takeNSRange())
        case .point: return NSValue(cgPoint: takeCGPoint())
        case .size: return NSValue(cgSize: takeCGSize())
        case .rect: return NSValue(cgRect: takeCGRect())
        case .notification:
            let name = Notification.Name(takeString() ?? "")
            let object = takeOptionalAny()
            return NSNotification(name: name, object: object, userInfo: takeOptional([AnyHashable: Any].self))
        case .class: return __SwiftValue(takeAnyClass()!)
        case .error:
            return NSError(domain: takeString() ?? "", code: takeInt(), userInfo: takeOptional([String: Any].self))
        }
    }

    private static func takeElements() -> [Any] {
        var elements: [Any] = []
        for _ in 0..<takeInt() { elements.append(takeObject()!) }
        return elements
    }

    private static func takeDictionary() -> NSDictionary {
        var entries: [(key: Any, value: Any)] = []
        for _ in 0..<takeInt() { entries.append((key: takeObject()!, value: takeObject()!)) }
        return NSDictionary(_entries: entries)
    }

    private static func takeURL() -> NSURL {
        let text = takeString() ?? ""
        guard let url = NSURL(string: text) else { fatalError("URL does not accept '\(text)'") }
        return url
    }

    /// An instance of a class, or of an `@objc` protocol.
    static func takeReference<Object>(_ type: Object.Type) -> Object? {
        guard let object = takeObject() else { return nil }
        return expect(object, as: type)
    }

    static func expect<Object>(_ object: AnyObject, as type: Object.Type) -> Object {
        guard let expected: Object = assume(object) else { _trapOnFailedCast(object, to: type) }
        return expected
    }

    static func takeBridged<Value: _ObjectiveCBridgeable>(_ type: Value.Type) -> Value {
        Value._unconditionallyBridgeFromObjectiveC(takeReference(Value._ObjectiveCType.self))
    }

    static func takeOptional<Value: _ObjectiveCBridgeable>(_ type: Value.Type) -> Value? {
        guard let object = takeReference(Value._ObjectiveCType.self) else { return nil }
        return Value._unconditionallyBridgeFromObjectiveC(object)
    }

    static func takeOptionalAny() -> Any? {
        guard let object = takeObject() else { return nil }
        return object
    }

    /// Against its word `id` may be nil, which Swift then holds as an `Any` with nothing inside.
    static func takeAny() -> Any {
        let object = takeObject()
        if let present = object { return present }
        return object as Any
    }

    static func takeAnyHashable() -> AnyHashable? {
        guard let object = takeObject() else { return nil }
        return (object as! AnyHashable)
    }

    static func takeError() -> (any Error)? {
        guard let error = takeReference(NSError.self) else { return nil }
        return _unbridgeError(error)
    }

    /// A method may fail without saying why.
    static func takeThrown() -> any Error { takeError() ?? _GenericObjCError.nilError }

    static func takeClass<Metatype>(_ type: Metatype.Type) -> Metatype? {
        guard let found = takeAnyClass() else { return nil }
        guard let expected = _exactly(found, as: type) else { _trapOnFailedCast(found, to: type) }
        return expected
    }
}

private enum _GenericObjCError: Error {
    case nilError
}
