/// Distinct objects, by `isEqual(_:)`. Values are bridged as they go in.
@objc open class NSSet: NSObject, NSCopying, NSMutableCopying, Sequence, ExpressibleByArrayLiteral {
    public typealias Element = Any
    public typealias ArrayLiteralElement = Any

    var _members = Set<_ObjectKey>()

    public init(array: [Any]) {
        super.init()
        for element in array { _members.insert(_ObjectKey(element)) }
    }

    public override convenience init() { self.init(array: []) }
    public convenience init(set: Set<AnyHashable>) { self.init(array: set._erasedElements) }
    public convenience init(object: Any) { self.init(array: [object]) }
    public convenience init(objects: Any...) { self.init(array: objects) }
    public required convenience init(arrayLiteral elements: Any...) { self.init(array: elements) }

    @objc open var count: Int { _members.count }
    @objc open var allObjects: [Any] { _members.map { (member: _ObjectKey) -> Any in member.object } }

    open func anyObject() -> Any? { allObjects.first }
    open func contains(_ object: Any) -> Bool { _members.contains(_ObjectKey(object)) }

    open func member(_ object: Any) -> Any? {
        guard let index = _members.firstIndex(of: _ObjectKey(object)) else { return nil }
        return _members[index].object
    }

    open func isSubset(of other: Set<AnyHashable>) -> Bool { _members.isSubset(of: NSSet(set: other)._members) }
    open func intersects(_ other: Set<AnyHashable>) -> Bool { !_members.isDisjoint(with: NSSet(set: other)._members) }

    public func makeIterator() -> IndexingIterator<[Any]> { allObjects.makeIterator() }

    open func isEqual(to other: Set<AnyHashable>) -> Bool { isEqual(NSSet(set: other)) }

    open override func isEqual(_ object: Any?) -> Bool {
        guard let other = _comparand(object, as: NSSet.self) else { return false }
        return _members == other._members
    }

    open override var hash: Int { count }
    open override var description: String { "{" + NSArray(array: allObjects).description + "}" }

    open func copy(with zone: NSZone?) -> Any { self }
    open func mutableCopy(with zone: NSZone?) -> Any { NSMutableSet(array: allObjects) }
}

@objc open class NSMutableSet: NSSet {
    public convenience init(capacity: Int) { self.init(array: []) }

    open func add(_ object: Any) { _members.insert(_ObjectKey(object)) }

    open func addObjects(from array: [Any]) {
        for object in array { add(object) }
    }

    open func remove(_ object: Any) { _members.remove(_ObjectKey(object)) }
    open func removeAllObjects() { _members = Set<_ObjectKey>() }
    open func union(_ other: Set<AnyHashable>) { _members.formUnion(NSSet(set: other)._members) }
    open func intersect(_ other: Set<AnyHashable>) { _members.formIntersection(NSSet(set: other)._members) }
    open func minus(_ other: Set<AnyHashable>) { _members.subtract(NSSet(set: other)._members) }

    open override func copy(with zone: NSZone?) -> Any { NSSet(array: allObjects) }
}

extension NSSet: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { Set<AnyHashable>(bridgedFromObjectiveC: self)?._representation }
}
