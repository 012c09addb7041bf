/// Year, month, day, hour, minute, second and weekday in UTC, by the Gregorian calendar.
@_intrinsic("civilFields")
private func _civilFields(ofSecondsSince1970 seconds: Double) -> [Int]

/// The inverse, for the first six fields. Those out of range carry over.
@_intrinsic("secondsOfCivilFields")
private func _secondsSince1970(ofFields fields: [Int]) -> Double

/// What a calendar and a clock on the wall show.
struct _CivilTime {
    var year: Int = 1
    var month: Int = 1
    var day: Int = 1
    var hour: Int = 0
    var minute: Int = 0
    var second: Int = 0
    var fraction: Double = 0

    init() {}

    init(_ date: Date, in zone: TimeZone) {
        let whole = date.timeIntervalSinceReferenceDate.rounded(.down)
        let shift = Date.timeIntervalBetween1970AndReferenceDate + Double(zone.secondsFromGMT(for: date))
        let fields = _civilFields(ofSecondsSince1970: whole + shift)
        year = fields[0]
        month = fields[1]
        day = fields[2]
        hour = fields[3]
        minute = fields[4]
        second = fields[5]
        fraction = date.timeIntervalSinceReferenceDate - whole
    }

    private var secondsAsIfUTC: Double { _secondsSince1970(ofFields: [year, month, day, hour, minute, second]) }

    /// Sunday is 1.
    var weekday: Int { _civilFields(ofSecondsSince1970: secondsAsIfUTC)[6] }

    var daysInMonth: Int {
        _civilFields(ofSecondsSince1970: _secondsSince1970(ofFields: [year, month + 1, 0, 0, 0, 0]))[2]
    }

    var isValid: Bool {
        (1...12).contains(month) && day >= 1 && day <= daysInMonth && hour < 24 && minute < 60 && second < 60
    }

    /// A time that occurs twice is the earlier one, and a time that is skipped moves on by the gap.
    func date(in zone: TimeZone) -> Date {
        let naive = Date(timeIntervalSince1970: secondsAsIfUTC) + fraction
        let before = zone.secondsFromGMT(for: naive - 86_400)
        let after = zone.secondsFromGMT(for: naive + 86_400)
        let early = naive - Double(before)
        let late = naive - Double(after)
        return zone.secondsFromGMT(for: early) != before && zone.secondsFromGMT(for: late) == after ? late : early
    }
}
