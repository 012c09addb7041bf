public enum SortOrder: Hashable, Sendable {
    case forward, reverse
}

public protocol SortComparator<Compared> {
    associatedtype Compared
    var order: SortOrder { get set }
    func compare(_ lhs: Compared, _ rhs: Compared) -> ComparisonResult
}

public struct KeyPathComparator<Compared>: SortComparator {
    public let keyPath: PartialKeyPath<Compared>
    public var order: SortOrder
    private let precedes: (Compared, Compared) -> Bool

    public init<Value: Comparable>(_ keyPath: KeyPath<Compared, Value>, order: SortOrder = .forward) {
        self.keyPath = keyPath
        self.order = order
        precedes = { $0[keyPath: keyPath] < $1[keyPath: keyPath] }
    }

    /// In forward order, nil comes first.
    public init<Value: Comparable>(_ keyPath: KeyPath<Compared, Value?>, order: SortOrder = .forward) {
        self.keyPath = keyPath
        self.order = order
        precedes = { lhs, rhs in
            guard let right = rhs[keyPath: keyPath] else { return false }
            guard let left = lhs[keyPath: keyPath] else { return true }
            return left < right
        }
    }

    public func compare(_ lhs: Compared, _ rhs: Compared) -> ComparisonResult {
        let (first, second) = order == .forward ? (lhs, rhs) : (rhs, lhs)
        return precedes(first, second) ? .orderedAscending : precedes(second, first) ? .orderedDescending : .orderedSame
    }
}

extension Sequence {
    public func sorted<C: SortComparator>(using comparator: C) -> [Element] where C.Compared == Element {
        sorted(using: [comparator])
    }

    public func sorted<C: SortComparator>(using comparators: [C]) -> [Element] where C.Compared == Element {
        sorted { lhs, rhs in
            for comparator in comparators {
                let result = comparator.compare(lhs, rhs)
                if result != .orderedSame { return result == .orderedAscending }
            }
            return false
        }
    }
}

extension Array {
    public mutating func sort<C: SortComparator>(using comparator: C) where C.Compared == Element {
        self = sorted(using: comparator)
    }

    public mutating func sort<C: SortComparator>(using comparators: [C]) where C.Compared == Element {
        self = sorted(using: comparators)
    }
}
