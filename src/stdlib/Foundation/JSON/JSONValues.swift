// The types that the JSON coders treat themselves. As conformances, they are linked only where a program uses the type.

protocol _JSONEncodable {
    func _write(to writer: _JSONWriter) throws
}

protocol _JSONDecodable {
    static func _read(from reader: _JSONReader) throws -> Any
}

extension Bool: _JSONEncodable, _JSONDecodable {
    func _write(to writer: _JSONWriter) throws { writer.scalar = _JSON.bool(self) }

    static func _read(from reader: _JSONReader) throws -> Any {
        guard case .bool(let value) = reader.json else { throw reader.mismatch(Bool.self) }
        return value
    }
}

extension String: _JSONEncodable, _JSONDecodable {
    func _write(to writer: _JSONWriter) throws { writer.scalar = _JSON.string(self) }

    static func _read(from reader: _JSONReader) throws -> Any {
        guard case .string(let value) = reader.json else { throw reader.mismatch(String.self) }
        return value
    }
}

extension BinaryInteger {
    func _write(to writer: _JSONWriter) throws { writer.scalar = _JSON.number(description) }

    static func _read(from reader: _JSONReader) throws -> Any {
        guard case .number(let digits) = reader.json else { throw reader.mismatch(Self.self) }
        if let value = Self._parse(digits, radix: 10) { return value }
        // `1.0` and `1e2` are integers too, as long as no digit is lost on the way.
        if let number = Double._parse(digits), number.magnitude < 0x1p53, let value = Self(exactly: number) {
            return value
        }
        throw _JSONSyntaxError(message: "Number \(digits) is not representable in Swift.")
    }
}

extension Int: _JSONEncodable, _JSONDecodable {}
extension Int8: _JSONEncodable, _JSONDecodable {}
extension Int16: _JSONEncodable, _JSONDecodable {}
extension Int32: _JSONEncodable, _JSONDecodable {}
extension Int64: _JSONEncodable, _JSONDecodable {}
extension UInt: _JSONEncodable, _JSONDecodable {}
extension UInt8: _JSONEncodable, _JSONDecodable {}
extension UInt16: _JSONEncodable, _JSONDecodable {}
extension UInt32: _JSONEncodable, _JSONDecodable {}
extension UInt64: _JSONEncodable, _JSONDecodable {}

extension BinaryFloatingPoint {
    func _write(to writer: _JSONWriter) throws {
        if isFinite {
            let digits = description
            writer.scalar = _JSON.number(digits.hasSuffix(".0") ? String(digits.dropLast(2)) : digits)
            return
        }
        let strategy = writer.options.nonConformingFloatEncodingStrategy
        guard case .convertToString(let positive, let negative, let nan) = strategy else {
            throw writer.invalid(self, "Unable to encode \(Self.self).\(self) directly in JSON.")
        }
        writer.scalar = _JSON.string(isNaN ? nan : _isNegative ? negative : positive)
    }

    static func _read(from reader: _JSONReader) throws -> Any {
        if case .number(let digits) = reader.json {
            if let value = Self._parse(digits), value.isFinite { return value }
            throw _JSONSyntaxError(message: "Number \(digits) is not representable in Swift.")
        }
        let strategy = reader.options.nonConformingFloatDecodingStrategy
        if case .string(let text) = reader.json,
            case .convertFromString(let positive, let negative, let nan) = strategy
        {
            if text == positive { return Self.infinity }
            if text == negative { return -Self.infinity }
            if text == nan { return Self.nan }
        }
        throw reader.mismatch(Self.self)
    }
}

extension Double: _JSONEncodable, _JSONDecodable {}
extension Float: _JSONEncodable, _JSONDecodable {}

extension Dictionary: _JSONEncodable where Key == String, Value: Encodable {
    func _write(to writer: _JSONWriter) throws {
        writer.convertsKeys = false
        try encode(to: writer)
    }
}

extension Dictionary: _JSONDecodable where Key == String, Value: Decodable {
    static func _read(from reader: _JSONReader) throws -> Any {
        var verbatim = reader
        verbatim.convertsKeys = false
        return try [String: Value](from: verbatim)
    }
}

extension Date: _JSONEncodable, _JSONDecodable {
    func _write(to writer: _JSONWriter) throws {
        switch writer.options.dateEncodingStrategy {
        case .deferredToDate: try encode(to: writer)
        case .secondsSince1970: try timeIntervalSince1970._write(to: writer)
        case .millisecondsSince1970: try (timeIntervalSince1970 * 1000)._write(to: writer)
        case .iso8601: try ISO8601DateFormatter().string(from: self)._write(to: writer)
        case .formatted(let formatter): try formatter.string(from: self)._write(to: writer)
        case .custom(let write): try write(self, writer)
        }
    }

    static func _read(from reader: _JSONReader) throws -> Any {
        switch reader.options.dateDecodingStrategy {
        case .deferredToDate: return try Date(from: reader)
        case .secondsSince1970: return Date(timeIntervalSince1970: try Double(from: reader))
        case .millisecondsSince1970: return Date(timeIntervalSince1970: try Double(from: reader) / 1000)
        case .custom(let read): return try read(reader)
        case .iso8601:
            if let date = ISO8601DateFormatter().date(from: try String(from: reader)) { return date }
            throw DecodingError.dataCorrupted(reader.context("Expected date string to be ISO8601-formatted."))
        case .formatted(let formatter):
            if let date = formatter.date(from: try String(from: reader)) { return date }
            let problem = "Date string does not match format expected by formatter."
            throw DecodingError.dataCorrupted(reader.context(problem))
        }
    }
}

extension Data: _JSONEncodable, _JSONDecodable {
    func _write(to writer: _JSONWriter) throws {
        switch writer.options.dataEncodingStrategy {
        case .deferredToData: try encode(to: writer)
        case .base64: try base64EncodedString()._write(to: writer)
        case .custom(let write): try write(self, writer)
        }
    }

    static func _read(from reader: _JSONReader) throws -> Any {
        switch reader.options.dataDecodingStrategy {
        case .deferredToData: return try Data(from: reader)
        case .custom(let read): return try read(reader)
        case .base64:
            if let data = Data(base64Encoded: try String(from: reader)) { return data }
            throw DecodingError.dataCorrupted(reader.context("Encountered Data is not valid Base64."))
        }
    }
}

extension URL: _JSONEncodable, _JSONDecodable {
    func _write(to writer: _JSONWriter) throws { try absoluteString._write(to: writer) }

    static func _read(from reader: _JSONReader) throws -> Any {
        if let url = URL(string: try String(from: reader)) { return url }
        throw DecodingError.dataCorrupted(reader.context("Invalid URL string."))
    }
}
