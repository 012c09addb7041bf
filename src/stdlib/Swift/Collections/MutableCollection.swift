public protocol MutableCollection<Element>: Collection where SubSequence: MutableCollection {
    subscript(position: Index) -> Element { get set }
    subscript(bounds: Range<Index>) -> SubSequence { get set }
    mutating func swapAt(_ i: Index, _ j: Index)
}

extension MutableCollection where SubSequence == Slice<Self> {
    public subscript(bounds: Range<Index>) -> Slice<Self> {
        get {
            _check(bounds)
            return Slice<Self>(base: self, bounds: bounds)
        }
        set { _overwrite(bounds, with: Array<Element>(newValue)) }
    }
}

extension MutableCollection {
    public subscript<R: RangeExpression>(range: R) -> SubSequence where R.Bound == Index {
        get { self[range.relative(to: self)] }
        set {
            let bounds: Range<Index> = range.relative(to: self)
            self[bounds] = newValue
        }
    }

    public subscript(all: UnboundedRange) -> SubSequence {
        get { _slice(startIndex, endIndex) }
        set {
            let bounds: Range<Index> = startIndex..<endIndex
            self[bounds] = newValue
        }
    }

    public mutating func swapAt(_ i: Index, _ j: Index) {
        if i == j { return }
        let element = self[i]
        self[i] = self[j]
        self[j] = element
    }

    public mutating func partition(by belongsInSecondPartition: (Element) throws -> Bool) rethrows -> Index {
        guard var boundary = try firstIndex(where: belongsInSecondPartition) else { return endIndex }
        var position = index(after: boundary)
        while position != endIndex {
            if try !belongsInSecondPartition(self[position]) {
                swapAt(boundary, position)
                boundary = index(after: boundary)
            }
            position = index(after: position)
        }
        return boundary
    }

    mutating func _overwrite(_ bounds: Range<Index>, with elements: [Element]) {
        let excess = elements.count - distance(from: bounds.lowerBound, to: bounds.upperBound)
        if excess < 0 { _trap("Cannot replace a slice of a MutableCollection with a slice of a smaller size") }
        if excess > 0 { _trap("Cannot replace a slice of a MutableCollection with a slice of a larger size") }
        var position = bounds.lowerBound
        for element in elements {
            self[position] = element
            position = index(after: position)
        }
    }
}

extension MutableCollection where Self: BidirectionalCollection {
    public mutating func reverse() {
        var low = startIndex
        var high = endIndex
        while low < high {
            high = index(before: high)
            swapAt(low, high)
            low = index(after: low)
        }
    }

    public mutating func partition(by belongsInSecondPartition: (Element) throws -> Bool) rethrows -> Index {
        var low = startIndex
        var high = endIndex
        while true {
            while low < high, try !belongsInSecondPartition(self[low]) { low = index(after: low) }
            if low == high { return low }
            high = index(before: high)
            while low < high, try belongsInSecondPartition(self[high]) { high = index(before: high) }
            if low == high { return low }
            swapAt(low, high)
            low = index(after: low)
        }
    }
}

extension MutableCollection where Self: RandomAccessCollection {
    public mutating func sort(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows {
        let ordered: [Element] = try sorted(by: areInIncreasingOrder)
        _overwrite(startIndex..<endIndex, with: ordered)
    }
}

extension MutableCollection where Self: RandomAccessCollection, Element: Comparable {
    public mutating func sort() {
        sort(by: { (a: Element, b: Element) -> Bool in a < b })
    }
}
