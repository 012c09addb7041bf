// Searching a collection for a run of elements.

extension Collection where Element: Equatable {
    public func firstRange<C: Collection>(of other: C) -> Range<Index>? where C.Element == Element {
        _firstRange(of: Array<Element>(other), from: startIndex)
    }

    public func ranges<C: Collection>(of other: C) -> [Range<Index>] where C.Element == Element {
        let pattern = Array<Element>(other)
        var found: [Range<Index>] = []
        var start = startIndex
        while let range = _firstRange(of: pattern, from: start) {
            found.append(range)
            if range.lowerBound == endIndex { break }
            start = range.isEmpty ? index(after: range.upperBound) : range.upperBound
        }
        return found
    }

    @_disfavoredOverload
    public func contains<C: Collection>(_ other: C) -> Bool where C.Element == Element {
        firstRange(of: other) != nil
    }

    @_disfavoredOverload
    public func split<C: Collection>(
        separator: C, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true
    ) -> [SubSequence] where C.Element == Element {
        var pieces: [SubSequence] = []
        var start = startIndex
        for range in ranges(of: separator) {
            if pieces.count >= maxSplits { break }
            if start != range.lowerBound || !omittingEmptySubsequences {
                pieces.append(_slice(start, range.lowerBound))
            }
            start = range.upperBound
        }
        if start != endIndex || !omittingEmptySubsequences { pieces.append(_slice(start, endIndex)) }
        return pieces
    }

    public func trimmingPrefix<Prefix: Sequence>(_ prefix: Prefix) -> SubSequence where Prefix.Element == Element {
        _slice(_endOfMatch(Array<Element>(prefix), at: startIndex) ?? startIndex, endIndex)
    }

    func _endOfMatch(_ pattern: [Element], at start: Index) -> Index? {
        var position = start
        for expected in pattern {
            if position == endIndex || self[position] != expected { return nil }
            position = index(after: position)
        }
        return position
    }

    func _firstRange(of pattern: [Element], from origin: Index) -> Range<Index>? {
        var start = origin
        while true {
            if let end = _endOfMatch(pattern, at: start) { return start..<end }
            if start == endIndex { return nil }
            start = index(after: start)
        }
    }
}

extension RangeReplaceableCollection where Element: Equatable {
    public func replacing<C: Collection, Replacement: Collection>(
        _ other: C, with replacement: Replacement, maxReplacements: Int = Int.max
    ) -> Self where C.Element == Element, Replacement.Element == Element {
        var result = Self()
        var start = startIndex
        for range in ranges(of: other).prefix(maxReplacements) {
            result.append(contentsOf: _slice(start, range.lowerBound))
            result.append(contentsOf: replacement)
            start = range.upperBound
        }
        result.append(contentsOf: _slice(start, endIndex))
        return result
    }

    public mutating func replace<C: Collection, Replacement: Collection>(
        _ other: C, with replacement: Replacement, maxReplacements: Int = Int.max
    ) where C.Element == Element, Replacement.Element == Element {
        self = replacing(other, with: replacement, maxReplacements: maxReplacements)
    }

    public mutating func trimPrefix<Prefix: Sequence>(_ prefix: Prefix) where Prefix.Element == Element {
        if let end = _endOfMatch(Array<Element>(prefix), at: startIndex) { _remove(startIndex, end) }
    }
}
