public protocol CustomStringConvertible {
    var description: String { get }
}

public protocol CustomDebugStringConvertible {
    var debugDescription: String { get }
}

public protocol LosslessStringConvertible: CustomStringConvertible {
    init?(_ description: String)
}

public protocol TextOutputStream {
    mutating func write(_ string: String)
}

public protocol TextOutputStreamable {
    func write<Target: TextOutputStream>(to target: inout Target)
}

extension String {
    public init<Subject>(describing instance: Subject) { self = _description(of: instance) }
    public init<Subject>(reflecting subject: Subject) { self = _debugDescription(of: subject) }
}

/// What an interpolation compiles to.
public func _describe<T>(_ value: T) -> String { _description(of: value) }

func _description(of value: Any) -> String {
    if let text = _streamedText(of: value) { return text }
    if let custom = _conforming(value, to: (any CustomStringConvertible).self) { return custom.description }
    if let custom = _conforming(value, to: (any CustomDebugStringConvertible).self) { return custom.debugDescription }
    return _structure(of: value, isDebug: false)
}

func _debugDescription(of value: Any) -> String {
    if let text = _ownDebugDescription(of: value) { return text }
    return _structure(of: value, isDebug: true)
}

func _ownDebugDescription(of value: Any) -> String? {
    if let custom = _conforming(value, to: (any CustomDebugStringConvertible).self) { return custom.debugDescription }
    if let custom = _conforming(value, to: (any CustomStringConvertible).self) { return custom.description }
    return _streamedText(of: value)
}

private func _streamedText(of value: Any) -> String? {
    guard let streamable = _conforming(value, to: (any TextOutputStreamable).self) else { return nil }
    var text = ""
    streamable.write(to: &text)
    return text
}

/// The description of a value whose type offers none.
func _structure(of value: Any, isDebug: Bool) -> String {
    let mirror = Mirror(reflecting: value)
    let name = _typeName(mirror.subjectType, qualified: isDebug)
    guard let style = mirror.displayStyle else {
        if let type = _metatype(in: value) { return _typeName(type, qualified: isDebug) }
        return _holdsFunction(value) ? "(Function)" : _typeName(mirror.subjectType)
    }
    switch style {
    case .tuple:
        return _list(mirror.children)
    case .struct:
        return name + _list(mirror.children)
    case .enum:
        guard let caseName = _caseName(of: value) else { return _typeName(mirror.subjectType) }
        return (isDebug ? name + "." + caseName : caseName) + _payload(mirror.children)
    default:
        return _typeName(mirror.subjectType)
    }
}

private func _list(_ children: [Mirror.Child]) -> String {
    var text = ""
    var separator = ""
    for child in children {
        text += separator
        if let label = child.label, !_isPosition(label) { text += label + ": " }
        text += _debugDescription(of: child.value)
        separator = ", "
    }
    return "(" + text + ")"
}

private func _payload(_ children: [Mirror.Child]) -> String {
    if children.count == 0 { return "" }
    let text = _debugDescription(of: children[0].value)
    if case .tuple? = _displayStyle(of: children[0].value) { return text }
    return "(" + text + ")"
}

@_intrinsic("typeName")
public func _typeName(_ type: Any.Type, qualified: Bool = true) -> String

@_intrinsic("asConforming")
func _conforming<Conforming>(_ value: Any, to type: Conforming.Type) -> Conforming?

@_intrinsic("metatypeInExistential")
func _metatype(in value: Any) -> Any.Type?

@_intrinsic("holdsFunction")
private func _holdsFunction(_ value: Any) -> Bool

@_intrinsic("caseNameOf")
func _caseName(of value: Any) -> String?

/// Whether a label only numbers an element of a tuple.
@_intrinsic("isPositionLabel")
private func _isPosition(_ label: String) -> Bool
