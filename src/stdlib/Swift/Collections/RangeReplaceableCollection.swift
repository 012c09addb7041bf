public protocol RangeReplaceableCollection<Element>: Collection where SubSequence: RangeReplaceableCollection {
    init()
    init<S: Sequence>(_ elements: S) where S.Element == Element
    mutating func replaceSubrange<C: Collection>(_ subrange: Range<Index>, with newElements: C)
    where C.Element == Element
    mutating func append(_ newElement: Element)
    mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element
}

extension RangeReplaceableCollection {
    public init<S: Sequence>(_ elements: S) where S.Element == Element {
        self.init()
        append(contentsOf: elements)
    }

    public init(repeating repeatedValue: Element, count: Int) {
        self.init(repeatElement(repeatedValue, count: count))
    }

    public mutating func reserveCapacity(_ n: Int) {}

    public mutating func append(_ newElement: Element) { insert(newElement, at: endIndex) }

    public mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element {
        for element in newElements { append(element) }
    }

    public mutating func insert(_ newElement: Element, at i: Index) {
        let elements: [Element] = [newElement]
        insert(contentsOf: elements, at: i)
    }

    public mutating func insert<C: Collection>(contentsOf newElements: C, at i: Index) where C.Element == Element {
        let gap: Range<Index> = i..<i
        replaceSubrange(gap, with: newElements)
    }

    public mutating func replaceSubrange<C: Collection, R: RangeExpression>(_ subrange: R, with newElements: C)
    where C.Element == Element, R.Bound == Index {
        let bounds: Range<Index> = subrange.relative(to: self)
        replaceSubrange(bounds, with: newElements)
    }

    @discardableResult
    public mutating func remove(at position: Index) -> Element {
        if isEmpty { _trap("Can't remove from an empty collection") }
        let element = self[position]
        _remove(position, index(after: position))
        return element
    }

    public mutating func removeSubrange<R: RangeExpression>(_ bounds: R) where R.Bound == Index {
        let range: Range<Index> = bounds.relative(to: self)
        _remove(range.lowerBound, range.upperBound)
    }

    @discardableResult
    public mutating func removeFirst() -> Element {
        if isEmpty { _trap("Can't remove first element from an empty collection") }
        return remove(at: startIndex)
    }

    public mutating func removeFirst(_ k: Int) { _remove(startIndex, _endOfRemoval(ofFirst: k)) }

    public mutating func removeAll(keepingCapacity keepCapacity: Bool = false) { self = Self() }

    public mutating func removeAll(where shouldBeRemoved: (Element) throws -> Bool) rethrows {
        var kept = Self()
        for element in self {
            if try !shouldBeRemoved(element) { kept.append(element) }
        }
        self = kept
    }

    public mutating func trimPrefix(while predicate: (Element) throws -> Bool) rethrows {
        _remove(startIndex, try _endOfPrefix(while: predicate))
    }

    public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> Self {
        var result = Self()
        for element in self {
            if try isIncluded(element) { result.append(element) }
        }
        return result
    }

    public static func + <Other: Sequence>(lhs: Self, rhs: Other) -> Self where Other.Element == Element {
        var result = lhs
        result.append(contentsOf: rhs)
        return result
    }

    @_disfavoredOverload
    public static func + <Other: Sequence>(lhs: Other, rhs: Self) -> Self where Other.Element == Element {
        var result = Self(lhs)
        result.append(contentsOf: rhs)
        return result
    }

    public static func += <Other: Sequence>(lhs: inout Self, rhs: Other) where Other.Element == Element {
        lhs.append(contentsOf: rhs)
    }

    mutating func _remove(_ start: Index, _ end: Index) {
        let bounds: Range<Index> = start..<end
        let nothing: [Element] = []
        replaceSubrange(bounds, with: nothing)
    }
}

extension RangeReplaceableCollection where Self: BidirectionalCollection {
    public mutating func popLast() -> Element? {
        if isEmpty { return nil }
        return .some(remove(at: index(before: endIndex)))
    }

    @discardableResult
    public mutating func removeLast() -> Element {
        if isEmpty { _trap("Can't remove last element from an empty collection") }
        return remove(at: index(before: endIndex))
    }

    public mutating func removeLast(_ k: Int) { _remove(_startOfRemoval(ofLast: k), endIndex) }
}

// A slice removes from its ends by narrowing its bounds, so that the other indices stay as they were.

extension RangeReplaceableCollection where SubSequence == Self {
    @discardableResult
    public mutating func removeFirst() -> Element { _shrinkFront() }

    public mutating func removeFirst(_ k: Int) { _shrinkFront(by: k) }
}

extension RangeReplaceableCollection where Self: BidirectionalCollection, SubSequence == Self {
    public mutating func popLast() -> Element? {
        if isEmpty { return nil }
        return .some(_shrinkBack())
    }

    @discardableResult
    public mutating func removeLast() -> Element { _shrinkBack() }

    public mutating func removeLast(_ k: Int) { self = _slice(startIndex, _startOfRemoval(ofLast: k)) }
}
