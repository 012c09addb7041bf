open class JSONEncoder {
    public struct OutputFormatting: OptionSet, Sendable {
        public let rawValue: UInt

        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static var prettyPrinted: OutputFormatting { OutputFormatting(rawValue: 1) }
        public static var sortedKeys: OutputFormatting { OutputFormatting(rawValue: 2) }
        public static var withoutEscapingSlashes: OutputFormatting { OutputFormatting(rawValue: 8) }
    }

    public enum DateEncodingStrategy {
        case deferredToDate
        case secondsSince1970
        case millisecondsSince1970
        case iso8601
        case formatted(DateFormatter)
        case custom((Date, any Encoder) throws -> Void)
    }

    public enum DataEncodingStrategy {
        case deferredToData
        case base64
        case custom((Data, any Encoder) throws -> Void)
    }

    public enum NonConformingFloatEncodingStrategy {
        case `throw`
        case convertToString(positiveInfinity: String, negativeInfinity: String, nan: String)
    }

    public enum KeyEncodingStrategy {
        case useDefaultKeys
        case convertToSnakeCase
        case custom(([any CodingKey]) -> any CodingKey)
    }

    open var outputFormatting: OutputFormatting = OutputFormatting(rawValue: 0)
    open var dateEncodingStrategy: DateEncodingStrategy = .deferredToDate
    open var dataEncodingStrategy: DataEncodingStrategy = .base64
    open var nonConformingFloatEncodingStrategy: NonConformingFloatEncodingStrategy = .throw
    open var keyEncodingStrategy: KeyEncodingStrategy = .useDefaultKeys
    open var userInfo: [CodingUserInfoKey: Any] = [:]

    public init() {}

    open func encode<T: Encodable>(_ value: T) throws -> Data {
        let writer = _JSONWriter(options: self, codingPath: [])
        try writer.encode(value)
        guard let json = writer.json else {
            throw writer.invalid(value, "Top-level \(T.self) did not encode any values.")
        }
        let text = json.text(
            pretty: outputFormatting.contains(.prettyPrinted), sortedKeys: outputFormatting.contains(.sortedKeys),
            escapesSlashes: !outputFormatting.contains(.withoutEscapingSlashes))
        return Data(Unicode.UTF8._encode(text))
    }
}

/// The encoder of one value. Its parts have writers of their own, which may be filled in any order.
final class _JSONWriter: Encoder, SingleValueEncodingContainer {
    let options: JSONEncoder
    let codingPath: [any CodingKey]
    /// The key strategy applies to properties, and not to a dictionary's keys.
    var convertsKeys = true

    var scalar: _JSON? = nil
    private var names: [String]? = nil
    private var positions: [String: Int] = [:]
    private var isArray = false
    private(set) var parts: [_JSONWriter] = []

    init(options: JSONEncoder, codingPath: [any CodingKey]) {
        self.options = options
        self.codingPath = codingPath
    }

    var userInfo: [CodingUserInfoKey: Any] { options.userInfo }

    /// Nil if nothing was encoded.
    var json: _JSON? {
        let values = parts.map { (part: _JSONWriter) -> _JSON in part.json ?? _JSON.object([]) }
        if isArray { return _JSON.array(values) }
        guard let names = names else { return scalar }
        var members: [(key: String, value: _JSON)] = []
        for index in 0..<names.count { members.append((key: names[index], value: values[index])) }
        return _JSON.object(members)
    }

    func invalid(_ value: Any, _ problem: String) -> EncodingError {
        EncodingError.invalidValue(value, EncodingError.Context(codingPath: codingPath, debugDescription: problem))
    }

    func container<Key: CodingKey>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key> {
        precondition(
            !isArray && scalar == nil,
            "Attempt to push new keyed encoding container when already previously encoded at this path.")
        if names == nil { names = [] }
        return KeyedEncodingContainer<Key>(_JSONObjectWriter<Key>(writer: self))
    }

    func unkeyedContainer() -> any UnkeyedEncodingContainer {
        precondition(
            names == nil && scalar == nil,
            "Attempt to push new unkeyed encoding container when already previously encoded at this path.")
        isArray = true
        return _JSONArrayWriter(writer: self)
    }

    func singleValueContainer() -> any SingleValueEncodingContainer { self }

    func encodeNil() throws { scalar = _JSON.null }

    func encode<T: Encodable>(_ value: T) throws {
        if let native = _conforming(value, to: (any _JSONEncodable).self) {
            try native._write(to: self)
        } else {
            try value.encode(to: self)
        }
    }

    func newElement() -> _JSONWriter {
        let element = writer(for: _CodingKey(index: parts.count))
        parts.append(element)
        return element
    }

    /// A value replaces an earlier one of the same key, where a nested container adds to it.
    func member(_ key: any CodingKey, isFresh: Bool) -> _JSONWriter {
        let member = writer(for: key)
        let name = convertsKeys ? convertedName(of: key, at: member.codingPath) : key.stringValue
        if let position = positions[name] {
            if isFresh { parts[position] = member }
            return parts[position]
        }
        positions[name] = parts.count
        names!.append(name)
        parts.append(member)
        return member
    }

    private func writer(for key: any CodingKey) -> _JSONWriter {
        var path = codingPath
        path.append(key)
        return _JSONWriter(options: options, codingPath: path)
    }

    private func convertedName(of key: any CodingKey, at path: [any CodingKey]) -> String {
        switch options.keyEncodingStrategy {
        case .useDefaultKeys: return key.stringValue
        case .convertToSnakeCase: return _snakeCased(key.stringValue)
        case .custom(let convert): return convert(path).stringValue
        }
    }
}

/// A word starts at a capital; a run of capitals is one word, but for the last, which starts the next.
private func _snakeCased(_ name: String) -> String {
    let characters = [Character](name)
    var result = ""
    for index in 0..<characters.count {
        if index > 0 && characters[index].isUppercase {
            let startsRun = !characters[index - 1].isUppercase
            let endsRun = index + 1 < characters.count && characters[index + 1].isLowercase
            if startsRun || endsRun { result += "_" }
        }
        result += characters[index].lowercased()
    }
    return result
}

private struct _JSONObjectWriter<Key: CodingKey>: KeyedEncodingContainerProtocol {
    let writer: _JSONWriter

    var codingPath: [any CodingKey] { writer.codingPath }

    func encodeNil(forKey key: Key) throws { try writer.member(key, isFresh: true).encodeNil() }
    func encode<T: Encodable>(_ value: T, forKey key: Key) throws {
        try writer.member(key, isFresh: true).encode(value)
    }

    func nestedContainer<NestedKey: CodingKey>(keyedBy keyType: NestedKey.Type, forKey key: Key)
        -> KeyedEncodingContainer<NestedKey>
    {
        writer.member(key, isFresh: false).container(keyedBy: keyType)
    }

    func nestedUnkeyedContainer(forKey key: Key) -> any UnkeyedEncodingContainer {
        writer.member(key, isFresh: false).unkeyedContainer()
    }

    func superEncoder() -> any Encoder { writer.member(_CodingKey(stringValue: "super"), isFresh: true) }
    func superEncoder(forKey key: Key) -> any Encoder { writer.member(key, isFresh: true) }
}

private struct _JSONArrayWriter: UnkeyedEncodingContainer {
    let writer: _JSONWriter

    var codingPath: [any CodingKey] { writer.codingPath }
    var count: Int { writer.parts.count }

    func encodeNil() throws { try writer.newElement().encodeNil() }
    func encode<T: Encodable>(_ value: T) throws { try writer.newElement().encode(value) }

    func nestedContainer<NestedKey: CodingKey>(keyedBy keyType: NestedKey.Type) -> KeyedEncodingContainer<NestedKey> {
        writer.newElement().container(keyedBy: keyType)
    }

    func nestedUnkeyedContainer() -> any UnkeyedEncodingContainer { writer.newElement().unkeyedContainer() }
    func superEncoder() -> any Encoder { writer.newElement() }
}
