/// Objects by key. Keys and values are bridged as they go in, and keys are copied.
@objc open class NSDictionary: NSObject, NSCopying, NSMutableCopying, Sequence, ExpressibleByDictionaryLiteral {
    public typealias Key = Any
    public typealias Value = Any
    public typealias Element = (key: Any, value: Any)

    var _storage: [_ObjectKey: AnyObject] = [:]

    init(_entries entries: [(key: Any, value: Any)]) {
        super.init()
        for entry in entries { _store(entry.value, forKey: entry.key) }
    }

    public override convenience init() { self.init(_entries: []) }
    public convenience init(dictionary: [AnyHashable: Any]) { self.init(_entries: dictionary._erasedEntries) }

    @_disfavoredOverload
    public convenience init(dictionary: NSDictionary) { self.init(_entries: dictionary._entries) }

    public convenience init(object: Any, forKey key: any NSCopying) { self.init(_entries: [(key: key, value: object)]) }

    public convenience init(objects: [Any], forKeys keys: [any NSCopying]) {
        precondition(objects.count == keys.count, "count of objects differs from count of keys")
        self.init(_entries: [])
        for index in 0..<keys.count { _store(objects[index], forKey: keys[index]) }
    }

    public required convenience init(dictionaryLiteral elements: (Any, Any)...) {
        self.init(_entries: [])
        for element in elements { _store(element.1, forKey: element.0) }
    }

    final var _entries: [(key: Any, value: Any)] {
        var entries: [(key: Any, value: Any)] = []
        for entry in _storage { entries.append((key: entry.key.object, value: entry.value)) }
        return entries
    }

    final func _store(_ value: Any, forKey key: Any) {
        var stored: Any = _bridgeToObject(key)
        if let original = _exactly(stored, as: (any NSCopying).self) { stored = original.copy(with: nil) }
        _storage[_ObjectKey(stored)] = _bridgeToObject(value)
    }

    @objc open var count: Int { _storage.count }
    @objc open var allKeys: [Any] { _entries.map { (entry: (key: Any, value: Any)) -> Any in entry.key } }
    @objc open var allValues: [Any] { _entries.map { (entry: (key: Any, value: Any)) -> Any in entry.value } }

    @objc(objectForKey:) open func object(forKey key: Any) -> Any? {
        guard let object = _storage[_ObjectKey(key)] else { return nil }
        return object
    }

    open subscript(key: Any) -> Any? { object(forKey: key) }

    open override func value(forKey key: String) -> Any? { object(forKey: key) }

    public func makeIterator() -> IndexingIterator<[(key: Any, value: Any)]> { _entries.makeIterator() }

    open func isEqual(to other: [AnyHashable: Any]) -> Bool { isEqual(NSDictionary(dictionary: other)) }

    open override func isEqual(_ object: Any?) -> Bool {
        guard let other = _comparand(object, as: NSDictionary.self), other.count == count else { return false }
        for entry in _storage {
            guard let value = other._storage[entry.key], _ObjectKey(value) == _ObjectKey(entry.value) else {
                return false
            }
        }
        return true
    }

    open override var hash: Int { count }
    open override var description: String { _propertyListText(self, indent: "") }

    open func copy(with zone: NSZone?) -> Any { self }
    open func mutableCopy(with zone: NSZone?) -> Any { NSMutableDictionary(_entries: _entries) }
}

@objc open class NSMutableDictionary: NSDictionary {
    public convenience init(capacity: Int) { self.init(_entries: []) }

    open override subscript(key: Any) -> Any? {
        get { object(forKey: key) }
        set {
            if let value = newValue { _store(value, forKey: key) } else { removeObject(forKey: key) }
        }
    }

    open func setObject(_ object: Any, forKey key: any NSCopying) { _store(object, forKey: key) }
    open override func setValue(_ value: Any?, forKey key: String) { self[key] = value }

    open func addEntries(from other: [AnyHashable: Any]) {
        for entry in other { _store(entry.value, forKey: entry.key) }
    }

    open func removeObject(forKey key: Any) { _storage.removeValue(forKey: _ObjectKey(key)) }

    open func removeObjects(forKeys keys: [Any]) {
        for key in keys { removeObject(forKey: key) }
    }

    open func removeAllObjects() { _storage = [:] }

    open override func copy(with zone: NSZone?) -> Any { NSDictionary(_entries: _entries) }
}

extension NSDictionary: _RepresentedInAnyHashable {
    var _representation: AnyHashable? {
        Dictionary<AnyHashable, AnyHashable>(bridgedFromObjectiveC: self)?._representation
    }
}
