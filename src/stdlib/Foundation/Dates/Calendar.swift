/// Parts of a date, or amounts of time in a calendar's units.
public struct DateComponents: Hashable {
    public var calendar: Calendar?
    public var timeZone: TimeZone?
    public var year: Int?
    public var month: Int?
    public var day: Int?
    public var hour: Int?
    public var minute: Int?
    public var second: Int?
    public var nanosecond: Int?
    public var weekday: Int?
    public var weekdayOrdinal: Int?
    public var weekOfYear: Int?

    public init(
        calendar: Calendar? = nil, timeZone: TimeZone? = nil, year: Int? = nil, month: Int? = nil, day: Int? = nil,
        hour: Int? = nil, minute: Int? = nil, second: Int? = nil, nanosecond: Int? = nil, weekday: Int? = nil,
        weekdayOrdinal: Int? = nil, weekOfYear: Int? = nil
    ) {
        self.calendar = calendar
        self.timeZone = timeZone
        self.year = year
        self.month = month
        self.day = day
        self.hour = hour
        self.minute = minute
        self.second = second
        self.nanosecond = nanosecond
        self.weekday = weekday
        self.weekdayOrdinal = weekdayOrdinal
        self.weekOfYear = weekOfYear
    }

    public var date: Date? { calendar?.date(from: self) }

    public func value(for component: Calendar.Component) -> Int? {
        switch component {
        case .year: return year
        case .month: return month
        case .weekOfYear: return weekOfYear
        case .day: return day
        case .weekday: return weekday
        case .hour: return hour
        case .minute: return minute
        case .second: return second
        case .nanosecond: return nanosecond
        }
    }

    public mutating func setValue(_ value: Int?, for component: Calendar.Component) {
        switch component {
        case .year: year = value
        case .month: month = value
        case .weekOfYear: weekOfYear = value
        case .day: day = value
        case .weekday: weekday = value
        case .hour: hour = value
        case .minute: minute = value
        case .second: second = value
        case .nanosecond: nanosecond = value
        }
    }
}

/// The Gregorian calendar, also for dates before it came into use.
public struct Calendar: Hashable {
    public enum Identifier {
        case gregorian, iso8601
    }

    /// From the largest unit to the smallest.
    public enum Component: CaseIterable {
        case year, month, weekOfYear, day, weekday, hour, minute, second, nanosecond
    }

    public let identifier: Identifier
    public var timeZone: TimeZone = TimeZone.current
    public var locale: Locale? = nil
    public var firstWeekday: Int
    public var minimumDaysInFirstWeek: Int

    public init(identifier: Identifier) {
        self.identifier = identifier
        firstWeekday = identifier == .iso8601 ? 2 : 1
        minimumDaysInFirstWeek = identifier == .iso8601 ? 4 : 1
    }

    public static var current: Calendar { Calendar(identifier: .gregorian) }
    public static var autoupdatingCurrent: Calendar { current }

    public func component(_ component: Component, from date: Date) -> Int {
        let time = _CivilTime(date, in: timeZone)
        switch component {
        case .year: return time.year
        case .month: return time.month
        case .weekOfYear: return weekOfYear(time)
        case .day: return time.day
        case .weekday: return time.weekday
        case .hour: return time.hour
        case .minute: return time.minute
        case .second: return time.second
        case .nanosecond: return Int(time.fraction * 1e9)
        }
    }

    /// A week belongs to the year that holds its deciding day: Thursday, under ISO 8601.
    private func weekOfYear(_ time: _CivilTime) -> Int {
        var deciding = time
        deciding.day += 7 - minimumDaysInFirstWeek - (time.weekday - firstWeekday + 7) % 7
        let date = deciding.date(in: TimeZone.gmt)
        var newYear = _CivilTime()
        newYear.year = _CivilTime(date, in: TimeZone.gmt).year
        return Int(date.timeIntervalSince(newYear.date(in: TimeZone.gmt))) / (7 * 86_400) + 1
    }

    public func dateComponents(_ components: Set<Component>, from date: Date) -> DateComponents {
        var result = DateComponents()
        for unit in components { result.setValue(component(unit, from: date), for: unit) }
        return result
    }

    /// As many of each unit as fit, from the largest down.
    public func dateComponents(_ components: Set<Component>, from start: Date, to end: Date) -> DateComponents {
        var result = DateComponents()
        let step = start <= end ? 1 : -1
        for unit in Component.allCases where components.contains(unit) {
            var count = Int(end.timeIntervalSince(adding(result, to: start)) / Calendar.longestDuration(of: unit))
            while unit != .nanosecond {
                result.setValue(count + step, for: unit)
                if adding(result, to: start).timeIntervalSince(end) * Double(step) > 0 { break }
                count += step
            }
            result.setValue(count, for: unit)
        }
        return result
    }

    private static func longestDuration(of unit: Component) -> TimeInterval {
        switch unit {
        case .year: return 367 * 86_400
        case .month: return 32 * 86_400
        case .weekOfYear: return 7 * 86_400 + 7200
        case .day, .weekday: return 86_400 + 7200
        case .hour: return 3600
        case .minute: return 60
        case .second: return 1
        case .nanosecond: return 1e-9
        }
    }

    public func date(from components: DateComponents) -> Date? {
        var time = _CivilTime()
        time.year = components.year ?? 1
        time.month = components.month ?? 1
        time.day = components.day ?? ordinalDay(components, inMonthOf: time) ?? 1
        time.hour = components.hour ?? 0
        time.minute = components.minute ?? 0
        time.second = components.second ?? 0
        time.fraction = Double(components.nanosecond ?? 0) / 1e9
        return time.date(in: components.timeZone ?? timeZone)
    }

    /// The day of the second Tuesday, say. A negative ordinal counts from the end of the month.
    private func ordinalDay(_ components: DateComponents, inMonthOf month: _CivilTime) -> Int? {
        guard let weekday = components.weekday, let ordinal = components.weekdayOrdinal else { return nil }
        var anchor = month
        anchor.day = 1
        if ordinal < 0 {
            anchor.month += 1
            anchor.day = 0
        }
        let edge = _CivilTime(anchor.date(in: TimeZone.gmt), in: TimeZone.gmt)
        if ordinal < 0 { return edge.day - (edge.weekday - weekday + 7) % 7 + 7 * (ordinal + 1) }
        return 1 + (weekday - edge.weekday + 7) % 7 + 7 * (ordinal - 1)
    }

    public func date(byAdding components: DateComponents, to date: Date) -> Date? { adding(components, to: date) }

    public func date(byAdding component: Component, value: Int, to date: Date) -> Date? {
        var amount = DateComponents()
        amount.setValue(value, for: component)
        return adding(amount, to: date)
    }

    /// Months and days keep the time on the clock, and a day that the new month lacks becomes its last.
    private func adding(_ amount: DateComponents, to date: Date) -> Date {
        let months: Int = (amount.year ?? 0) * 12 + (amount.month ?? 0)
        let days: Int = (amount.weekOfYear ?? 0) * 7 + (amount.day ?? 0) + (amount.weekday ?? 0)
        let seconds: Int = (amount.hour ?? 0) * 3600 + (amount.minute ?? 0) * 60 + (amount.second ?? 0)
        var time = _CivilTime(date, in: timeZone)
        time.month += months
        time.day = min(time.day, time.daysInMonth) + days
        let moved = months == 0 && days == 0 ? date : time.date(in: timeZone)
        return moved + (Double(seconds) + Double(amount.nanosecond ?? 0) / 1e9)
    }

    public func date(bySettingHour hour: Int, minute: Int, second: Int, of date: Date) -> Date? {
        var parts = dateComponents([.year, .month, .day], from: date)
        parts.hour = hour
        parts.minute = minute
        parts.second = second
        return self.date(from: parts)
    }

    public func startOfDay(for date: Date) -> Date {
        self.date(bySettingHour: 0, minute: 0, second: 0, of: date) ?? date
    }
    public func isDate(_ date: Date, inSameDayAs other: Date) -> Bool {
        startOfDay(for: date) == startOfDay(for: other)
    }
    public func isDateInToday(_ date: Date) -> Bool { isDate(date, inSameDayAs: Date()) }
    public func isDateInWeekend(_ date: Date) -> Bool { component(.weekday, from: date) % 6 == 1 }
}
