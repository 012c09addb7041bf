public enum _BufferingPolicy {
    case unbounded
    case bufferingOldest(Int)
    case bufferingNewest(Int)
}

public enum _YieldResult<Element> {
    case enqueued(remaining: Int)
    case dropped(Element)
    case terminated
}

/// What lies between the producer and the consumers of either kind of stream.
final class _Channel<Element, Failure: Error, Termination> {
    var onTermination: ((Termination) -> Void)? = nil
    private let policy: _BufferingPolicy
    private let cancellation: Termination
    private var buffer: [Element] = []
    private var consumers: [_Future<Element?, Failure>] = []
    private var isFinished = false
    private var failure: Failure? = nil

    init(policy: _BufferingPolicy, cancellation: Termination) {
        self.policy = policy
        self.cancellation = cancellation
    }

    private var limit: Int {
        switch policy {
        case .unbounded: return Int.max
        case .bufferingOldest(let limit), .bufferingNewest(let limit): return limit
        }
    }

    func yield(_ element: Element) -> _YieldResult<Element> {
        if isFinished { return .terminated }
        if !consumers.isEmpty {
            consumers.removeFirst().resolve(.success(.some(element)))
            return .enqueued(remaining: limit)
        }
        if buffer.count < limit {
            buffer.append(element)
            return .enqueued(remaining: limit == Int.max ? limit : limit - buffer.count)
        }
        guard case .bufferingNewest = policy else { return .dropped(element) }
        buffer.append(element)
        return .dropped(buffer.removeFirst())
    }

    func finish(_ termination: Termination, throwing error: Failure?) {
        if isFinished { return }
        isFinished = true
        failure = error
        let handler = onTermination
        onTermination = nil
        handler?(termination)
        while !consumers.isEmpty { consumers.removeFirst().resolve(ending()) }
    }

    func next() async throws(Failure) -> Element? {
        let release = _TaskState.current.onCancel({ () -> Void in self.finish(self.cancellation, throwing: nil) })
        defer { release() }
        if !buffer.isEmpty { return .some(buffer.removeFirst()) }
        if isFinished { return try ending().get() }
        let future = _Future<Element?, Failure>()
        consumers.append(future)
        let result = await future.result()
        return try result.get()
    }

    /// The error is delivered once.
    private func ending() -> Result<Element?, Failure> {
        guard let error = failure else { return .success(nil) }
        failure = nil
        return .failure(error)
    }
}

/// Calls `produce` until it first returns nil or the consumer is cancelled.
func _unfold<Element, Failure: Error>(
    _ produce: @escaping () async throws(Failure) -> Element?, onCancel: (() -> Void)?
) -> () async throws(Failure) -> Element? {
    var hasEnded = false
    return { () async throws(Failure) -> Element? in
        let release = _TaskState.current.onCancel({ () -> Void in
            hasEnded = true
            onCancel?()
        })
        defer { release() }
        if !hasEnded, let element = try await produce() { return .some(element) }
        hasEnded = true
        return nil
    }
}

public struct AsyncStream<Element>: AsyncSequence, Sendable {
    public typealias Failure = Never
    public typealias AsyncIterator = _AsyncAdapter<Element, Never>.AsyncIterator
    public typealias Iterator = AsyncIterator

    public struct Continuation: Sendable {
        public typealias BufferingPolicy = _BufferingPolicy
        public typealias YieldResult = _YieldResult<Element>

        public enum Termination: Hashable {
            case finished
            case cancelled
        }

        let _channel: _Channel<Element, Never, Termination>

        init(_policy policy: _BufferingPolicy) {
            _channel = _Channel<Element, Never, Termination>(policy: policy, cancellation: Termination.cancelled)
        }

        public var onTermination: ((Termination) -> Void)? {
            get { _channel.onTermination }
            nonmutating set { _channel.onTermination = newValue }
        }

        @discardableResult
        public func yield(_ value: Element) -> _YieldResult<Element> { _channel.yield(value) }

        @discardableResult
        public func yield(with result: Result<Element, Never>) -> _YieldResult<Element> { _channel.yield(result.get()) }

        public func finish() { _channel.finish(Termination.finished, throwing: nil) }
    }

    let _next: () async -> Element?

    init(_continuation continuation: Continuation) {
        _next = { () async -> Element? in await continuation._channel.next() }
    }

    public init(
        _ elementType: Element.Type = Element.self, bufferingPolicy limit: _BufferingPolicy = .unbounded,
        _ build: (Continuation) -> Void
    ) {
        let continuation = Continuation(_policy: limit)
        self.init(_continuation: continuation)
        build(continuation)
    }

    public init(unfolding produce: @escaping () async -> Element?, onCancel: (() -> Void)? = nil) {
        _next = _unfold(produce, onCancel: onCancel)
    }

    public static func makeStream(
        of elementType: Element.Type = Element.self, bufferingPolicy limit: _BufferingPolicy = .unbounded
    ) -> (stream: AsyncStream<Element>, continuation: Continuation) {
        let continuation = Continuation(_policy: limit)
        return (stream: AsyncStream<Element>(_continuation: continuation), continuation: continuation)
    }

    public func makeAsyncIterator() -> AsyncIterator { AsyncIterator(_next: _next) }
}

extension AsyncStream.Continuation where Element == Void {
    @discardableResult
    public func yield() -> _YieldResult<Void> { _channel.yield(()) }
}

public struct AsyncThrowingStream<Element, Failure: Error>: AsyncSequence, Sendable {
    public typealias AsyncIterator = _AsyncAdapter<Element, Failure>.AsyncIterator
    public typealias Iterator = AsyncIterator

    public struct Continuation: Sendable {
        public typealias BufferingPolicy = _BufferingPolicy
        public typealias YieldResult = _YieldResult<Element>

        public enum Termination {
            case finished(Failure?)
            case cancelled
        }

        let _channel: _Channel<Element, Failure, Termination>

        init(_policy policy: _BufferingPolicy) {
            _channel = _Channel<Element, Failure, Termination>(policy: policy, cancellation: Termination.cancelled)
        }

        public var onTermination: ((Termination) -> Void)? {
            get { _channel.onTermination }
            nonmutating set { _channel.onTermination = newValue }
        }

        @discardableResult
        public func yield(_ value: Element) -> _YieldResult<Element> { _channel.yield(value) }

        @discardableResult
        public func yield(with result: Result<Element, Failure>) -> _YieldResult<Element> {
            switch result {
            case .success(let value):
                return _channel.yield(value)
            case .failure(let error):
                finish(throwing: error)
                return .terminated
            }
        }

        public func finish(throwing error: Failure? = nil) {
            _channel.finish(Termination.finished(error), throwing: error)
        }
    }

    let _next: () async throws(Failure) -> Element?

    init(_continuation continuation: Continuation) {
        _next = { () async throws(Failure) -> Element? in try await continuation._channel.next() }
    }

    public func makeAsyncIterator() -> AsyncIterator { AsyncIterator(_next: _next) }
}

extension AsyncThrowingStream where Failure == any Error {
    public init(
        _ elementType: Element.Type = Element.self, bufferingPolicy limit: _BufferingPolicy = .unbounded,
        _ build: (Continuation) -> Void
    ) {
        let continuation = Continuation(_policy: limit)
        self.init(_continuation: continuation)
        build(continuation)
    }

    public init(unfolding produce: @escaping () async throws -> Element?) {
        _next = _unfold(produce, onCancel: nil)
    }

    public static func makeStream(
        of elementType: Element.Type = Element.self, throwing failureType: Failure.Type = Failure.self,
        bufferingPolicy limit: _BufferingPolicy = .unbounded
    ) -> (stream: AsyncThrowingStream<Element, Failure>, continuation: Continuation) {
        let continuation = Continuation(_policy: limit)
        return (stream: AsyncThrowingStream<Element, Failure>(_continuation: continuation), continuation: continuation)
    }
}
