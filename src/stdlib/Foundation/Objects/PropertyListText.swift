/// How Foundation's collections describe themselves: the old property-list notation.
func _propertyListText(_ object: Any, indent: String) -> String {
    let inner = indent + "    "
    if let array = _exactly(object, as: NSArray.self) {
        let lines = array._objects.map { (element: Any) -> String in inner + _propertyListText(element, indent: inner) }
        return indent + "(\n" + lines.joined(separator: ",\n") + (lines.isEmpty ? "" : "\n") + indent + ")"
    }
    if let dictionary = _exactly(object, as: NSDictionary.self) {
        let entries = dictionary._entries.sorted { (left: NSDictionary.Element, right: NSDictionary.Element) -> Bool in
            String(describing: left.key) < String(describing: right.key)
        }
        var text = indent + "{\n"
        for entry in entries {
            let key = _propertyListText(entry.key, indent: inner)
            text += "\(inner)\(key) = \(_propertyListText(entry.value, indent: inner));\n"
        }
        return text + indent + "}"
    }
    return _quotedUnlessPlain(String(describing: object))
}

private func _quotedUnlessPlain(_ text: String) -> String {
    let isPlain = text.allSatisfy { (character: Character) -> Bool in
        character.isASCII && (character.isLetter || character.isNumber)
    }
    return isPlain && !text.isEmpty ? text : String(reflecting: text)
}
