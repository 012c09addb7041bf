/// The text of a path, taken apart at its slashes.
struct _Path {
    let isAbsolute: Bool
    let names: [String]

    init(_ text: String) {
        isAbsolute = text.hasPrefix("/")
        names = text.components(separatedBy: "/").filter { (name: String) -> Bool in !name.isEmpty }
    }

    private func text(of names: [String]) -> String { (isAbsolute ? "/" : "") + names.joined(separator: "/") }

    /// Without doubled or trailing slashes.
    var normalized: String { text(of: names) }
    var components: [String] { isAbsolute ? ["/"] + names : names }
    var lastComponent: String { components.last ?? "" }
    var deletingLastComponent: String { text(of: Array(names.dropLast())) }

    /// A name that starts with its only dot has none.
    var pathExtension: String {
        let name = lastComponent
        guard let dot = name.lastIndex(of: "."), dot != name.startIndex else { return "" }
        return String(name[name.index(after: dot)..<name.endIndex])
    }

    var deletingExtension: String {
        pathExtension.isEmpty ? normalized : String(normalized.dropLast(pathExtension.count + 1))
    }

    func appending(_ component: String) -> String {
        normalized.isEmpty ? _Path(component).normalized : text(of: names + _Path(component).names)
    }
}

/// Resolves `.` and `..`, as in RFC 3986, section 5.2.4.
func _removingDotSegments(_ path: String) -> String {
    let segments = path.components(separatedBy: "/")
    let rootCount = path.hasPrefix("/") ? 1 : 0
    var kept: [String] = []
    for segment in segments {
        if segment == ".." {
            if kept.count > rootCount { kept.removeLast() }
        } else if segment != "." {
            kept.append(segment)
        }
    }
    if segments.last == "." || segments.last == ".." { kept.append("") }
    return kept.joined(separator: "/")
}
