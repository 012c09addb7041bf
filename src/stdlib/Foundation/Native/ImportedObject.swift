/// Lets an initializer return an object that already exists, as Objective-C's may.
protocol _Replaceable {}

extension _Replaceable {
    init(_replacedBy object: AnyObject) { self = _Native.expect(object, as: Self.self) }
}

/// The root of the classes that Objective-C implements. What `NSObject` would answer, the native object does.
open class _ImportedObject: NSObject, _Replaceable {
    /// The script's half alone, which the calling initializer goes on to pair with a native object.
    @nonobjc public init(_unpaired: Void) { super.init() }

    /// Reached through a metatype, for a class that no header declares.
    public override init() {
        super.init()
        _Native.initialize(self)
    }

    open override func isEqual(_ object: Any?) -> Bool { _Native.flag(_Native.send("isEqual:", to: self, object)) }
    open override var hash: Int { (_Native.send("hash", to: self) as! NSNumber).intValue }
    open override var description: String { _Native.send("description", to: self) as? String ?? "" }
    open override func copy() -> Any { _Native.nonNil(_Native.send("copy", to: self), "a copy") }
    open override func mutableCopy() -> Any { _Native.nonNil(_Native.send("mutableCopy", to: self), "a copy") }

    open override func value(forKey key: String) -> Any? {
        guard let value = _Native.send("valueForKey:", to: self, key) else { return nil }
        return value
    }

    open override func setValue(_ value: Any?, forKey key: String) {
        _ = _Native.send("setValue:forKey:", to: self, value, key)
    }

    override func perform(_ selector: Selector, arguments: [Any?]) -> Unmanaged<AnyObject>? {
        let padded: [Any?] = arguments + [nil, nil]
        let result = _Native.send(selector.description, to: self, padded[0], padded[1], skipsSwift: false)
        return result.map { (object: AnyObject) -> Unmanaged<AnyObject> in Unmanaged<AnyObject>.passUnretained(object) }
    }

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

/// For each optional requirement's selector, what binds a function that sends it to an object: one for each protocol.
private var _optionalMethods: [String: [(AnyObject) -> Any]] = [:]

extension _Native {
    fileprivate static func initialize(_ object: _ImportedObject) {
        begin(_NativeService.initialize)
        putUninitialized(object)
        send()
        defer { end() }
        if !takeInitialized(object) { fatalError("init returned nil") }
    }

    /// Sends a message that takes up to two objects. A word or a flag comes back as a number.
    static func send(
        _ selector: String, to object: AnyObject, _ first: Any? = nil, _ second: Any? = nil, skipsSwift: Bool = true
    ) -> AnyObject? {
        begin(_NativeService.sendObjects)
        putString(selector)
        putReceiver(object, skipsSwift: skipsSwift)
        putOptional(first)
        putOptional(second)
        send()
        defer { end() }
        return takeObject()
    }

    /// The receiver of a class method in an extension of `NSObject`.
    static func takeRootSubclass() -> NSObject.Type {
        let type: NSObject.Type = takeSubclass()
        return type == _ImportedObject.self ? NSObject.self : type
    }

    static func flag(_ answer: AnyObject?) -> Bool { (answer as! NSNumber).boolValue }

    static func putClosure<Function>(_ function: Function?, _ type: Function.Type) {
        guard let present = function else { return putReference(nil) }
        putReference(_NativeClosure<Function>(present))
    }

    static func takeClosure<Function>(_ type: Function.Type) -> Function {
        (takePeer() as _NativeClosure<Function>).function
    }

    static func register(optional selector: String, _ bind: @escaping (AnyObject) -> Any) {
        _optionalMethods[selector, default: []].append(bind)
    }

    private static func optionalMethods(of object: AnyObject, named selector: String) -> [Any] {
        guard let binders = _optionalMethods[selector], hasPeer(object) else { return [] }
        guard responds(object, to: selector) else { return [] }
        return binders.map { (bind: (AnyObject) -> Any) -> Any in bind(object) }
    }

    /// Runs an `async` method for a caller that does not wait.
    static func startTask(_ body: @escaping () async -> Void) {
        Task.detached { await body() }
    }

    /// Registers the root class, and the entries behind a box's `isEqual:`, `hash` and `description`.
    static func connect() {
        register(_ImportedObject.self, names: ["NSObject"], isSwift: false, overrider: nil)
        _nativeMethods = optionalMethods
        export(_NativeEntry.isEqual) { putBool(_ObjectKey(takeObject()!) == _ObjectKey(takeObject()!)) }
        export(_NativeEntry.hash) { putInteger(_ObjectKey(takeObject()!).hashValue) }
        export(_NativeEntry.description) { putString(String(describing: takeObject()!)) }
    }
}
