// The primitives need requirements of their own here: this is where a coder stops taking values apart.

public protocol SingleValueEncodingContainer {
    var codingPath: [any CodingKey] { get }
    mutating func encodeNil() throws
    mutating func encode<T: Encodable>(_ value: T) throws
    mutating func encode(_ value: Bool) throws
    mutating func encode(_ value: String) throws
    mutating func encode(_ value: Double) throws
    mutating func encode(_ value: Float) throws
    mutating func encode(_ value: Int) throws
    mutating func encode(_ value: Int8) throws
    mutating func encode(_ value: Int16) throws
    mutating func encode(_ value: Int32) throws
    mutating func encode(_ value: Int64) throws
    mutating func encode(_ value: UInt) throws
    mutating func encode(_ value: UInt8) throws
    mutating func encode(_ value: UInt16) throws
    mutating func encode(_ value: UInt32) throws
    mutating func encode(_ value: UInt64) throws
}

extension SingleValueEncodingContainer {
    mutating func _encodeGeneric<T: Encodable>(_ value: T) throws { try encode(value) }

    public mutating func encode(_ value: Bool) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: String) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Double) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Float) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Int) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Int8) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Int16) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Int32) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: Int64) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: UInt) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: UInt8) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: UInt16) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: UInt32) throws { try _encodeGeneric(value) }
    public mutating func encode(_ value: UInt64) throws { try _encodeGeneric(value) }
}

public protocol SingleValueDecodingContainer {
    var codingPath: [any CodingKey] { get }
    func decodeNil() -> Bool
    func decode<T: Decodable>(_ type: T.Type) throws -> T
    func decode(_ type: Bool.Type) throws -> Bool
    func decode(_ type: String.Type) throws -> String
    func decode(_ type: Double.Type) throws -> Double
    func decode(_ type: Float.Type) throws -> Float
    func decode(_ type: Int.Type) throws -> Int
    func decode(_ type: Int8.Type) throws -> Int8
    func decode(_ type: Int16.Type) throws -> Int16
    func decode(_ type: Int32.Type) throws -> Int32
    func decode(_ type: Int64.Type) throws -> Int64
    func decode(_ type: UInt.Type) throws -> UInt
    func decode(_ type: UInt8.Type) throws -> UInt8
    func decode(_ type: UInt16.Type) throws -> UInt16
    func decode(_ type: UInt32.Type) throws -> UInt32
    func decode(_ type: UInt64.Type) throws -> UInt64
}

extension SingleValueDecodingContainer {
    func _decodeGeneric<T: Decodable>(_ type: T.Type) throws -> T { try decode(type) }

    public func decode(_ type: Bool.Type) throws -> Bool { try _decodeGeneric(type) }
    public func decode(_ type: String.Type) throws -> String { try _decodeGeneric(type) }
    public func decode(_ type: Double.Type) throws -> Double { try _decodeGeneric(type) }
    public func decode(_ type: Float.Type) throws -> Float { try _decodeGeneric(type) }
    public func decode(_ type: Int.Type) throws -> Int { try _decodeGeneric(type) }
    public func decode(_ type: Int8.Type) throws -> Int8 { try _decodeGeneric(type) }
    public func decode(_ type: Int16.Type) throws -> Int16 { try _decodeGeneric(type) }
    public func decode(_ type: Int32.Type) throws -> Int32 { try _decodeGeneric(type) }
    public func decode(_ type: Int64.Type) throws -> Int64 { try _decodeGeneric(type) }
    public func decode(_ type: UInt.Type) throws -> UInt { try _decodeGeneric(type) }
    public func decode(_ type: UInt8.Type) throws -> UInt8 { try _decodeGeneric(type) }
    public func decode(_ type: UInt16.Type) throws -> UInt16 { try _decodeGeneric(type) }
    public func decode(_ type: UInt32.Type) throws -> UInt32 { try _decodeGeneric(type) }
    public func decode(_ type: UInt64.Type) throws -> UInt64 { try _decodeGeneric(type) }
}

extension Bool: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Bool.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension String: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(String.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Double: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Double.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Float: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Float.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Int: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Int.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Int8: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Int8.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Int16: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Int16.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Int32: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Int32.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension Int64: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(Int64.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension UInt: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(UInt.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension UInt8: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(UInt8.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension UInt16: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(UInt16.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension UInt32: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(UInt32.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}

extension UInt64: Codable {
    public init(from decoder: any Decoder) throws { self = try decoder.singleValueContainer().decode(UInt64.self) }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        try container.encode(self)
    }
}
