extension StringProtocol {
    public var capitalized: String { _capitalized(_text) }
    public var localizedCapitalized: String { capitalized }
    public var localizedUppercase: String { uppercased() }
    public var localizedLowercase: String { lowercased() }

    public var precomposedStringWithCanonicalMapping: String { _normalized(_text, "NFC") }
    public var decomposedStringWithCanonicalMapping: String { _normalized(_text, "NFD") }
    public var precomposedStringWithCompatibilityMapping: String { _normalized(_text, "NFKC") }
    public var decomposedStringWithCompatibilityMapping: String { _normalized(_text, "NFKD") }

    public func appending<T: StringProtocol>(_ other: T) -> String { _text + other._text }

    public func trimmingCharacters(in set: CharacterSet) -> String {
        let scalars = unicodeScalars
        let isKept = { (scalar: Unicode.Scalar) -> Bool in !set.contains(scalar) }
        guard let first = scalars.firstIndex(where: isKept), let last = scalars.lastIndex(where: isKept) else {
            return ""
        }
        return _base._portion(from: first, to: scalars.index(after: last))
    }

    /// Lengths count UTF-16 units.
    public func padding<T: StringProtocol>(toLength length: Int, withPad pad: T, startingAt padIndex: Int) -> String {
        var units = [UInt16](utf16.prefix(length))
        let filler = [UInt16](pad.utf16)
        let missing = length - units.count
        precondition(missing == 0 || (padIndex >= 0 && padIndex < filler.count), "out of range padIndex")
        for offset in 0..<missing { units.append(filler[(padIndex + offset) % filler.count]) }
        return Unicode.UTF16._decode(units)
    }

    public func enumerateLines(invoking body: (String, inout Bool) -> Void) {
        var lines = _text.split(omittingEmptySubsequences: false, whereSeparator: { $0.isNewline })
        if lines[lines.count - 1].isEmpty { lines.removeLast() }
        var stop = false
        for line in lines {
            body(line._text, &stop)
            if stop { return }
        }
    }

    public func addingPercentEncoding(withAllowedCharacters allowed: CharacterSet) -> String? {
        var encoded = ""
        for byte in Unicode.UTF8._encode(_text) {
            let scalar = Unicode.Scalar(byte)
            if scalar.isASCII && allowed.contains(scalar) {
                encoded += String(scalar)
            } else {
                encoded += (byte < 16 ? "%0" : "%") + String(byte, radix: 16, uppercase: true)
            }
        }
        return encoded
    }

    public var removingPercentEncoding: String? { _percentDecoded(_text) }
}

@_intrinsic("stringCapitalized")
private func _capitalized(_ text: String) -> String

@_intrinsic("stringNormalized")
private func _normalized(_ text: String, _ form: String) -> String

@_intrinsic("percentDecoded")
private func _percentDecoded(_ text: String) -> String?
