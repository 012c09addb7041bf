public struct LazyFilterSequence<Base: Sequence>: LazySequenceProtocol {
    public typealias Element = Base.Element

    let _base: Base
    let _predicate: (Base.Element) -> Bool

    public struct Iterator: IteratorProtocol {
        public typealias Element = Base.Element

        var _base: Base.Iterator
        let _predicate: (Base.Element) -> Bool

        public mutating func next() -> Base.Element? {
            while let element = _base.next() {
                if _predicate(element) { return .some(element) }
            }
            return nil
        }
    }

    public func makeIterator() -> Iterator { Iterator(_base: _base.makeIterator(), _predicate: _predicate) }

    public func filter(_ isIncluded: @escaping (Element) -> Bool) -> LazyFilterSequence<Base> {
        let earlier = _predicate
        return LazyFilterSequence<Base>(_base: _base, _predicate: { earlier($0) && isIncluded($0) })
    }
}

extension LazyFilterSequence: Collection, LazyCollectionProtocol where Base: Collection {
    public typealias Index = Base.Index
    public typealias Indices = DefaultIndices<LazyFilterSequence<Base>>
    public typealias SubSequence = Slice<LazyFilterSequence<Base>>

    public var startIndex: Base.Index { _firstMatch(from: _base.startIndex) }
    public var endIndex: Base.Index { _base.endIndex }

    public subscript(position: Base.Index) -> Base.Element { _base[position] }

    public func index(after i: Base.Index) -> Base.Index { _firstMatch(from: _base.index(after: i)) }

    func _firstMatch(from start: Base.Index) -> Base.Index {
        var position = start
        while position != _base.endIndex && !_predicate(_base[position]) { position = _base.index(after: position) }
        return position
    }
}

extension LazyFilterSequence: BidirectionalCollection where Base: BidirectionalCollection {
    public func index(before i: Base.Index) -> Base.Index {
        var position = _base.index(before: i)
        while !_predicate(_base[position]) { position = _base.index(before: position) }
        return position
    }
}

public typealias LazyFilterCollection<Base: Collection> = LazyFilterSequence<Base>

public struct LazyPrefixWhileSequence<Base: Sequence>: LazySequenceProtocol {
    public typealias Element = Base.Element

    let _base: Base
    let _predicate: (Base.Element) -> Bool

    public struct Iterator: IteratorProtocol {
        public typealias Element = Base.Element

        var _base: Base.Iterator
        let _predicate: (Base.Element) -> Bool
        var _hasEnded: Bool

        public mutating func next() -> Base.Element? {
            if !_hasEnded, let element = _base.next(), _predicate(element) { return .some(element) }
            _hasEnded = true
            return nil
        }
    }

    public func makeIterator() -> Iterator {
        Iterator(_base: _base.makeIterator(), _predicate: _predicate, _hasEnded: false)
    }
}

extension LazyPrefixWhileSequence: Collection, LazyCollectionProtocol where Base: Collection {
    public typealias Index = Base.Index
    public typealias Indices = DefaultIndices<LazyPrefixWhileSequence<Base>>
    public typealias SubSequence = Slice<LazyPrefixWhileSequence<Base>>

    public var startIndex: Base.Index { _endUnlessIncluded(_base.startIndex) }
    public var endIndex: Base.Index { _base.endIndex }

    public subscript(position: Base.Index) -> Base.Element { _base[position] }

    public func index(after i: Base.Index) -> Base.Index { _endUnlessIncluded(_base.index(after: i)) }

    func _endUnlessIncluded(_ position: Base.Index) -> Base.Index {
        position != endIndex && _predicate(_base[position]) ? position : endIndex
    }
}

public struct LazyDropWhileSequence<Base: Sequence>: LazySequenceProtocol {
    public typealias Element = Base.Element
    public typealias Iterator = DropWhileSequence<Base>

    let _base: Base
    let _predicate: (Base.Element) -> Bool

    public func makeIterator() -> DropWhileSequence<Base> { _base._drop(while: _predicate) }
}

extension LazyDropWhileSequence: Collection, LazyCollectionProtocol where Base: Collection {
    public typealias Index = Base.Index
    public typealias Indices = DefaultIndices<LazyDropWhileSequence<Base>>
    public typealias SubSequence = Slice<LazyDropWhileSequence<Base>>

    public var startIndex: Base.Index { _base._endOfPrefix(while: _predicate) }
    public var endIndex: Base.Index { _base.endIndex }

    public subscript(position: Base.Index) -> Base.Element { _base[position] }

    public func index(after i: Base.Index) -> Base.Index { _base.index(after: i) }
}
