public let NSNotFound: Int = Int.max

let _notFound: NSRange = NSRange(location: NSNotFound, length: 0)

/// A start and a length. In a string, both count UTF-16 units.
public struct NSRange: Hashable, CustomStringConvertible, CustomDebugStringConvertible {
    public var location: Int
    public var length: Int

    public init(location: Int, length: Int) {
        self.location = location
        self.length = length
    }

    public init() { self.init(location: 0, length: 0) }

    public init<R: RangeExpression>(_ region: R) where R.Bound == Int {
        let range: Range<Int> = region.relative(to: 0..<Int.max)
        self.init(location: range.lowerBound, length: range.count)
    }

    public init<R: RangeExpression>(_ region: R, in text: String) where R.Bound == String.Index {
        let range: Range<String.Index> = region.relative(to: text)
        let start = range.lowerBound.utf16Offset(in: text)
        self.init(location: start, length: range.upperBound.utf16Offset(in: text) - start)
    }

    public var lowerBound: Int { location }
    public var upperBound: Int { location + length }

    public func contains(_ index: Int) -> Bool { index >= location && index - location < length }

    public func union(_ other: NSRange) -> NSRange {
        let start = min(location, other.location)
        return NSRange(location: start, length: max(upperBound, other.upperBound) - start)
    }

    public mutating func formUnion(_ other: NSRange) { self = union(other) }

    public func intersection(_ other: NSRange) -> NSRange? {
        if !contains(other.location) && !other.contains(location) { return nil }
        let start = max(location, other.location)
        return NSRange(location: start, length: min(upperBound, other.upperBound) - start)
    }

    public var description: String { "{\(location), \(length)}" }
    public var debugDescription: String { location == NSNotFound ? "{NSNotFound, \(length)}" : description }
}

public func NSMakeRange(_ location: Int, _ length: Int) -> NSRange { NSRange(location: location, length: length) }
public func NSMaxRange(_ range: NSRange) -> Int { range.upperBound }
public func NSLocationInRange(_ index: Int, _ range: NSRange) -> Bool { range.contains(index) }
public func NSEqualRanges(_ left: NSRange, _ right: NSRange) -> Bool { left == right }
public func NSUnionRange(_ left: NSRange, _ right: NSRange) -> NSRange { left.union(right) }
public func NSIntersectionRange(_ left: NSRange, _ right: NSRange) -> NSRange { left.intersection(right) ?? NSRange() }
public func NSStringFromRange(_ range: NSRange) -> String { range.description }

extension Range where Bound == Int {
    public init?(_ range: NSRange) {
        if range.location == NSNotFound { return nil }
        self = range.location..<range.upperBound
    }
}

extension Range where Bound == String.Index {
    public init?(_ range: NSRange, in text: String) {
        if range.location == NSNotFound || range.location < 0 || range.upperBound > text.utf16.count { return nil }
        let start = String.Index(utf16Offset: range.location, in: text)
        self = start..<String.Index(utf16Offset: range.upperBound, in: text)
    }
}
