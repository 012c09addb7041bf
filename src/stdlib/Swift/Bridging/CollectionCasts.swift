// Sets and dictionaries cast element by element, and must hash their keys anew.

protocol _AnySet {
    var _erasedElements: [Any] { get }
}

protocol _AnyDictionary {
    var _erasedEntries: [(key: Any, value: Any)] { get }
}

extension Set: _RebuiltByCasts, _AnySet {
    var _erasedElements: [Any] {
        var elements: [Any] = []
        for element in self { elements.append(element) }
        return elements
    }

    static func _rebuild(from source: Any, _ rules: _Conversion) -> Any? {
        guard let other = _exactly(source, as: (any _AnySet).self) else { return nil }
        guard let result = Set<Element>(_casting: other._erasedElements, rules) else { return nil }
        return result
    }

    init?(_casting elements: [Any], _ rules: _Conversion) {
        var result = Set<Element>()
        for element in elements {
            guard let converted = _castValue(element, Element.self, rules) else { return nil }
            result.insert(converted)
        }
        self = result
    }
}

extension Dictionary: _RebuiltByCasts, _AnyDictionary {
    var _erasedEntries: [(key: Any, value: Any)] {
        var entries: [(key: Any, value: Any)] = []
        for entry in self { entries.append((key: entry.key, value: entry.value)) }
        return entries
    }

    static func _rebuild(from source: Any, _ rules: _Conversion) -> Any? {
        guard let other = _exactly(source, as: (any _AnyDictionary).self) else { return nil }
        guard let result = Dictionary<Key, Value>(_casting: other._erasedEntries, rules) else { return nil }
        return result
    }

    init?(_casting entries: [(key: Any, value: Any)], _ rules: _Conversion) {
        var result = Dictionary<Key, Value>()
        for entry in entries {
            guard let key = _castValue(entry.key, Key.self, rules) else { return nil }
            guard let value = _castValue(entry.value, Value.self, rules) else { return nil }
            result.updateValue(value, forKey: key)
        }
        self = result
    }
}
