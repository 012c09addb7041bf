public typealias NSPoint = CGPoint
public typealias NSSize = CGSize
public typealias NSRect = CGRect

public struct CGPoint: Hashable, CustomDebugStringConvertible {
    public var x: CGFloat
    public var y: CGFloat

    public init(x: CGFloat, y: CGFloat) {
        self.x = x
        self.y = y
    }

    public init(x: Double, y: Double) { self.init(x: CGFloat(x), y: CGFloat(y)) }
    public init(x: Int, y: Int) { self.init(x: CGFloat(x), y: CGFloat(y)) }
    public init() { self.init(x: 0, y: 0) }

    public static var zero: CGPoint { CGPoint() }

    public func equalTo(_ other: CGPoint) -> Bool { self == other }

    public var debugDescription: String { "(\(x), \(y))" }
}

public struct CGSize: Hashable, CustomDebugStringConvertible {
    public var width: CGFloat
    public var height: CGFloat

    public init(width: CGFloat, height: CGFloat) {
        self.width = width
        self.height = height
    }

    public init(width: Double, height: Double) { self.init(width: CGFloat(width), height: CGFloat(height)) }
    public init(width: Int, height: Int) { self.init(width: CGFloat(width), height: CGFloat(height)) }
    public init() { self.init(width: 0, height: 0) }

    public static var zero: CGSize { CGSize() }

    public func equalTo(_ other: CGSize) -> Bool { self == other }

    public var debugDescription: String { "(\(width), \(height))" }
}

public struct CGVector: Hashable, CustomDebugStringConvertible {
    public var dx: CGFloat
    public var dy: CGFloat

    public init(dx: CGFloat, dy: CGFloat) {
        self.dx = dx
        self.dy = dy
    }

    public init(dx: Double, dy: Double) { self.init(dx: CGFloat(dx), dy: CGFloat(dy)) }
    public init(dx: Int, dy: Int) { self.init(dx: CGFloat(dx), dy: CGFloat(dy)) }
    public init() { self.init(dx: 0, dy: 0) }

    public static var zero: CGVector { CGVector() }

    public var debugDescription: String { "(\(dx), \(dy))" }
}

/// A rectangle. Its size may be negative; its edges, width and height are those of the standardized rectangle.
public struct CGRect: Hashable, CustomDebugStringConvertible {
    public var origin: CGPoint
    public var size: CGSize

    public init(origin: CGPoint, size: CGSize) {
        self.origin = origin
        self.size = size
    }

    public init(x: CGFloat, y: CGFloat, width: CGFloat, height: CGFloat) {
        self.init(origin: CGPoint(x: x, y: y), size: CGSize(width: width, height: height))
    }

    public init(x: Double, y: Double, width: Double, height: Double) {
        self.init(origin: CGPoint(x: x, y: y), size: CGSize(width: width, height: height))
    }

    public init(x: Int, y: Int, width: Int, height: Int) {
        self.init(origin: CGPoint(x: x, y: y), size: CGSize(width: width, height: height))
    }

    public init() { self.init(origin: CGPoint(), size: CGSize()) }

    private init(minX: CGFloat, minY: CGFloat, maxX: CGFloat, maxY: CGFloat) {
        self.init(x: minX, y: minY, width: maxX - minX, height: maxY - minY)
    }

    public static var zero: CGRect { CGRect() }

    /// What rectangles that do not meet have in common.
    public static var null: CGRect { CGRect(origin: CGPoint(x: CGFloat.infinity, y: CGFloat.infinity), size: CGSize()) }

    public static var infinite: CGRect {
        let extent = CGFloat.greatestFiniteMagnitude
        return CGRect(x: -extent / 2, y: -extent / 2, width: extent, height: extent)
    }

    public var width: CGFloat { abs(size.width) }
    public var height: CGFloat { abs(size.height) }
    public var minX: CGFloat { origin.x + min(size.width, 0) }
    public var minY: CGFloat { origin.y + min(size.height, 0) }
    public var maxX: CGFloat { origin.x + max(size.width, 0) }
    public var maxY: CGFloat { origin.y + max(size.height, 0) }
    public var midX: CGFloat { origin.x + size.width / 2 }
    public var midY: CGFloat { origin.y + size.height / 2 }

    public var isNull: Bool { origin.x == CGFloat.infinity || origin.y == CGFloat.infinity }
    public var isEmpty: Bool { isNull || width == 0 || height == 0 }
    public var isInfinite: Bool { self == CGRect.infinite }

    public var standardized: CGRect { isNull ? CGRect.null : CGRect(x: minX, y: minY, width: width, height: height) }

    public var integral: CGRect {
        if isNull { return self }
        return CGRect(
            minX: minX.rounded(.down), minY: minY.rounded(.down), maxX: maxX.rounded(.up), maxY: maxY.rounded(.up)
        )
    }

    public func offsetBy(dx: CGFloat, dy: CGFloat) -> CGRect {
        isNull ? self : CGRect(x: minX + dx, y: minY + dy, width: width, height: height)
    }

    public func insetBy(dx: CGFloat, dy: CGFloat) -> CGRect {
        if isNull || width < dx * 2 || height < dy * 2 { return CGRect.null }
        return CGRect(x: minX + dx, y: minY + dy, width: width - dx * 2, height: height - dy * 2)
    }

    public func union(_ other: CGRect) -> CGRect {
        if isNull { return other }
        if other.isNull { return self }
        return CGRect(
            minX: min(minX, other.minX), minY: min(minY, other.minY),
            maxX: max(maxX, other.maxX), maxY: max(maxY, other.maxY)
        )
    }

    public func intersection(_ other: CGRect) -> CGRect {
        if isNull || other.isNull { return CGRect.null }
        let common = CGRect(
            minX: max(minX, other.minX), minY: max(minY, other.minY),
            maxX: min(maxX, other.maxX), maxY: min(maxY, other.maxY)
        )
        return common.size.width < 0 || common.size.height < 0 ? CGRect.null : common
    }

    public func intersects(_ other: CGRect) -> Bool {
        minX < other.maxX && other.minX < maxX && minY < other.maxY && other.minY < maxY
    }

    public func contains(_ point: CGPoint) -> Bool {
        point.x >= minX && point.x < maxX && point.y >= minY && point.y < maxY
    }

    public func contains(_ other: CGRect) -> Bool { union(other) == self }
    public func equalTo(_ other: CGRect) -> Bool { self == other }

    public static func == (left: CGRect, right: CGRect) -> Bool {
        left.standardized.origin == right.standardized.origin && left.standardized.size == right.standardized.size
    }

    public func hash(into hasher: inout Hasher) {
        hasher.combine(standardized.origin)
        hasher.combine(standardized.size)
    }

    public var debugDescription: String { "(\(origin.x), \(origin.y), \(size.width), \(size.height))" }
}
