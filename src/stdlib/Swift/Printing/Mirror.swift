public protocol CustomReflectable {
    var customMirror: Mirror { get }
}

public protocol MirrorPath {}

extension Int: MirrorPath {}
extension String: MirrorPath {}

/// The parts of a value, as `dump` and the default descriptions show them.
public struct Mirror: CustomStringConvertible {
    public typealias Child = (label: String?, value: Any)
    public typealias Children = [Mirror.Child]

    public enum DisplayStyle: Sendable {
        case `struct`, `class`, `enum`, tuple, optional, collection, dictionary, set
    }

    public enum AncestorRepresentation {
        case generated
        case customized(() -> Mirror)
        case suppressed
    }

    public let subjectType: Any.Type
    public let children: [Mirror.Child]
    public let displayStyle: Mirror.DisplayStyle?

    let _subject: Any
    let _ancestors: Mirror.AncestorRepresentation

    init(
        _ subject: Any, as type: Any.Type, _ children: [Mirror.Child], _ style: Mirror.DisplayStyle?,
        _ ancestors: Mirror.AncestorRepresentation
    ) {
        self.subjectType = type
        self.children = children
        self.displayStyle = style
        self._subject = subject
        self._ancestors = ancestors
    }

    /// Shows what `type` stores, which is the subject's own type or a superclass.
    init(_ subject: Any, as type: Any.Type) {
        self.init(subject, as: type, _children(of: subject, type), _displayStyle(of: subject), .generated)
    }

    public init(reflecting subject: Any) {
        if let custom = _conforming(subject, to: (any CustomReflectable).self) {
            self = custom.customMirror
        } else {
            self = Mirror(subject, as: _typeInside(subject))
        }
    }

    public init<Subject, C: Collection>(
        _ subject: Subject, children: C, displayStyle: Mirror.DisplayStyle? = nil,
        ancestorRepresentation: Mirror.AncestorRepresentation = .generated
    ) where C.Element == Mirror.Child {
        self.init(subject, as: Subject.self, [Mirror.Child](children), displayStyle, ancestorRepresentation)
    }

    public init<Subject>(
        _ subject: Subject, children: KeyValuePairs<String, Any>, displayStyle: Mirror.DisplayStyle? = nil,
        ancestorRepresentation: Mirror.AncestorRepresentation = .generated
    ) {
        var labelled: [Mirror.Child] = []
        for pair in children { labelled.append((label: pair.key, value: pair.value)) }
        self.init(subject, as: Subject.self, labelled, displayStyle, ancestorRepresentation)
    }

    public init<Subject, C: Collection>(
        _ subject: Subject, unlabeledChildren: C, displayStyle: Mirror.DisplayStyle? = nil,
        ancestorRepresentation: Mirror.AncestorRepresentation = .generated
    ) {
        var unlabelled: [Mirror.Child] = []
        for element in unlabeledChildren { unlabelled.append((label: nil, value: element)) }
        self.init(subject, as: Subject.self, unlabelled, displayStyle, ancestorRepresentation)
    }

    public var description: String { "Mirror for " + _typeName(subjectType, qualified: false) }

    public var superclassMirror: Mirror? {
        guard let superclass = _superclass(of: subjectType) else { return nil }
        switch _ancestors {
        case .generated: return Mirror(_subject, as: superclass)
        case .customized(let makeMirror): return makeMirror()
        case .suppressed: return nil
        }
    }

    public func descendant(_ first: any MirrorPath, _ rest: any MirrorPath...) -> Any? {
        guard var current = _child(at: first) else { return nil }
        for step in rest {
            guard let next = Mirror(reflecting: current)._child(at: step) else { return nil }
            current = next
        }
        return .some(current)
    }

    private func _child(at step: any MirrorPath) -> Any? {
        let label = _exactly(step, as: String.self)
        let position = _exactly(step, as: Int.self)
        for index in 0..<children.count {
            if index == position || (label != nil && children[index].label == label) {
                return .some(children[index].value)
            }
        }
        return nil
    }
}

@_intrinsic("childrenOf")
private func _children(of value: Any, _ type: Any.Type) -> [Mirror.Child]

@_intrinsic("displayStyleOf")
func _displayStyle(of value: Any) -> Mirror.DisplayStyle?

@_intrinsic("typeInExistential")
private func _typeInside(_ value: Any) -> Any.Type

extension Optional: CustomReflectable {
    public var customMirror: Mirror {
        guard let value = self else { return Mirror(self, as: Self.self, [], .optional, .suppressed) }
        return Mirror(self, as: Self.self, [(label: "some", value: value)], .optional, .suppressed)
    }
}

extension Array: CustomReflectable {
    public var customMirror: Mirror { Mirror(self, unlabeledChildren: self, displayStyle: .collection) }
}

extension ArraySlice: CustomReflectable {
    public var customMirror: Mirror { Mirror(self, unlabeledChildren: self, displayStyle: .collection) }
}

extension Set: CustomReflectable {
    public var customMirror: Mirror { Mirror(self, unlabeledChildren: self, displayStyle: .set) }
}

extension Dictionary: CustomReflectable {
    public var customMirror: Mirror { Mirror(self, unlabeledChildren: self, displayStyle: .dictionary) }
}

extension Substring: CustomReflectable {
    public var customMirror: Mirror { Mirror(reflecting: _text) }
}
