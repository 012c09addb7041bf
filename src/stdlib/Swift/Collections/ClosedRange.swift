public struct ClosedRange<Bound: Comparable>: RangeExpression, Equatable {
    public let lowerBound: Bound
    public let upperBound: Bound

    init(_from lower: Bound, through upper: Bound) {
        lowerBound = lower
        upperBound = upper
    }

    public init(uncheckedBounds bounds: (lower: Bound, upper: Bound)) {
        self.init(_from: bounds.lower, through: bounds.upper)
    }

    public var isEmpty: Bool { false }

    public func contains(_ element: Bound) -> Bool { lowerBound <= element && element <= upperBound }

    public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
        Range<Bound>(_from: lowerBound, to: collection.index(after: upperBound))
    }

    public func clamped(to limits: ClosedRange<Bound>) -> ClosedRange<Bound> {
        ClosedRange<Bound>(
            _from: _clamp(lowerBound, limits.lowerBound, limits.upperBound),
            through: _clamp(upperBound, limits.lowerBound, limits.upperBound))
    }

    public func overlaps(_ other: ClosedRange<Bound>) -> Bool {
        lowerBound <= other.upperBound && other.lowerBound <= upperBound
    }

    public func overlaps(_ other: Range<Bound>) -> Bool { other.overlaps(self) }

    public static func == (lhs: ClosedRange<Bound>, rhs: ClosedRange<Bound>) -> Bool {
        lhs.lowerBound == rhs.lowerBound && lhs.upperBound == rhs.upperBound
    }
}

extension ClosedRange: Sendable where Bound: Sendable {}

extension ClosedRange: Hashable where Bound: Hashable {
    public func hash(into hasher: inout Hasher) {
        hasher.combine(lowerBound)
        hasher.combine(upperBound)
    }
}

extension ClosedRange: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { String(describing: lowerBound) + "..." + String(describing: upperBound) }

    public var debugDescription: String {
        "ClosedRange(" + String(reflecting: lowerBound) + "..." + String(reflecting: upperBound) + ")"
    }
}

extension ClosedRange {
    /// The end has a case of its own, because the value after the upper bound may not exist.
    public enum Index: Comparable {
        case pastEnd
        case inRange(Bound)

        public static func == (lhs: Index, rhs: Index) -> Bool { !(lhs < rhs) && !(rhs < lhs) }

        public static func < (lhs: Index, rhs: Index) -> Bool {
            guard case .inRange(let left) = lhs else { return false }
            guard case .inRange(let right) = rhs else { return true }
            return left < right
        }
    }
}

extension ClosedRange: Sequence, Collection, BidirectionalCollection, RandomAccessCollection
where Bound: Strideable, Bound.Stride: SignedInteger {
    public typealias Element = Bound
    public typealias Indices = DefaultIndices<ClosedRange<Bound>>
    public typealias SubSequence = Slice<ClosedRange<Bound>>
    public typealias Iterator = IndexingIterator<ClosedRange<Bound>>

    public init(_ other: Range<Bound>) {
        if other.isEmpty { _trap("Can't form an empty closed range") }
        self.init(_from: other.lowerBound, through: other.upperBound._advanced(-1))
    }

    public var startIndex: Index { .inRange(lowerBound) }
    public var endIndex: Index { .pastEnd }
    public var count: Int { Int(lowerBound.distance(to: upperBound)) + 1 }

    public subscript(position: Index) -> Bound {
        guard case .inRange(let value) = position else { _trap("Index out of range") }
        return value
    }

    public func index(after i: Index) -> Index {
        guard case .inRange(let value) = i else { _trap("Incrementing past end index") }
        return value == upperBound ? Index.pastEnd : Index.inRange(value._advanced(1))
    }

    public func index(before i: Index) -> Index {
        guard case .inRange(let value) = i else { return .inRange(upperBound) }
        if value <= lowerBound { _trap("Incrementing before start index") }
        return .inRange(value._advanced(-1))
    }

    public func index(_ i: Index, offsetBy distance: Int) -> Index {
        let offset = _offset(of: i) + distance
        if offset < 0 || offset > count { _trap("Advancing past end index") }
        return offset == count ? Index.pastEnd : Index.inRange(lowerBound._advanced(offset))
    }

    public func distance(from start: Index, to end: Index) -> Int { _offset(of: end) - _offset(of: start) }

    func _offset(of position: Index) -> Int {
        guard case .inRange(let value) = position else { return count }
        return Int(lowerBound.distance(to: value))
    }
}

public typealias CountableClosedRange<Bound: Strideable> = ClosedRange<Bound>
