struct _JSONSyntaxError: Error {
    let message: String
}

/// Reads RFC 8259, and like Foundation allows a comma after the last element.
struct _JSONParser {
    private let bytes: [UInt8]
    private var position = 0
    private var depth = 0

    private static var deepestNesting: Int { 512 }

    init(_ bytes: [UInt8]) { self.bytes = bytes }

    mutating func document() throws -> _JSON {
        if bytes.starts(with: [0xEF, 0xBB, 0xBF]) { position = 3 }
        let json = try value()
        skipSpace()
        if position < bytes.count { throw unexpected() }
        return json
    }

    /// Zero at the end, where no rule accepts it.
    private var current: Unicode.Scalar { position < bytes.count ? Unicode.Scalar(bytes[position]) : "\0" }

    private func unexpected() -> _JSONSyntaxError {
        if position >= bytes.count { return _JSONSyntaxError(message: "Unexpected end of file") }
        return _JSONSyntaxError(message: "Unexpected character '\(current)' around character \(position).")
    }

    private mutating func skipSpace() {
        while current == " " || current == "\n" || current == "\r" || current == "\t" { position += 1 }
    }

    private mutating func take(_ scalar: Unicode.Scalar) -> Bool {
        if current != scalar { return false }
        position += 1
        return true
    }

    private mutating func takeToken(_ scalar: Unicode.Scalar) -> Bool {
        skipSpace()
        return take(scalar)
    }

    private mutating func expect(_ word: String) throws {
        for scalar in word.unicodeScalars {
            if !take(scalar) { throw unexpected() }
        }
    }

    private func text(from start: Int) -> String { Unicode.UTF8._decode([UInt8](bytes[start..<position])) }

    private mutating func value() throws -> _JSON {
        skipSpace()
        if current == "\"" { return .string(try string()) }
        if current == "-" || isAtDigit { return try number() }
        if current == "n" {
            try expect("null")
            return .null
        }
        if current == "t" || current == "f" {
            let truth = current == "t"
            try expect(truth.description)
            return .bool(truth)
        }
        if depth == _JSONParser.deepestNesting {
            throw _JSONSyntaxError(message: "Too many nested arrays or dictionaries.")
        }
        depth += 1
        defer { depth -= 1 }
        if take("[") { return try array() }
        try expect("{")
        return try object()
    }

    private mutating func array() throws -> _JSON {
        var elements: [_JSON] = []
        while !takeToken("]") {
            elements.append(try value())
            if !takeToken(",") && current != "]" { throw unexpected() }
        }
        return .array(elements)
    }

    private mutating func object() throws -> _JSON {
        var members: [(key: String, value: _JSON)] = []
        while !takeToken("}") {
            let key = try string()
            if !takeToken(":") { throw unexpected() }
            members.append((key: key, value: try value()))
            if !takeToken(",") && current != "}" { throw unexpected() }
        }
        return .object(members)
    }

    private var isAtDigit: Bool { current >= "0" && current <= "9" }

    private mutating func digits() throws {
        if !isAtDigit { throw unexpected() }
        while isAtDigit { position += 1 }
    }

    private mutating func number() throws -> _JSON {
        let start = position
        _ = take("-")
        if !take("0") { try digits() }
        if take(".") { try digits() }
        if take("e") || take("E") {
            _ = take("+") || take("-")
            try digits()
        }
        return .number(text(from: start))
    }

    private mutating func string() throws -> String {
        let start = position
        try expect("\"")
        while !take("\"") {
            if current < " " { throw unexpected() }
            position += current == "\\" ? 2 : 1
        }
        guard let quoted = String(validating: bytes[start..<position], as: Unicode.UTF8.self),
            let value = _unquoteJSON(quoted)
        else {
            throw _JSONSyntaxError(message: "Invalid string around character \(start).")
        }
        return value
    }
}

/// Nil for a wrong escape, or half a surrogate pair.
@_intrinsic("unquoteJson")
private func _unquoteJSON(_ quoted: String) -> String?
