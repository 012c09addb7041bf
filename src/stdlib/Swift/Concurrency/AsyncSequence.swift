public protocol AsyncIteratorProtocol<Element, Failure> {
    associatedtype Element
    associatedtype Failure: Error = any Error
    mutating func next() async throws(Failure) -> Element?
}

public protocol AsyncSequence<Element, Failure> {
    associatedtype AsyncIterator: AsyncIteratorProtocol
    associatedtype Element where AsyncIterator.Element == Element
    associatedtype Failure: Error where AsyncIterator.Failure == Failure
    func makeAsyncIterator() -> AsyncIterator
}

/// The result of `map`, `filter` and their kin.
public struct _AsyncAdapter<Element, Failure: Error>: AsyncSequence {
    let makeNext: () -> () async throws(Failure) -> Element?

    public struct AsyncIterator: AsyncIteratorProtocol {
        let _next: () async throws(Failure) -> Element?

        public mutating func next() async throws(Failure) -> Element? { try await _next() }
    }

    public func makeAsyncIterator() -> AsyncIterator { AsyncIterator(_next: makeNext()) }
}

extension AsyncSequence {
    /// Makes a sequence whose elements `step` draws from an iterator of this one, with a state for each pass.
    func _adapt<T, State, E: Error>(
        _ initial: State, _ step: @escaping (inout AsyncIterator, inout State) async throws(E) -> T?
    ) -> _AsyncAdapter<T, E> {
        _AsyncAdapter<T, E>(makeNext: {
            var iterator = self.makeAsyncIterator()
            var state = initial
            return { () async throws(E) -> T? in try await step(&iterator, &state) }
        })
    }

    public func compactMap<T>(_ transform: @escaping (Element) async -> T?) -> _AsyncAdapter<T, Failure> {
        _adapt(()) { (iterator: inout AsyncIterator, _: inout Void) async throws(Failure) -> T? in
            while let element = try await iterator.next() {
                if let value = await transform(element) { return .some(value) }
            }
            return nil
        }
    }

    @_disfavoredOverload
    public func compactMap<T>(_ transform: @escaping (Element) async throws -> T?) -> _AsyncAdapter<T, any Error> {
        _adapt(()) { (iterator: inout AsyncIterator, _: inout Void) async throws -> T? in
            while let element = try await iterator.next() {
                if let value = try await transform(element) { return .some(value) }
            }
            return nil
        }
    }

    public func map<T>(_ transform: @escaping (Element) async -> T) -> _AsyncAdapter<T, Failure> {
        compactMap({ (element: Element) async -> T? in .some(await transform(element)) })
    }

    @_disfavoredOverload
    public func map<T>(_ transform: @escaping (Element) async throws -> T) -> _AsyncAdapter<T, any Error> {
        compactMap({ (element: Element) async throws -> T? in .some(try await transform(element)) })
    }

    public func filter(_ isIncluded: @escaping (Element) async -> Bool) -> _AsyncAdapter<Element, Failure> {
        compactMap({ (element: Element) async -> Element? in await isIncluded(element) ? .some(element) : nil })
    }

    public func flatMap<Segment: AsyncSequence>(
        _ transform: @escaping (Element) async -> Segment
    ) -> _AsyncAdapter<Segment.Element, Failure> where Segment.Failure == Failure {
        let start: Segment.AsyncIterator? = nil
        return _adapt(start) {
            (outer: inout AsyncIterator, inner: inout Segment.AsyncIterator?) async throws(Failure)
                -> Segment.Element? in
            while true {
                if let element = try await inner?.next() { return .some(element) }
                guard let source = try await outer.next() else { return nil }
                inner = await transform(source).makeAsyncIterator()
            }
        }
    }

    public func prefix(_ count: Int) -> _AsyncAdapter<Element, Failure> {
        if count < 0 { _trap("Can't prefix a negative number of elements from an async sequence") }
        return _adapt(count) { (iterator: inout AsyncIterator, left: inout Int) async throws(Failure) -> Element? in
            if left == 0 { return nil }
            left -= 1
            return try await iterator.next()
        }
    }

    public func prefix(while predicate: @escaping (Element) async -> Bool) -> _AsyncAdapter<Element, Failure> {
        _adapt(false) { (iterator: inout AsyncIterator, hasEnded: inout Bool) async throws(Failure) -> Element? in
            if !hasEnded, let element = try await iterator.next(), await predicate(element) { return .some(element) }
            hasEnded = true
            return nil
        }
    }

    public func dropFirst(_ count: Int = 1) -> _AsyncAdapter<Element, Failure> {
        if count < 0 { _trap("Can't drop a negative number of elements from an async sequence") }
        return _adapt(count) { (iterator: inout AsyncIterator, left: inout Int) async throws(Failure) -> Element? in
            while left > 0 {
                left -= 1
                if try await iterator.next() == nil { return nil }
            }
            return try await iterator.next()
        }
    }

    public func drop(while predicate: @escaping (Element) async -> Bool) -> _AsyncAdapter<Element, Failure> {
        _adapt(true) { (iterator: inout AsyncIterator, isDropping: inout Bool) async throws(Failure) -> Element? in
            while let element = try await iterator.next() {
                if isDropping { isDropping = await predicate(element) }
                if !isDropping { return .some(element) }
            }
            return nil
        }
    }

    public func reduce<Output>(
        into initialResult: Output, _ updateAccumulatingResult: (inout Output, Element) async -> Void
    ) async throws(Failure) -> Output {
        var result = initialResult
        var iterator = makeAsyncIterator()
        while let element = try await iterator.next() { await updateAccumulatingResult(&result, element) }
        return result
    }

    public func reduce<Output>(
        _ initialResult: Output, _ nextPartialResult: (Output, Element) async -> Output
    ) async throws(Failure) -> Output {
        try await reduce(into: initialResult) { (result: inout Output, element: Element) async -> Void in
            result = await nextPartialResult(result, element)
        }
    }

    public func first(where predicate: (Element) async -> Bool) async throws(Failure) -> Element? {
        var iterator = makeAsyncIterator()
        while let element = try await iterator.next() {
            if await predicate(element) { return .some(element) }
        }
        return nil
    }

    public func contains(where predicate: (Element) async -> Bool) async throws(Failure) -> Bool {
        try await first(where: predicate) != nil
    }

    public func allSatisfy(_ predicate: (Element) async -> Bool) async throws(Failure) -> Bool {
        try await first(where: { (element: Element) async -> Bool in await !predicate(element) }) == nil
    }

    public func min(by areInIncreasingOrder: (Element, Element) async -> Bool) async throws(Failure) -> Element? {
        let start: Element? = nil
        return try await reduce(into: start) { (least: inout Element?, element: Element) async -> Void in
            if let known = least, await !areInIncreasingOrder(element, known) { return }
            least = .some(element)
        }
    }

    public func max(by areInIncreasingOrder: (Element, Element) async -> Bool) async throws(Failure) -> Element? {
        try await self.min(by: { (a: Element, b: Element) async -> Bool in await areInIncreasingOrder(b, a) })
    }
}

extension AsyncSequence where Element: Equatable {
    public func contains(_ search: Element) async throws(Failure) -> Bool {
        try await contains(where: { (element: Element) async -> Bool in element == search })
    }
}

extension AsyncSequence where Element: Comparable {
    public func min() async throws(Failure) -> Element? {
        try await self.min(by: { (a: Element, b: Element) async -> Bool in a < b })
    }

    public func max() async throws(Failure) -> Element? {
        try await self.max(by: { (a: Element, b: Element) async -> Bool in a < b })
    }
}
