@objc open class URLResponse: NSObject {
    public let url: URL?
    public let mimeType: String?
    public let expectedContentLength: Int64
    public let textEncodingName: String?

    public init(url: URL, mimeType: String?, expectedContentLength: Int, textEncodingName: String?) {
        self.url = url
        self.mimeType = mimeType
        self.expectedContentLength = Int64(expectedContentLength)
        self.textEncodingName = textEncodingName
        super.init()
    }
}

@objc open class HTTPURLResponse: URLResponse {
    public let statusCode: Int
    private let headers: _HeaderFields

    public init?(url: URL, statusCode: Int, httpVersion: String?, headerFields: [String: String]?) {
        let headers = _HeaderFields(fields: headerFields ?? [:])
        let contentType = (headers["Content-Type"] ?? "").lowercased().split(separator: ";")
        let parts = contentType.map { String($0).trimmingCharacters(in: .whitespaces) }
        let charset = parts.first { $0.hasPrefix("charset=") }.map { String($0.dropFirst("charset=".count)) }
        let length = headers["Content-Length"].flatMap { Int($0) } ?? -1
        self.statusCode = statusCode
        self.headers = headers
        super.init(url: url, mimeType: parts.first, expectedContentLength: length, textEncodingName: charset)
    }

    public var allHeaderFields: [AnyHashable: Any] { headers.fields }

    public func value(forHTTPHeaderField name: String) -> String? { headers[name] }
}
