public protocol DurationProtocol: Comparable, AdditiveArithmetic, Sendable {
    static func * (lhs: Self, rhs: Int) -> Self
    static func / (lhs: Self, rhs: Int) -> Self
    static func / (lhs: Self, rhs: Self) -> Double
}

@_primitive("bigint")
public struct Duration: DurationProtocol, Hashable, CustomStringConvertible {
    @_intrinsic("durationOf")
    init(_count: Int, of attoseconds: Int)

    @_intrinsic("durationOfFraction")
    init(_fraction: Double, of attoseconds: Int)

    public init(secondsComponent: Int64, attosecondsComponent: Int64) {
        self = Duration.seconds(secondsComponent) + Duration(_count: Int(attosecondsComponent), of: 1)
    }

    public static var zero: Duration { Duration(_count: 0, of: 0) }

    public static func seconds<T: BinaryInteger>(_ count: T) -> Duration {
        Duration(_count: Int(clamping: count), of: 1_000_000_000_000_000_000)
    }

    public static func seconds(_ count: Double) -> Duration {
        Duration(_fraction: count, of: 1_000_000_000_000_000_000)
    }

    public static func milliseconds<T: BinaryInteger>(_ count: T) -> Duration {
        Duration(_count: Int(clamping: count), of: 1_000_000_000_000_000)
    }

    public static func milliseconds(_ count: Double) -> Duration {
        Duration(_fraction: count, of: 1_000_000_000_000_000)
    }

    public static func microseconds<T: BinaryInteger>(_ count: T) -> Duration {
        Duration(_count: Int(clamping: count), of: 1_000_000_000_000)
    }

    public static func microseconds(_ count: Double) -> Duration {
        Duration(_fraction: count, of: 1_000_000_000_000)
    }

    public static func nanoseconds<T: BinaryInteger>(_ count: T) -> Duration {
        Duration(_count: Int(clamping: count), of: 1_000_000_000)
    }

    var _seconds: Int64 { @_intrinsic("durationSeconds") get }
    var _attoseconds: Int64 { @_intrinsic("durationAttoseconds") get }

    public var components: (seconds: Int64, attoseconds: Int64) { (seconds: _seconds, attoseconds: _attoseconds) }
    public var description: String { String(describing: self / Duration.seconds(1)) + " seconds" }

    public func hash(into hasher: inout Hasher) { hasher._combine(primitive: self) }

    @_intrinsic("identical") public static func == (lhs: Duration, rhs: Duration) -> Bool
    @_intrinsic("durationLess") public static func < (lhs: Duration, rhs: Duration) -> Bool
    @_intrinsic("durationAdd") public static func + (lhs: Duration, rhs: Duration) -> Duration
    @_intrinsic("durationSubtract") public static func - (lhs: Duration, rhs: Duration) -> Duration
    @_intrinsic("durationMultiply") public static func * (lhs: Duration, rhs: Int) -> Duration
    @_intrinsic("durationDivide") public static func / (lhs: Duration, rhs: Int) -> Duration
    @_intrinsic("durationRatio") public static func / (lhs: Duration, rhs: Duration) -> Double

    public static func * (lhs: Duration, rhs: Double) -> Duration { Duration.seconds(lhs / Duration.seconds(1) * rhs) }
    public static func / (lhs: Duration, rhs: Double) -> Duration { Duration.seconds(lhs / Duration.seconds(1) / rhs) }
    public static func *= (lhs: inout Duration, rhs: Int) { lhs = lhs * rhs }
    public static func /= (lhs: inout Duration, rhs: Int) { lhs = lhs / rhs }
}
