public protocol LazySequenceProtocol: Sequence {}

public protocol LazyCollectionProtocol: Collection, LazySequenceProtocol {}

extension Sequence {
    public var lazy: LazySequence<Self> { LazySequence<Self>(_base: self) }
}

extension LazySequenceProtocol {
    public func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Self, U> {
        LazyMapSequence<Self, U>(_base: self, _transform: transform)
    }

    public func filter(_ isIncluded: @escaping (Element) -> Bool) -> LazyFilterSequence<Self> {
        LazyFilterSequence<Self>(_base: self, _predicate: isIncluded)
    }

    public func compactMap<U>(
        _ transform: @escaping (Element) -> U?
    ) -> LazyMapSequence<LazyFilterSequence<LazyMapSequence<Self, U?>>, U> {
        let mapped = LazyMapSequence<Self, U?>(_base: self, _transform: transform)
        let present = LazyFilterSequence<LazyMapSequence<Self, U?>>(_base: mapped, _predicate: { $0 != nil })
        return LazyMapSequence<LazyFilterSequence<LazyMapSequence<Self, U?>>, U>(_base: present, _transform: { $0! })
    }

    public func flatMap<Segment: Sequence>(
        _ transform: @escaping (Element) -> Segment
    ) -> LazySequence<FlattenSequence<LazyMapSequence<Self, Segment>>> {
        let segments = LazyMapSequence<Self, Segment>(_base: self, _transform: transform)
        return FlattenSequence<LazyMapSequence<Self, Segment>>(_base: segments).lazy
    }

    public func prefix(while predicate: @escaping (Element) -> Bool) -> LazyPrefixWhileSequence<Self> {
        LazyPrefixWhileSequence<Self>(_base: self, _predicate: predicate)
    }

    public func drop(while predicate: @escaping (Element) -> Bool) -> LazyDropWhileSequence<Self> {
        LazyDropWhileSequence<Self>(_base: self, _predicate: predicate)
    }
}

extension LazySequenceProtocol where Element: Sequence {
    @_disfavoredOverload
    public func joined() -> LazySequence<FlattenSequence<Self>> { FlattenSequence<Self>(_base: self).lazy }
}

extension Slice: LazySequenceProtocol where Base: LazySequenceProtocol {}
extension ReversedCollection: LazySequenceProtocol where Base: LazySequenceProtocol {}

public struct LazySequence<Base: Sequence>: LazySequenceProtocol {
    public typealias Element = Base.Element
    public typealias Iterator = Base.Iterator

    let _base: Base

    public var elements: Base { _base }

    public func makeIterator() -> Base.Iterator { _base.makeIterator() }
}

extension LazySequence: Collection, LazyCollectionProtocol where Base: Collection {
    public typealias Index = Base.Index
    public typealias Indices = Base.Indices
    public typealias SubSequence = Slice<LazySequence<Base>>

    public var startIndex: Base.Index { _base.startIndex }
    public var endIndex: Base.Index { _base.endIndex }
    public var indices: Base.Indices { _base.indices }

    public subscript(position: Base.Index) -> Base.Element { _base[position] }

    public func index(after i: Base.Index) -> Base.Index { _base.index(after: i) }
    public func index(_ i: Base.Index, offsetBy distance: Int) -> Base.Index { _base.index(i, offsetBy: distance) }
    public func distance(from start: Base.Index, to end: Base.Index) -> Int { _base.distance(from: start, to: end) }
}

extension LazySequence: BidirectionalCollection where Base: BidirectionalCollection {
    public func index(before i: Base.Index) -> Base.Index { _base.index(before: i) }
}

extension LazySequence: RandomAccessCollection where Base: RandomAccessCollection {}

public struct LazyMapSequence<Base: Sequence, Element>: LazySequenceProtocol {
    let _base: Base
    let _transform: (Base.Element) -> Element

    public struct Iterator: IteratorProtocol {
        var _base: Base.Iterator
        let _transform: (Base.Element) -> Element

        public mutating func next() -> Element? {
            guard let element = _base.next() else { return nil }
            return .some(_transform(element))
        }
    }

    public func makeIterator() -> Iterator { Iterator(_base: _base.makeIterator(), _transform: _transform) }
}

extension LazyMapSequence: Collection, LazyCollectionProtocol where Base: Collection {
    public typealias Index = Base.Index
    public typealias Indices = Base.Indices
    public typealias SubSequence = Slice<LazyMapSequence<Base, Element>>

    public var startIndex: Base.Index { _base.startIndex }
    public var endIndex: Base.Index { _base.endIndex }
    public var indices: Base.Indices { _base.indices }

    public subscript(position: Base.Index) -> Element { _transform(_base[position]) }

    public func index(after i: Base.Index) -> Base.Index { _base.index(after: i) }
    public func index(_ i: Base.Index, offsetBy distance: Int) -> Base.Index { _base.index(i, offsetBy: distance) }
    public func distance(from start: Base.Index, to end: Base.Index) -> Int { _base.distance(from: start, to: end) }
}

extension LazyMapSequence: BidirectionalCollection where Base: BidirectionalCollection {
    public func index(before i: Base.Index) -> Base.Index { _base.index(before: i) }
}

extension LazyMapSequence: RandomAccessCollection where Base: RandomAccessCollection {}

public typealias LazyCollection<Base: Collection> = LazySequence<Base>
public typealias LazyMapCollection<Base: Collection, Element> = LazyMapSequence<Base, Element>
