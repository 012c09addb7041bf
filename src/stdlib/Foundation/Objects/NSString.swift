/// Text as a sequence of UTF-16 units.
@objc open class NSString: NSObject, NSCopying, NSMutableCopying, ExpressibleByStringLiteral {
    var _text: String

    public init(string: String) {
        _text = string
        super.init()
    }

    public override convenience init() { self.init(string: "") }

    public required convenience init(stringLiteral value: String) { self.init(string: value) }

    public convenience init(format: String, _ arguments: any CVarArg...) {
        self.init(string: String(format: format, arguments: arguments))
    }

    final var _units: [UInt16] { Array(_text.utf16) }

    final func _check(_ range: NSRange) {
        if range.location < 0 || range.length < 0 || range.upperBound > length {
            fatalError("Range \(range) out of bounds; string length \(length)")
        }
    }

    @objc open var length: Int { _text.utf16.count }

    open func character(at index: Int) -> unichar {
        _check(NSRange(location: index, length: 1))
        return _text.utf16[_text.utf16.index(_text.utf16.startIndex, offsetBy: index)]
    }

    open func substring(with range: NSRange) -> String {
        _check(range)
        return String(decoding: _units[range.location..<range.upperBound], as: UTF16.self)
    }

    open func substring(from index: Int) -> String { substring(with: NSRange(location: index, length: length - index)) }

    open func substring(to index: Int) -> String { substring(with: NSRange(location: 0, length: index)) }

    open func range(of searchString: String, options: String.CompareOptions = []) -> NSRange {
        guard let found = _text.range(of: searchString, options: options) else { return _notFound }
        return NSRange(found, in: _text)
    }

    open func replacingCharacters(in range: NSRange, with replacement: String) -> String {
        substring(to: range.location) + replacement + substring(from: range.upperBound)
    }

    open func replacingOccurrences(of target: String, with replacement: String) -> String {
        _text.replacingOccurrences(of: target, with: replacement)
    }

    open func appending(_ other: String) -> String { _text + other }
    open func contains(_ other: String) -> Bool { range(of: other).location != NSNotFound }
    open func hasPrefix(_ prefix: String) -> Bool { !prefix.isEmpty && _text.hasPrefix(prefix) }
    open func hasSuffix(_ suffix: String) -> Bool { !suffix.isEmpty && _text.hasSuffix(suffix) }
    open func components(separatedBy separator: String) -> [String] { _text.components(separatedBy: separator) }
    open func trimmingCharacters(in set: CharacterSet) -> String { _text.trimmingCharacters(in: set) }
    open func compare(_ other: String) -> ComparisonResult { ComparisonResult(_comparing: _text, other) }

    open func caseInsensitiveCompare(_ other: String) -> ComparisonResult {
        ComparisonResult(_comparing: _text.lowercased(), other.lowercased())
    }

    @objc(uppercaseString) open var uppercased: String { _text.uppercased() }
    @objc(lowercaseString) open var lowercased: String { _text.lowercased() }
    open var capitalized: String { _text.capitalized }

    /// The number that the text starts with, or zero.
    @objc open var doubleValue: Double { _leadingNumber(_text) }
    @objc open var floatValue: Float { Float(doubleValue) }
    @objc open var integerValue: Int { Int(clamping: _leadingInteger(_text)) }
    open var intValue: Int32 { Int32(clamping: integerValue) }
    open var longLongValue: Int64 { Int64(integerValue) }

    @objc open var boolValue: Bool {
        guard let first = _text.first(where: { (character: Character) -> Bool in !character.isWhitespace }) else {
            return false
        }
        return "YyTt".contains(first) || integerValue != 0
    }

    open var pathComponents: [String] { _Path(_text).components }
    open var lastPathComponent: String { _Path(_text).lastComponent }
    open var pathExtension: String { _Path(_text).pathExtension }
    open var deletingLastPathComponent: String { _Path(_text).deletingLastComponent }
    open var deletingPathExtension: String { _Path(_text).deletingExtension }
    open func appendingPathComponent(_ component: String) -> String { _Path(_text).appending(component) }

    /// Unit by unit, where `String` compares canonically.
    open func isEqual(to other: String) -> Bool { _text.utf16.elementsEqual(other.utf16) }

    open override func isEqual(_ object: Any?) -> Bool {
        guard let other = _comparand(object, as: NSString.self) else { return false }
        return isEqual(to: other._text)
    }

    open override var hash: Int { _text.hashValue }
    open override var description: String { _text }

    open func copy(with zone: NSZone?) -> Any { self }
    open func mutableCopy(with zone: NSZone?) -> Any { NSMutableString(string: _text) }
}

public typealias unichar = UInt16

@_intrinsic("leadingNumber")
private func _leadingNumber(_ text: String) -> Double

/// Stops at the edges of `Int64`.
@_intrinsic("leadingInteger")
private func _leadingInteger(_ text: String) -> Int64

@objc open class NSMutableString: NSString {
    public convenience init(capacity: Int) { self.init(string: "") }

    open func append(_ other: String) { _text += other }
    open func setString(_ other: String) { _text = other }

    open func appendFormat(_ format: String, _ arguments: any CVarArg...) {
        append(String(format: format, arguments: arguments))
    }

    open func replaceCharacters(in range: NSRange, with replacement: String) {
        _text = replacingCharacters(in: range, with: replacement)
    }

    open func insert(_ other: String, at index: Int) {
        replaceCharacters(in: NSRange(location: index, length: 0), with: other)
    }

    open func deleteCharacters(in range: NSRange) { replaceCharacters(in: range, with: "") }

    open override func copy(with zone: NSZone?) -> Any { NSString(string: _text) }
}

extension NSString: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { AnyHashable(_text) }
}
