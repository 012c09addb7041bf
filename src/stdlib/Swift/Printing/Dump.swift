@discardableResult
public func dump<T>(
    _ value: T, name: String? = nil, indent: Int = 0, maxDepth: Int = Int.max, maxItems: Int = Int.max
) -> T {
    var output = _StandardOutput()
    return dump(value, to: &output, name: name, indent: indent, maxDepth: maxDepth, maxItems: maxItems)
}

@discardableResult
public func dump<T, Target: TextOutputStream>(
    _ value: T, to target: inout Target, name: String? = nil, indent: Int = 0, maxDepth: Int = Int.max,
    maxItems: Int = Int.max
) -> T {
    var outline = _Outline(itemsLeft: maxItems)
    outline.add(value, name: name, indent: indent, depthLeft: maxDepth)
    target.write(outline.text)
    return value
}

private struct _Outline {
    var text = ""
    var itemsLeft: Int
    /// An object is opened once, and afterwards shown by its place in this list.
    var visited: [ObjectIdentifier] = []

    init(itemsLeft: Int) { self.itemsLeft = itemsLeft }

    mutating func add(_ value: Any, name: String?, indent: Int, depthLeft: Int) {
        if itemsLeft <= 0 { return }
        let mirror = Mirror(reflecting: value)
        startItem(mirror, indent: indent, depthLeft: depthLeft)
        if let name = name { text += name + ": " }
        text += _summary(of: value, mirror)
        if let identity = _identity(of: value) {
            if let number = visited.firstIndex(of: identity) {
                text += " #\(number)\n"
                return
            }
            text += " #\(visited.count)"
            visited.append(identity)
        }
        text += "\n"
        addParts(of: mirror, indent: indent, depthLeft: depthLeft)
    }

    mutating func startItem(_ mirror: Mirror, indent: Int, depthLeft: Int) {
        itemsLeft -= 1
        let bullet = mirror.children.isEmpty ? "- " : depthLeft <= 0 ? "▹ " : "▿ "
        text += String(repeating: " ", count: indent) + bullet
    }

    mutating func addParts(of mirror: Mirror, indent: Int, depthLeft: Int) {
        if depthLeft <= 0 { return }
        if let inherited = mirror.superclassMirror, itemsLeft > 0 {
            startItem(inherited, indent: indent + 2, depthLeft: depthLeft - 1)
            text += "super: " + _typeName(inherited.subjectType) + "\n"
            addParts(of: inherited, indent: indent + 2, depthLeft: depthLeft - 1)
        }
        for index in 0..<mirror.children.count {
            if itemsLeft <= 0 {
                let rest = mirror.children.count - index
                let noun = (index > 0 ? "more " : "") + (rest == 1 ? "child" : "children")
                text += String(repeating: " ", count: indent + 4) + "(\(rest) \(noun))\n"
                return
            }
            let child = mirror.children[index]
            add(child.value, name: child.label, indent: indent + 2, depthLeft: depthLeft - 1)
        }
    }
}

private func _identity(of value: Any) -> ObjectIdentifier? {
    if let object = _object(in: value) { return ObjectIdentifier(object) }
    guard let type = _metatype(in: value) else { return nil }
    return ObjectIdentifier(type)
}

private func _summary(of value: Any, _ mirror: Mirror) -> String {
    let count = mirror.children.count
    let plural = count == 1 ? "" : "s"
    switch mirror.displayStyle {
    case .tuple?: return "(\(count) element\(plural))"
    case .collection?: return "\(count) element\(plural)"
    case .dictionary?: return "\(count) key/value pair\(plural)"
    case .set?: return "\(count) member\(plural)"
    default: break
    }
    if let text = _ownDebugDescription(of: value) { return text }
    if let name = _caseName(of: value) { return _typeName(mirror.subjectType) + "." + name }
    return mirror.displayStyle == nil ? _structure(of: value, isDebug: true) : _typeName(mirror.subjectType)
}
