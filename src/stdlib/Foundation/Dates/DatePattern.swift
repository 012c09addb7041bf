private let _monthNames: [String] = [
    "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
    "December",
]
private let _weekdayNames: [String] = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]

/// A date format in the letters of Unicode's UTS 35, such as `yyyy-MM-dd'T'HH:mm`.
struct _DatePattern {
    fileprivate enum Piece {
        case literal(Character)
        case field(letter: Character, width: Int)
    }

    private var pieces: [Piece] = []

    init(_ format: String) {
        var isQuoted = false
        var previous: Character? = nil
        for character in format {
            if character == "'" {
                if previous == character { pieces.append(Piece.literal(character)) }
                isQuoted = !isQuoted
            } else if isQuoted || !character.isASCII || !character.isLetter {
                pieces.append(Piece.literal(character))
            } else if previous == character, case .field(_, let width) = pieces[pieces.count - 1] {
                pieces[pieces.count - 1] = Piece.field(letter: character, width: width + 1)
            } else {
                pieces.append(Piece.field(letter: character, width: 1))
            }
            previous = character
        }
    }

    func text(of date: Date, in zone: TimeZone) -> String {
        // Binary fractions fall just short of the millisecond that they were made from.
        let showsFraction = pieces.contains { (piece: Piece) -> Bool in
            if case .field("S", _) = piece { return true }
            return false
        }
        let time = _CivilTime(showsFraction ? date + 0.000_5 : date, in: zone)
        var text = ""
        for piece in pieces {
            switch piece {
            case .literal(let character): text.append(character)
            case .field(let letter, let width):
                text += _fieldText(letter, width: width, time: time, offset: zone.secondsFromGMT(for: date))
            }
        }
        return text
    }

    func date(from text: String, in zone: TimeZone) -> Date? {
        var reader = _DateReader(text, zone: zone)
        for index in 0..<pieces.count {
            switch pieces[index] {
            case .literal(let character):
                if !reader.skip(String(character)) { return nil }
            case .field(let letter, let width):
                var limit = 9
                if index + 1 < pieces.count, case .field = pieces[index + 1] { limit = width }
                if !reader.read(letter, width: width, digitLimit: limit) { return nil }
            }
        }
        return reader.result
    }
}

private func _name(_ name: String, width: Int) -> String { width == 4 ? name : String(name.prefix(width > 4 ? 1 : 3)) }

private func _refuseField(_ letter: Character) -> Never { fatalError("The date field '\(letter)' is not supported") }

private func _fieldText(_ letter: Character, width: Int, time: _CivilTime, offset: Int) -> String {
    switch letter {
    case "y", "u": return _zeroPadded(width == 2 ? time.year % 100 : time.year, to: width)
    case "M", "L":
        return width < 3 ? _zeroPadded(time.month, to: width) : _name(_monthNames[time.month - 1], width: width)
    case "d": return _zeroPadded(time.day, to: width)
    case "E": return _name(_weekdayNames[time.weekday - 1], width: width)
    case "H": return _zeroPadded(time.hour, to: width)
    case "h": return _zeroPadded((time.hour + 11) % 12 + 1, to: width)
    case "a": return time.hour < 12 ? "AM" : "PM"
    case "m": return _zeroPadded(time.minute, to: width)
    case "s": return _zeroPadded(time.second, to: width)
    case "S": return String((_zeroPadded(Int(time.fraction * 1000), to: 3) + "000000").prefix(width))
    case "Z", "X", "x":
        let isExtended = letter == "Z" ? width == 5 : width == 3 || width == 5
        if offset == 0 && (letter == "X" || (letter == "Z" && isExtended)) { return "Z" }
        return _offsetText(offset, separator: isExtended ? ":" : "")
    case "z": return offset == 0 ? "GMT" : "GMT" + _offsetText(offset, separator: ":")
    default: _refuseField(letter)
    }
}

private struct _DateReader {
    private var rest: Substring
    private var zone: TimeZone
    private var time = _CivilTime()
    private var isAfternoon: Bool? = nil

    init(_ text: String, zone: TimeZone) {
        rest = Substring(text)
        self.zone = zone
        time.year = 2000
    }

    var result: Date? {
        if !rest.isEmpty || !time.isValid { return nil }
        var complete = time
        if let isAfternoon = isAfternoon { complete.hour = time.hour % 12 + (isAfternoon ? 12 : 0) }
        return complete.date(in: zone)
    }

    mutating func skip(_ word: String) -> Bool {
        if rest.prefix(word.count).lowercased() != word.lowercased() { return false }
        rest = rest.dropFirst(word.count)
        return true
    }

    mutating func read(_ letter: Character, width: Int, digitLimit: Int) -> Bool {
        if letter == "E" { return index(in: _weekdayNames) != nil }
        if "ZXxz".contains(letter) { return readZone() }
        if letter == "a" {
            guard let half = index(in: ["AM", "PM"]) else { return false }
            isAfternoon = half == 1
            return true
        }
        if (letter == "M" || letter == "L") && width >= 3 {
            guard let month = index(in: _monthNames) else { return false }
            time.month = month + 1
            return true
        }
        let text = digits(atMost: digitLimit)
        guard let value = Int(text) else { return false }
        switch letter {
        case "y", "u": time.year = width == 2 && text.count == 2 ? value + (value < 50 ? 2000 : 1900) : value
        case "M", "L": time.month = value
        case "d": time.day = value
        case "H", "h": time.hour = value
        case "m": time.minute = value
        case "s": time.second = value
        case "S": time.fraction = Double("0." + String(text.prefix(3))) ?? 0
        default: _refuseField(letter)
        }
        return true
    }

    private mutating func digits(atMost limit: Int) -> String {
        var text = ""
        while text.count < limit, let next = rest.first, next.isASCII && next.isNumber {
            text.append(next)
            rest = rest.dropFirst()
        }
        return text
    }

    private mutating func index(in names: [String]) -> Int? {
        for index in 0..<names.count {
            if skip(names[index]) || skip(String(names[index].prefix(3))) { return index }
        }
        return nil
    }

    private mutating func readZone() -> Bool {
        let isNamed = skip("Z") || skip("GMT") || skip("UTC")
        let isBehind = skip("-")
        zone = TimeZone.gmt
        if !isBehind && !skip("+") { return isNamed }
        guard let hours = Int(digits(atMost: 2)) else { return false }
        _ = skip(":")
        let seconds = hours * 3600 + (Int(digits(atMost: 2)) ?? 0) * 60
        guard let named = TimeZone(secondsFromGMT: isBehind ? -seconds : seconds) else { return false }
        zone = named
        return true
    }
}
