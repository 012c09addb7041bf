@_intrinsic("taskCurrent") func _currentTask() -> _TaskState?
@_intrinsic("taskStart") func _start(_ task: _TaskState, _ body: @escaping () async -> Void)
@_intrinsic("taskSuspend") func _suspend(_ register: (@escaping () -> Void) -> Void) async
@_intrinsic("taskSetTimer") func _setTimer(_ milliseconds: Double, _ fire: @escaping () -> Void) -> () -> Void
@_intrinsic("taskStopAll") func _stopAllTasks()

/// The tasks that wait for something to happen.
final class _Waiters {
    private var wakers: [() -> Void] = []

    func wait() async {
        await _suspend({ (wake: @escaping () -> Void) -> Void in self.wakers.append(wake) })
    }

    func wakeAll() {
        let waiting = wakers
        wakers = []
        for wake in waiting { wake() }
    }
}

/// What every task has, whatever its result.
final class _TaskState {
    let priority: TaskPriority
    var locals: [ObjectIdentifier: Any]
    private(set) var isCancelled = false
    private var handlers: [Int: () -> Void] = [:]
    private var handlerCount = 0

    init(priority: TaskPriority?, inheriting parent: _TaskState?) {
        self.priority = priority ?? parent?.priority ?? TaskPriority.medium
        locals = parent?.locals ?? [:]
    }

    func cancel() {
        if isCancelled { return }
        isCancelled = true
        for key in handlers.keys.sorted().reversed() { handlers[key]?() }
    }

    /// Returns a function that takes the handler off again.
    func onCancel(_ handler: @escaping () -> Void) -> () -> Void {
        let key = handlerCount
        handlerCount += 1
        if isCancelled { handler() } else { handlers[key] = handler }
        return { () -> Void in self.handlers[key] = nil }
    }

    /// Runs a task that is cancelled when this one is.
    func start(child: _TaskState, _ body: @escaping () async -> Void) {
        let release = onCancel({ () -> Void in child.cancel() })
        _start(child) { () async -> Void in
            await body()
            release()
        }
    }

    /// Code that runs outside any task behaves as if in one that nobody can cancel.
    private static let outside = _TaskState(priority: nil, inheriting: nil)

    static var current: _TaskState { _currentTask() ?? outside }
}

/// A result that comes later.
final class _Future<Success, Failure: Error> {
    private(set) var outcome: Result<Success, Failure>? = nil
    private let waiters = _Waiters()

    func resolve(_ result: Result<Success, Failure>) {
        outcome = result
        waiters.wakeAll()
    }

    func result() async -> Result<Success, Failure> {
        if outcome == nil { await waiters.wait() }
        return outcome!
    }
}

func _outcome<Success>(of operation: () async throws -> Success) async -> Result<Success, any Error> {
    do {
        return .success(try await operation())
    } catch {
        return .failure(error)
    }
}

@_intrinsic("taskBeginMain")
private func _beginMainTask()

public func _runAsyncMain(_ body: @escaping () async throws -> Void) {
    _beginMainTask()
    _start(_TaskState(priority: nil, inheriting: nil)) { () async -> Void in
        do {
            try await body()
        } catch {
            _uncaughtError(error)
        }
        _stopAllTasks()
    }
}

public func _startChildTask<T>(_ body: @escaping () async throws -> T) -> Task<T, any Error> {
    let parent = _TaskState.current
    let task = Task<T, any Error>(_state: _TaskState(priority: nil, inheriting: parent))
    parent.start(child: task._state) { () async -> Void in task._future.resolve(await _outcome(of: body)) }
    return task
}

public func _endChildTask<T>(_ task: Task<T, any Error>) async {
    task.cancel()
    _ = await task.result
}

public func _childValue<T>(_ task: Task<T, any Error>) async -> T {
    try! await _throwingChildValue(task)
}

public func _throwingChildValue<T>(_ task: Task<T, any Error>) async throws -> T {
    let result = await task.result
    return try result.get()
}
