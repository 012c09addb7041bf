/// Seconds.
public typealias TimeInterval = Double

@_intrinsic("secondsSince1970")
private func _secondsSince1970() -> Double

/// A moment, apart from any calendar or time zone.
public struct Date: Hashable, Comparable, Strideable, CustomStringConvertible, CustomDebugStringConvertible {
    public typealias Stride = TimeInterval

    /// Since the start of 2001 in UTC.
    public let timeIntervalSinceReferenceDate: TimeInterval

    public static let timeIntervalBetween1970AndReferenceDate: TimeInterval = 978_307_200
    public static let distantPast: Date = Date(timeIntervalSinceReferenceDate: -63_114_076_800)
    public static let distantFuture: Date = Date(timeIntervalSinceReferenceDate: 63_113_904_000)
    public static var now: Date { Date() }

    public init(timeIntervalSinceReferenceDate seconds: TimeInterval) { timeIntervalSinceReferenceDate = seconds }

    public init(timeIntervalSince1970 seconds: TimeInterval) {
        self.init(timeIntervalSinceReferenceDate: seconds - Date.timeIntervalBetween1970AndReferenceDate)
    }

    public init() { self.init(timeIntervalSince1970: _secondsSince1970()) }
    public init(timeIntervalSinceNow seconds: TimeInterval) { self.init(timeInterval: seconds, since: Date()) }

    public init(timeInterval seconds: TimeInterval, since date: Date) {
        self.init(timeIntervalSinceReferenceDate: date.timeIntervalSinceReferenceDate + seconds)
    }

    public var timeIntervalSince1970: TimeInterval {
        timeIntervalSinceReferenceDate + Date.timeIntervalBetween1970AndReferenceDate
    }

    public var timeIntervalSinceNow: TimeInterval { timeIntervalSince(Date()) }

    public func timeIntervalSince(_ date: Date) -> TimeInterval {
        timeIntervalSinceReferenceDate - date.timeIntervalSinceReferenceDate
    }

    public func addingTimeInterval(_ seconds: TimeInterval) -> Date { Date(timeInterval: seconds, since: self) }
    public mutating func addTimeInterval(_ seconds: TimeInterval) { self = addingTimeInterval(seconds) }
    public func distance(to other: Date) -> TimeInterval { other.timeIntervalSince(self) }
    public func advanced(by seconds: TimeInterval) -> Date { addingTimeInterval(seconds) }
    public func compare(_ other: Date) -> ComparisonResult { ComparisonResult(_comparing: self, other) }

    public static func == (left: Date, right: Date) -> Bool {
        left.timeIntervalSinceReferenceDate == right.timeIntervalSinceReferenceDate
    }

    public static func < (left: Date, right: Date) -> Bool {
        left.timeIntervalSinceReferenceDate < right.timeIntervalSinceReferenceDate
    }

    public static func + (date: Date, seconds: TimeInterval) -> Date { date.addingTimeInterval(seconds) }
    public static func - (date: Date, seconds: TimeInterval) -> Date { date.addingTimeInterval(-seconds) }
    public static func += (date: inout Date, seconds: TimeInterval) { date = date + seconds }
    public static func -= (date: inout Date, seconds: TimeInterval) { date = date - seconds }

    public var description: String { _DatePattern("yyyy-MM-dd HH:mm:ss Z").text(of: self, in: TimeZone.gmt) }
    public var debugDescription: String { description }
}

/// A closed span of time.
public struct DateInterval: Hashable, Comparable, CustomStringConvertible {
    public var start: Date
    public var duration: TimeInterval

    public init(start: Date, duration: TimeInterval) {
        precondition(duration >= 0, "Negative durations are not allowed")
        self.start = start
        self.duration = duration
    }

    public init(start: Date, end: Date) { self.init(start: start, duration: end.timeIntervalSince(start)) }

    public var end: Date {
        get { start + duration }
        set { self = DateInterval(start: start, end: newValue) }
    }

    public func contains(_ date: Date) -> Bool { start <= date && date <= end }
    public func intersects(_ other: DateInterval) -> Bool { start <= other.end && other.start <= end }

    public func intersection(with other: DateInterval) -> DateInterval? {
        if !intersects(other) { return nil }
        return DateInterval(start: max(start, other.start), end: min(end, other.end))
    }

    public static func < (left: DateInterval, right: DateInterval) -> Bool {
        left.start == right.start ? left.duration < right.duration : left.start < right.start
    }

    public var description: String { "\(start) to \(end)" }
}
