/// A hashable value of any type (SE-0131). A value and its Foundation object are equal here, and so are equal numbers
/// of different types.
public struct AnyHashable: Hashable, CustomStringConvertible, CustomDebugStringConvertible {
    public let base: Any
    private let key: any Hashable

    public init<H: Hashable>(_ base: H) {
        if let erased = _exactly(base, as: AnyHashable.self) {
            self = erased
        } else if let wrapped = _exactly(base, as: (any _RepresentedInAnyHashable).self)?._representation {
            self = wrapped
        } else {
            self.init(_base: base, key: base)
        }
    }

    /// `key` alone decides equality and the hash.
    init(_base base: Any, key: any Hashable) {
        self.base = base
        self.key = key
    }

    public static func == (left: AnyHashable, right: AnyHashable) -> Bool {
        _typeThatDefinesEquality(of: left.key)._areEqual(left.key, right.key)
    }

    public func hash(into hasher: inout Hasher) { key.hash(into: &hasher) }

    public var description: String { String(describing: base) }

    public var debugDescription: String { "AnyHashable(" + String(reflecting: base) + ")" }
}

extension AnyHashable: _ValueBox, _RebuiltByCasts {
    var _boxedValue: Any { base }

    static func _rebuild(from value: Any, _ rules: _Conversion) -> Any? {
        guard let hashable = _exactly(value, as: (any Hashable).self) else { return nil }
        return hashable._erased()
    }
}

private typealias _HashableType = any Hashable.Type

/// Instances of sibling classes compare through the ancestor that conforms.
private func _typeThatDefinesEquality(of value: any Hashable) -> _HashableType {
    var result: _HashableType = type(of: value)
    while let parent = _superclass(of: result), let hashable = _exactly(parent, as: _HashableType.self) {
        result = hashable
    }
    return result
}

extension Hashable {
    func _erased() -> AnyHashable { AnyHashable(self) }

    fileprivate static func _areEqual(_ left: Any, _ right: Any) -> Bool {
        guard let first = _exactly(left, as: Self.self), let second = _exactly(right, as: Self.self) else {
            return false
        }
        return first == second
    }
}

/// A type whose values, inside `AnyHashable`, can equal those of other types.
protocol _RepresentedInAnyHashable {
    var _representation: AnyHashable? { get }
}

extension __SwiftValue: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { _hashableValue }
}

extension Optional: _RepresentedInAnyHashable where Wrapped: Hashable {
    var _representation: AnyHashable? {
        guard let payload = self else { return nil }
        return AnyHashable(payload)
    }
}

extension Array: _RepresentedInAnyHashable where Element: Hashable {
    var _representation: AnyHashable? {
        var key: [AnyHashable] = []
        for element in self { key.append(AnyHashable(element)) }
        return AnyHashable(_base: self, key: key)
    }
}

extension Set: _RepresentedInAnyHashable {
    var _representation: AnyHashable? {
        var key = Set<AnyHashable>()
        for element in self { key.insert(AnyHashable(element)) }
        return AnyHashable(_base: self, key: key)
    }
}

extension Dictionary: _RepresentedInAnyHashable where Value: Hashable {
    var _representation: AnyHashable? {
        var key = Dictionary<AnyHashable, AnyHashable>()
        for entry in self { key.updateValue(AnyHashable(entry.value), forKey: AnyHashable(entry.key)) }
        return AnyHashable(_base: self, key: key)
    }
}
