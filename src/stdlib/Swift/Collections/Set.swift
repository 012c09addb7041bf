@_primitive("HashSet<Element>", shared)
public struct Set<Element: Hashable>: _HashTableCollection, SetAlgebra, Hashable {
    public typealias ArrayLiteralElement = Element
    public typealias Index = _HashTableIndex
    public typealias Indices = DefaultIndices<Set<Element>>
    public typealias SubSequence = Slice<Set<Element>>
    public typealias Iterator = SetIterator<Element>

    @_intrinsic("setCreate", Element)
    init(_hash: @escaping (Element) -> Int, equal: @escaping (Element, Element) -> Bool)

    public init() {
        self.init(
            _hash: { (element: Element) -> Int in element.hashValue },
            equal: { (a: Element, b: Element) -> Bool in a == b })
    }

    public init(minimumCapacity: Int) { self.init() }

    public init<S: Sequence>(_ sequence: S) where S.Element == Element {
        self.init()
        formUnion(sequence)
    }

    public init(arrayLiteral elements: Element...) { self.init(elements) }

    public var count: Int { @_intrinsic("tableCount") get }
    public var capacity: Int { count }
    public var isEmpty: Bool { count == 0 }

    public subscript(position: _HashTableIndex) -> Element { _element(at: position.slot) }

    public func makeIterator() -> SetIterator<Element> { SetIterator<Element>(base: self, slot: 0) }

    @_intrinsic("tableContains")
    public func contains(_ member: Element) -> Bool

    public func firstIndex(of member: Element) -> _HashTableIndex? {
        guard let slot = _slot(of: member) else { return nil }
        return _HashTableIndex(slot: slot)
    }

    @discardableResult
    public mutating func insert(_ newMember: Element) -> (inserted: Bool, memberAfterInsert: Element) {
        if let existing = _insert(newMember) { return (inserted: false, memberAfterInsert: existing) }
        return (inserted: true, memberAfterInsert: newMember)
    }

    @discardableResult
    public mutating func update(with newMember: Element) -> Element? {
        let previous = remove(newMember)
        _insert(newMember)
        return previous
    }

    @discardableResult
    public mutating func remove(_ member: Element) -> Element? {
        guard let slot = _slot(of: member) else { return nil }
        return .some(_remove(at: slot))
    }

    @discardableResult
    public mutating func remove(at position: _HashTableIndex) -> Element { _remove(at: position.slot) }

    @discardableResult
    public mutating func removeFirst() -> Element {
        if isEmpty { _trap("Can't removeFirst from an empty Set") }
        return _remove(at: 0)
    }

    public mutating func popFirst() -> Element? {
        if isEmpty { return nil }
        return .some(_remove(at: 0))
    }

    public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) { self = Set<Element>() }

    public mutating func reserveCapacity(_ minimumCapacity: Int) {}

    public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> Set<Element> {
        var result = Set<Element>()
        for element in self {
            if try isIncluded(element) { result._insert(element) }
        }
        return result
    }

    public func hash(into hasher: inout Hasher) {
        // The order of the members must not count.
        var combined = 0
        for slot in 0..<count { combined ^= _element(at: slot).hashValue }
        hasher.combine(combined)
    }

    public static func == (lhs: Set<Element>, rhs: Set<Element>) -> Bool {
        lhs.count == rhs.count && lhs.isSubset(of: rhs)
    }

    @_intrinsic("tableSlot") func _slot(of member: Element) -> Int?
    @_intrinsic("tableKeyAt") func _element(at slot: Int) -> Element
    @_intrinsic("setRemoveAt") mutating func _remove(at slot: Int) -> Element
    @discardableResult @_intrinsic("setInsert") mutating func _insert(_ member: Element) -> Element?
}

extension Set {
    public mutating func formUnion<S: Sequence>(_ other: S) where S.Element == Element {
        for element in other { _insert(element) }
    }

    public mutating func subtract<S: Sequence>(_ other: S) where S.Element == Element {
        for element in other { remove(element) }
    }

    public mutating func formIntersection<S: Sequence>(_ other: S) where S.Element == Element {
        self = intersection(other)
    }

    public mutating func formSymmetricDifference<S: Sequence>(_ other: S) where S.Element == Element {
        for element in Set<Element>(other) {
            if remove(element) == nil { _insert(element) }
        }
    }

    public func union<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
        var result = self
        result.formUnion(other)
        return result
    }

    public func subtracting<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
        var result = self
        result.subtract(other)
        return result
    }

    public func intersection<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
        var result = Set<Element>()
        for element in other {
            if let slot = _slot(of: element) { result._insert(_element(at: slot)) }
        }
        return result
    }

    public func symmetricDifference<S: Sequence>(_ other: S) -> Set<Element> where S.Element == Element {
        var result = self
        result.formSymmetricDifference(other)
        return result
    }

    public func isSubset(of other: Set<Element>) -> Bool {
        for slot in 0..<count {
            guard other.contains(_element(at: slot)) else { return false }
        }
        return true
    }

    public func isSubset<S: Sequence>(of other: S) -> Bool where S.Element == Element {
        intersection(other).count == count
    }

    public func isStrictSubset<S: Sequence>(of other: S) -> Bool where S.Element == Element {
        let members = Set<Element>(other)
        return count < members.count && isSubset(of: members)
    }

    public func isSuperset<S: Sequence>(of other: S) -> Bool where S.Element == Element {
        other.allSatisfy({ (element: Element) -> Bool in self.contains(element) })
    }

    public func isStrictSuperset<S: Sequence>(of other: S) -> Bool where S.Element == Element {
        Set<Element>(other).isStrictSubset(of: self)
    }

    public func isDisjoint<S: Sequence>(with other: S) -> Bool where S.Element == Element {
        other.allSatisfy({ (element: Element) -> Bool in !self.contains(element) })
    }
}

public struct SetIterator<Element: Hashable>: IteratorProtocol {
    let base: Set<Element>
    var slot: Int

    public mutating func next() -> Element? {
        if slot == base.count { return nil }
        slot += 1
        return .some(base._element(at: slot - 1))
    }
}

public typealias SetIndex<Element: Hashable> = _HashTableIndex

extension Set: Sendable where Element: Sendable {}

extension Set: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { "[" + _listing + "]" }
    public var debugDescription: String { "Set(" + description + ")" }
}
