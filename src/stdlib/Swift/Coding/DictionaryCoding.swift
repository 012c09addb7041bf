/// A dictionary with such keys codes as a keyed container; any other as a list of alternating keys and values.
public protocol CodingKeyRepresentable {
    var codingKey: any CodingKey { get }
    init?<T: CodingKey>(codingKey: T)
}

extension String: CodingKeyRepresentable {
    public var codingKey: any CodingKey { _CodingKey(stringValue: self) }
    public init?<T: CodingKey>(codingKey: T) { self = codingKey.stringValue }
}

extension Int: CodingKeyRepresentable {
    public var codingKey: any CodingKey { _CodingKey(intValue: self) }

    public init?<T: CodingKey>(codingKey: T) {
        guard let value = codingKey.intValue else { return nil }
        self = value
    }
}

extension RawRepresentable where Self: CodingKeyRepresentable, RawValue: CodingKeyRepresentable {
    public var codingKey: any CodingKey { rawValue.codingKey }

    public init?<T: CodingKey>(codingKey: T) {
        guard let raw = RawValue(codingKey: codingKey) else { return nil }
        self.init(rawValue: raw)
    }
}

extension CodingKeyRepresentable {
    static func _make(from key: _CodingKey) -> Any? {
        guard let value = Self(codingKey: key) else { return nil }
        return .some(value)
    }
}

extension Dictionary {
    static var _representableKey: (any CodingKeyRepresentable.Type)? {
        _exactly(Key.self, as: (any CodingKeyRepresentable.Type).self)
    }
}

extension Dictionary: Encodable where Key: Encodable, Value: Encodable {
    public func encode(to encoder: any Encoder) throws {
        if Self._representableKey == nil {
            var list = encoder.unkeyedContainer()
            for (key, value) in self {
                try list.encode(key)
                try list.encode(value)
            }
            return
        }
        var container = encoder.container(keyedBy: _CodingKey.self)
        for (key, value) in self {
            let name = _conforming(key, to: (any CodingKeyRepresentable).self)!.codingKey
            try container.encode(value, forKey: _CodingKey(stringValue: name.stringValue, intValue: name.intValue))
        }
    }
}

extension Dictionary: Decodable where Key: Decodable, Value: Decodable {
    public init(from decoder: any Decoder) throws {
        self.init()
        if let keyType = Self._representableKey {
            try _decodeKeyed(from: decoder, keyType: keyType)
        } else {
            try _decodeList(from: decoder)
        }
    }

    private mutating func _decodeKeyed(from decoder: any Decoder, keyType: any CodingKeyRepresentable.Type) throws {
        let container = try decoder.container(keyedBy: _CodingKey.self)
        for name in container.allKeys {
            guard let made = keyType._make(from: name), let key = _exactly(made, as: Key.self) else {
                throw Self._unreadable(name, in: decoder)
            }
            updateValue(try container.decode(Value.self, forKey: name), forKey: key)
        }
    }

    private static func _unreadable(_ name: _CodingKey, in decoder: any Decoder) -> DecodingError {
        var path = decoder.codingPath
        path.append(name)
        guard Key.self == Int.self else {
            return DecodingError._corrupted(at: path, "Could not convert key to type \(Key.self)")
        }
        let problem = "Expected Int key but found String key instead."
        return DecodingError.typeMismatch(Int.self, DecodingError.Context(codingPath: path, debugDescription: problem))
    }

    private mutating func _decodeList(from decoder: any Decoder) throws {
        var list = try decoder.unkeyedContainer()
        if let count = list.count, count % 2 != 0 {
            let problem = "Expected collection of key-value pairs; encountered odd-length array instead."
            throw DecodingError._corrupted(at: decoder.codingPath, problem)
        }
        while !list.isAtEnd {
            let key = try list.decode(Key.self)
            updateValue(try list.decode(Value.self), forKey: key)
        }
    }
}
