// Swift's keyed and unkeyed containers have an overload for each primitive. Here the generic one serves them all.

public protocol KeyedEncodingContainerProtocol<Key> {
    associatedtype Key: CodingKey

    var codingPath: [any CodingKey] { get }
    mutating func encodeNil(forKey key: Key) throws
    mutating func encode<T: Encodable>(_ value: T, forKey key: Key) throws
    mutating func nestedContainer<NestedKey: CodingKey>(keyedBy keyType: NestedKey.Type, forKey key: Key)
        -> KeyedEncodingContainer<NestedKey>
    mutating func nestedUnkeyedContainer(forKey key: Key) -> any UnkeyedEncodingContainer
    mutating func superEncoder() -> any Encoder
    mutating func superEncoder(forKey key: Key) -> any Encoder
}

extension KeyedEncodingContainerProtocol {
    public mutating func encodeIfPresent<T: Encodable>(_ value: T?, forKey key: Key) throws {
        if let value = value { try encode(value, forKey: key) }
    }

    public mutating func encodeConditional<T: AnyObject & Encodable>(_ object: T, forKey key: Key) throws {
        try encode(object, forKey: key)
    }
}

public struct KeyedEncodingContainer<K: CodingKey>: KeyedEncodingContainerProtocol {
    public typealias Key = K

    var _base: any KeyedEncodingContainerProtocol<K>

    public init<Container: KeyedEncodingContainerProtocol>(_ container: Container) where Container.Key == K {
        _base = container
    }

    public var codingPath: [any CodingKey] { _base.codingPath }

    public mutating func encodeNil(forKey key: K) throws { try _base.encodeNil(forKey: key) }
    public mutating func encode<T: Encodable>(_ value: T, forKey key: K) throws { try _base.encode(value, forKey: key) }

    public mutating func nestedContainer<NestedKey: CodingKey>(keyedBy keyType: NestedKey.Type, forKey key: K)
        -> KeyedEncodingContainer<NestedKey>
    {
        _base.nestedContainer(keyedBy: keyType, forKey: key)
    }

    public mutating func nestedUnkeyedContainer(forKey key: K) -> any UnkeyedEncodingContainer {
        _base.nestedUnkeyedContainer(forKey: key)
    }

    public mutating func superEncoder() -> any Encoder { _base.superEncoder() }
    public mutating func superEncoder(forKey key: K) -> any Encoder { _base.superEncoder(forKey: key) }
}

public protocol UnkeyedEncodingContainer {
    var codingPath: [any CodingKey] { get }
    var count: Int { get }
    mutating func encodeNil() throws
    mutating func encode<T: Encodable>(_ value: T) throws
    mutating func nestedContainer<NestedKey: CodingKey>(keyedBy keyType: NestedKey.Type)
        -> KeyedEncodingContainer<NestedKey>
    mutating func nestedUnkeyedContainer() -> any UnkeyedEncodingContainer
    mutating func superEncoder() -> any Encoder
}

extension UnkeyedEncodingContainer {
    public mutating func encode<S: Sequence>(contentsOf sequence: S) throws where S.Element: Encodable {
        for element in sequence { try encode(element) }
    }

    public mutating func encodeConditional<T: AnyObject & Encodable>(_ object: T) throws { try encode(object) }
}
