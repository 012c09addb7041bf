/// Nil for a name that the engine's time-zone database lacks.
@_intrinsic("timeZoneOffset")
private func _offset(ofZone identifier: String, atSecondsSince1970 seconds: Double) -> Int?

@_intrinsic("currentTimeZone")
private func _currentTimeZone() -> String

public struct TimeZone: Hashable, CustomStringConvertible {
    public let identifier: String
    private let fixedOffset: Int?

    private init(name: String, fixedOffset: Int?) {
        identifier = name
        self.fixedOffset = fixedOffset
    }

    public init?(identifier: String) {
        if identifier == "UTC" || identifier == "GMT" {
            self = TimeZone.gmt
        } else if _offset(ofZone: identifier, atSecondsSince1970: 0) != nil {
            self.init(name: identifier, fixedOffset: nil)
        } else {
            return nil
        }
    }

    public init?(abbreviation: String) {
        guard let identifier = _zonesByAbbreviation[abbreviation] else { return nil }
        self.init(identifier: identifier)
    }

    public init?(secondsFromGMT seconds: Int) {
        if abs(seconds) > 18 * 3600 { return nil }
        self.init(name: seconds == 0 ? "GMT" : "GMT" + _offsetText(seconds, separator: ""), fixedOffset: seconds)
    }

    public static var gmt: TimeZone { TimeZone(name: "GMT", fixedOffset: 0) }
    public static var current: TimeZone { TimeZone(identifier: _currentTimeZone()) ?? gmt }
    public static var autoupdatingCurrent: TimeZone { current }

    public func secondsFromGMT(for date: Date = Date()) -> Int {
        fixedOffset ?? _offset(ofZone: identifier, atSecondsSince1970: date.timeIntervalSince1970) ?? 0
    }

    public var description: String { identifier }
}

private let _zonesByAbbreviation: [String: String] = [
    "UTC": "GMT", "GMT": "GMT", "BST": "Europe/London", "CET": "Europe/Paris", "CEST": "Europe/Paris",
    "EST": "America/New_York", "EDT": "America/New_York", "CST": "America/Chicago", "CDT": "America/Chicago",
    "MST": "America/Phoenix", "MDT": "America/Denver", "PST": "America/Los_Angeles", "PDT": "America/Los_Angeles",
    "IST": "Asia/Kolkata", "JST": "Asia/Tokyo", "KST": "Asia/Seoul", "HKT": "Asia/Hong_Kong", "SGT": "Asia/Singapore",
]

func _zeroPadded(_ value: Int, to width: Int) -> String {
    let digits = String(value)
    return String(repeating: "0", count: max(0, width - digits.count)) + digits
}

func _offsetText(_ seconds: Int, separator: String) -> String {
    let minutes = abs(seconds) / 60
    return (seconds < 0 ? "-" : "+") + _zeroPadded(minutes / 60, to: 2) + separator + _zeroPadded(minutes % 60, to: 2)
}

/// Only a name. Text is formatted and parsed in English whatever the locale.
public struct Locale: Hashable {
    public let identifier: String

    public init(identifier: String) { self.identifier = identifier }

    public static var current: Locale { Locale(identifier: "en_US") }
}
