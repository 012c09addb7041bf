/// The address of a resource, absolute or relative to another. Nothing here touches a file or the network.
public struct URL: Hashable, CustomStringConvertible, CustomDebugStringConvertible {
    let _written: URLComponents
    private let base: URLComponents?

    init(_written written: URLComponents, base: URL?) {
        _written = written
        self.base = written.scheme == nil ? base?._absolute : nil
    }

    public init?(string: String) { self.init(string: string, relativeTo: nil) }

    public init?(string: String, relativeTo base: URL?) {
        guard let written = URLComponents(string: string) else { return nil }
        self.init(_written: written, base: base)
    }

    /// There is no working directory, so a relative path starts at the root.
    public init(fileURLWithPath path: String, isDirectory: Bool = false) {
        var written = URLComponents()
        written.path = isDirectory && !path.hasSuffix("/") ? path + "/" : path
        if path.hasPrefix("/") {
            written.scheme = "file"
            written.host = ""
        }
        self.init(_written: written, base: URL(string: "file:///"))
    }

    public init(filePath path: String) { self.init(fileURLWithPath: path) }

    var _absolute: URLComponents {
        guard let base = base else { return _written }
        return _written._resolved(against: base)
    }

    public var baseURL: URL? { base?.url }
    public var absoluteURL: URL { URL(_written: _absolute, base: nil) }
    public var absoluteString: String { _absolute.description }
    public var relativeString: String { _written.description }
    public var relativePath: String { URL.withoutTrailingSlash(_written.path) }
    public var isFileURL: Bool { scheme == "file" }
    public var hasDirectoryPath: Bool { _absolute.percentEncodedPath.hasSuffix("/") }

    public var scheme: String? { _absolute.scheme }
    public var user: String? { _absolute.user }
    public var password: String? { _absolute.percentEncodedPassword }
    public var port: Int? { _absolute.port }
    public var path: String { URL.withoutTrailingSlash(_absolute.path) }
    public var query: String? { _absolute.percentEncodedQuery }
    public var fragment: String? { _absolute.percentEncodedFragment }

    public var host: String? {
        guard let name = _absolute.host, !name.isEmpty else { return nil }
        return name.hasPrefix("[") ? String(name.dropFirst().dropLast()) : name
    }

    public func host(percentEncoded: Bool = true) -> String? {
        percentEncoded && host != nil ? _absolute.percentEncodedHost : host
    }
    public func path(percentEncoded: Bool = true) -> String {
        percentEncoded ? _absolute.percentEncodedPath : _absolute.path
    }
    public func query(percentEncoded: Bool = true) -> String? { percentEncoded ? query : _absolute.query }
    public func fragment(percentEncoded: Bool = true) -> String? { percentEncoded ? fragment : _absolute.fragment }

    public var pathComponents: [String] {
        _Path(_absolute.percentEncodedPath).components.map { (name: String) -> String in
            name.removingPercentEncoding ?? name
        }
    }

    public var lastPathComponent: String { pathComponents.last ?? "" }
    public var pathExtension: String { _Path(path).pathExtension }
    public var standardized: URL { withPath(_removingDotSegments(_absolute.path)) }
    public var standardizedFileURL: URL { standardized }

    private static func withoutTrailingSlash(_ path: String) -> String {
        path.count > 1 && path.hasSuffix("/") ? String(path.dropLast()) : path
    }

    private func withPath(_ path: String, isDirectory: Bool = false) -> URL {
        var parts = _absolute
        parts.path = isDirectory && !path.hasSuffix("/") ? path + "/" : path
        return URL(_written: parts, base: nil)
    }

    public func appendingPathComponent(_ component: String, isDirectory: Bool = false) -> URL {
        let head = hasDirectoryPath ? _absolute.path : _absolute.path + "/"
        let tail = component.hasPrefix("/") ? String(component.dropFirst()) : component
        return withPath(head + tail, isDirectory: isDirectory)
    }

    public func appending(path: String) -> URL { appendingPathComponent(path) }

    public func appending(queryItems: [URLQueryItem]) -> URL {
        var parts = _absolute
        parts.queryItems = (parts.queryItems ?? []) + queryItems
        return URL(_written: parts, base: nil)
    }

    public func appendingPathExtension(_ pathExtension: String) -> URL {
        if pathExtension.isEmpty || path.isEmpty { return self }
        return withPath(path + "." + pathExtension, isDirectory: hasDirectoryPath)
    }

    public func deletingLastPathComponent() -> URL {
        if path.isEmpty { return self }
        let parent = _Path(path).deletingLastComponent
        return withPath(parent.isEmpty ? "." : parent, isDirectory: true)
    }

    public func deletingPathExtension() -> URL {
        pathExtension.isEmpty ? self : withPath(_Path(path).deletingExtension, isDirectory: hasDirectoryPath)
    }

    public mutating func appendPathComponent(_ component: String, isDirectory: Bool = false) {
        self = appendingPathComponent(component, isDirectory: isDirectory)
    }

    public mutating func append(path: String) { self = appending(path: path) }
    public mutating func append(queryItems: [URLQueryItem]) { self = appending(queryItems: queryItems) }
    public mutating func appendPathExtension(_ pathExtension: String) { self = appendingPathExtension(pathExtension) }
    public mutating func deleteLastPathComponent() { self = deletingLastPathComponent() }
    public mutating func deletePathExtension() { self = deletingPathExtension() }

    public var description: String {
        guard let base = base else { return relativeString }
        return "\(relativeString) -- \(base)"
    }

    public var debugDescription: String { description }
}
