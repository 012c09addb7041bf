public func print(_ items: Any..., separator: String = " ", terminator: String = "\n") {
    var output = _StandardOutput()
    _write(items, separator, terminator, isDebug: false, to: &output)
}

public func print<Target: TextOutputStream>(
    _ items: Any..., separator: String = " ", terminator: String = "\n", to output: inout Target
) {
    _write(items, separator, terminator, isDebug: false, to: &output)
}

public func debugPrint(_ items: Any..., separator: String = " ", terminator: String = "\n") {
    var output = _StandardOutput()
    _write(items, separator, terminator, isDebug: true, to: &output)
}

public func debugPrint<Target: TextOutputStream>(
    _ items: Any..., separator: String = " ", terminator: String = "\n", to output: inout Target
) {
    _write(items, separator, terminator, isDebug: true, to: &output)
}

/// A stream sees each separator, the empty one before the first item too, as a write of its own.
private func _write<Target: TextOutputStream>(
    _ items: [Any], _ separator: String, _ terminator: String, isDebug: Bool, to output: inout Target
) {
    var prefix = ""
    for item in items {
        output.write(prefix)
        output.write(isDebug ? _debugDescription(of: item) : _description(of: item))
        prefix = separator
    }
    output.write(terminator)
}

struct _StandardOutput: TextOutputStream {
    mutating func write(_ string: String) {
        if !string.isEmpty { _writeOutput(string) }
    }
}

@_intrinsic("writeOutput")
private func _writeOutput(_ text: String)
