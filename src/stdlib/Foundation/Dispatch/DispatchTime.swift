public enum DispatchTimeInterval: Equatable {
    case seconds(Int)
    case milliseconds(Int)
    case microseconds(Int)
    case nanoseconds(Int)
    case never

    var _seconds: Double {
        switch self {
        case .seconds(let count): return Double(count)
        case .milliseconds(let count): return Double(count) / 1e3
        case .microseconds(let count): return Double(count) / 1e6
        case .nanoseconds(let count): return Double(count) / 1e9
        case .never: return Double.infinity
        }
    }

    public static func == (left: DispatchTimeInterval, right: DispatchTimeInterval) -> Bool {
        left._seconds == right._seconds
    }
}

public struct DispatchTime: Comparable {
    public let uptimeNanoseconds: UInt64

    public init(uptimeNanoseconds: UInt64) { self.uptimeNanoseconds = uptimeNanoseconds }

    public var rawValue: UInt64 { uptimeNanoseconds }

    private static let origin = ContinuousClock.now

    public static var distantFuture: DispatchTime { DispatchTime(uptimeNanoseconds: UInt64.max) }

    public static func now() -> DispatchTime {
        let start = origin
        let (seconds, attoseconds) = (ContinuousClock.now - start).components
        return DispatchTime(uptimeNanoseconds: UInt64(seconds * 1_000_000_000 + attoseconds / 1_000_000_000))
    }

    public func advanced(by interval: DispatchTimeInterval) -> DispatchTime { self + interval }

    public static func < (left: DispatchTime, right: DispatchTime) -> Bool {
        left.uptimeNanoseconds < right.uptimeNanoseconds
    }

    public static func + (time: DispatchTime, seconds: Double) -> DispatchTime {
        let sum = max(0, (Double(time.uptimeNanoseconds) + seconds * 1e9).rounded())
        return DispatchTime(uptimeNanoseconds: UInt64(exactly: sum) ?? UInt64.max)
    }

    public static func - (time: DispatchTime, seconds: Double) -> DispatchTime { time + -seconds }
    public static func + (time: DispatchTime, interval: DispatchTimeInterval) -> DispatchTime { time + interval._seconds }
    public static func - (time: DispatchTime, interval: DispatchTimeInterval) -> DispatchTime { time - interval._seconds }
}

public enum DispatchTimeoutResult {
    case success
    case timedOut
}
