final class _Group<Success, Failure: Error> {
    /// Stands between the parent and the children, so that the group can be cancelled by itself.
    let scope: _TaskState
    private let release: () -> Void
    private let waiters = _Waiters()
    private var finished: [Result<Success, Failure>] = []
    private var runningCount = 0

    init() {
        let scope = _TaskState(priority: nil, inheriting: _TaskState.current)
        self.scope = scope
        release = _TaskState.current.onCancel({ () -> Void in scope.cancel() })
    }

    var isEmpty: Bool { runningCount == 0 && finished.isEmpty }

    func add(_ priority: TaskPriority?, _ body: @escaping () async -> Result<Success, Failure>) {
        runningCount += 1
        scope.start(child: _TaskState(priority: priority, inheriting: _TaskState.current)) { () async -> Void in
            let result = await body()
            self.finished.append(result)
            self.runningCount -= 1
            self.waiters.wakeAll()
        }
    }

    func nextResult() async -> Result<Success, Failure>? {
        while finished.isEmpty && runningCount > 0 { await waiters.wait() }
        if finished.isEmpty { return nil }
        return finished.removeFirst()
    }

    func next() async throws(Failure) -> Success? {
        guard let result = await nextResult() else { return nil }
        return .some(try result.get())
    }

    /// Throws the first error, once every child has ended.
    func waitForAll() async throws(Failure) {
        var firstError: Failure? = nil
        while let result = await nextResult() {
            if firstError == nil, case .failure(let error) = result { firstError = error }
        }
        if let error = firstError { throw error }
    }

    /// No child outlives the body, and an error from the body cancels them all.
    func run<Output>(_ body: () async throws -> Output) async rethrows -> Output {
        do {
            let output = try await body()
            await close()
            return output
        } catch {
            scope.cancel()
            await close()
            throw error
        }
    }

    private func close() async {
        while runningCount > 0 { await waiters.wait() }
        release()
    }
}

public struct TaskGroup<ChildTaskResult>: AsyncSequence, AsyncIteratorProtocol {
    public typealias Element = ChildTaskResult
    public typealias Failure = Never
    public typealias AsyncIterator = TaskGroup<ChildTaskResult>

    let _group: _Group<ChildTaskResult, Never>

    public var isEmpty: Bool { _group.isEmpty }
    public var isCancelled: Bool { _group.scope.isCancelled }

    public func addTask(priority: TaskPriority? = nil, operation: @escaping () async -> ChildTaskResult) {
        _group.add(priority, { .success(await operation()) })
    }

    public func addTaskUnlessCancelled(
        priority: TaskPriority? = nil, operation: @escaping () async -> ChildTaskResult
    ) -> Bool {
        if !isCancelled { addTask(priority: priority, operation: operation) }
        return !isCancelled
    }

    public func next() async -> ChildTaskResult? { await _group.next() }
    public func waitForAll() async { await _group.waitForAll() }
    public func cancelAll() { _group.scope.cancel() }
    public func makeAsyncIterator() -> TaskGroup<ChildTaskResult> { self }
}

public struct ThrowingTaskGroup<ChildTaskResult, Failure: Error>: AsyncSequence, AsyncIteratorProtocol {
    public typealias Element = ChildTaskResult
    public typealias AsyncIterator = ThrowingTaskGroup<ChildTaskResult, Failure>

    let _group: _Group<ChildTaskResult, Failure>

    public var isEmpty: Bool { _group.isEmpty }
    public var isCancelled: Bool { _group.scope.isCancelled }

    public func next() async throws(Failure) -> ChildTaskResult? { try await _group.next() }
    public func nextResult() async -> Result<ChildTaskResult, Failure>? { await _group.nextResult() }
    public func waitForAll() async throws(Failure) { try await _group.waitForAll() }
    public func cancelAll() { _group.scope.cancel() }
    public func makeAsyncIterator() -> ThrowingTaskGroup<ChildTaskResult, Failure> { self }
}

extension ThrowingTaskGroup where Failure == any Error {
    public func addTask(priority: TaskPriority? = nil, operation: @escaping () async throws -> ChildTaskResult) {
        _group.add(priority, { await _outcome(of: operation) })
    }

    public func addTaskUnlessCancelled(
        priority: TaskPriority? = nil, operation: @escaping () async throws -> ChildTaskResult
    ) -> Bool {
        if !isCancelled { addTask(priority: priority, operation: operation) }
        return !isCancelled
    }
}

public func withTaskGroup<ChildTaskResult, GroupResult>(
    of childTaskResultType: ChildTaskResult.Type, returning returnType: GroupResult.Type = GroupResult.self,
    body: (inout TaskGroup<ChildTaskResult>) async -> GroupResult
) async -> GroupResult {
    var group = TaskGroup<ChildTaskResult>(_group: _Group<ChildTaskResult, Never>())
    return await group._group.run({ () async -> GroupResult in await body(&group) })
}

public func withThrowingTaskGroup<ChildTaskResult, GroupResult>(
    of childTaskResultType: ChildTaskResult.Type, returning returnType: GroupResult.Type = GroupResult.self,
    body: (inout ThrowingTaskGroup<ChildTaskResult, any Error>) async throws -> GroupResult
) async rethrows -> GroupResult {
    var group = ThrowingTaskGroup<ChildTaskResult, any Error>(_group: _Group<ChildTaskResult, any Error>())
    return try await group._group.run({ () async throws -> GroupResult in try await body(&group) })
}

public typealias DiscardingTaskGroup = TaskGroup<Void>

public func withDiscardingTaskGroup<GroupResult>(
    returning returnType: GroupResult.Type = GroupResult.self, body: (inout TaskGroup<Void>) async -> GroupResult
) async -> GroupResult {
    await withTaskGroup(of: Void.self, returning: returnType, body: body)
}

public struct ThrowingDiscardingTaskGroup<Failure: Error> {
    let _base: ThrowingTaskGroup<Void, any Error>

    public var isCancelled: Bool { _base.isCancelled }

    /// A child that throws cancels the others.
    public func addTask(priority: TaskPriority? = nil, operation: @escaping () async throws -> Void) {
        _base._group.add(priority) { () async -> Result<Void, any Error> in
            let outcome = await _outcome(of: operation)
            if case .failure = outcome { self.cancelAll() }
            return outcome
        }
    }

    public func cancelAll() { _base.cancelAll() }
}

public func withThrowingDiscardingTaskGroup<GroupResult>(
    returning returnType: GroupResult.Type = GroupResult.self,
    body: (inout ThrowingDiscardingTaskGroup<any Error>) async throws -> GroupResult
) async throws -> GroupResult {
    try await withThrowingTaskGroup(of: Void.self, returning: returnType) { base in
        var group = ThrowingDiscardingTaskGroup<any Error>(_base: base)
        let result = try await body(&group)
        try await base.waitForAll()
        return result
    }
}
