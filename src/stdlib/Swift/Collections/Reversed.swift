public struct ReversedCollection<Base: BidirectionalCollection>: BidirectionalCollection {
    public typealias Element = Base.Element
    public typealias Indices = DefaultIndices<ReversedCollection<Base>>
    public typealias SubSequence = Slice<ReversedCollection<Base>>

    public let _base: Base

    public struct Index: Comparable {
        /// The position just after the element, in the original order.
        public let base: Base.Index

        public init(_ base: Base.Index) { self.base = base }

        public static func == (lhs: Index, rhs: Index) -> Bool { lhs.base == rhs.base }
        public static func < (lhs: Index, rhs: Index) -> Bool { rhs.base < lhs.base }
    }

    public struct Iterator: IteratorProtocol, Sequence {
        public typealias Iterator = ReversedCollection<Base>.Iterator
        public typealias Element = Base.Element

        let _base: Base
        var _position: Base.Index

        public mutating func next() -> Base.Element? {
            if _position == _base.startIndex { return nil }
            _position = _base.index(before: _position)
            return .some(_base[_position])
        }
    }

    public var startIndex: Index { Index(_base.endIndex) }
    public var endIndex: Index { Index(_base.startIndex) }

    public subscript(position: Index) -> Base.Element { _base[_base.index(before: position.base)] }

    public func makeIterator() -> Iterator { Iterator(_base: _base, _position: _base.endIndex) }
    public func index(after i: Index) -> Index { Index(_base.index(before: i.base)) }
    public func index(before i: Index) -> Index { Index(_base.index(after: i.base)) }
    public func index(_ i: Index, offsetBy distance: Int) -> Index { Index(_base.index(i.base, offsetBy: -distance)) }
    public func distance(from start: Index, to end: Index) -> Int { _base.distance(from: end.base, to: start.base) }
    public func reversed() -> Base { _base }
}

extension ReversedCollection: RandomAccessCollection where Base: RandomAccessCollection {}

extension BidirectionalCollection {
    public func reversed() -> ReversedCollection<Self> { ReversedCollection<Self>(_base: self) }
}
