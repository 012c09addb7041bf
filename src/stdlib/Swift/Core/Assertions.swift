// A trap finds its line through the source map, so `file` and `line` are accepted and not read.

@_intrinsic("trap")
func _trap(_ message: String) -> Never

/// A check of the library's own, which Swift reports as a fatal error.
func _require(_ condition: Bool, _ message: String) {
    if !condition { _trap(message) }
}

/// Traps with a heading of its own in the place of "Fatal error".
@_intrinsic("failCheck")
func _failCheck(_ heading: String, _ message: String) -> Never

public func fatalError(_ message: String = "", file: StaticString = "", line: UInt = 0) -> Never {
    _trap(message)
}

public func preconditionFailure(_ message: String = "", file: StaticString = "", line: UInt = 0) -> Never {
    _trap(message)
}

public func assertionFailure(_ message: String = "", file: StaticString = "", line: UInt = 0) {
    _trap(message)
}

public func precondition(
    _ condition: Bool, _ message: @autoclosure () -> String = "", file: StaticString = "", line: UInt = 0
) {
    if !condition { _failCheck("Precondition failed", message()) }
}

public func assert(
    _ condition: Bool, _ message: @autoclosure () -> String = "", file: StaticString = "", line: UInt = 0
) {
    if !condition { _failCheck("Assertion failed", message()) }
}

public func _forcedTryFailed(_ error: any Error) -> Never {
    _trap("'try!' expression unexpectedly raised an error: " + String(reflecting: error))
}

public func _uncaughtError(_ error: any Error) -> Never {
    _trap("Error raised at top level: " + String(reflecting: error))
}
