/// Compares and hashes an object as Foundation's collections do.
struct _ObjectKey: Hashable {
    let object: AnyObject

    init(_ value: Any) { object = _bridgeToObject(value) }

    static func == (left: _ObjectKey, right: _ObjectKey) -> Bool {
        if left.object === right.object { return true }
        if let object = _exactly(left.object, as: NSObject.self) { return object.isEqual(right.object) }
        guard let first = left.hashable, let second = right.hashable else { return false }
        return first == second
    }

    func hash(into hasher: inout Hasher) {
        if let hashable = _exactly(object, as: (any Hashable).self) {
            hashable.hash(into: &hasher)
        } else {
            hasher.combine(ObjectIdentifier(object))
        }
    }

    private var hashable: AnyHashable? { _exactly(object, as: (any Hashable).self)?._erased() }
}
