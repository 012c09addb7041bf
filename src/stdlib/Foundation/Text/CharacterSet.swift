/// A set of Unicode scalars. It is a test and its exceptions, because listing a class such as the letters is slow.
public struct CharacterSet: SetAlgebra, Hashable, Sendable {
    public typealias Element = Unicode.Scalar
    public typealias ArrayLiteralElement = Unicode.Scalar

    /// Nil where the exceptions list every member.
    private let test: ((Unicode.Scalar) -> Bool)?
    private var exceptions: [UInt32: Bool]

    private init(where test: @escaping (Unicode.Scalar) -> Bool) {
        self.test = test
        self.exceptions = [:]
    }

    private init(properties: String...) {
        self.init(where: { (scalar: Unicode.Scalar) -> Bool in properties.contains(where: { scalar._has($0) }) })
    }

    private init(asciiAlphanumericsAnd others: String) {
        self.init(where: { $0.isASCII && ($0._has("L") || $0._has("N")) })
        insert(charactersIn: others)
    }

    public init() {
        self.test = nil
        self.exceptions = [:]
    }

    public init(charactersIn text: String) {
        self.init()
        insert(charactersIn: text)
    }

    public init(charactersIn range: Range<Unicode.Scalar>) { self.init(where: { range.contains($0) }) }
    public init(charactersIn range: ClosedRange<Unicode.Scalar>) { self.init(where: { range.contains($0) }) }

    public func contains(_ member: Unicode.Scalar) -> Bool { exceptions[member.value] ?? test?(member) ?? false }

    public var inverted: CharacterSet { CharacterSet(where: { !self.contains($0) }) }

    public func union(_ other: CharacterSet) -> CharacterSet {
        CharacterSet(where: { self.contains($0) || other.contains($0) })
    }

    public func intersection(_ other: CharacterSet) -> CharacterSet {
        CharacterSet(where: { self.contains($0) && other.contains($0) })
    }

    public func symmetricDifference(_ other: CharacterSet) -> CharacterSet {
        CharacterSet(where: { self.contains($0) != other.contains($0) })
    }

    public mutating func invert() { self = inverted }
    public mutating func formUnion(_ other: CharacterSet) { self = union(other) }
    public mutating func formIntersection(_ other: CharacterSet) { self = intersection(other) }
    public mutating func formSymmetricDifference(_ other: CharacterSet) { self = symmetricDifference(other) }

    @discardableResult
    public mutating func insert(_ member: Unicode.Scalar) -> (inserted: Bool, memberAfterInsert: Unicode.Scalar) {
        (inserted: update(with: member) == nil, memberAfterInsert: member)
    }

    @discardableResult
    public mutating func update(with member: Unicode.Scalar) -> Unicode.Scalar? { set(member, isMember: true) }

    @discardableResult
    public mutating func remove(_ member: Unicode.Scalar) -> Unicode.Scalar? { set(member, isMember: false) }

    public mutating func insert(charactersIn text: String) {
        for scalar in text.unicodeScalars { exceptions[scalar.value] = true }
    }

    public mutating func remove(charactersIn text: String) {
        for scalar in text.unicodeScalars { exceptions[scalar.value] = false }
    }

    public mutating func insert(charactersIn range: ClosedRange<Unicode.Scalar>) {
        formUnion(CharacterSet(charactersIn: range))
    }

    public mutating func remove(charactersIn range: ClosedRange<Unicode.Scalar>) {
        subtract(CharacterSet(charactersIn: range))
    }

    /// Returns the scalar if it was a member.
    private mutating func set(_ scalar: Unicode.Scalar, isMember: Bool) -> Unicode.Scalar? {
        let wasMember = contains(scalar)
        exceptions[scalar.value] = isMember
        return wasMember ? scalar : nil
    }

    public func hash(into hasher: inout Hasher) {
        for value in 0..<128 { hasher.combine(contains(Unicode.Scalar(_unchecked: value))) }
    }

    public static func == (lhs: CharacterSet, rhs: CharacterSet) -> Bool {
        lhs.isSuperset(of: rhs) && rhs.isSuperset(of: lhs)
    }

    public func isSubset(of other: CharacterSet) -> Bool { other.isSuperset(of: self) }
    public func isDisjoint(with other: CharacterSet) -> Bool {
        test == nil ? other.inverted.isSuperset(of: self) : inverted.isSuperset(of: other)
    }

    public func isSuperset(of other: CharacterSet) -> Bool {
        if other.test == nil {
            return other.exceptions.allSatisfy { !$0.value || contains(Unicode.Scalar(_unchecked: Int($0.key))) }
        }
        for value in 0...0x10FFFF {
            if let scalar = Unicode.Scalar(value), other.contains(scalar), !contains(scalar) { return false }
        }
        return true
    }
}

extension CharacterSet {
    public static var whitespaces: CharacterSet {
        CharacterSet(properties: "Zs").union(CharacterSet(charactersIn: "\t"))
    }
    public static var newlines: CharacterSet { CharacterSet(where: { Character($0).isNewline }) }
    public static var whitespacesAndNewlines: CharacterSet { CharacterSet(properties: "White_Space") }
    public static var controlCharacters: CharacterSet { CharacterSet(properties: "Cc", "Cf") }
    public static var decimalDigits: CharacterSet { CharacterSet(properties: "Nd") }
    public static var letters: CharacterSet { CharacterSet(properties: "L", "M") }
    public static var lowercaseLetters: CharacterSet { CharacterSet(properties: "Ll") }
    public static var uppercaseLetters: CharacterSet { CharacterSet(properties: "Lu", "Lt") }
    public static var capitalizedLetters: CharacterSet { CharacterSet(properties: "Lt") }
    public static var nonBaseCharacters: CharacterSet { CharacterSet(properties: "M") }
    public static var alphanumerics: CharacterSet { CharacterSet(properties: "L", "M", "N") }
    public static var punctuationCharacters: CharacterSet { CharacterSet(properties: "P") }
    public static var symbols: CharacterSet { CharacterSet(properties: "S") }
    public static var illegalCharacters: CharacterSet { CharacterSet(properties: "Cn") }

    public static var urlUserAllowed: CharacterSet { CharacterSet(asciiAlphanumericsAnd: "!$&'()*+,-.=_~;") }
    public static var urlPasswordAllowed: CharacterSet { CharacterSet(asciiAlphanumericsAnd: "!$&'()*+,-.=_~;") }
    public static var urlHostAllowed: CharacterSet { CharacterSet(asciiAlphanumericsAnd: "!$&'()*+,-.=_~;:[]") }
    public static var urlPathAllowed: CharacterSet { CharacterSet(asciiAlphanumericsAnd: "!$&'()*+,-.=_~;:@/") }
    public static var urlQueryAllowed: CharacterSet { CharacterSet(asciiAlphanumericsAnd: "!$&'()*+,-.=_~;:@/?") }
    public static var urlFragmentAllowed: CharacterSet { CharacterSet(asciiAlphanumericsAnd: "!$&'()*+,-.=_~;:@/?") }
}
