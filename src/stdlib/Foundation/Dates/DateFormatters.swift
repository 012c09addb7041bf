/// Turns dates into text and back, by a fixed format and in English.
@objc open class DateFormatter: NSObject {
    open var dateFormat: String! = ""
    open var timeZone: TimeZone! = TimeZone.current
    open var locale: Locale! = Locale.current
    open var calendar: Calendar! = Calendar.current

    private var pattern: _DatePattern { _DatePattern(dateFormat ?? "") }

    open func string(from date: Date) -> String { pattern.text(of: date, in: timeZone ?? TimeZone.current) }
    open func date(from text: String) -> Date? { pattern.date(from: text, in: timeZone ?? TimeZone.current) }
}

@objc open class ISO8601DateFormatter: NSObject {
    public struct Options: OptionSet {
        public let rawValue: UInt
        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static let withYear: Options = Options(rawValue: 1)
        public static let withMonth: Options = Options(rawValue: 2)
        public static let withDay: Options = Options(rawValue: 16)
        public static let withTime: Options = Options(rawValue: 32)
        public static let withTimeZone: Options = Options(rawValue: 64)
        public static let withSpaceBetweenDateAndTime: Options = Options(rawValue: 128)
        public static let withDashSeparatorInDate: Options = Options(rawValue: 256)
        public static let withColonSeparatorInTime: Options = Options(rawValue: 512)
        public static let withColonSeparatorInTimeZone: Options = Options(rawValue: 1024)
        public static let withFractionalSeconds: Options = Options(rawValue: 2048)
        public static let withFullDate: Options = [.withYear, .withMonth, .withDay, .withDashSeparatorInDate]
        public static let withFullTime: Options = [
            .withTime, .withTimeZone, .withColonSeparatorInTime, .withColonSeparatorInTimeZone,
        ]
        public static let withInternetDateTime: Options = [.withFullDate, .withFullTime]
    }

    open var timeZone: TimeZone! = TimeZone.gmt
    open var formatOptions: Options = Options.withInternetDateTime

    private var pattern: _DatePattern {
        var fields: [String] = []
        if formatOptions.contains(.withYear) { fields.append("yyyy") }
        if formatOptions.contains(.withMonth) { fields.append("MM") }
        if formatOptions.contains(.withDay) { fields.append("dd") }
        var format = fields.joined(separator: formatOptions.contains(.withDashSeparatorInDate) ? "-" : "")
        if formatOptions.contains(.withTime) {
            if !format.isEmpty { format += formatOptions.contains(.withSpaceBetweenDateAndTime) ? " " : "'T'" }
            format += formatOptions.contains(.withColonSeparatorInTime) ? "HH:mm:ss" : "HHmmss"
            if formatOptions.contains(.withFractionalSeconds) { format += ".SSS" }
        }
        if formatOptions.contains(.withTimeZone) {
            format += formatOptions.contains(.withColonSeparatorInTimeZone) ? "XXX" : "XX"
        }
        return _DatePattern(format)
    }

    open func string(from date: Date) -> String { pattern.text(of: date, in: timeZone ?? TimeZone.gmt) }
    open func date(from text: String) -> Date? { pattern.date(from: text, in: timeZone ?? TimeZone.gmt) }
}

extension Date {
    public func ISO8601Format() -> String { ISO8601DateFormatter().string(from: self) }
}
