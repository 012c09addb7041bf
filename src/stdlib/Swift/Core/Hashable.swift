public protocol Hashable: Equatable {
    var hashValue: Int { get }
    func hash(into hasher: inout Hasher)
}

extension Hashable {
    public var hashValue: Int {
        var hasher = Hasher()
        hash(into: &hasher)
        return hasher.finalize()
    }
}

public struct Hasher {
    private var state: Int

    public init() { state = 0 }

    public mutating func combine<H: Hashable>(_ value: H) { value.hash(into: &self) }

    public func finalize() -> Int { state }

    /// Takes what is a bare JavaScript value. Text is hashed in its canonical form, and an object by its identity.
    mutating func _combine<T>(primitive: T) { state = _mixHash(state, primitive) }
}

@_intrinsic("mixHash")
func _mixHash<T>(_ state: Int, _ primitive: T) -> Int
