/// An error with messages for people (SE-0112).
public protocol LocalizedError: Error {
    var errorDescription: String? { get }
    var failureReason: String? { get }
    var recoverySuggestion: String? { get }
    var helpAnchor: String? { get }
}

extension LocalizedError {
    public var errorDescription: String? { nil }
    public var failureReason: String? { nil }
    public var recoverySuggestion: String? { nil }
    public var helpAnchor: String? { nil }
}

/// An error that offers ways to recover (SE-0112).
public protocol RecoverableError: Error {
    var recoveryOptions: [String] { get }
    func attemptRecovery(optionIndex recoveryOptionIndex: Int, resultHandler handler: @escaping (Bool) -> Void)
    func attemptRecovery(optionIndex recoveryOptionIndex: Int) -> Bool
}

extension RecoverableError {
    public func attemptRecovery(optionIndex recoveryOptionIndex: Int, resultHandler handler: @escaping (Bool) -> Void) {
        handler(attemptRecovery(optionIndex: recoveryOptionIndex))
    }
}

/// An error that chooses its own domain, code and dictionary (SE-0112).
public protocol CustomNSError: Error {
    static var errorDomain: String { get }
    var errorCode: Int { get }
    var errorUserInfo: [String: Any] { get }
}

extension CustomNSError {
    public static var errorDomain: String { String(reflecting: Self.self) }
    public var errorCode: Int { _defaultCode(of: self) }
    public var errorUserInfo: [String: Any] { [:] }

    fileprivate var _errorDomain: String { Self.errorDomain }
}

extension Error {
    public var localizedDescription: String { _bridgeError(self).localizedDescription }

    fileprivate var _defaultDomain: String { String(reflecting: type(of: self)) }
}

/// The `NSError` for a Swift error. It keeps the error, so that a cast or a `catch` finds it again.
final class __SwiftNativeNSError: NSError, _ValueBox, _RepresentedInAnyHashable {
    let _boxedValue: Any

    init(_ error: any Error) {
        _boxedValue = error
        let custom = _exactly(error, as: (any CustomNSError).self)
        super.init(
            domain: custom?._errorDomain ?? error._defaultDomain,
            code: custom?.errorCode ?? _defaultCode(of: error),
            userInfo: _userInfo(of: error)
        )
    }

    var _representation: AnyHashable? { _hashableValue }

    /// Errors of one case share a code, so their payloads must tell them apart.
    override func isEqual(_ object: Any?) -> Bool {
        guard let own = _hashableValue, let other = _comparand(object, as: __SwiftNativeNSError.self)?._hashableValue
        else {
            return super.isEqual(object)
        }
        return own == other
    }

    override var description: String { String(reflecting: _boxedValue) }
}

public func _bridgeError(_ error: any Error) -> NSError {
    _exactly(error, as: NSError.self) ?? __SwiftNativeNSError(error)
}

/// The Swift error that an `NSError` was made from, or else the object itself.
public func _unbridgeError(_ error: NSError) -> any Error {
    guard let box = _exactly(error, as: __SwiftNativeNSError.self) else { return error }
    return _exactly(box._boxedValue, as: (any Error).self) ?? error
}

/// The number of an enum's case, where those with payloads count first. Nil for what is not an enum.
@_intrinsic("enumTagOf")
private func _enumTag(of value: Any) -> Int?

extension RawRepresentable {
    fileprivate var _integerRawValue: Int? { _exactly(rawValue, as: (any BinaryInteger).self)?._truncatedToInt }
}

extension BinaryInteger {
    fileprivate var _truncatedToInt: Int { Int(truncatingIfNeeded: self) }
}

private func _defaultCode(of error: Any) -> Int {
    if let code = _exactly(error, as: (any RawRepresentable).self)?._integerRawValue { return code }
    return _enumTag(of: error) ?? 1
}

private func _userInfo(of error: any Error) -> [String: Any] {
    var info: [String: Any] = _exactly(error, as: (any CustomNSError).self)?.errorUserInfo ?? [:]
    if let localized = _exactly(error, as: (any LocalizedError).self) {
        if let text = localized.errorDescription { info[NSLocalizedDescriptionKey] = text }
        if let text = localized.failureReason { info[NSLocalizedFailureReasonErrorKey] = text }
        if let text = localized.recoverySuggestion { info[NSLocalizedRecoverySuggestionErrorKey] = text }
        if let text = localized.helpAnchor { info[NSHelpAnchorErrorKey] = text }
    }
    if let recoverable = _exactly(error, as: (any RecoverableError).self) {
        info[NSLocalizedRecoveryOptionsErrorKey] = recoverable.recoveryOptions
    }
    return info
}
