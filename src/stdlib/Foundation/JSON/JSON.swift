/// A JSON document. Numbers stay text until the type that reads them is known.
indirect enum _JSON {
    case null
    case bool(Bool)
    case number(String)
    case string(String)
    case array([_JSON])
    case object([(key: String, value: _JSON)])

    static func parse(_ text: String) throws -> _JSON { try parse(bytes: Unicode.UTF8._encode(text)) }

    static func parse(bytes: [UInt8]) throws -> _JSON {
        var parser = _JSONParser(bytes)
        return try parser.document()
    }

    var isNull: Bool {
        if case .null = self { return true }
        return false
    }

    func text(pretty: Bool, sortedKeys: Bool, escapesSlashes: Bool) -> String {
        _JSONStyle(isPretty: pretty, sortsKeys: sortedKeys, escapesSlashes: escapesSlashes).text(of: self, indent: "")
    }
}

private struct _JSONStyle {
    let isPretty: Bool
    let sortsKeys: Bool
    let escapesSlashes: Bool

    func text(of json: _JSON, indent: String) -> String {
        let inner = isPretty ? indent + "  " : ""
        var items: [String] = []
        switch json {
        case .null: return "null"
        case .bool(let value): return value.description
        case .number(let digits): return digits
        case .string(let value): return _quoteJSON(value, escapesSlashes)
        case .array(let elements):
            for element in elements { items.append(inner + text(of: element, indent: inner)) }
            return "[" + list(items, indent: indent) + "]"
        case .object(var members):
            if sortsKeys { members.sort(by: { $0.key < $1.key }) }
            for member in members {
                let name = _quoteJSON(member.key, escapesSlashes) + (isPretty ? " : " : ":")
                items.append(inner + name + text(of: member.value, indent: inner))
            }
            return "{" + list(items, indent: indent) + "}"
        }
    }

    func list(_ items: [String], indent: String) -> String {
        isPretty ? "\n" + items.joined(separator: ",\n") + "\n" + indent : items.joined(separator: ",")
    }
}

@_intrinsic("quoteJson")
private func _quoteJSON(_ text: String, _ escapesSlashes: Bool) -> String
