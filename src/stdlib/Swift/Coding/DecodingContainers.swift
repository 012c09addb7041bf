public protocol KeyedDecodingContainerProtocol<Key> {
    associatedtype Key: CodingKey

    var codingPath: [any CodingKey] { get }
    var allKeys: [Key] { get }
    func contains(_ key: Key) -> Bool
    func decodeNil(forKey key: Key) throws -> Bool
    func decode<T: Decodable>(_ type: T.Type, forKey key: Key) throws -> T
    func nestedContainer<NestedKey: CodingKey>(keyedBy type: NestedKey.Type, forKey key: Key) throws
        -> KeyedDecodingContainer<NestedKey>
    func nestedUnkeyedContainer(forKey key: Key) throws -> any UnkeyedDecodingContainer
    func superDecoder() throws -> any Decoder
    func superDecoder(forKey key: Key) throws -> any Decoder
}

extension KeyedDecodingContainerProtocol {
    public func decodeIfPresent<T: Decodable>(_ type: T.Type, forKey key: Key) throws -> T? {
        guard contains(key) else { return nil }
        if try decodeNil(forKey: key) { return nil }
        return .some(try decode(type, forKey: key))
    }
}

public struct KeyedDecodingContainer<K: CodingKey>: KeyedDecodingContainerProtocol {
    public typealias Key = K

    let _base: any KeyedDecodingContainerProtocol<K>

    public init<Container: KeyedDecodingContainerProtocol>(_ container: Container) where Container.Key == K {
        _base = container
    }

    public var codingPath: [any CodingKey] { _base.codingPath }
    public var allKeys: [K] { _base.allKeys }

    public func contains(_ key: K) -> Bool { _base.contains(key) }
    public func decodeNil(forKey key: K) throws -> Bool { try _base.decodeNil(forKey: key) }
    public func decode<T: Decodable>(_ type: T.Type, forKey key: K) throws -> T { try _base.decode(type, forKey: key) }

    public func nestedContainer<NestedKey: CodingKey>(keyedBy type: NestedKey.Type, forKey key: K) throws
        -> KeyedDecodingContainer<NestedKey>
    {
        try _base.nestedContainer(keyedBy: type, forKey: key)
    }

    public func nestedUnkeyedContainer(forKey key: K) throws -> any UnkeyedDecodingContainer {
        try _base.nestedUnkeyedContainer(forKey: key)
    }

    public func superDecoder() throws -> any Decoder { try _base.superDecoder() }
    public func superDecoder(forKey key: K) throws -> any Decoder { try _base.superDecoder(forKey: key) }
}

public protocol UnkeyedDecodingContainer {
    var codingPath: [any CodingKey] { get }
    var count: Int? { get }
    var isAtEnd: Bool { get }
    var currentIndex: Int { get }
    mutating func decodeNil() throws -> Bool
    mutating func decode<T: Decodable>(_ type: T.Type) throws -> T
    mutating func nestedContainer<NestedKey: CodingKey>(keyedBy type: NestedKey.Type) throws
        -> KeyedDecodingContainer<NestedKey>
    mutating func nestedUnkeyedContainer() throws -> any UnkeyedDecodingContainer
    mutating func superDecoder() throws -> any Decoder
}

extension UnkeyedDecodingContainer {
    public mutating func decodeIfPresent<T: Decodable>(_ type: T.Type) throws -> T? {
        if isAtEnd { return nil }
        if try decodeNil() { return nil }
        return .some(try decode(type))
    }
}
