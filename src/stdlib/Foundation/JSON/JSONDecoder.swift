open class JSONDecoder {
    public enum DateDecodingStrategy {
        case deferredToDate
        case secondsSince1970
        case millisecondsSince1970
        case iso8601
        case formatted(DateFormatter)
        case custom((any Decoder) throws -> Date)
    }

    public enum DataDecodingStrategy {
        case deferredToData
        case base64
        case custom((any Decoder) throws -> Data)
    }

    public enum NonConformingFloatDecodingStrategy {
        case `throw`
        case convertFromString(positiveInfinity: String, negativeInfinity: String, nan: String)
    }

    public enum KeyDecodingStrategy {
        case useDefaultKeys
        case convertFromSnakeCase
        case custom(([any CodingKey]) -> any CodingKey)
    }

    open var dateDecodingStrategy: DateDecodingStrategy = .deferredToDate
    open var dataDecodingStrategy: DataDecodingStrategy = .base64
    open var nonConformingFloatDecodingStrategy: NonConformingFloatDecodingStrategy = .throw
    open var keyDecodingStrategy: KeyDecodingStrategy = .useDefaultKeys
    open var userInfo: [CodingUserInfoKey: Any] = [:]

    public init() {}

    open func decode<T: Decodable>(_ type: T.Type, from data: Data) throws -> T {
        do {
            let json = try _JSON.parse(bytes: data._bytes)
            return try _JSONReader(options: self, json: json, codingPath: []).decode(type)
        } catch is _JSONSyntaxError {
            throw DecodingError._corrupted(at: [], "The given data was not valid JSON.")
        }
    }
}

/// The decoder of one value.
struct _JSONReader: Decoder, SingleValueDecodingContainer {
    let options: JSONDecoder
    let json: _JSON
    let codingPath: [any CodingKey]
    /// The key strategy applies to properties, and not to a dictionary's keys.
    var convertsKeys = true

    var userInfo: [CodingUserInfoKey: Any] { options.userInfo }

    func container<Key: CodingKey>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key> {
        guard case .object(let members) = json else {
            throw mismatch([String: Any].self, wanted: "keyed decoding container")
        }
        var values: [String: _JSON] = [:]
        for member in members {
            let name = convertsKeys ? convertedName(member.key) : member.key
            if values[name] == nil { values[name] = member.value }
        }
        return KeyedDecodingContainer<Key>(_JSONObjectReader<Key>(reader: self, values: values))
    }

    func unkeyedContainer() throws -> any UnkeyedDecodingContainer {
        guard case .array(let elements) = json else { throw mismatch([Any].self, wanted: "unkeyed decoding container") }
        return _JSONArrayReader(reader: self, elements: elements, currentIndex: 0)
    }

    func singleValueContainer() throws -> any SingleValueDecodingContainer { self }

    func decodeNil() -> Bool { json.isNull }

    func decode<T: Decodable>(_ type: T.Type) throws -> T {
        guard let native = _exactly(type, as: (any _JSONDecodable.Type).self) else { return try T(from: self) }
        return _exactly(try native._read(from: self), as: type)!
    }

    func part(_ json: _JSON, at key: any CodingKey) -> _JSONReader {
        var path = codingPath
        path.append(key)
        return _JSONReader(options: options, json: json, codingPath: path)
    }

    func context(_ problem: String) -> DecodingError.Context {
        DecodingError.Context(codingPath: codingPath, debugDescription: problem)
    }

    func mismatch(_ type: Any.Type, wanted: String? = nil) -> DecodingError {
        let found: String
        switch json {
        case .null:
            let missing = wanted ?? "value of type \(type)"
            return DecodingError.valueNotFound(type, context("Cannot get \(missing) -- found null value instead"))
        case .bool: found = "bool"
        case .number: found = "number"
        case .string: found = "a string"
        case .array: found = "an array"
        case .object: found = "a dictionary"
        }
        return DecodingError.typeMismatch(type, context("Expected to decode \(type) but found \(found) instead."))
    }

    private func convertedName(_ name: String) -> String {
        switch options.keyDecodingStrategy {
        case .useDefaultKeys: return name
        case .convertFromSnakeCase: return _camelCased(name)
        case .custom(let convert): return convert(part(json, at: _CodingKey(stringValue: name)).codingPath).stringValue
        }
    }
}

/// Underscores at either end stay.
private func _camelCased(_ name: String) -> String {
    let words = name.split(separator: "_" as Character)
    if words.count < 2 { return name }
    var result = String(name[name.startIndex..<words[0].endIndex]).lowercased()
    for word in words.dropFirst() { result += word.capitalized }
    return result + String(name[words[words.count - 1].endIndex..<name.endIndex])
}

private struct _JSONObjectReader<Key: CodingKey>: KeyedDecodingContainerProtocol {
    let reader: _JSONReader
    let values: [String: _JSON]

    var codingPath: [any CodingKey] { reader.codingPath }
    var allKeys: [Key] { values.keys.compactMap { (name: String) -> Key? in Key(stringValue: name) } }

    func member(_ key: Key) throws -> _JSONReader {
        if let json = values[key.stringValue] { return reader.part(json, at: key) }
        let problem = "No value associated with key \(key) (\"\(key.stringValue)\")."
        throw DecodingError.keyNotFound(key, reader.context(problem))
    }

    func memberOrNull(_ key: any CodingKey) -> _JSONReader {
        reader.part(values[key.stringValue] ?? _JSON.null, at: key)
    }

    func contains(_ key: Key) -> Bool { values[key.stringValue] != nil }
    func decodeNil(forKey key: Key) throws -> Bool { try member(key).decodeNil() }
    func decode<T: Decodable>(_ type: T.Type, forKey key: Key) throws -> T { try member(key).decode(type) }

    func nestedContainer<NestedKey: CodingKey>(keyedBy type: NestedKey.Type, forKey key: Key) throws
        -> KeyedDecodingContainer<NestedKey>
    {
        try member(key).container(keyedBy: type)
    }

    func nestedUnkeyedContainer(forKey key: Key) throws -> any UnkeyedDecodingContainer {
        try member(key).unkeyedContainer()
    }

    func superDecoder() throws -> any Decoder { memberOrNull(_CodingKey(stringValue: "super")) }
    func superDecoder(forKey key: Key) throws -> any Decoder { memberOrNull(key) }
}

/// It moves on only after a success, so that a failed element can be tried as another type.
private struct _JSONArrayReader: UnkeyedDecodingContainer {
    let reader: _JSONReader
    let elements: [_JSON]
    var currentIndex: Int

    var codingPath: [any CodingKey] { reader.codingPath }
    var count: Int? { elements.count }
    var isAtEnd: Bool { currentIndex >= elements.count }

    func current(_ type: Any.Type) throws -> _JSONReader {
        let element = reader.part(isAtEnd ? _JSON.null : elements[currentIndex], at: _CodingKey(index: currentIndex))
        if isAtEnd { throw DecodingError.valueNotFound(type, element.context("Unkeyed container is at end.")) }
        return element
    }

    mutating func advance<T>(past value: T) -> T {
        currentIndex += 1
        return value
    }

    mutating func decodeNil() throws -> Bool {
        guard try current(Never.self).decodeNil() else { return false }
        return advance(past: true)
    }

    mutating func decode<T: Decodable>(_ type: T.Type) throws -> T { advance(past: try current(type).decode(type)) }

    mutating func nestedContainer<NestedKey: CodingKey>(keyedBy type: NestedKey.Type) throws
        -> KeyedDecodingContainer<NestedKey>
    {
        advance(past: try current(KeyedDecodingContainer<NestedKey>.self).container(keyedBy: type))
    }

    mutating func nestedUnkeyedContainer() throws -> any UnkeyedDecodingContainer {
        advance(past: try current((any UnkeyedDecodingContainer).self).unkeyedContainer())
    }

    mutating func superDecoder() throws -> any Decoder {
        let element = try current((any Decoder).self)
        return advance(past: element)
    }
}
