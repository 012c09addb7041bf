public protocol Collection<Element>: Sequence {
    associatedtype Iterator = IndexingIterator<Self>
    associatedtype Index: Comparable
    associatedtype SubSequence: Collection = Slice<Self>
    where SubSequence.Index == Index, SubSequence.Element == Element, SubSequence.SubSequence == SubSequence
    associatedtype Indices: Collection = DefaultIndices<Self>
    where Indices.Element == Index, Indices.Index == Index, Indices.SubSequence == Indices

    var startIndex: Index { get }
    var endIndex: Index { get }
    var indices: Indices { get }
    var isEmpty: Bool { get }
    var count: Int { get }
    subscript(position: Index) -> Element { get }
    subscript(bounds: Range<Index>) -> SubSequence { get }
    func index(after i: Index) -> Index
    func index(_ i: Index, offsetBy distance: Int) -> Index
    func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
    func distance(from start: Index, to end: Index) -> Int
}

extension Collection where Iterator == IndexingIterator<Self> {
    public func makeIterator() -> IndexingIterator<Self> { IndexingIterator<Self>(_elements: self) }
}

extension Collection where SubSequence == Slice<Self> {
    public subscript(bounds: Range<Index>) -> Slice<Self> {
        _check(bounds)
        return Slice<Self>(base: self, bounds: bounds)
    }
}

extension Collection where Indices == DefaultIndices<Self> {
    public var indices: DefaultIndices<Self> {
        DefaultIndices<Self>(_elements: self, startIndex: startIndex, endIndex: endIndex)
    }
}

extension Collection {
    public var isEmpty: Bool { startIndex == endIndex }
    public var count: Int { distance(from: startIndex, to: endIndex) }
    public var underestimatedCount: Int { count }

    public var first: Element? {
        if isEmpty { return nil }
        return .some(self[startIndex])
    }

    public func index(_ i: Index, offsetBy distance: Int) -> Index { _index(i, forwardBy: distance) }

    public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
        _index(i, forwardBy: distance, limitedBy: limit)
    }

    public func distance(from start: Index, to end: Index) -> Int {
        if end < start { _trap("Only BidirectionalCollections can have end come before start") }
        return _steps(from: start, to: end)
    }

    public func formIndex(after i: inout Index) { i = index(after: i) }

    public func formIndex(_ i: inout Index, offsetBy distance: Int) { i = index(i, offsetBy: distance) }

    public func formIndex(_ i: inout Index, offsetBy distance: Int, limitedBy limit: Index) -> Bool {
        guard let moved = index(i, offsetBy: distance, limitedBy: limit) else {
            i = limit
            return false
        }
        i = moved
        return true
    }

    public subscript<R: RangeExpression>(range: R) -> SubSequence where R.Bound == Index {
        self[range.relative(to: self)]
    }

    public subscript(all: UnboundedRange) -> SubSequence { _slice(startIndex, endIndex) }

    func _slice(_ start: Index, _ end: Index) -> SubSequence {
        let bounds: Range<Index> = start..<end
        return self[bounds]
    }

    func _check(_ bounds: Range<Index>) {
        if bounds.lowerBound < startIndex || endIndex < bounds.upperBound { _trap("Range out of bounds") }
    }

    func _index(_ i: Index, forwardBy distance: Int) -> Index {
        if distance < 0 { _trap("Only BidirectionalCollections can be advanced by a negative amount") }
        var position = i
        for _ in 0..<distance { position = index(after: position) }
        return position
    }

    func _index(_ i: Index, forwardBy distance: Int, limitedBy limit: Index) -> Index? {
        if distance < 0 { _trap("Only BidirectionalCollections can be advanced by a negative amount") }
        var position = i
        for _ in 0..<distance {
            if position == limit { return nil }
            position = index(after: position)
        }
        return position
    }

    func _steps(from start: Index, to end: Index) -> Int {
        var position = start
        var steps = 0
        while position != end {
            position = index(after: position)
            steps += 1
        }
        return steps
    }
}

extension Collection {
    public func dropFirst(_ k: Int = 1) -> SubSequence {
        if k < 0 { _trap("Can't drop a negative number of elements from a collection") }
        return _slice(index(startIndex, offsetBy: k, limitedBy: endIndex) ?? endIndex, endIndex)
    }

    public func dropLast(_ k: Int = 1) -> SubSequence {
        if k < 0 { _trap("Can't drop a negative number of elements from a collection") }
        return _slice(startIndex, index(startIndex, offsetBy: Swift.max(0, count - k)))
    }

    public func prefix(_ maxLength: Int) -> SubSequence {
        if maxLength < 0 { _trap("Can't take a prefix of negative length from a collection") }
        return _slice(startIndex, index(startIndex, offsetBy: maxLength, limitedBy: endIndex) ?? endIndex)
    }

    public func suffix(_ maxLength: Int) -> SubSequence {
        if maxLength < 0 { _trap("Can't take a suffix of negative length from a collection") }
        return _slice(index(startIndex, offsetBy: Swift.max(0, count - maxLength)), endIndex)
    }

    public func drop(while predicate: (Element) throws -> Bool) rethrows -> SubSequence {
        _slice(try _endOfPrefix(while: predicate), endIndex)
    }

    public func prefix(while predicate: (Element) throws -> Bool) rethrows -> SubSequence {
        _slice(startIndex, try _endOfPrefix(while: predicate))
    }

    public func trimmingPrefix(while predicate: (Element) throws -> Bool) rethrows -> SubSequence {
        _slice(try _endOfPrefix(while: predicate), endIndex)
    }

    public func prefix(upTo end: Index) -> SubSequence { _slice(startIndex, end) }
    public func prefix(through position: Index) -> SubSequence { _slice(startIndex, index(after: position)) }
    public func suffix(from start: Index) -> SubSequence { _slice(start, endIndex) }

    public func firstIndex(where predicate: (Element) throws -> Bool) rethrows -> Index? {
        let end = endIndex
        var position = startIndex
        while position != end {
            if try predicate(self[position]) { return position }
            position = index(after: position)
        }
        return nil
    }

    public func index(where predicate: (Element) throws -> Bool) rethrows -> Index? {
        try firstIndex(where: predicate)
    }

    public func split(
        maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
        whereSeparator isSeparator: (Element) throws -> Bool
    ) rethrows -> [SubSequence] {
        if maxSplits < 0 { _trap("Must take zero or more splits") }
        let end = endIndex
        var pieces: [SubSequence] = []
        var start = startIndex
        var position = start
        while position != end && pieces.count < maxSplits {
            let next = index(after: position)
            if try isSeparator(self[position]) {
                if start != position || !omittingEmptySubsequences { pieces.append(_slice(start, position)) }
                start = next
            }
            position = next
        }
        if start != end || !omittingEmptySubsequences { pieces.append(_slice(start, end)) }
        return pieces
    }

    func _endOfPrefix(while predicate: (Element) throws -> Bool) rethrows -> Index {
        let found = try firstIndex(where: { (element: Element) throws -> Bool in try !predicate(element) })
        return found ?? endIndex
    }
}

extension Collection where Element: Equatable {
    public func firstIndex(of element: Element) -> Index? {
        firstIndex(where: { (candidate: Element) -> Bool in candidate == element })
    }

    public func index(of element: Element) -> Index? { firstIndex(of: element) }

    public func split(
        separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
    ) -> [SubSequence] {
        split(
            maxSplits: maxSplits, omittingEmptySubsequences: omittingEmptySubsequences,
            whereSeparator: { (element: Element) -> Bool in element == separator })
    }
}

extension Collection where SubSequence == Self {
    public mutating func popFirst() -> Element? {
        if isEmpty { return nil }
        return .some(_shrinkFront())
    }

    @discardableResult
    public mutating func removeFirst() -> Element { _shrinkFront() }

    public mutating func removeFirst(_ k: Int) { _shrinkFront(by: k) }

    mutating func _shrinkFront() -> Element {
        if isEmpty { _trap("Can't remove items from an empty collection") }
        let element = self[startIndex]
        self = _slice(index(after: startIndex), endIndex)
        return element
    }

    mutating func _shrinkFront(by k: Int) { self = _slice(_endOfRemoval(ofFirst: k, verb: "contains"), endIndex) }
}

extension Collection {
    /// Swift words this trap in one way for slices and in another for the rest.
    func _endOfRemoval(ofFirst k: Int, verb: String = "has") -> Index {
        if k < 0 { _trap("Number of elements to remove should be non-negative") }
        guard let end = index(startIndex, offsetBy: k, limitedBy: endIndex) else {
            _trap("Can't remove more items from a collection than it " + verb)
        }
        return end
    }
}

public struct IndexingIterator<Elements: Collection>: IteratorProtocol, Sequence {
    public typealias Element = Elements.Element
    public typealias Iterator = IndexingIterator<Elements>

    let _elements: Elements
    var _position: Elements.Index

    public init(_elements elements: Elements) {
        _elements = elements
        _position = elements.startIndex
    }

    public mutating func next() -> Elements.Element? {
        if _position == _elements.endIndex { return nil }
        let element = _elements[_position]
        _position = _elements.index(after: _position)
        return .some(element)
    }
}
