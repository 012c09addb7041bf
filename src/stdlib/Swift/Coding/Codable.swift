public protocol Encodable {
    func encode(to encoder: any Encoder) throws
}

public protocol Decodable {
    init(from decoder: any Decoder) throws
}

public typealias Codable = Decodable & Encodable

public protocol Encoder {
    var codingPath: [any CodingKey] { get }
    var userInfo: [CodingUserInfoKey: Any] { get }
    func container<Key>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key> where Key: CodingKey
    func unkeyedContainer() -> any UnkeyedEncodingContainer
    func singleValueContainer() -> any SingleValueEncodingContainer
}

public protocol Decoder {
    var codingPath: [any CodingKey] { get }
    var userInfo: [CodingUserInfoKey: Any] { get }
    func container<Key>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key> where Key: CodingKey
    func unkeyedContainer() throws -> any UnkeyedDecodingContainer
    func singleValueContainer() throws -> any SingleValueDecodingContainer
}

public protocol CodingKey: Sendable, CustomStringConvertible, CustomDebugStringConvertible {
    var stringValue: String { get }
    var intValue: Int? { get }
    init?(stringValue: String)
    init?(intValue: Int)
}

extension CodingKey {
    public var description: String {
        var number = "nil"
        if let intValue = intValue { number = intValue.description }
        return "\(_typeName(Self.self, qualified: false))(stringValue: \"\(stringValue)\", intValue: \(number))"
    }

    public var debugDescription: String { description }
}

/// A key that takes any name.
struct _CodingKey: CodingKey {
    let stringValue: String
    let intValue: Int?

    init(stringValue: String, intValue: Int?) {
        self.stringValue = stringValue
        self.intValue = intValue
    }

    init(stringValue: String) { self.init(stringValue: stringValue, intValue: Int(stringValue)) }
    init(intValue: Int) { self.init(stringValue: intValue.description, intValue: intValue) }
    init(index: Int) { self.init(stringValue: "Index \(index)", intValue: index) }
}

public struct CodingUserInfoKey: RawRepresentable, Hashable, Sendable {
    public typealias RawValue = String

    public let rawValue: String

    public init?(rawValue: String) { self.rawValue = rawValue }
}

public enum EncodingError: Error {
    public struct Context: Sendable {
        public let codingPath: [any CodingKey]
        public let debugDescription: String
        public let underlyingError: (any Error)?

        public init(codingPath: [any CodingKey], debugDescription: String, underlyingError: (any Error)? = nil) {
            self.codingPath = codingPath
            self.debugDescription = debugDescription
            self.underlyingError = underlyingError
        }
    }

    case invalidValue(Any, EncodingError.Context)
}

public enum DecodingError: Error {
    public struct Context: Sendable {
        public let codingPath: [any CodingKey]
        public let debugDescription: String
        public let underlyingError: (any Error)?

        public init(codingPath: [any CodingKey], debugDescription: String, underlyingError: (any Error)? = nil) {
            self.codingPath = codingPath
            self.debugDescription = debugDescription
            self.underlyingError = underlyingError
        }
    }

    case typeMismatch(Any.Type, DecodingError.Context)
    case valueNotFound(Any.Type, DecodingError.Context)
    case keyNotFound(any CodingKey, DecodingError.Context)
    case dataCorrupted(DecodingError.Context)

    static func _corrupted(at path: [any CodingKey], _ description: String) -> DecodingError {
        DecodingError.dataCorrupted(DecodingError.Context(codingPath: path, debugDescription: description))
    }

    public static func dataCorruptedError<C: KeyedDecodingContainerProtocol>(
        forKey key: C.Key, in container: C, debugDescription: String
    ) -> DecodingError {
        var path = container.codingPath
        path.append(key)
        return _corrupted(at: path, debugDescription)
    }

    public static func dataCorruptedError(
        in container: any UnkeyedDecodingContainer, debugDescription: String
    ) -> DecodingError {
        _corrupted(at: container.codingPath, debugDescription)
    }

    public static func dataCorruptedError(
        in container: any SingleValueDecodingContainer, debugDescription: String
    ) -> DecodingError {
        _corrupted(at: container.codingPath, debugDescription)
    }
}
