/// What `NS_ERROR_ENUM` becomes: a typed view of the `NSError`s of one domain.
public protocol _ImportedError: CustomNSError, Equatable, _ObjectiveCBridgeable where _ObjectiveCType == NSError {
    associatedtype Code: RawRepresentable where Code.RawValue == Int

    var _nsError: NSError { get }
    init(_nsError: NSError)
}

extension _ImportedError {
    public init(_ code: Code, userInfo: [String: Any] = [:]) {
        self.init(_nsError: NSError(domain: Self.errorDomain, code: code.rawValue, userInfo: userInfo))
    }

    public var code: Code { _Native.enumeration(Code.self, errorCode) }
    public var userInfo: [String: Any] { _nsError.userInfo }
    public var errorCode: Int { _nsError.code }
    public var errorUserInfo: [String: Any] { _nsError.userInfo }

    public static func == (left: Self, right: Self) -> Bool { left._nsError.isEqual(right._nsError) }

    public func _bridgeToObjectiveC() -> NSError { _nsError }

    public static func _forceBridgeFromObjectiveC(_ source: NSError, result: inout Self?) {
        result = Self(_nsError: source)
    }

    public static func _conditionallyBridgeFromObjectiveC(_ source: NSError, result: inout Self?) -> Bool {
        result = source.domain == errorDomain ? Self(_nsError: source) : nil
        return result != nil
    }

    public static func _unconditionallyBridgeFromObjectiveC(_ source: NSError?) -> Self {
        Self(_nsError: _Native.nonNil(source, "an error"))
    }
}
