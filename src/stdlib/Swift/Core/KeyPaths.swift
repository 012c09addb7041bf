public class AnyKeyPath: Hashable, CustomDebugStringConvertible {
    /// The components as written, without the root. With the indices, they decide equality.
    let _name: String
    let _indices: [AnyHashable]

    init(_name name: String, indices: [AnyHashable]) {
        _name = name
        _indices = indices
    }

    public class var rootType: Any.Type { Any.self }
    public class var valueType: Any.Type { Any.self }

    var _rootType: Any.Type { type(of: self).rootType }

    func _read(erased root: Any) -> Any? { nil }

    public subscript(_root root: Any) -> Any? { _read(erased: root) }

    public var debugDescription: String { "\\" + String(describing: _rootType) + (_name.isEmpty ? ".self" : _name) }

    public func hash(into hasher: inout Hasher) {
        hasher.combine(_name)
        hasher.combine(_indices)
    }

    public static func == (lhs: AnyKeyPath, rhs: AnyKeyPath) -> Bool {
        lhs._rootType == rhs._rootType && lhs._name == rhs._name && lhs._indices == rhs._indices
    }
}

public class PartialKeyPath<Root>: AnyKeyPath {
    private let readErased: (Root) -> Any

    init(_name name: String, indices: [AnyHashable], readErased: @escaping (Root) -> Any) {
        self.readErased = readErased
        super.init(_name: name, indices: indices)
    }

    public override class var rootType: Any.Type { Root.self }

    override func _read(erased root: Any) -> Any? {
        guard let typed = root as? Root else { return nil }
        return .some(readErased(typed))
    }

    public subscript(_root root: Root) -> Any { readErased(root) }
}

public class KeyPath<Root, Value>: PartialKeyPath<Root> {
    let _get: (Root) -> Value

    init(_name name: String, indices: [AnyHashable], get: @escaping (Root) -> Value) {
        _get = get
        super.init(_name: name, indices: indices, readErased: { (root: Root) -> Any in get(root) })
    }

    public override class var valueType: Any.Type { Value.self }

    public subscript(_root root: Root) -> Value { _get(root) }

    func _getter<Next>(then path: KeyPath<Value, Next>) -> (Root) -> Next {
        { (root: Root) -> Next in path._get(self._get(root)) }
    }

    public func appending<Next>(path: KeyPath<Value, Next>) -> KeyPath<Root, Next> {
        _keyPath(_name + path._name, _indices + path._indices, _getter(then: path))
    }

    public func appending<Next>(path: ReferenceWritableKeyPath<Value, Next>) -> ReferenceWritableKeyPath<Root, Next> {
        let set = { (root: Root, next: Next) -> Void in path._store(self._get(root), next) }
        return _referenceWritableKeyPath(_name + path._name, _indices + path._indices, _getter(then: path), set)
    }
}

public class WritableKeyPath<Root, Value>: KeyPath<Root, Value> {
    let _set: (inout Root, Value) -> Void

    init(
        _name name: String, indices: [AnyHashable],
        get: @escaping (Root) -> Value, set: @escaping (inout Root, Value) -> Void
    ) {
        _set = set
        super.init(_name: name, indices: indices, get: get)
    }

    func _setter<Next>(then path: WritableKeyPath<Value, Next>) -> (inout Root, Next) -> Void {
        { (root: inout Root, next: Next) -> Void in
            var value: Value = self._get(root)
            path._set(&value, next)
            self._set(&root, value)
        }
    }

    public func appending<Next>(path: WritableKeyPath<Value, Next>) -> WritableKeyPath<Root, Next> {
        _writableKeyPath(_name + path._name, _indices + path._indices, _getter(then: path), _setter(then: path))
    }
}

public class ReferenceWritableKeyPath<Root, Value>: WritableKeyPath<Root, Value> {
    let _store: (Root, Value) -> Void

    init(
        _name name: String, indices: [AnyHashable],
        get: @escaping (Root) -> Value, store: @escaping (Root, Value) -> Void
    ) {
        _store = store
        let set = { (root: inout Root, value: Value) -> Void in store(root, value) }
        super.init(_name: name, indices: indices, get: get, set: set)
    }

    public override subscript(_root root: Root) -> Value {
        get { _get(root) }
        set { _store(root, newValue) }
    }

    public func appending<Next>(path: WritableKeyPath<Value, Next>) -> ReferenceWritableKeyPath<Root, Next> {
        let setThroughCopy = _setter(then: path)
        let set = { (root: Root, next: Next) -> Void in
            var copy: Root = root
            setThroughCopy(&copy, next)
        }
        return _referenceWritableKeyPath(_name + path._name, _indices + path._indices, _getter(then: path), set)
    }
}

/// Stands for every type, where a key path writes to it.
@_marker public protocol _KeyPathRoot {}

extension _KeyPathRoot {
    public subscript<Value>(_keyPath path: WritableKeyPath<Self, Value>) -> Value {
        get { path._get(self) }
        set { path._set(&self, newValue) }
    }
}

public func _keyPath<Root, Value>(
    _ name: String, _ indices: [AnyHashable], _ get: @escaping (Root) -> Value
) -> KeyPath<Root, Value> {
    KeyPath<Root, Value>(_name: name, indices: indices, get: get)
}

public func _writableKeyPath<Root, Value>(
    _ name: String, _ indices: [AnyHashable],
    _ get: @escaping (Root) -> Value, _ set: @escaping (inout Root, Value) -> Void
) -> WritableKeyPath<Root, Value> {
    WritableKeyPath<Root, Value>(_name: name, indices: indices, get: get, set: set)
}

public func _referenceWritableKeyPath<Root, Value>(
    _ name: String, _ indices: [AnyHashable],
    _ get: @escaping (Root) -> Value, _ set: @escaping (Root, Value) -> Void
) -> ReferenceWritableKeyPath<Root, Value> {
    ReferenceWritableKeyPath<Root, Value>(_name: name, indices: indices, get: get, store: set)
}
