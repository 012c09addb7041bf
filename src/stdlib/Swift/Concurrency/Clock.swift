public protocol InstantProtocol<Duration>: Comparable, Hashable, Sendable {
    associatedtype Duration: DurationProtocol
    func advanced(by duration: Duration) -> Self
    func duration(to other: Self) -> Duration
}

public protocol Clock<Duration>: Sendable {
    associatedtype Duration: DurationProtocol
    associatedtype Instant: InstantProtocol where Instant.Duration == Duration

    var now: Instant { get }
    var minimumResolution: Duration { get }
    func sleep(until deadline: Instant, tolerance: Duration?) async throws
}

extension Clock {
    public func measure(_ work: () throws -> Void) rethrows -> Duration {
        let start = now
        try work()
        return start.duration(to: now)
    }

    public func measure(_ work: () async throws -> Void) async rethrows -> Duration {
        let start = now
        try await work()
        return start.duration(to: now)
    }

    public func sleep(for duration: Duration, tolerance: Duration? = nil) async throws {
        try await sleep(until: now.advanced(by: duration), tolerance: tolerance)
    }
}

extension Clock where Self == ContinuousClock {
    public static var continuous: ContinuousClock { ContinuousClock() }
    public static var suspending: ContinuousClock { ContinuousClock() }
}

@_intrinsic("clockMilliseconds") func _clockMilliseconds() -> Double

public struct ContinuousClock: Clock {
    public typealias Duration = Swift.Duration

    public struct Instant: InstantProtocol {
        public typealias Duration = Swift.Duration

        let _value: Duration

        public static var now: Instant { Instant(_value: Duration.milliseconds(_clockMilliseconds())) }

        public func advanced(by duration: Duration) -> Instant { Instant(_value: _value + duration) }
        public func duration(to other: Instant) -> Duration { other._value - _value }

        public static func < (lhs: Instant, rhs: Instant) -> Bool { lhs._value < rhs._value }
        public static func + (lhs: Instant, rhs: Duration) -> Instant { lhs.advanced(by: rhs) }
        public static func - (lhs: Instant, rhs: Duration) -> Instant { Instant(_value: lhs._value - rhs) }
        public static func - (lhs: Instant, rhs: Instant) -> Duration { rhs.duration(to: lhs) }
        public static func += (lhs: inout Instant, rhs: Duration) { lhs = lhs + rhs }
    }

    public init() {}

    public static var now: Instant { Instant.now }

    public var now: Instant { Instant.now }
    public var minimumResolution: Duration { Duration.milliseconds(1) }

    public func sleep(until deadline: Instant, tolerance: Duration? = nil) async throws {
        let task = _TaskState.current
        // A host's timer may fire a little early.
        repeat {
            if task.isCancelled { break }
            let waiters = _Waiters()
            let wake = { () -> Void in waiters.wakeAll() }
            let stopTimer = _setTimer(now.duration(to: deadline) / Duration.milliseconds(1), wake)
            let release = task.onCancel(wake)
            await waiters.wait()
            release()
            stopTimer()
        } while now < deadline
        if task.isCancelled { throw CancellationError() }
    }
}

public typealias SuspendingClock = ContinuousClock
