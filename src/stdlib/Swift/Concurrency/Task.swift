public struct Task<Success, Failure: Error>: Hashable, Sendable {
    let _state: _TaskState
    let _future: _Future<Success, Failure>

    init(_state state: _TaskState) {
        _state = state
        _future = _Future<Success, Failure>()
    }

    init(_priority priority: TaskPriority?, parent: _TaskState?, body: @escaping () async -> Result<Success, Failure>) {
        self.init(_state: _TaskState(priority: priority, inheriting: parent))
        let future = _future
        _start(_state) { () async -> Void in future.resolve(await body()) }
    }

    public var isCancelled: Bool { _state.isCancelled }

    public var result: Result<Success, Failure> {
        get async { await _future.result() }
    }

    public var value: Success {
        get async throws(Failure) {
            let outcome = await _future.result()
            return try outcome.get()
        }
    }

    public func cancel() { _state.cancel() }

    public func hash(into hasher: inout Hasher) { hasher.combine(ObjectIdentifier(_state)) }

    public static func == (lhs: Task<Success, Failure>, rhs: Task<Success, Failure>) -> Bool {
        lhs._state === rhs._state
    }
}

extension Task where Failure == Never {
    @discardableResult
    public init(priority: TaskPriority? = nil, operation: @escaping () async -> Success) {
        self.init(_priority: priority, parent: _TaskState.current, body: { .success(await operation()) })
    }

    @discardableResult
    public static func detached(
        priority: TaskPriority? = nil, operation: @escaping () async -> Success
    ) -> Task<Success, Never> {
        Task<Success, Never>(_priority: priority, parent: nil, body: { .success(await operation()) })
    }
}

extension Task where Failure == any Error {
    @discardableResult @_disfavoredOverload
    public init(priority: TaskPriority? = nil, operation: @escaping () async throws -> Success) {
        self.init(_priority: priority, parent: _TaskState.current, body: { await _outcome(of: operation) })
    }

    @discardableResult @_disfavoredOverload
    public static func detached(
        priority: TaskPriority? = nil, operation: @escaping () async throws -> Success
    ) -> Task<Success, any Error> {
        Task<Success, any Error>(_priority: priority, parent: nil, body: { await _outcome(of: operation) })
    }
}

extension Task where Success == Never, Failure == Never {
    public static var isCancelled: Bool { _TaskState.current.isCancelled }
    public static var currentPriority: TaskPriority { _TaskState.current.priority }

    public static func checkCancellation() throws {
        if isCancelled { throw CancellationError() }
    }

    public static func yield() async {
        await _suspend({ (wake: @escaping () -> Void) -> Void in wake() })
    }

    public static func sleep(nanoseconds duration: UInt64) async throws {
        try await sleep(for: Duration.nanoseconds(duration))
    }

    public static func sleep(for duration: Duration, tolerance: Duration? = nil) async throws {
        try await ContinuousClock().sleep(for: duration)
    }

    public static func sleep(until deadline: ContinuousClock.Instant, tolerance: Duration? = nil) async throws {
        try await ContinuousClock().sleep(until: deadline)
    }

    public static func sleep<C: Clock>(for duration: C.Duration, tolerance: C.Duration? = nil, clock: C) async throws {
        try await clock.sleep(for: duration, tolerance: tolerance)
    }

    public static func sleep<C: Clock>(
        until deadline: C.Instant, tolerance: C.Duration? = nil, clock: C
    ) async throws {
        try await clock.sleep(until: deadline, tolerance: tolerance)
    }
}

public struct CancellationError: Error {
    public init() {}
}

/// Recorded and inherited, but tasks run in the order in which they become ready.
public struct TaskPriority: RawRepresentable, Comparable, Hashable, Sendable {
    public let rawValue: UInt8

    public init(rawValue: UInt8) { self.rawValue = rawValue }

    public static var high: TaskPriority { TaskPriority(rawValue: 25) }
    public static var medium: TaskPriority { TaskPriority(rawValue: 21) }
    public static var low: TaskPriority { TaskPriority(rawValue: 17) }
    public static var background: TaskPriority { TaskPriority(rawValue: 9) }
    public static var userInitiated: TaskPriority { high }
    public static var utility: TaskPriority { low }

    public static func < (lhs: TaskPriority, rhs: TaskPriority) -> Bool { lhs.rawValue < rhs.rawValue }
}

public func withTaskCancellationHandler<T>(
    operation: () async throws -> T, onCancel handler: @escaping () -> Void
) async rethrows -> T {
    let release = _TaskState.current.onCancel(handler)
    defer { release() }
    return try await operation()
}

@propertyWrapper
public final class TaskLocal<Value>: Sendable {
    private let defaultValue: Value

    public init(wrappedValue: Value) { defaultValue = wrappedValue }

    public var wrappedValue: Value { self.get() }
    public var projectedValue: TaskLocal<Value> { self }

    public func get() -> Value {
        guard let bound = _TaskState.current.locals[ObjectIdentifier(self)] else { return defaultValue }
        return bound as! Value
    }

    @discardableResult
    public func withValue<R>(_ value: Value, operation: () throws -> R) rethrows -> R {
        let restore = bind(value)
        defer { restore() }
        return try operation()
    }

    @discardableResult
    public func withValue<R>(_ value: Value, operation: () async throws -> R) async rethrows -> R {
        let restore = bind(value)
        defer { restore() }
        return try await operation()
    }

    private func bind(_ value: Value) -> () -> Void {
        let task = _TaskState.current
        let saved = task.locals
        task.locals.updateValue(value, forKey: ObjectIdentifier(self))
        return { () -> Void in task.locals = saved }
    }
}
