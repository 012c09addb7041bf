// The values that describe an HTTP exchange. Nothing here sends one.

/// Names are compared without regard to case, and keep their first spelling.
struct _HeaderFields: Hashable {
    var fields: [String: String] = [:]

    private func spelling(of name: String) -> String {
        let wanted = name.lowercased()
        return fields.keys.first { $0.lowercased() == wanted } ?? name
    }

    subscript(name: String) -> String? {
        get { fields[spelling(of: name)] }
        set { fields[spelling(of: name)] = newValue }
    }
}

public struct URLRequest: Hashable, CustomStringConvertible {
    public enum CachePolicy: UInt {
        case useProtocolCachePolicy
        case reloadIgnoringLocalCacheData
        case returnCacheDataElseLoad
        case returnCacheDataDontLoad
        case reloadIgnoringLocalAndRemoteCacheData
        case reloadRevalidatingCacheData
    }

    public var url: URL?
    public var cachePolicy: CachePolicy
    public var timeoutInterval: TimeInterval
    public var mainDocumentURL: URL?
    public var httpMethod: String? = "GET"
    public var httpBody: Data?
    public var httpShouldHandleCookies = true
    public var allowsCellularAccess = true
    private var headers: _HeaderFields?

    public init(url: URL, cachePolicy: CachePolicy = .useProtocolCachePolicy, timeoutInterval: TimeInterval = 60) {
        self.url = url
        self.cachePolicy = cachePolicy
        self.timeoutInterval = timeoutInterval
    }

    /// Setting it adds to the fields that are there.
    public var allHTTPHeaderFields: [String: String]? {
        get { headers?.fields }
        set { for (name, value) in newValue ?? [:] { setValue(value, forHTTPHeaderField: name) } }
    }

    public var description: String { url?.absoluteString ?? "url: nil" }

    public func value(forHTTPHeaderField name: String) -> String? { headers?[name] }

    public mutating func setValue(_ value: String?, forHTTPHeaderField name: String) {
        var changed = headers ?? _HeaderFields()
        changed[name] = value
        headers = changed
    }

    public mutating func addValue(_ value: String, forHTTPHeaderField name: String) {
        let earlier = self.value(forHTTPHeaderField: name)
        setValue(earlier.map { "\($0),\(value)" } ?? value, forHTTPHeaderField: name)
    }
}
