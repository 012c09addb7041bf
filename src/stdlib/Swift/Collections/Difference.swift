public struct CollectionDifference<ChangeElement>: RandomAccessCollection {
    public typealias Element = Change
    public typealias Index = Int
    public typealias Indices = Range<Int>

    public enum Change {
        case insert(offset: Int, element: ChangeElement, associatedWith: Int?)
        case remove(offset: Int, element: ChangeElement, associatedWith: Int?)

        var _parts: (offset: Int, element: ChangeElement, associatedWith: Int?) {
            switch self {
            case .insert(let offset, let element, let other), .remove(let offset, let element, let other):
                return (offset: offset, element: element, associatedWith: other)
            }
        }
    }

    /// By rising offset in the final state.
    public let insertions: [Change]
    /// By rising offset in the original state.
    public let removals: [Change]

    public var startIndex: Int { 0 }
    public var endIndex: Int { removals.count + insertions.count }

    /// In an order in which the changes can be made one by one: removals from the back, then insertions.
    public subscript(position: Int) -> Change {
        position < removals.count ? removals[removals.count - 1 - position] : insertions[position - removals.count]
    }

    public func inverse() -> CollectionDifference<ChangeElement> {
        CollectionDifference<ChangeElement>(insertions: removals.map(inverted), removals: insertions.map(inverted))
    }

    private func inverted(_ change: Change) -> Change {
        switch change {
        case .insert(let offset, let element, let other):
            return .remove(offset: offset, element: element, associatedWith: other)
        case .remove(let offset, let element, let other):
            return .insert(offset: offset, element: element, associatedWith: other)
        }
    }
}

extension CollectionDifference.Change: Equatable where ChangeElement: Equatable {}
extension CollectionDifference.Change: Hashable where ChangeElement: Hashable {}
extension CollectionDifference: Equatable where ChangeElement: Equatable {}

extension CollectionDifference: Hashable where ChangeElement: Hashable {
    /// Pairs a removal with an insertion where their element is removed once and inserted once.
    public func inferringMoves() -> CollectionDifference<ChangeElement> {
        let removed = Dictionary(grouping: removals, by: { $0._parts.element })
        let inserted = Dictionary(grouping: insertions, by: { $0._parts.element })
        func associated(_ change: Change) -> Change {
            let (offset, element, _) = change._parts
            guard let from = removed[element], let to = inserted[element], from.count == 1, to.count == 1 else {
                return change
            }
            if case .insert = change {
                return .insert(offset: offset, element: element, associatedWith: from[0]._parts.offset)
            }
            return .remove(offset: offset, element: element, associatedWith: to[0]._parts.offset)
        }
        return CollectionDifference<ChangeElement>(
            insertions: insertions.map(associated), removals: removals.map(associated))
    }
}

/// Myers's search for the shortest edit script. Row `d` holds, for each diagonal `k = x - y` from `-d` to `d` in steps
/// of two, the furthest `x` that `d` edits reach.
private struct _EditSearch {
    private var rows: [[Int]] = []

    init(oldCount: Int, newCount: Int, matches: (Int, Int) -> Bool) {
        while true {
            let edits = rows.count
            var row: [Int] = []
            for step in 0...edits {
                var x = 0
                if edits > 0 { x = isInsertion(edits, step) ? rows[edits - 1][step] : rows[edits - 1][step - 1] + 1 }
                let diagonal = 2 * step - edits
                while x < oldCount && x - diagonal < newCount && matches(x, x - diagonal) { x += 1 }
                row.append(x)
                if x >= oldCount && x - diagonal >= newCount {
                    rows.append(row)
                    return
                }
            }
            rows.append(row)
        }
    }

    private func isInsertion(_ edits: Int, _ step: Int) -> Bool {
        step == 0 || (step < edits && rows[edits - 1][step - 1] < rows[edits - 1][step])
    }

    var offsets: (inserted: [Int], removed: [Int]) {
        var inserted: [Int] = []
        var removed: [Int] = []
        var step = rows[rows.count - 1].count - 1
        for edits in (1..<rows.count).reversed() {
            if isInsertion(edits, step) {
                inserted.append(rows[edits - 1][step] - (2 * step - edits + 1))
            } else {
                step -= 1
                removed.append(rows[edits - 1][step])
            }
        }
        return (inserted: inserted.reversed(), removed: removed.reversed())
    }
}

extension BidirectionalCollection {
    public func difference<C: BidirectionalCollection>(
        from other: C, by areEquivalent: (Element, Element) -> Bool
    ) -> CollectionDifference<Element> where C.Element == Element {
        let old = Array<Element>(other)
        let new = Array<Element>(self)
        let search = _EditSearch(oldCount: old.count, newCount: new.count) { areEquivalent(old[$0], new[$1]) }
        let (inserted, removed) = search.offsets
        return CollectionDifference<Element>(
            insertions: inserted.map { .insert(offset: $0, element: new[$0], associatedWith: nil) },
            removals: removed.map { .remove(offset: $0, element: old[$0], associatedWith: nil) })
    }
}

extension BidirectionalCollection where Element: Equatable {
    public func difference<C: BidirectionalCollection>(from other: C) -> CollectionDifference<Element>
    where C.Element == Element {
        difference(from: other, by: { (a: Element, b: Element) -> Bool in a == b })
    }
}

extension RangeReplaceableCollection {
    public func applying(_ difference: CollectionDifference<Element>) -> Self? {
        var elements = Array<Element>(self)
        for change in difference {
            switch change {
            case .remove(let offset, _, _):
                if offset >= elements.count { return nil }
                elements.remove(at: offset)
            case .insert(let offset, let element, _):
                if offset > elements.count { return nil }
                elements.insert(element, at: offset)
            }
        }
        return Self(elements)
    }
}
