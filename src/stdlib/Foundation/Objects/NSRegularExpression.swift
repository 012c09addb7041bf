private typealias _Group = (name: String?, start: Int, end: Int)

@_intrinsic("patternGroupCount")
private func _groupCount(of pattern: String) -> Int?

@_intrinsic("patternGroups")
private func _groups(of pattern: String, flags: String, in text: String) -> [[_Group]]

@_intrinsic("patternReplacement")
private func _replacement(template: String, groups: [String?]) -> String

/// One match of a regular expression.
@objc open class NSTextCheckingResult: NSObject {
    private let groups: [_Group]
    private let offset: Int

    fileprivate init(groups: [_Group], offset: Int) {
        self.groups = groups
        self.offset = offset
        super.init()
    }

    open var numberOfRanges: Int { groups.count }
    open var range: NSRange { range(at: 0) }

    open func range(at index: Int) -> NSRange {
        let group = groups[index]
        return group.start < 0 ? _notFound : NSRange(location: offset + group.start, length: group.end - group.start)
    }

    open func range(withName name: String) -> NSRange {
        guard let index = groups.firstIndex(where: { (group: _Group) -> Bool in group.name == name }) else {
            return _notFound
        }
        return range(at: index)
    }
}

/// A regular expression in the syntax that ICU and JavaScript share. `\w`, `\d` and `\b` know only ASCII.
@objc open class NSRegularExpression: NSObject {
    public struct Options: OptionSet {
        public let rawValue: UInt
        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static let caseInsensitive: Options = Options(rawValue: 1)
        public static let dotMatchesLineSeparators: Options = Options(rawValue: 8)
        public static let anchorsMatchLines: Options = Options(rawValue: 16)
    }

    /// None is supported, so the only value is `[]`.
    public struct MatchingOptions: OptionSet {
        public let rawValue: UInt
        public init(rawValue: UInt) { self.rawValue = rawValue }
    }

    public let pattern: String
    public let options: Options
    public let numberOfCaptureGroups: Int

    public init(pattern: String, options: Options = []) throws {
        guard let count = _groupCount(of: pattern) else { throw _cocoaError(code: 2048, "The pattern is invalid.") }
        self.pattern = pattern
        self.options = options
        numberOfCaptureGroups = count
        super.init()
    }

    open class func escapedPattern(for text: String) -> String {
        text.map { (character: Character) -> String in
            "\\^$.|?*+()[{}/".contains(character) ? "\\\(character)" : String(character)
        }.joined()
    }

    private var flags: String {
        (options.contains(.caseInsensitive) ? "i" : "") + (options.contains(.dotMatchesLineSeparators) ? "s" : "")
            + (options.contains(.anchorsMatchLines) ? "m" : "")
    }

    open func matches(in text: String, options: MatchingOptions = [], range: NSRange) -> [NSTextCheckingResult] {
        let found = _groups(of: pattern, flags: flags, in: NSString(string: text).substring(with: range))
        return found.map { (groups: [_Group]) -> NSTextCheckingResult in
            NSTextCheckingResult(groups: groups, offset: range.location)
        }
    }

    open func firstMatch(in text: String, options: MatchingOptions = [], range: NSRange) -> NSTextCheckingResult? {
        matches(in: text, range: range).first
    }

    open func numberOfMatches(in text: String, options: MatchingOptions = [], range: NSRange) -> Int {
        matches(in: text, range: range).count
    }

    open func rangeOfFirstMatch(in text: String, options: MatchingOptions = [], range: NSRange) -> NSRange {
        firstMatch(in: text, range: range)?.range ?? _notFound
    }

    open func stringByReplacingMatches(
        in text: String, options: MatchingOptions = [], range: NSRange, withTemplate template: String
    ) -> String {
        let source = NSString(string: text)
        var result = ""
        var position = 0
        for match in matches(in: text, range: range) {
            let groups = (0..<match.numberOfRanges).map { (index: Int) -> String? in
                match.range(at: index) == _notFound ? nil : source.substring(with: match.range(at: index))
            }
            result += source.substring(with: NSRange(position..<match.range.location))
            result += _replacement(template: template, groups: groups)
            position = match.range.upperBound
        }
        return result + source.substring(from: position)
    }
}
