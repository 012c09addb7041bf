public protocol LazySequenceProtocol: Sequence {
    /// A sequence of the same elements, without a wrapper that only marks it as lazy.
    associatedtype Elements: Sequence = Self where Elements.Element == Element

    var elements: Elements { get }
}

extension LazySequenceProtocol where Elements == Self {
    public var elements: Self { self }
}

public protocol LazyCollectionProtocol: Collection, LazySequenceProtocol {}

extension Sequence {
    public var lazy: LazySequence<Self> { LazySequence<Self>(_base: self) }
}

extension LazySequenceProtocol {
    public func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Elements, U> {
        LazyMapSequence<Elements, U>(_base: elements, _transform: transform)
    }

    public func filter(_ isIncluded: @escaping (Element) -> Bool) -> LazyFilterSequence<Elements> {
        LazyFilterSequence<Elements>(_base: elements, _predicate: isIncluded)
    }

    public func compactMap<U>(
        _ transform: @escaping (Element) -> U?
    ) -> LazyMapSequence<LazyFilterSequence<LazyMapSequence<Elements, U?>>, U> {
        let mapped = LazyMapSequence<Elements, U?>(_base: elements, _transform: transform)
        let present = LazyFilterSequence<LazyMapSequence<Elements, U?>>(_base: mapped, _predicate: { $0 != nil })
        return LazyMapSequence<LazyFilterSequence<LazyMapSequence<Elements, U?>>, U>(_base: present, _transform: { $0! })
    }

    public func flatMap<Segment: Sequence>(
        _ transform: @escaping (Element) -> Segment
    ) -> LazySequence<FlattenSequence<LazyMapSequence<Elements, Segment>>> {
        let segments = LazyMapSequence<Elements, Segment>(_base: elements, _transform: transform)
        return FlattenSequence<LazyMapSequence<Elements, Segment>>(_base: segments).lazy
    }

    public func prefix(while predicate: @escaping (Element) -> Bool) -> LazyPrefixWhileSequence<Elements> {
        LazyPrefixWhileSequence<Elements>(_base: elements, _predicate: predicate)
    }

    public func drop(while predicate: @escaping (Element) -> Bool) -> LazyDropWhileSequence<Elements> {
        LazyDropWhileSequence<Elements>(_base: elements, _predicate: predicate)
    }
}

extension LazySequenceProtocol where Element: Sequence {
    @_disfavoredOverload
    public func joined() -> LazySequence<FlattenSequence<Elements>> { FlattenSequence<Elements>(_base: elements).lazy }
}

extension Slice: LazySequenceProtocol where Base: LazySequenceProtocol {}
extension ReversedCollection: LazySequenceProtocol where Base: LazySequenceProtocol {}

public struct LazySequence<Base: Sequence>: LazySequenceProtocol {
    public typealias Element = Base.Element
    public typealias Iterator = Base.Iterator
    public typealias Elements = Base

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

    public func map<U>(_ transform: @escaping (Element) -> U) -> LazyMapSequence<Base, U> {
        let earlier = _transform
        return LazyMapSequence<Base, U>(_base: _base, _transform: { transform(earlier($0)) })
    }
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
