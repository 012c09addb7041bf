// On one thread, code between two suspensions never overlaps with other code, which is all that an actor promises.

public protocol Actor: AnyObject, Sendable {}

public protocol GlobalActor {
    associatedtype ActorType: Actor
    static var shared: ActorType { get }
}

public final class MainActor: Actor, GlobalActor {
    public typealias ActorType = MainActor

    public static let shared = MainActor()

    public static func run<T>(resultType: T.Type = T.self, body: () throws -> T) async rethrows -> T { try body() }

    public static func assumeIsolated<T>(_ operation: () throws -> T) rethrows -> T { try operation() }
}
