public protocol RangeExpression<Bound> {
    associatedtype Bound: Comparable
    func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound
    func contains(_ element: Bound) -> Bool
}

extension RangeExpression {
    public static func ~= (pattern: Self, value: Bound) -> Bool { pattern.contains(value) }
}

extension Comparable {
    public static func ..< (minimum: Self, maximum: Self) -> Range<Self> {
        guard minimum <= maximum else { _trap("Range requires lowerBound <= upperBound") }
        return Range<Self>(_from: minimum, to: maximum)
    }

    public static func ... (minimum: Self, maximum: Self) -> ClosedRange<Self> {
        guard minimum <= maximum else { _trap("Range requires lowerBound <= upperBound") }
        return ClosedRange<Self>(_from: minimum, through: maximum)
    }

    public static prefix func ..< (maximum: Self) -> PartialRangeUpTo<Self> { PartialRangeUpTo<Self>(maximum) }

    public static prefix func ... (maximum: Self) -> PartialRangeThrough<Self> { PartialRangeThrough<Self>(maximum) }

    public static postfix func ... (minimum: Self) -> PartialRangeFrom<Self> { PartialRangeFrom<Self>(minimum) }
}

public struct PartialRangeUpTo<Bound: Comparable>: RangeExpression {
    public let upperBound: Bound

    public init(_ upperBound: Bound) { self.upperBound = upperBound }

    public func contains(_ element: Bound) -> Bool { element < upperBound }

    public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
        collection.startIndex..<upperBound
    }
}

public struct PartialRangeThrough<Bound: Comparable>: RangeExpression {
    public let upperBound: Bound

    public init(_ upperBound: Bound) { self.upperBound = upperBound }

    public func contains(_ element: Bound) -> Bool { element <= upperBound }

    public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
        collection.startIndex..<collection.index(after: upperBound)
    }
}

public struct PartialRangeFrom<Bound: Comparable>: RangeExpression {
    public let lowerBound: Bound

    public init(_ lowerBound: Bound) { self.lowerBound = lowerBound }

    public func contains(_ element: Bound) -> Bool { lowerBound <= element }

    public func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound {
        lowerBound..<collection.endIndex
    }
}

extension PartialRangeFrom: Sequence where Bound: Strideable, Bound.Stride: SignedInteger {
    public typealias Element = Bound

    public struct Iterator: IteratorProtocol {
        public typealias Element = Bound

        var _current: Bound

        public mutating func next() -> Bound? {
            let value = _current
            _current = value._advanced(1)
            return .some(value)
        }
    }

    public func makeIterator() -> Iterator { Iterator(_current: lowerBound) }
}

public typealias CountablePartialRangeFrom<Bound: Strideable> = PartialRangeFrom<Bound>

/// `items[...]` passes this operator itself, as a function.
public enum UnboundedRange_ {
    public static postfix func ... (_: UnboundedRange_) {}
}

public typealias UnboundedRange = (UnboundedRange_) -> Void
