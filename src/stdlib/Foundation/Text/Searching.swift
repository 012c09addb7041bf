extension String {
    public struct CompareOptions: OptionSet, Sendable {
        public let rawValue: UInt

        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static var caseInsensitive: String.CompareOptions { String.CompareOptions(rawValue: 1) }
        public static var literal: String.CompareOptions { String.CompareOptions(rawValue: 2) }
        public static var backwards: String.CompareOptions { String.CompareOptions(rawValue: 4) }
        public static var anchored: String.CompareOptions { String.CompareOptions(rawValue: 8) }
        public static var numeric: String.CompareOptions { String.CompareOptions(rawValue: 64) }
        public static var diacriticInsensitive: String.CompareOptions { String.CompareOptions(rawValue: 128) }
        public static var widthInsensitive: String.CompareOptions { String.CompareOptions(rawValue: 256) }
        public static var forcedOrdering: String.CompareOptions { String.CompareOptions(rawValue: 512) }
        public static var regularExpression: String.CompareOptions { String.CompareOptions(rawValue: 1024) }
    }
}

extension NSString {
    public typealias CompareOptions = String.CompareOptions
}

// Unlike the standard library's `contains`, which these hide, Foundation's finds the empty string nowhere.

extension String {
    public func contains<T: StringProtocol>(_ other: T) -> Bool {
        !other.isEmpty && (_plainlyContains(self, other._text) ?? (_find(self, other._text, 0) != nil))
    }
}

extension Substring {
    public func contains<T: StringProtocol>(_ other: T) -> Bool { _text.contains(other) }
}

// Every locale is treated as English.
extension StringProtocol {
    func _part(_ range: Range<String.Index>?) -> Substring { self[range ?? startIndex..<endIndex] }

    public func range<T: StringProtocol>(
        of target: T, options: String.CompareOptions = [], range: Range<String.Index>? = nil, locale: Locale? = nil
    ) -> Range<String.Index>? {
        let part = _part(range)
        guard let match = _find(part._text, target._text, options.rawValue) else { return nil }
        return String.Index(utf16Offset: match.0, in: part)..<String.Index(utf16Offset: match.1, in: part)
    }

    public func rangeOfCharacter(
        from set: CharacterSet, options: String.CompareOptions = [], range: Range<String.Index>? = nil
    ) -> Range<String.Index>? {
        var scalars = _part(range).unicodeScalars
        let isBackwards = options.contains(.backwards)
        if options.contains(.anchored) { scalars = isBackwards ? scalars.suffix(1) : scalars.prefix(1) }
        let isMember = { (scalar: Unicode.Scalar) -> Bool in set.contains(scalar) }
        guard let start = isBackwards ? scalars.lastIndex(where: isMember) : scalars.firstIndex(where: isMember) else {
            return nil
        }
        return start..<scalars.index(after: start)
    }

    public func localizedCaseInsensitiveContains<T: StringProtocol>(_ other: T) -> Bool {
        range(of: other, options: .caseInsensitive) != nil
    }

    public func localizedStandardContains<T: StringProtocol>(_ other: T) -> Bool {
        localizedStandardRange(of: other) != nil
    }

    public func localizedStandardRange<T: StringProtocol>(of other: T) -> Range<String.Index>? {
        range(of: other, options: [.caseInsensitive, .diacriticInsensitive])
    }

    public func replacingOccurrences<Target: StringProtocol, Replacement: StringProtocol>(
        of target: Target, with replacement: Replacement, options: String.CompareOptions = [],
        range: Range<String.Index>? = nil
    ) -> String {
        let part = _part(range)
        let replaced = _replaceAll(part._text, target._text, replacement._text, options.rawValue)
        return replacingCharacters(in: part.startIndex..<part.endIndex, with: replaced)
    }

    public func replacingCharacters<R: RangeExpression, T: StringProtocol>(in range: R, with replacement: T) -> String
    where R.Bound == String.Index {
        let bounds = range.relative(to: self)
        return self[startIndex..<bounds.lowerBound]._text + replacement._text + self[bounds.upperBound..<endIndex]._text
    }

    public func components<T: StringProtocol>(separatedBy separator: T) -> [String] {
        _components(_text, separator._text)
    }

    public func components(separatedBy separators: CharacterSet) -> [String] {
        var pieces: [String] = []
        var piece = ""
        for scalar in unicodeScalars {
            if separators.contains(scalar) {
                pieces.append(piece)
                piece = ""
            } else {
                piece += String(scalar)
            }
        }
        pieces.append(piece)
        return pieces
    }

    public func compare<T: StringProtocol>(
        _ other: T, options: String.CompareOptions = [], range: Range<String.Index>? = nil, locale: Locale? = nil
    ) -> ComparisonResult {
        let text = _part(range)._text
        if locale != nil { return ComparisonResult(_comparing: _collate(text, other._text, options.rawValue), 0) }
        return ComparisonResult(_comparing: _compare(text, other._text, options.rawValue), 0)
    }

    public func caseInsensitiveCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
        compare(other, options: .caseInsensitive)
    }

    public func localizedCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
        compare(other, locale: Locale.current)
    }

    public func localizedCaseInsensitiveCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
        compare(other, options: .caseInsensitive, locale: Locale.current)
    }

    public func localizedStandardCompare<T: StringProtocol>(_ other: T) -> ComparisonResult {
        compare(other, options: [.caseInsensitive, .numeric, .forcedOrdering], locale: Locale.current)
    }

    public func folding(options: String.CompareOptions = [], locale: Locale?) -> String {
        _folded(_text, options.rawValue)
    }

    public func commonPrefix<T: StringProtocol>(with other: T, options: String.CompareOptions = []) -> String {
        var prefix = ""
        for (mine, theirs) in zip(_text, other._text) {
            if _compare(String(mine), String(theirs), options.rawValue) != 0 { break }
            prefix.append(mine)
        }
        return prefix
    }
}

@_intrinsic("stringFind")
private func _find(_ text: String, _ target: String, _ options: UInt) -> (Int, Int)?

@_intrinsic("stringReplacing")
private func _replaceAll(_ text: String, _ target: String, _ replacement: String, _ options: UInt) -> String

@_intrinsic("stringComponents")
private func _components(_ text: String, _ separator: String) -> [String]

@_intrinsic("stringCompare")
private func _compare(_ a: String, _ b: String, _ options: UInt) -> Int

@_intrinsic("stringCollate")
private func _collate(_ a: String, _ b: String, _ options: UInt) -> Int

@_intrinsic("stringFolded")
private func _folded(_ text: String, _ options: UInt) -> String
