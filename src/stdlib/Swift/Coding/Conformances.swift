extension Encoder {
    func _encodeAll<S: Sequence>(_ elements: S) throws where S.Element: Encodable {
        var container = unkeyedContainer()
        try container.encode(contentsOf: elements)
    }
}

extension Decoder {
    func _decodeAll<T: Decodable>(_ type: T.Type) throws -> [T] {
        var container = try unkeyedContainer()
        var elements: [T] = []
        while !container.isAtEnd { elements.append(try container.decode(type)) }
        return elements
    }

    func _decodePair<T: Decodable>(_ type: T.Type) throws -> (T, T) {
        var container = try unkeyedContainer()
        let first = try container.decode(type)
        return (first, try container.decode(type))
    }

    func _decodeBounds<Bound: Decodable & Comparable>(_ type: Bound.Type, of range: Any.Type) throws -> (Bound, Bound) {
        let (lower, upper) = try _decodePair(type)
        if lower <= upper { return (lower, upper) }
        let problem = "Cannot initialize \(range) with a lowerBound (\(lower)) greater than upperBound (\(upper))"
        throw DecodingError._corrupted(at: codingPath, problem)
    }
}

/// The raw types that make a `RawRepresentable` type code as its raw value.
public protocol _CodingPrimitive: Codable {}

extension Bool: _CodingPrimitive {}
extension String: _CodingPrimitive {}
extension Double: _CodingPrimitive {}
extension Float: _CodingPrimitive {}
extension Int: _CodingPrimitive {}
extension Int8: _CodingPrimitive {}
extension Int16: _CodingPrimitive {}
extension Int32: _CodingPrimitive {}
extension Int64: _CodingPrimitive {}
extension UInt: _CodingPrimitive {}
extension UInt8: _CodingPrimitive {}
extension UInt16: _CodingPrimitive {}
extension UInt32: _CodingPrimitive {}
extension UInt64: _CodingPrimitive {}

extension RawRepresentable where RawValue: _CodingPrimitive, Self: Encodable {
    public func encode(to encoder: any Encoder) throws { try rawValue.encode(to: encoder) }
}

extension RawRepresentable where RawValue: _CodingPrimitive, Self: Decodable {
    public init(from decoder: any Decoder) throws {
        let raw = try RawValue(from: decoder)
        guard let value = Self(rawValue: raw) else {
            let problem = "Cannot initialize \(Self.self) from invalid \(RawValue.self) value \(raw)"
            throw DecodingError._corrupted(at: decoder.codingPath, problem)
        }
        self = value
    }
}

extension Optional: Encodable where Wrapped: Encodable {
    public func encode(to encoder: any Encoder) throws {
        var container = encoder.singleValueContainer()
        if let value = self { try container.encode(value) } else { try container.encodeNil() }
    }
}

extension Optional: Decodable where Wrapped: Decodable {
    public init(from decoder: any Decoder) throws {
        let container = try decoder.singleValueContainer()
        if container.decodeNil() { self = .none } else { self = .some(try container.decode(Wrapped.self)) }
    }
}

extension Array: Encodable where Element: Encodable {
    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll(self) }
}

extension Array: Decodable where Element: Decodable {
    public init(from decoder: any Decoder) throws { self = try decoder._decodeAll(Element.self) }
}

extension Set: Encodable where Element: Encodable {
    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll(self) }
}

extension Set: Decodable where Element: Decodable {
    public init(from decoder: any Decoder) throws { self = Set<Element>(try decoder._decodeAll(Element.self)) }
}

extension Range: Encodable where Bound: Encodable {
    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll([lowerBound, upperBound]) }
}

extension Range: Decodable where Bound: Decodable {
    public init(from decoder: any Decoder) throws {
        let (lower, upper) = try decoder._decodeBounds(Bound.self, of: Self.self)
        self = lower..<upper
    }
}

extension ClosedRange: Encodable where Bound: Encodable {
    public func encode(to encoder: any Encoder) throws { try encoder._encodeAll([lowerBound, upperBound]) }
}

extension ClosedRange: Decodable where Bound: Decodable {
    public init(from decoder: any Decoder) throws {
        let (lower, upper) = try decoder._decodeBounds(Bound.self, of: Self.self)
        self = lower...upper
    }
}
