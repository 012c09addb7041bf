public struct CheckedContinuation<T, E: Error>: Sendable {
    let _future: _Future<T, E>

    public func resume(with result: Result<T, E>) {
        if _future.outcome != nil {
            _trap("SWIFT TASK CONTINUATION MISUSE: tried to resume its continuation more than once")
        }
        _future.resolve(result)
    }

    public func resume(returning value: T) { resume(with: Result<T, E>.success(value)) }
    public func resume(throwing error: E) { resume(with: Result<T, E>.failure(error)) }
}

extension CheckedContinuation where T == Void {
    public func resume() { resume(returning: ()) }
}

extension CheckedContinuation where E == any Error {
    @_disfavoredOverload
    public func resume<Failure: Error>(with result: Result<T, Failure>) {
        switch result {
        case .success(let value): resume(returning: value)
        case .failure(let error): resume(throwing: error)
        }
    }
}

public typealias UnsafeContinuation<T, E: Error> = CheckedContinuation<T, E>

func _continue<T, E: Error>(_ body: (CheckedContinuation<T, E>) -> Void) async throws(E) -> T {
    let future = _Future<T, E>()
    body(CheckedContinuation<T, E>(_future: future))
    let result = await future.result()
    return try result.get()
}

public func withCheckedContinuation<T>(
    function: String = "", _ body: (CheckedContinuation<T, Never>) -> Void
) async -> T {
    await _continue(body)
}

public func withCheckedThrowingContinuation<T>(
    function: String = "", _ body: (CheckedContinuation<T, any Error>) -> Void
) async throws -> T {
    try await _continue(body)
}

public func withUnsafeContinuation<T>(_ body: (CheckedContinuation<T, Never>) -> Void) async -> T {
    await _continue(body)
}

public func withUnsafeThrowingContinuation<T>(_ body: (CheckedContinuation<T, any Error>) -> Void) async throws -> T {
    try await _continue(body)
}
