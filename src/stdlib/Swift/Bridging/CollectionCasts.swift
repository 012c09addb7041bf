/// Sets and dictionaries cast element by element, and must hash their keys anew.
protocol _HashedCollectionCasting {
    static func _castElements(of source: Any, mode: _CastMode) -> Any?
}

protocol _AnySet {
    var _erasedElements: [Any] { get }
}

protocol _AnyDictionary {
    var _erasedEntries: [(key: Any, value: Any)] { get }
}

extension Set: _HashedCollectionCasting, _AnySet {
    var _erasedElements: [Any] {
        var elements: [Any] = []
        for element in self { elements.append(element) }
        return elements
    }

    static func _castElements(of source: Any, mode: _CastMode) -> Any? {
        guard let other = _exactly(source, as: (any _AnySet).self) else { return nil }
        guard let result = Set<Element>(_casting: other._erasedElements, mode: mode) else { return nil }
        return result
    }

    init?(_casting elements: [Any], mode: _CastMode) {
        var result = Set<Element>()
        for element in elements {
            guard let converted = _cast(element, to: Element.self, mode: mode) else { return nil }
            result.insert(converted)
        }
        self = result
    }
}

extension Dictionary: _HashedCollectionCasting, _AnyDictionary {
    var _erasedEntries: [(key: Any, value: Any)] {
        var entries: [(key: Any, value: Any)] = []
        for entry in self { entries.append((key: entry.key, value: entry.value)) }
        return entries
    }

    static func _castElements(of source: Any, mode: _CastMode) -> Any? {
        guard let other = _exactly(source, as: (any _AnyDictionary).self) else { return nil }
        guard let result = Dictionary<Key, Value>(_casting: other._erasedEntries, mode: mode) else { return nil }
        return result
    }

    init?(_casting entries: [(key: Any, value: Any)], mode: _CastMode) {
        var result = Dictionary<Key, Value>()
        for entry in entries {
            guard let key = _cast(entry.key, to: Key.self, mode: mode) else { return nil }
            guard let value = _cast(entry.value, to: Value.self, mode: mode) else { return nil }
            result.updateValue(value, forKey: key)
        }
        self = result
    }
}
