// Compiled code runs on one thread. Work that is submitted runs when the code that is running now has finished, or
// while that code waits for it.

/// Recorded, but work runs in the order in which it becomes due.
public struct DispatchQoS: Equatable {
    public enum QoSClass {
        case background, utility, `default`, userInitiated, userInteractive, unspecified
    }

    public let qosClass: QoSClass

    public static var background: DispatchQoS { DispatchQoS(qosClass: .background) }
    public static var utility: DispatchQoS { DispatchQoS(qosClass: .utility) }
    public static var `default`: DispatchQoS { DispatchQoS(qosClass: .default) }
    public static var userInitiated: DispatchQoS { DispatchQoS(qosClass: .userInitiated) }
    public static var userInteractive: DispatchQoS { DispatchQoS(qosClass: .userInteractive) }
    public static var unspecified: DispatchQoS { DispatchQoS(qosClass: .unspecified) }
}

public struct DispatchWorkItemFlags: OptionSet {
    public let rawValue: UInt
    public init(rawValue: UInt) { self.rawValue = rawValue }

    public static var barrier: DispatchWorkItemFlags { DispatchWorkItemFlags(rawValue: 1) }
}

public final class DispatchWorkItem {
    private let block: () -> Void
    public private(set) var isCancelled = false

    public init(qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [], block: @escaping () -> Void) {
        self.block = block
    }

    public func perform() { if !isCancelled { block() } }
    public func cancel() { isCancelled = true }
}

public class DispatchQueue: NSObject {
    public struct Attributes: OptionSet {
        public let rawValue: UInt64
        public init(rawValue: UInt64) { self.rawValue = rawValue }

        public static var concurrent: Attributes { Attributes(rawValue: 2) }
    }

    public let label: String
    private let isConcurrent: Bool
    private let target: DispatchQueue?

    public static let main = DispatchQueue(label: "com.apple.main-thread")
    private static let shared = DispatchQueue(label: "com.apple.root.default-qos", attributes: .concurrent)

    /// The queues whose work has begun and not ended, the innermost last.
    private static var running: [DispatchQueue] = []

    public init(label: String, qos: DispatchQoS = .unspecified, attributes: Attributes = [], target: DispatchQueue? = nil) {
        self.label = label
        self.target = target
        isConcurrent = attributes.contains(.concurrent)
        super.init()
    }

    public static func global(qos: DispatchQoS.QoSClass = .default) -> DispatchQueue { shared }

    public static func concurrentPerform(iterations: Int, execute work: (Int) -> Void) {
        for index in 0..<iterations { work(index) }
    }

    public func async(
        group: DispatchGroup? = nil, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
        execute work: @escaping () -> Void
    ) {
        group?.enter()
        _PendingWork.submit(to: self, at: DispatchTime.now()) {
            work()
            group?.leave()
        }
    }

    public func async(execute item: DispatchWorkItem) { async { item.perform() } }

    public func asyncAfter(
        deadline: DispatchTime, qos: DispatchQoS = .unspecified, flags: DispatchWorkItemFlags = [],
        execute work: @escaping () -> Void
    ) {
        _PendingWork.submit(to: self, at: deadline, work)
    }

    public func asyncAfter(deadline: DispatchTime, execute item: DispatchWorkItem) {
        asyncAfter(deadline: deadline) { item.perform() }
    }

    public func sync<Output>(flags: DispatchWorkItemFlags = [], execute work: () throws -> Output) rethrows -> Output {
        if _isBusy { fatalError("Deadlock: 'sync' on the queue '\(label)', whose work is waiting for it") }
        _PendingWork.runDue(on: self)
        return try _run(work)
    }

    func _run<Output>(_ work: () throws -> Output) rethrows -> Output {
        DispatchQueue.running.append(self)
        defer { DispatchQueue.running.removeLast() }
        return try work()
    }

    /// It is serial, or feeds one that is, and that one is in the middle of other work.
    var _isBusy: Bool { (!isConcurrent && _isCurrent) || (target?._isBusy ?? false) }

    var _isCurrent: Bool {
        let running = DispatchQueue.running
        return running.isEmpty ? self === DispatchQueue.main : running.contains { $0.feeds(self) }
    }

    private func feeds(_ other: DispatchQueue) -> Bool { self === other || (target?.feeds(other) ?? false) }
}

public enum DispatchPredicate {
    case onQueue(DispatchQueue)
    case onQueueAsBarrier(DispatchQueue)
    case notOnQueue(DispatchQueue)
}

public func dispatchPrecondition(condition: @autoclosure () -> DispatchPredicate) {
    switch condition() {
    case .onQueue(let queue), .onQueueAsBarrier(let queue):
        precondition(queue._isCurrent, "The code is not running on the queue '\(queue.label)'")
    case .notOnQueue(let queue):
        precondition(!queue._isCurrent, "The code is running on the queue '\(queue.label)'")
    }
}
