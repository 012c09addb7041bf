/// Stands for nil in collections. There is one instance.
@objc public final class NSNull: NSObject, NSCopying {
    private static let shared = NSNull(_unique: ())

    private init(_unique: Void) { super.init() }

    public override convenience init() { self = NSNull.shared }

    public override var description: String { "<null>" }

    public func copy(with zone: NSZone?) -> Any { self }
}
