public protocol Equatable {
    static func == (lhs: Self, rhs: Self) -> Bool
}

extension Equatable {
    public static func != (lhs: Self, rhs: Self) -> Bool { !(lhs == rhs) }
}

public func ~= <T: Equatable>(pattern: T, value: T) -> Bool { pattern == value }

public protocol Comparable: Equatable {
    static func < (lhs: Self, rhs: Self) -> Bool
    static func <= (lhs: Self, rhs: Self) -> Bool
    static func >= (lhs: Self, rhs: Self) -> Bool
    static func > (lhs: Self, rhs: Self) -> Bool
}

extension Comparable {
    public static func <= (lhs: Self, rhs: Self) -> Bool { !(rhs < lhs) }
    public static func >= (lhs: Self, rhs: Self) -> Bool { !(lhs < rhs) }
    public static func > (lhs: Self, rhs: Self) -> Bool { rhs < lhs }
}

public func min<T: Comparable>(_ x: T, _ y: T) -> T { y < x ? y : x }

public func max<T: Comparable>(_ x: T, _ y: T) -> T { y >= x ? y : x }

public func min<T: Comparable>(_ x: T, _ y: T, _ z: T) -> T { min(min(x, y), z) }

public func max<T: Comparable>(_ x: T, _ y: T, _ z: T) -> T { max(max(x, y), z) }

public func min<T: Comparable>(_ x: T, _ y: T, _ z: T, _ rest: T...) -> T {
    var least: T = min(x, y, z)
    for value in rest where value < least { least = value }
    return least
}

public func max<T: Comparable>(_ x: T, _ y: T, _ z: T, _ rest: T...) -> T {
    var greatest: T = max(x, y, z)
    for value in rest where value >= greatest { greatest = value }
    return greatest
}
