public protocol BidirectionalCollection<Element>: Collection
where SubSequence: BidirectionalCollection, Indices: BidirectionalCollection {
    func index(before i: Index) -> Index
    // Restated, so that generic code prefers them to the defaults below, which take a step at a time.
    func index(_ i: Index, offsetBy distance: Int) -> Index
    func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index?
    func distance(from start: Index, to end: Index) -> Int
}

extension BidirectionalCollection {
    public var last: Element? {
        if isEmpty { return nil }
        return .some(self[index(before: endIndex)])
    }

    public func formIndex(before i: inout Index) { i = index(before: i) }

    public func index(_ i: Index, offsetBy distance: Int) -> Index {
        if distance >= 0 { return _index(i, forwardBy: distance) }
        var position = i
        for _ in distance..<0 { position = index(before: position) }
        return position
    }

    public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
        if distance >= 0 { return _index(i, forwardBy: distance, limitedBy: limit) }
        var position = i
        for _ in distance..<0 {
            if position == limit { return nil }
            position = index(before: position)
        }
        return position
    }

    public func distance(from start: Index, to end: Index) -> Int {
        end < start ? -_steps(from: end, to: start) : _steps(from: start, to: end)
    }

    public func dropLast(_ k: Int = 1) -> SubSequence {
        if k < 0 { _trap("Can't drop a negative number of elements from a collection") }
        return _slice(startIndex, index(endIndex, offsetBy: -k, limitedBy: startIndex) ?? startIndex)
    }

    public func suffix(_ maxLength: Int) -> SubSequence {
        if maxLength < 0 { _trap("Can't take a suffix of negative length from a collection") }
        return _slice(index(endIndex, offsetBy: -maxLength, limitedBy: startIndex) ?? startIndex, endIndex)
    }

    public func last(where predicate: (Element) throws -> Bool) rethrows -> Element? {
        guard let position = try lastIndex(where: predicate) else { return nil }
        return .some(self[position])
    }

    public func lastIndex(where predicate: (Element) throws -> Bool) rethrows -> Index? {
        let start = startIndex
        var position = endIndex
        while position != start {
            position = index(before: position)
            if try predicate(self[position]) { return position }
        }
        return nil
    }

    func _startOfRemoval(ofLast k: Int) -> Index {
        if k < 0 { _trap("Number of elements to remove should be non-negative") }
        guard let start = index(endIndex, offsetBy: -k, limitedBy: startIndex) else {
            _trap("Can't remove more items from a collection than it contains")
        }
        return start
    }
}

extension BidirectionalCollection where Element: Equatable {
    public func lastIndex(of element: Element) -> Index? {
        lastIndex(where: { (candidate: Element) -> Bool in candidate == element })
    }
}

extension BidirectionalCollection where SubSequence == Self {
    public mutating func popLast() -> Element? {
        if isEmpty { return nil }
        return .some(_shrinkBack())
    }

    @discardableResult
    public mutating func removeLast() -> Element { _shrinkBack() }

    public mutating func removeLast(_ k: Int) { self = _slice(startIndex, _startOfRemoval(ofLast: k)) }

    mutating func _shrinkBack() -> Element {
        if isEmpty { _trap("Can't remove last element from an empty collection") }
        let position = index(before: endIndex)
        let element = self[position]
        self = _slice(startIndex, position)
        return element
    }
}

public protocol RandomAccessCollection<Element>: BidirectionalCollection
where SubSequence: RandomAccessCollection, Indices: RandomAccessCollection {}

extension RandomAccessCollection {
    public func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
        let room = self.distance(from: i, to: limit)
        if distance > 0 ? room >= 0 && room < distance : room <= 0 && distance < room { return nil }
        return index(i, offsetBy: distance)
    }
}

extension RandomAccessCollection where Index == Int, Indices == Range<Int> {
    public var indices: Range<Int> { startIndex..<endIndex }

    public func index(after i: Int) -> Int { i + 1 }
    public func index(before i: Int) -> Int { i - 1 }
    public func index(_ i: Int, offsetBy distance: Int) -> Int { i + distance }
    public func distance(from start: Int, to end: Int) -> Int { end - start }
}
