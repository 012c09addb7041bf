public protocol Error: Sendable {}

public enum Never: Error, Hashable, Comparable {
    public static func == (lhs: Never, rhs: Never) -> Bool { true }
    public static func < (lhs: Never, rhs: Never) -> Bool { false }
    public func hash(into hasher: inout Hasher) {}
}

public enum Result<Success, Failure: Error> {
    case success(Success)
    case failure(Failure)

    public func get() throws(Failure) -> Success {
        switch self {
        case .success(let value): return value
        case .failure(let error): throw error
        }
    }

    public func map<NewSuccess>(_ transform: (Success) -> NewSuccess) -> Result<NewSuccess, Failure> {
        switch self {
        case .success(let value): return .success(transform(value))
        case .failure(let error): return .failure(error)
        }
    }

    public func mapError<NewFailure: Error>(_ transform: (Failure) -> NewFailure) -> Result<Success, NewFailure> {
        switch self {
        case .success(let value): return .success(value)
        case .failure(let error): return .failure(transform(error))
        }
    }

    public func flatMap<NewSuccess>(
        _ transform: (Success) -> Result<NewSuccess, Failure>
    ) -> Result<NewSuccess, Failure> {
        switch self {
        case .success(let value): return transform(value)
        case .failure(let error): return .failure(error)
        }
    }

    public func flatMapError<NewFailure: Error>(
        _ transform: (Failure) -> Result<Success, NewFailure>
    ) -> Result<Success, NewFailure> {
        switch self {
        case .success(let value): return .success(value)
        case .failure(let error): return transform(error)
        }
    }
}

extension Result {
    public init(catching body: () throws(Failure) -> Success) {
        do {
            self = .success(try body())
        } catch {
            self = .failure(error)
        }
    }
}

extension Result: Sendable where Success: Sendable {}

extension Result: Equatable where Success: Equatable, Failure: Equatable {
    public static func == (lhs: Result<Success, Failure>, rhs: Result<Success, Failure>) -> Bool {
        switch (lhs, rhs) {
        case (.success(let left), .success(let right)): return left == right
        case (.failure(let left), .failure(let right)): return left == right
        default: return false
        }
    }
}

extension Result: Hashable where Success: Hashable, Failure: Hashable {
    public func hash(into hasher: inout Hasher) {
        switch self {
        case .success(let value): hasher.combine(value)
        case .failure(let error): hasher.combine(error)
        }
    }
}
