public protocol IteratorProtocol<Element> {
    associatedtype Element
    mutating func next() -> Element?
}

public protocol Sequence<Element> {
    associatedtype Element
    associatedtype Iterator: IteratorProtocol where Iterator.Element == Element

    func makeIterator() -> Iterator
    var underestimatedCount: Int { get }
}

extension Sequence where Self: IteratorProtocol {
    public func makeIterator() -> Self { self }
}

extension Sequence {
    public var underestimatedCount: Int { 0 }

    public func forEach(_ body: (Element) throws -> Void) rethrows {
        for element in self { try body(element) }
    }

    public func map<T>(_ transform: (Element) throws -> T) rethrows -> [T] {
        var result = Array<T>(_toHold: _isArray(self) ? _asArray.count : 0)
        var count = 0
        for element in self {
            result._initialize(at: count, try transform(element))
            count += 1
        }
        return result
    }

    public func compactMap<T>(_ transform: (Element) throws -> T?) rethrows -> [T] {
        var result: [T] = []
        for element in self {
            if let value = try transform(element) { result.append(value) }
        }
        return result
    }

    public func flatMap<Segment: Sequence>(_ transform: (Element) throws -> Segment) rethrows -> [Segment.Element] {
        var result: [Segment.Element] = []
        for element in self { result.append(contentsOf: try transform(element)) }
        return result
    }

    /// The older name of `compactMap`, which Swift still accepts.
    @_disfavoredOverload
    public func flatMap<T>(_ transform: (Element) throws -> T?) rethrows -> [T] {
        try compactMap(transform)
    }

    public func filter(_ isIncluded: (Element) throws -> Bool) rethrows -> [Element] {
        var result: [Element] = []
        for element in self {
            if try isIncluded(element) { result.append(element) }
        }
        return result
    }

    public func reduce<Output>(
        _ initialResult: Output, _ nextPartialResult: (Output, Element) throws -> Output
    ) rethrows -> Output {
        var result = initialResult
        for element in self { result = try nextPartialResult(result, element) }
        return result
    }

    public func reduce<Output>(
        into initialResult: Output, _ updateAccumulatingResult: (inout Output, Element) throws -> Void
    ) rethrows -> Output {
        var result = initialResult
        for element in self { try updateAccumulatingResult(&result, element) }
        return result
    }

    public func reversed() -> [Element] {
        var result = Array<Element>(self)
        result.reverse()
        return result
    }

    public func sorted(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows -> [Element] {
        var result = Array<Element>(self)
        try result.sort(by: areInIncreasingOrder)
        return result
    }

    public func suffix(_ maxLength: Int) -> [Element] {
        if maxLength < 0 { _trap("Can't take a suffix of negative length from a sequence") }
        let all = Array<Element>(self)
        return all._copy(from: Swift.max(all.count - maxLength, 0), to: all.count)
    }

    public func dropLast(_ k: Int = 1) -> [Element] {
        if k < 0 { _trap("Can't drop a negative number of elements from a sequence") }
        let all = Array<Element>(self)
        return all._copy(from: 0, to: Swift.max(all.count - k, 0))
    }

    public func prefix(while predicate: (Element) throws -> Bool) rethrows -> [Element] {
        var result: [Element] = []
        for element in self {
            guard try predicate(element) else { break }
            result.append(element)
        }
        return result
    }

    public func split(
        maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true,
        whereSeparator isSeparator: (Element) throws -> Bool
    ) rethrows -> [ArraySlice<Element>] {
        try Array<Element>(self).split(
            maxSplits: maxSplits, omittingEmptySubsequences: omittingEmptySubsequences, whereSeparator: isSeparator)
    }
}

extension Sequence where Element: Equatable {
    public func split(
        separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
    ) -> [ArraySlice<Element>] {
        Array<Element>(self).split(
            separator: separator, maxSplits: maxSplits, omittingEmptySubsequences: omittingEmptySubsequences)
    }
}

extension Sequence where Element: Comparable {
    public func sorted() -> [Element] {
        sorted(by: { (a: Element, b: Element) -> Bool in a < b })
    }
}

extension Sequence {
    /// The elements as the inside of an array literal, which is how most collections print.
    var _listing: String {
        var text = ""
        var separator = ""
        for element in self {
            text += separator + String(reflecting: element)
            separator = ", "
        }
        return text
    }
}

public struct IteratorSequence<Base: IteratorProtocol>: Sequence, IteratorProtocol {
    public typealias Element = Base.Element
    public typealias Iterator = IteratorSequence<Base>

    var _base: Base

    public init(_ base: Base) { _base = base }

    public mutating func next() -> Base.Element? { _base.next() }
}
