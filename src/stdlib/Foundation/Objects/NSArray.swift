/// An ordered list of objects. Values are bridged as they go in.
@objc open class NSArray: NSObject, NSCopying, NSMutableCopying, Sequence, ExpressibleByArrayLiteral {
    public typealias Element = Any
    public typealias ArrayLiteralElement = Any

    var _objects: [Any]

    public init(array: [Any]) {
        _objects = array.map { (element: Any) -> Any in _bridgeToObject(element) }
        super.init()
    }

    @_disfavoredOverload
    public convenience init(array: NSArray) { self.init(array: array._objects) }

    public override convenience init() { self.init(array: [Any]()) }
    public convenience init(object: Any) { self.init(array: [object]) }
    public convenience init(objects: Any...) { self.init(array: objects) }
    public required convenience init(arrayLiteral elements: Any...) { self.init(array: elements) }

    final var _keys: [_ObjectKey] { _objects.map { (object: Any) -> _ObjectKey in _ObjectKey(object) } }

    final func _check(_ index: Int, below limit: Int) {
        if index < 0 || index >= limit { fatalError("index \(index) beyond bounds of an array of \(count)") }
    }

    @objc open var count: Int { _objects.count }
    @objc open var firstObject: Any? { _objects.first }
    @objc open var lastObject: Any? { _objects.last }

    @objc(objectAtIndex:) open func object(at index: Int) -> Any {
        _check(index, below: count)
        return _objects[index]
    }

    open subscript(index: Int) -> Any { object(at: index) }

    open func index(of object: Any) -> Int { _keys.firstIndex(of: _ObjectKey(object)) ?? NSNotFound }
    open func contains(_ object: Any) -> Bool { index(of: object) != NSNotFound }
    open func adding(_ object: Any) -> [Any] { addingObjects(from: [object]) }
    open func addingObjects(from other: [Any]) -> [Any] { _objects + NSArray(array: other)._objects }
    open func subarray(with range: NSRange) -> [Any] { Array(_objects[range.location..<range.upperBound]) }

    open func componentsJoined(by separator: String) -> String {
        _objects.map { (object: Any) -> String in String(describing: object) }.joined(separator: separator)
    }

    open func sortedArray(comparator: (Any, Any) -> ComparisonResult) -> [Any] {
        _objects.sorted { (left: Any, right: Any) -> Bool in comparator(left, right) == .orderedAscending }
    }

    public func makeIterator() -> IndexingIterator<[Any]> { _objects.makeIterator() }

    open func isEqual(to other: [Any]) -> Bool { isEqual(NSArray(array: other)) }

    open override func isEqual(_ object: Any?) -> Bool {
        guard let other = _comparand(object, as: NSArray.self) else { return false }
        return _keys == other._keys
    }

    open override var hash: Int { count }
    open override var description: String { _propertyListText(self, indent: "") }

    open func copy(with zone: NSZone?) -> Any { self }
    open func mutableCopy(with zone: NSZone?) -> Any { NSMutableArray(array: _objects) }
}

@objc open class NSMutableArray: NSArray {
    public convenience init(capacity: Int) { self.init(array: [Any]()) }

    open override subscript(index: Int) -> Any {
        get { object(at: index) }
        set {
            if index == count { add(newValue) } else { replaceObject(at: index, with: newValue) }
        }
    }

    @objc(addObject:) open func add(_ object: Any) { _objects.append(_bridgeToObject(object)) }

    open func addObjects(from other: [Any]) {
        for object in other { add(object) }
    }

    open func insert(_ object: Any, at index: Int) {
        _check(index, below: count + 1)
        _objects.insert(_bridgeToObject(object), at: index)
    }

    open func replaceObject(at index: Int, with object: Any) {
        _check(index, below: count)
        _objects[index] = _bridgeToObject(object)
    }

    open func exchangeObject(at first: Int, withObjectAt second: Int) { _objects.swapAt(first, second) }

    open func removeObject(at index: Int) {
        _check(index, below: count)
        _objects.remove(at: index)
    }

    open func remove(_ object: Any) {
        let key = _ObjectKey(object)
        _objects.removeAll { (candidate: Any) -> Bool in _ObjectKey(candidate) == key }
    }

    open func removeLastObject() { _ = _objects.popLast() }
    open func removeAllObjects() { _objects = [] }
    open func setArray(_ other: [Any]) { _objects = NSArray(array: other)._objects }
    open func sort(comparator: (Any, Any) -> ComparisonResult) { _objects = sortedArray(comparator: comparator) }

    open override func copy(with zone: NSZone?) -> Any { NSArray(array: _objects) }
}

extension NSArray: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { Array<AnyHashable>(bridgedFromObjectiveC: self)?._representation }
}
