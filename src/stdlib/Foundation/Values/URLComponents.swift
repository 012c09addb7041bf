public struct URLQueryItem: Hashable, CustomStringConvertible {
    public var name: String
    public var value: String?

    public init(name: String, value: String?) {
        self.name = name
        self.value = value
    }

    public var description: String {
        guard let text = value else { return name }
        return name + "=" + text
    }
}

/// Scheme, user, password, host, port, path, query and fragment, by RFC 3986. Nil if the text is not a URL.
@_intrinsic("splitURL")
private func _splitURL(_ text: String) -> [String?]?

private func _encoded(_ text: String?, allowing allowed: CharacterSet) -> String? {
    text?.addingPercentEncoding(withAllowedCharacters: allowed)
}

/// The parts of a URL, each of which can be changed.
public struct URLComponents: Hashable, CustomStringConvertible {
    public var scheme: String? = nil
    public var percentEncodedUser: String? = nil
    public var percentEncodedPassword: String? = nil
    public var percentEncodedHost: String? = nil
    public var port: Int? = nil
    public var percentEncodedPath: String = ""
    public var percentEncodedQuery: String? = nil
    public var percentEncodedFragment: String? = nil

    public init() {}

    /// What may not stand in a path, query or fragment is percent-encoded.
    public init?(string: String) {
        guard let parts = _splitURL(string) else { return nil }
        scheme = parts[0]
        percentEncodedUser = parts[1]
        percentEncodedPassword = parts[2]
        percentEncodedHost = parts[3]
        port = Int(parts[4] ?? "")
        percentEncodedPath = parts[5] ?? ""
        percentEncodedQuery = parts[6]
        percentEncodedFragment = parts[7]
    }

    public init?(url: URL, resolvingAgainstBaseURL resolves: Bool) { self = resolves ? url._absolute : url._written }

    public var user: String? {
        get { percentEncodedUser?.removingPercentEncoding }
        set { percentEncodedUser = _encoded(newValue, allowing: CharacterSet.urlUserAllowed) }
    }

    public var password: String? {
        get { percentEncodedPassword?.removingPercentEncoding }
        set { percentEncodedPassword = _encoded(newValue, allowing: CharacterSet.urlPasswordAllowed) }
    }

    public var host: String? {
        get { percentEncodedHost?.removingPercentEncoding }
        set { percentEncodedHost = _encoded(newValue, allowing: CharacterSet.urlHostAllowed) }
    }

    public var path: String {
        get { percentEncodedPath.removingPercentEncoding ?? "" }
        set { percentEncodedPath = _encoded(newValue, allowing: CharacterSet.urlPathAllowed) ?? "" }
    }

    public var query: String? {
        get { percentEncodedQuery?.removingPercentEncoding }
        set { percentEncodedQuery = _encoded(newValue, allowing: CharacterSet.urlQueryAllowed) }
    }

    public var fragment: String? {
        get { percentEncodedFragment?.removingPercentEncoding }
        set { percentEncodedFragment = _encoded(newValue, allowing: CharacterSet.urlFragmentAllowed) }
    }

    public var queryItems: [URLQueryItem]? {
        get {
            guard let text = percentEncodedQuery else { return nil }
            if text.isEmpty { return [] }
            return text.components(separatedBy: "&").map { (pair: String) -> URLQueryItem in
                let halves = pair.components(separatedBy: "=")
                let value: String? = halves.count > 1 ? halves.dropFirst().joined(separator: "=") : nil
                let name = halves[0].removingPercentEncoding ?? ""
                return URLQueryItem(name: name, value: value?.removingPercentEncoding)
            }
        }
        set {
            let allowed = CharacterSet.urlQueryAllowed.subtracting(CharacterSet(charactersIn: "&="))
            let pairs: [String]? = newValue?.map { (item: URLQueryItem) -> String in
                let name = _encoded(item.name, allowing: allowed) ?? ""
                return URLQueryItem(name: name, value: _encoded(item.value, allowing: allowed)).description
            }
            percentEncodedQuery = pairs?.joined(separator: "&")
        }
    }

    /// Nil where the path would run into the host, or be taken for one.
    public var string: String? {
        if percentEncodedHost == nil { return percentEncodedPath.hasPrefix("//") ? nil : description }
        return percentEncodedPath.isEmpty || percentEncodedPath.hasPrefix("/") ? description : nil
    }

    public var url: URL? { url(relativeTo: nil) }

    public func url(relativeTo base: URL?) -> URL? { string == nil ? nil : URL(_written: self, base: base) }

    public var description: String {
        var text = ""
        if let scheme = scheme { text += scheme + ":" }
        if let host = percentEncodedHost {
            text += "//" + (percentEncodedUser ?? "")
            if let password = percentEncodedPassword { text += ":" + password }
            if percentEncodedUser != nil || percentEncodedPassword != nil { text += "@" }
            text += host
            if let port = port { text += ":\(port)" }
        }
        text += percentEncodedPath
        if let query = percentEncodedQuery { text += "?" + query }
        if let fragment = percentEncodedFragment { text += "#" + fragment }
        return text
    }

    /// RFC 3986, section 5.2.2.
    func _resolved(against base: URLComponents) -> URLComponents {
        var result = self
        if scheme != nil { return result }
        result.scheme = base.scheme
        if percentEncodedHost != nil { return result }
        result = base
        result.percentEncodedFragment = percentEncodedFragment
        if percentEncodedQuery != nil || !percentEncodedPath.isEmpty {
            result.percentEncodedQuery = percentEncodedQuery
        }
        if percentEncodedPath.isEmpty { return result }
        let folders = base.percentEncodedPath.components(separatedBy: "/").dropLast().joined(separator: "/")
        let merged = percentEncodedPath.hasPrefix("/") ? percentEncodedPath : folders + "/" + percentEncodedPath
        result.percentEncodedPath = _removingDotSegments(merged)
        return result
    }
}
