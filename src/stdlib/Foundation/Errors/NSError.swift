public let NSCocoaErrorDomain: String = "NSCocoaErrorDomain"
public let NSPOSIXErrorDomain: String = "NSPOSIXErrorDomain"
public let NSURLErrorDomain: String = "NSURLErrorDomain"
public let NSOSStatusErrorDomain: String = "NSOSStatusErrorDomain"

public let NSLocalizedDescriptionKey: String = "NSLocalizedDescription"
public let NSLocalizedFailureReasonErrorKey: String = "NSLocalizedFailureReason"
public let NSLocalizedRecoverySuggestionErrorKey: String = "NSLocalizedRecoverySuggestion"
public let NSLocalizedRecoveryOptionsErrorKey: String = "NSLocalizedRecoveryOptions"
public let NSHelpAnchorErrorKey: String = "NSHelpAnchor"
public let NSUnderlyingErrorKey: String = "NSUnderlyingError"
public let NSDebugDescriptionErrorKey: String = "NSDebugDescription"
public let NSFilePathErrorKey: String = "NSFilePath"
public let NSURLErrorKey: String = "NSURL"

/// An error as Objective-C sees it: a domain, a code and a dictionary.
@objc open class NSError: NSObject, NSCopying, Error {
    public typealias UserInfoKey = String

    private let storedDomain: String
    private let storedCode: Int
    private let storedUserInfo: [String: Any]

    @objc(initWithDomain:code:userInfo:)
    public init(domain: String, code: Int, userInfo: [String: Any]? = nil) {
        storedDomain = domain
        storedCode = code
        storedUserInfo = (userInfo ?? [:]).mapValues { (value: Any) -> Any in _bridgeToObject(value) }
        super.init()
    }

    @objc open var domain: String { storedDomain }
    @objc open var code: Int { storedCode }
    @objc open var userInfo: [String: Any] { storedUserInfo }

    @objc open var localizedDescription: String {
        if let text = userInfo[NSLocalizedDescriptionKey] as? String { return text }
        let detail = localizedFailureReason ?? "(\(domain) error \(code).)"
        return "The operation couldn\u{2019}t be completed. " + detail
    }

    @objc open var localizedFailureReason: String? { userInfo[NSLocalizedFailureReasonErrorKey] as? String }
    @objc open var localizedRecoverySuggestion: String? { userInfo[NSLocalizedRecoverySuggestionErrorKey] as? String }
    open var localizedRecoveryOptions: [String]? { userInfo[NSLocalizedRecoveryOptionsErrorKey] as? [String] }
    open var helpAnchor: String? { userInfo[NSHelpAnchorErrorKey] as? String }

    open var underlyingErrors: [any Error] {
        guard let error = userInfo[NSUnderlyingErrorKey] as? any Error else { return [] }
        return [error]
    }

    open override func isEqual(_ object: Any?) -> Bool {
        guard let other = _comparand(object, as: NSError.self) else { return false }
        return domain == other.domain && code == other.code && userInfo.bridgeToObjectiveC().isEqual(other.userInfo)
    }

    open override var hash: Int { domain.hashValue ^ code }

    open override var description: String {
        let summary = userInfo[NSLocalizedDescriptionKey] as? String ?? localizedFailureReason ?? "(null)"
        let head = "Error Domain=\(domain) Code=\(code) \"\(summary)\""
        if userInfo.isEmpty { return head }
        let entries = userInfo.keys.sorted().map { (key: String) -> String in "\(key)=\(userInfo[key]!)" }
        return head + " UserInfo={" + entries.joined(separator: ", ") + "}"
    }

    open func copy(with zone: NSZone?) -> Any { self }
}
