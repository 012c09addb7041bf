extension Sequence {
    public func first(where predicate: (Element) throws -> Bool) rethrows -> Element? {
        for element in self {
            if try predicate(element) { return element }
        }
        return nil
    }

    public func contains(where predicate: (Element) throws -> Bool) rethrows -> Bool {
        for element in self {
            if try predicate(element) { return true }
        }
        return false
    }

    public func allSatisfy(_ predicate: (Element) throws -> Bool) rethrows -> Bool {
        for element in self {
            guard try predicate(element) else { return false }
        }
        return true
    }

    public func count(where predicate: (Element) throws -> Bool) rethrows -> Int {
        var matches = 0
        for element in self {
            if try predicate(element) { matches += 1 }
        }
        return matches
    }

    public func min(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows -> Element? {
        var least: Element? = nil
        for element in self {
            if let known = least, try !areInIncreasingOrder(element, known) { continue }
            least = .some(element)
        }
        return least
    }

    public func max(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows -> Element? {
        try self.min(by: { (a: Element, b: Element) throws -> Bool in try areInIncreasingOrder(b, a) })
    }

    public func starts<Prefix: Sequence>(
        with possiblePrefix: Prefix, by areEquivalent: (Element, Prefix.Element) throws -> Bool
    ) rethrows -> Bool {
        var iterator = makeIterator()
        for expected in possiblePrefix {
            guard let element = iterator.next(), try areEquivalent(element, expected) else { return false }
        }
        return true
    }

    public func elementsEqual<Other: Sequence>(
        _ other: Other, by areEquivalent: (Element, Other.Element) throws -> Bool
    ) rethrows -> Bool {
        var iterator = other.makeIterator()
        for element in self {
            guard let counterpart = iterator.next(), try areEquivalent(element, counterpart) else { return false }
        }
        return iterator.next() == nil
    }

    public func lexicographicallyPrecedes<Other: Sequence>(
        _ other: Other, by areInIncreasingOrder: (Element, Element) throws -> Bool
    ) rethrows -> Bool where Other.Element == Element {
        var iterator = other.makeIterator()
        for element in self {
            guard let counterpart = iterator.next() else { return false }
            if try areInIncreasingOrder(element, counterpart) { return true }
            if try areInIncreasingOrder(counterpart, element) { return false }
        }
        return iterator.next() != nil
    }
}

extension Sequence where Element: Equatable {
    public func contains(_ element: Element) -> Bool {
        for candidate in self where candidate == element { return true }
        return false
    }

    public func starts<Prefix: Sequence>(with possiblePrefix: Prefix) -> Bool where Prefix.Element == Element {
        starts(with: possiblePrefix, by: { (a: Element, b: Element) -> Bool in a == b })
    }

    public func elementsEqual<Other: Sequence>(_ other: Other) -> Bool where Other.Element == Element {
        elementsEqual(other, by: { (a: Element, b: Element) -> Bool in a == b })
    }
}

extension Sequence where Element: Comparable {
    public func min() -> Element? { self.min(by: { (a: Element, b: Element) -> Bool in a < b }) }

    public func max() -> Element? { self.min(by: { (a: Element, b: Element) -> Bool in b < a }) }

    public func lexicographicallyPrecedes<Other: Sequence>(_ other: Other) -> Bool where Other.Element == Element {
        lexicographicallyPrecedes(other, by: { (a: Element, b: Element) -> Bool in a < b })
    }
}
