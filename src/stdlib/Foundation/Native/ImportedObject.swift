/// Lets an initializer return an object that already exists, as Objective-C's may.
protocol _Replaceable {}

extension _Replaceable {
    init(_replacedBy object: Self) { self = object }
}

/// The root of the classes that Objective-C implements. What `NSObject` would answer, the native object does.
open class _ImportedObject: NSObject, _Replaceable {
    /// The script's half alone, which the calling initializer goes on to pair with a native object.
    @nonobjc public init(_unpaired: Void) { super.init() }

    open override func isEqual(_ object: Any?) -> Bool { _Native.flag(_Native.send("isEqual:", to: self, object)) }
    open override var hash: Int { (_Native.send("hash", to: self) as! NSNumber).intValue }
    open override var description: String { _Native.send("description", to: self) as? String ?? "" }
    open override func copy() -> Any { _Native.nonNil(_Native.send("copy", to: self), "a copy") }
    open override func mutableCopy() -> Any { _Native.nonNil(_Native.send("mutableCopy", to: self), "a copy") }

    open override func responds(to aSelector: Selector!) -> Bool {
        guard let selector = aSelector else { return false }
        return _Native.responds(self, to: selector.description)
    }
}

/// A closure on its way to becoming a block.
final class _NativeClosure<Function> {
    let function: Function

    init(_ function: Function) { self.function = function }
}

/// For each selector that an optional requirement or an `AnyObject` lookup may ask for, and each type that it has.
private var _dynamicMembers: [String: [(type: Any.Type, bind: (AnyObject) -> Any)]] = [:]

extension _Native {
    private static var sendObjectsService: Int { -16 }

    /// Sends a message that takes up to two objects. A word or a flag comes back as a number.
    static func send(
        _ selector: String, to object: AnyObject, _ first: Any? = nil, _ second: Any? = nil, skipsSwift: Bool = true
    ) -> AnyObject? {
        begin(sendObjectsService)
        putString(selector)
        putReceiver(object, skipsSwift: skipsSwift)
        putOptional(first)
        putOptional(second)
        send()
        defer { end() }
        return takeObject()
    }

    static func flag(_ answer: AnyObject?) -> Bool { (answer as! NSNumber).boolValue }

    static func putClosure<Function>(_ function: Function?) {
        guard let present = function else { return putReference(nil) }
        putReference(_NativeClosure<Function>(present))
    }

    static func takeClosure<Function>(_ type: Function.Type) -> Function {
        takeReference(_NativeClosure<Function>.self)!.function
    }

    static func register<Member>(dynamicMember selector: String, _ bind: @escaping (AnyObject) -> Member) {
        _dynamicMembers[selector, default: []].append((type: Member.self, bind: bind))
    }

    /// The member of an object that Objective-C implements, if it has one with this selector.
    static func dynamicMember<Member>(of object: AnyObject, _ selector: String, _ type: Member.Type) -> Member? {
        guard let entry = _dynamicMembers[selector]?.first(where: { $0.type == type }) else { return nil }
        guard responds(object, to: selector) else { return nil }
        return _exactly(entry.bind(object), as: type)
    }

    /// What every module registers: the root class, and the entries behind a box's `isEqual:`, `hash` and `description`.
    static func connect() {
        register(_ImportedObject.self, names: ["NSObject"], isSwift: false, overrider: nil)
        export(-6) { putBool(_ObjectKey(takeObject()!) == _ObjectKey(takeObject()!)) }
        export(-7) { putInteger(_ObjectKey(takeObject()!).hashValue) }
        export(-8) { putString(String(describing: takeObject()!)) }
    }
}
