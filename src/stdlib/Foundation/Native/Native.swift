/// The script's end of the Objective-C boundary, for generated glue. A message's values are taken in the order that
/// they were put; `swiftbridge.h` has the other end.
enum _Native {
    // What a module offers and knows.

    @_intrinsic("nativeExport")
    static func export(_ entry: Int, _ body: @escaping () -> Void)

    @_intrinsic("nativeRegisterClass")
    static func register(_ type: Any.Type, names: [String], isSwift: Bool, overrider: Any.Type?)

    @_intrinsic("nativeRegisterObserved")
    static func register(_ type: Any.Type, observed: Any.Type)

    @_intrinsic("nativeRegisterProtocol")
    static func register(messenger: Any.Type, names: [String])

    @_intrinsic("nativeClassName") static func name(of type: Any.Type) -> String?

    // Receivers: an instance of one of the module's classes or a closure's box, and a class.

    @_intrinsic("nativeTakePeer", Object) static func takePeer<Object>() -> Object
    @_intrinsic("nativeTakeSubclass", Object) static func takeSubclass<Object>() -> Object.Type

    // Calling out: begin, put, send, take, end.

    @_intrinsic("nativeBegin") static func begin(_ callout: Int)
    @_intrinsic("nativeSend") static func send()
    @_intrinsic("nativeEnd") static func end()

    @_intrinsic("nativePutReceiver") static func putReceiver(_ object: AnyObject, skipsSwift: Bool)
    @_intrinsic("nativePutClassReceiver") static func putClassReceiver(_ type: Any.Type, skipsSwift: Bool)
    @_intrinsic("nativeResponds") static func responds(_ object: AnyObject, to selector: String) -> Bool

    // Initializers.

    @_intrinsic("nativeBeginConstruction") static func beginConstruction() -> Bool
    @_intrinsic("nativeEndConstruction") static func endConstruction(_ object: AnyObject?)
    @_intrinsic("nativePutAllocated") static func putAllocated(_ type: Any.Type)
    @_intrinsic("nativePutUninitialized") static func putUninitialized(_ object: AnyObject)
    @_intrinsic("nativeTakeInitialized") static func takeInitialized(_ object: AnyObject) -> Bool

    // Objective-C's subclasses. The receiver is an object or a class.

    @_intrinsic("nativeBeginSuperCall") static func beginSuperCall<Receiver>(_ receiver: Receiver, _ selector: String)
    @_intrinsic("nativeIsSuperCall") static func isSuperCall<Receiver>(_ receiver: Receiver, _ selector: String) -> Bool

    /// The barrier: keeps the Objective-C objects in `value` beyond the crossing that lent them.
    @discardableResult @_intrinsic("nativeKeep") static func keep<Value>(_ value: Value) -> Value

    /// Between two types that differ only in lightweight generic arguments.
    @_intrinsic("identity") static func reinterpret<From, To>(_ value: From) -> To

    // Plain data.

    @_intrinsic("nativePutInteger") static func putInteger<Value>(_ value: Value)
    @_intrinsic("nativePutReal") static func putReal<Value>(_ value: Value)
    @_intrinsic("nativePutBool") static func putBool(_ value: Bool)
    @_intrinsic("nativePutString") static func putString(_ value: String?)
    @_intrinsic("nativePutBytes") static func putBytes(_ value: [UInt8])
    @_intrinsic("nativePutClass") static func putClass(_ value: Any.Type?)
    @_intrinsic("nativePutAddress") static func putAddress(_ object: AnyObject)

    @_intrinsic("nativeTakeSigned") static func takeSigned<Value>() -> Value
    @_intrinsic("nativeTakeUnsigned") static func takeUnsigned<Value>() -> Value
    @_intrinsic("nativeTakeReal") static func takeReal<Value>() -> Value
    @_intrinsic("nativeTakeBool") static func takeBool() -> Bool
    @_intrinsic("nativeTakeString") static func takeString() -> String?
    @_intrinsic("nativeTakeBytes") static func takeBytes() -> [UInt8]
    @_intrinsic("nativeTakeClass") static func takeAnyClass() -> Any.Type?

    /// Zero or nil, for a result that an error has left without a value.
    static func putZero(slots: Int) {
        for _ in 0..<slots { putInteger(0) }
    }

    static func putSelector(_ selector: Selector?) { putString(selector?.description) }

    static func takeSelector() -> Selector? {
        guard let name = takeString() else { return nil }
        return Selector(name)
    }

    static func putNSRange(_ range: NSRange) {
        putInteger(range.location)
        putInteger(range.length)
    }

    static func takeNSRange() -> NSRange { NSRange(location: takeInt(), length: takeInt()) }

    static func putCGPoint(_ point: CGPoint) {
        putReal(point.x)
        putReal(point.y)
    }

    static func takeCGPoint() -> CGPoint { CGPoint(x: takeCGFloat(), y: takeCGFloat()) }

    static func putCGSize(_ size: CGSize) {
        putReal(size.width)
        putReal(size.height)
    }

    static func takeCGSize() -> CGSize { CGSize(width: takeCGFloat(), height: takeCGFloat()) }

    static func putCGRect(_ rect: CGRect) {
        putCGPoint(rect.origin)
        putCGSize(rect.size)
    }

    static func takeCGRect() -> CGRect { CGRect(origin: takeCGPoint(), size: takeCGSize()) }

    static func takeInt() -> Int { takeSigned() }
    static func takeDouble() -> Double { takeReal() }
    private static func takeCGFloat() -> CGFloat { takeReal() }

    /// Objective-C may pass nil against its word. Swift would crash somewhere later; we stop at once.
    static func nonNil<Value>(_ value: Value?, _ place: String) -> Value {
        guard let present = value else { fatalError("Objective-C passed nil as \(place), which is not optional") }
        return present
    }

    static func enumeration<Value: RawRepresentable>(_ type: Value.Type, _ rawValue: Value.RawValue) -> Value {
        guard let value = Value(rawValue: rawValue) else {
            fatalError("unexpected enum case '\(Value.self)(rawValue: \(rawValue))'")
        }
        return value
    }
}
