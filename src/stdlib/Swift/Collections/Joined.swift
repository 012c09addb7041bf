public struct FlattenSequence<Base: Sequence>: Sequence where Base.Element: Sequence {
    public typealias Element = Base.Element.Element

    let _base: Base

    public struct Iterator: IteratorProtocol {
        public typealias Element = Base.Element.Element

        var _outer: Base.Iterator
        var _inner: Base.Element.Iterator?

        public mutating func next() -> Base.Element.Element? {
            while true {
                if let element = _inner?.next() { return .some(element) }
                guard let segment = _outer.next() else { return nil }
                _inner = segment.makeIterator()
            }
        }
    }

    public func makeIterator() -> Iterator { Iterator(_outer: _base.makeIterator(), _inner: nil) }
}

extension FlattenSequence: Collection where Base: Collection, Base.Element: Collection {
    public typealias Indices = DefaultIndices<FlattenSequence<Base>>
    public typealias SubSequence = Slice<FlattenSequence<Base>>

    public struct Index: Comparable {
        let _outer: Base.Index
        /// Nil only at the end.
        let _inner: Base.Element.Index?

        public static func == (lhs: Index, rhs: Index) -> Bool { lhs._outer == rhs._outer && lhs._inner == rhs._inner }

        public static func < (lhs: Index, rhs: Index) -> Bool {
            if lhs._outer == rhs._outer, let left = lhs._inner, let right = rhs._inner { return left < right }
            return lhs._outer < rhs._outer
        }
    }

    public var startIndex: Index { _firstIndex(from: _base.startIndex) }
    public var endIndex: Index { Index(_outer: _base.endIndex, _inner: nil) }

    public subscript(position: Index) -> Base.Element.Element { _base[position._outer][position._inner!] }

    public func index(after i: Index) -> Index {
        let segment = _base[i._outer]
        let inner = segment.index(after: i._inner!)
        if inner != segment.endIndex { return Index(_outer: i._outer, _inner: inner) }
        return _firstIndex(from: _base.index(after: i._outer))
    }

    func _firstIndex(from start: Base.Index) -> Index {
        var outer = start
        while outer != _base.endIndex {
            let segment = _base[outer]
            if !segment.isEmpty { return Index(_outer: outer, _inner: segment.startIndex) }
            outer = _base.index(after: outer)
        }
        return endIndex
    }
}

extension FlattenSequence: BidirectionalCollection
where Base: BidirectionalCollection, Base.Element: BidirectionalCollection {
    public func index(before i: Index) -> Index {
        var outer = i._outer
        var inner: Base.Element.Index? = i._inner
        while true {
            if let position = inner, position != _base[outer].startIndex {
                return Index(_outer: outer, _inner: _base[outer].index(before: position))
            }
            outer = _base.index(before: outer)
            inner = _base[outer].endIndex
        }
    }
}

public typealias FlattenCollection<Base: Collection> = FlattenSequence<Base> where Base.Element: Collection

public struct JoinedSequence<Base: Sequence>: Sequence where Base.Element: Sequence {
    public typealias Element = Base.Element.Element

    let _base: Base
    let _separator: [Base.Element.Element]

    public struct Iterator: IteratorProtocol {
        public typealias Element = Base.Element.Element

        let _separator: [Base.Element.Element]
        var _separatorPosition: Int
        var _outer: Base.Iterator
        var _inner: Base.Element.Iterator?

        public mutating func next() -> Base.Element.Element? {
            while _separatorPosition == _separator.count {
                if let element = _inner?.next() { return .some(element) }
                guard let segment = _outer.next() else { return nil }
                if _inner != nil { _separatorPosition = 0 }
                _inner = segment.makeIterator()
            }
            _separatorPosition += 1
            return .some(_separator[_separatorPosition - 1])
        }
    }

    public func makeIterator() -> Iterator {
        Iterator(
            _separator: _separator, _separatorPosition: _separator.count, _outer: _base.makeIterator(), _inner: nil)
    }
}

extension Sequence where Element: Sequence {
    @_disfavoredOverload
    public func joined() -> FlattenSequence<Self> { FlattenSequence<Self>(_base: self) }

    @_disfavoredOverload
    public func joined<Separator: Sequence>(separator: Separator) -> JoinedSequence<Self>
    where Separator.Element == Element.Element {
        JoinedSequence<Self>(_base: self, _separator: Array<Element.Element>(separator))
    }
}
