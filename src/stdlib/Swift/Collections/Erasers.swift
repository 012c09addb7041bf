public struct AnyIterator<Element>: IteratorProtocol, Sequence {
    public typealias Iterator = AnyIterator<Element>

    let _next: () -> Element?

    public init(_ body: @escaping () -> Element?) { _next = body }

    public init<Base: IteratorProtocol>(_ base: Base) where Base.Element == Element {
        var iterator = base
        _next = { () -> Element? in iterator.next() }
    }

    public func next() -> Element? { _next() }
}

public struct AnySequence<Element>: Sequence {
    public typealias Iterator = AnyIterator<Element>

    let _makeIterator: () -> AnyIterator<Element>

    public init<Base: Sequence>(_ base: Base) where Base.Element == Element {
        _makeIterator = { () -> AnyIterator<Element> in AnyIterator<Element>(base.makeIterator()) }
    }

    public init<Source: IteratorProtocol>(_ makeUnderlyingIterator: @escaping () -> Source)
    where Source.Element == Element {
        _makeIterator = { () -> AnyIterator<Element> in AnyIterator<Element>(makeUnderlyingIterator()) }
    }

    public func makeIterator() -> AnyIterator<Element> { _makeIterator() }
}

public struct AnyIndex: Comparable {
    let _value: Any
    let _precedes: (Any) -> Bool

    public init<Base: Comparable>(_ base: Base) {
        _value = base
        _precedes = { (other: Any) -> Bool in base < (other as! Base) }
    }

    public static func == (lhs: AnyIndex, rhs: AnyIndex) -> Bool { !(lhs < rhs) && !(rhs < lhs) }
    public static func < (lhs: AnyIndex, rhs: AnyIndex) -> Bool { lhs._precedes(rhs._value) }
}

/// What the three erased collections keep of their base.
public struct _ErasedOperations<Element> {
    let startIndex: AnyIndex
    let endIndex: AnyIndex
    let element: (AnyIndex) -> Element
    let offset: (AnyIndex, Int) -> AnyIndex
    let distance: (AnyIndex, AnyIndex) -> Int

    init<Base: Collection>(_ base: Base) where Base.Element == Element {
        let unwrap = { (position: AnyIndex) -> Base.Index in position._value as! Base.Index }
        startIndex = AnyIndex(base.startIndex)
        endIndex = AnyIndex(base.endIndex)
        element = { (position: AnyIndex) -> Element in base[unwrap(position)] }
        offset = { (position: AnyIndex, n: Int) -> AnyIndex in AnyIndex(base.index(unwrap(position), offsetBy: n)) }
        distance = { (start: AnyIndex, end: AnyIndex) -> Int in base.distance(from: unwrap(start), to: unwrap(end)) }
    }
}

public protocol _ErasedCollection: Collection where Index == AnyIndex {
    var _operations: _ErasedOperations<Element> { get }
}

extension _ErasedCollection {
    public var startIndex: AnyIndex { _operations.startIndex }
    public var endIndex: AnyIndex { _operations.endIndex }

    public subscript(position: AnyIndex) -> Element { _operations.element(position) }

    public func index(after i: AnyIndex) -> AnyIndex { _operations.offset(i, 1) }
}

public struct AnyCollection<Element>: _ErasedCollection {
    public typealias Index = AnyIndex

    public let _operations: _ErasedOperations<Element>

    public init<Base: Collection>(_ base: Base) where Base.Element == Element {
        _operations = _ErasedOperations<Element>(base)
    }
}

public struct AnyBidirectionalCollection<Element>: _ErasedCollection, BidirectionalCollection {
    public typealias Index = AnyIndex

    public let _operations: _ErasedOperations<Element>

    public init<Base: BidirectionalCollection>(_ base: Base) where Base.Element == Element {
        _operations = _ErasedOperations<Element>(base)
    }

    public func index(before i: AnyIndex) -> AnyIndex { _operations.offset(i, -1) }
}

public struct AnyRandomAccessCollection<Element>: _ErasedCollection, RandomAccessCollection {
    public typealias Index = AnyIndex

    public let _operations: _ErasedOperations<Element>

    public init<Base: RandomAccessCollection>(_ base: Base) where Base.Element == Element {
        _operations = _ErasedOperations<Element>(base)
    }

    public func index(before i: AnyIndex) -> AnyIndex { _operations.offset(i, -1) }
    public func index(_ i: AnyIndex, offsetBy distance: Int) -> AnyIndex { _operations.offset(i, distance) }
    public func distance(from start: AnyIndex, to end: AnyIndex) -> Int { _operations.distance(start, end) }
}
