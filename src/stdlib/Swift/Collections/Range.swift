public struct Range<Bound: Comparable>: RangeExpression, Equatable {
    public let lowerBound: Bound
    public let upperBound: Bound

    init(_from lower: Bound, to upper: Bound) {
        lowerBound = lower
        upperBound = upper
    }

    public init(uncheckedBounds bounds: (lower: Bound, upper: Bound)) {
        self.init(_from: bounds.lower, to: bounds.upper)
    }

    public var isEmpty: Bool { lowerBound == upperBound }

    public func contains(_ element: Bound) -> Bool { lowerBound <= element && element < upperBound }

    public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound { self }

    public func clamped(to limits: Range<Bound>) -> Range<Bound> {
        Range<Bound>(
            _from: _clamp(lowerBound, limits.lowerBound, limits.upperBound),
            to: _clamp(upperBound, limits.lowerBound, limits.upperBound))
    }

    public func overlaps(_ other: Range<Bound>) -> Bool {
        !isEmpty && !other.isEmpty && lowerBound < other.upperBound && other.lowerBound < upperBound
    }

    public func overlaps(_ other: ClosedRange<Bound>) -> Bool {
        !isEmpty && lowerBound <= other.upperBound && other.lowerBound < upperBound
    }

    public static func == (lhs: Range<Bound>, rhs: Range<Bound>) -> Bool {
        lhs.lowerBound == rhs.lowerBound && lhs.upperBound == rhs.upperBound
    }
}

func _clamp<Bound: Comparable>(_ value: Bound, _ lower: Bound, _ upper: Bound) -> Bound {
    min(max(value, lower), upper)
}

extension Range: Sendable where Bound: Sendable {}

extension Range: Hashable where Bound: Hashable {
    public func hash(into hasher: inout Hasher) {
        hasher.combine(lowerBound)
        hasher.combine(upperBound)
    }
}

extension Range: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { String(describing: lowerBound) + "..<" + String(describing: upperBound) }

    public var debugDescription: String {
        "Range(" + String(reflecting: lowerBound) + "..<" + String(reflecting: upperBound) + ")"
    }
}

extension Range: Sequence, Collection, BidirectionalCollection, RandomAccessCollection
where Bound: Strideable, Bound.Stride: SignedInteger {
    public typealias Element = Bound
    public typealias Index = Bound
    public typealias Indices = Range<Bound>
    public typealias SubSequence = Range<Bound>
    public typealias Iterator = IndexingIterator<Range<Bound>>

    public init(_ other: ClosedRange<Bound>) {
        self.init(_from: other.lowerBound, to: other.upperBound._advanced(1))
    }

    public var startIndex: Bound { lowerBound }
    public var endIndex: Bound { upperBound }
    public var indices: Range<Bound> { self }

    public subscript(position: Bound) -> Bound {
        if position < lowerBound || position >= upperBound { _trap("Index out of range") }
        return position
    }

    public subscript(bounds: Range<Bound>) -> Range<Bound> {
        _check(bounds)
        return bounds
    }

    public func index(after i: Bound) -> Bound { i._advanced(1) }
    public func index(before i: Bound) -> Bound { i._advanced(-1) }
    public func index(_ i: Bound, offsetBy distance: Int) -> Bound { i._advanced(distance) }
    public func distance(from start: Bound, to end: Bound) -> Int { Int(start.distance(to: end)) }
}

public typealias CountableRange<Bound: Strideable> = Range<Bound>
