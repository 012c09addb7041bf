// Strings and collections cross by copy. Where Objective-C passes nil against its word, they become empty.

extension String: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSString

    @_disfavoredOverload
    public init(_ string: NSString) { self = string._text }

    public func bridgeToObjectiveC() -> NSString { NSString(string: self) }

    public init?(bridgedFromObjectiveC source: NSString) { self = source._text }

    public init(unconditionallyBridgedFromObjectiveC source: NSString?) { self = source?._text ?? "" }
}

extension Substring: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSString

    public func bridgeToObjectiveC() -> NSString { NSString(string: String(self)) }

    public init?(bridgedFromObjectiveC source: NSString) { self = Substring(source._text) }
}

extension Array: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSArray

    public func bridgeToObjectiveC() -> NSArray { NSArray(array: map { (element: Element) -> Any in element }) }

    public init?(bridgedFromObjectiveC source: NSArray) {
        guard let elements = _castValue(source._objects, Array<Element>.self, _bridgingRules()) else { return nil }
        self = elements
    }

    public init(unconditionallyBridgedFromObjectiveC source: NSArray?) {
        let objects: [Any] = source?._objects ?? []
        self = _forcedCast(objects, Array<Element>.self, _coercingRules())
    }
}

extension Dictionary: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSDictionary

    public func bridgeToObjectiveC() -> NSDictionary { NSDictionary(_entries: _erasedEntries) }

    public init?(bridgedFromObjectiveC source: NSDictionary) { self.init(_casting: source._entries, _bridgingRules()) }

    public init(unconditionallyBridgedFromObjectiveC source: NSDictionary?) {
        let object = source ?? NSDictionary()
        guard let result = Dictionary<Key, Value>(_casting: object._entries, _coercingRules()) else {
            _trapOnFailedCast(object, to: Self.self)
        }
        self = result
    }
}

extension Set: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSSet

    public func bridgeToObjectiveC() -> NSSet { NSSet(array: _erasedElements) }

    public init?(bridgedFromObjectiveC source: NSSet) { self.init(_casting: source.allObjects, _bridgingRules()) }

    public init(unconditionallyBridgedFromObjectiveC source: NSSet?) {
        let object = source ?? NSSet()
        guard let result = Set<Element>(_casting: object.allObjects, _coercingRules()) else {
            _trapOnFailedCast(object, to: Self.self)
        }
        self = result
    }
}

extension AnyHashable: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSObject

    public func bridgeToObjectiveC() -> NSObject {
        _exactly(_bridgeToObject(base), as: NSObject.self) ?? __SwiftValue(base)
    }

    public init?(bridgedFromObjectiveC source: NSObject) { self.init(source) }
}
