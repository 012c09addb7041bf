// Sequences that read another sequence on demand.

public struct EnumeratedSequence<Base: Sequence>: Sequence {
    public typealias Element = (offset: Int, element: Base.Element)

    let _base: Base

    public struct Iterator: IteratorProtocol, Sequence {
        public typealias Iterator = EnumeratedSequence<Base>.Iterator
        public typealias Element = (offset: Int, element: Base.Element)

        var _base: Base.Iterator
        var _count: Int

        public mutating func next() -> (offset: Int, element: Base.Element)? {
            guard let element = _base.next() else { return nil }
            _count += 1
            return (offset: _count - 1, element: element)
        }
    }

    public func makeIterator() -> Iterator { Iterator(_base: _base.makeIterator(), _count: 0) }
}

public struct Zip2Sequence<Sequence1: Sequence, Sequence2: Sequence>: Sequence {
    public typealias Element = (Sequence1.Element, Sequence2.Element)

    let _sequence1: Sequence1
    let _sequence2: Sequence2

    public struct Iterator: IteratorProtocol {
        public typealias Element = (Sequence1.Element, Sequence2.Element)

        var _first: Sequence1.Iterator
        var _second: Sequence2.Iterator
        var _hasEnded: Bool

        public mutating func next() -> (Sequence1.Element, Sequence2.Element)? {
            if _hasEnded { return nil }
            // Whichever sequence ends first leaves this set.
            _hasEnded = true
            guard let first = _first.next(), let second = _second.next() else { return nil }
            _hasEnded = false
            return (first, second)
        }
    }

    public var underestimatedCount: Int { Swift.min(_sequence1.underestimatedCount, _sequence2.underestimatedCount) }

    public func makeIterator() -> Iterator {
        Iterator(_first: _sequence1.makeIterator(), _second: _sequence2.makeIterator(), _hasEnded: false)
    }
}

public func zip<Sequence1: Sequence, Sequence2: Sequence>(
    _ sequence1: Sequence1, _ sequence2: Sequence2
) -> Zip2Sequence<Sequence1, Sequence2> {
    Zip2Sequence<Sequence1, Sequence2>(_sequence1: sequence1, _sequence2: sequence2)
}

public struct PrefixSequence<Base: Sequence>: Sequence {
    public typealias Element = Base.Element

    let _base: Base
    let _maxLength: Int

    public struct Iterator: IteratorProtocol {
        public typealias Element = Base.Element

        var _base: Base.Iterator
        var _remaining: Int

        public mutating func next() -> Base.Element? {
            if _remaining == 0 { return nil }
            _remaining -= 1
            return _base.next()
        }
    }

    public func makeIterator() -> Iterator { Iterator(_base: _base.makeIterator(), _remaining: _maxLength) }
}

public struct DropFirstSequence<Base: Sequence>: Sequence {
    public typealias Element = Base.Element
    public typealias Iterator = Base.Iterator

    let _base: Base
    let _limit: Int

    public func makeIterator() -> Base.Iterator {
        var iterator = _base.makeIterator()
        var dropped = 0
        while dropped < _limit && iterator.next() != nil { dropped += 1 }
        return iterator
    }
}

public struct DropWhileSequence<Base: Sequence>: Sequence, IteratorProtocol {
    public typealias Element = Base.Element
    public typealias Iterator = DropWhileSequence<Base>

    var _iterator: Base.Iterator
    var _nextElement: Base.Element?

    public mutating func next() -> Base.Element? {
        guard let element = _nextElement else { return _iterator.next() }
        _nextElement = nil
        return .some(element)
    }
}

extension Sequence {
    public func enumerated() -> EnumeratedSequence<Self> { EnumeratedSequence<Self>(_base: self) }

    public func prefix(_ maxLength: Int) -> PrefixSequence<Self> {
        if maxLength < 0 { _trap("Can't take a prefix of negative length") }
        return PrefixSequence<Self>(_base: self, _maxLength: maxLength)
    }

    public func dropFirst(_ k: Int = 1) -> DropFirstSequence<Self> {
        if k < 0 { _trap("Can't drop a negative number of elements from a sequence") }
        return DropFirstSequence<Self>(_base: self, _limit: k)
    }

    public func drop(while predicate: (Element) throws -> Bool) rethrows -> DropWhileSequence<Self> {
        try _drop(while: predicate)
    }

    func _drop(while predicate: (Element) throws -> Bool) rethrows -> DropWhileSequence<Self> {
        var iterator = makeIterator()
        var pending: Element? = iterator.next()
        while let element = pending, try predicate(element) { pending = iterator.next() }
        return DropWhileSequence<Self>(_iterator: iterator, _nextElement: pending)
    }
}

public struct UnfoldSequence<Element, State>: Sequence, IteratorProtocol {
    public typealias Iterator = UnfoldSequence<Element, State>

    var _state: State
    let _next: (inout State) -> Element?
    var _done: Bool

    public mutating func next() -> Element? {
        if !_done, let element = _next(&_state) { return .some(element) }
        _done = true
        return nil
    }
}

public typealias UnfoldFirstSequence<T> = UnfoldSequence<T, (T?, Bool)>

public func sequence<T, State>(state: State, next: @escaping (inout State) -> T?) -> UnfoldSequence<T, State> {
    UnfoldSequence<T, State>(_state: state, _next: next, _done: false)
}

public func sequence<T>(first: T, next: @escaping (T) -> T?) -> UnfoldSequence<T, (T?, Bool)> {
    let start: (T?, Bool) = (.some(first), true)
    return sequence(state: start) { (state: inout (T?, Bool)) -> T? in
        if !state.1, let previous = state.0 { state.0 = next(previous) }
        state.1 = false
        return state.0
    }
}
