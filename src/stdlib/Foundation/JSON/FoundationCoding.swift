extension Date: Codable {
    public init(from decoder: any Decoder) throws {
        self.init(timeIntervalSinceReferenceDate: try Double(from: decoder))
    }
    public func encode(to encoder: any Encoder) throws { try timeIntervalSinceReferenceDate.encode(to: encoder) }
}

extension Data: Codable {
    public init(from decoder: any Decoder) throws { self.init(try decoder._decodeAll(UInt8.self)) }
    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll(self) }
}

extension UUID: Codable {
    public init(from decoder: any Decoder) throws {
        guard let uuid = UUID(uuidString: try String(from: decoder)) else {
            throw DecodingError._corrupted(at: decoder.codingPath, "Attempted to decode UUID from invalid UUID string.")
        }
        self = uuid
    }

    public func encode(to encoder: any Encoder) throws { try uuidString.encode(to: encoder) }
}

extension URL: Codable {
    public init(from decoder: any Decoder) throws {
        let container = try decoder.container(keyedBy: _CodingKey.self)
        let text = try container.decode(String.self, forKey: _CodingKey(stringValue: "relative"))
        let base = try container.decodeIfPresent(URL.self, forKey: _CodingKey(stringValue: "base"))
        guard let url = URL(string: text, relativeTo: base) else {
            throw DecodingError._corrupted(at: decoder.codingPath, "Invalid URL string.")
        }
        self = url
    }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.container(keyedBy: _CodingKey.self)
        try container.encode(absoluteString, forKey: _CodingKey(stringValue: "relative"))
    }
}

extension CGFloat: Codable {
    public init(from decoder: any Decoder) throws { self.init(try Double(from: decoder)) }
    public func encode(to encoder: any Encoder) throws { try native.encode(to: encoder) }
}

extension CGPoint: Codable {
    public init(from decoder: any Decoder) throws {
        let (x, y) = try decoder._decodePair(CGFloat.self)
        self.init(x: x, y: y)
    }

    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll([x, y]) }
}

extension CGSize: Codable {
    public init(from decoder: any Decoder) throws {
        let (width, height) = try decoder._decodePair(CGFloat.self)
        self.init(width: width, height: height)
    }

    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll([width, height]) }
}

extension CGRect: Codable {
    public init(from decoder: any Decoder) throws {
        var container = try decoder.unkeyedContainer()
        let origin = try container.decode(CGPoint.self)
        self.init(origin: origin, size: try container.decode(CGSize.self))
    }

    public func encode(to encoder: any Encoder) throws {
        var container = encoder.unkeyedContainer()
        try container.encode(origin)
        try container.encode(size)
    }
}

extension DecodingError: LocalizedError {
    public var errorDescription: String? {
        switch self {
        case .typeMismatch, .dataCorrupted:
            return "The data couldn’t be read because it isn’t in the correct format."
        case .valueNotFound, .keyNotFound:
            return "The data couldn’t be read because it is missing."
        }
    }
}

extension EncodingError: LocalizedError {
    public var errorDescription: String? { "The data couldn’t be written because it isn’t in the correct format." }
}
