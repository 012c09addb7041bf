/// Work that a queue has accepted and not begun.
struct _PendingWork {
    let queue: DispatchQueue
    let deadline: DispatchTime
    let work: () -> Void
    let cancelTimer: () -> Void

    /// By deadline, and then in the order of submission.
    private static var all: [_PendingWork] = []

    static func submit(to queue: DispatchQueue, at deadline: DispatchTime, _ work: @escaping () -> Void) {
        let delay = Double(deadline.uptimeNanoseconds) - Double(DispatchTime.now().uptimeNanoseconds)
        let cancelTimer = _setTimer(delay / 1e6) {
            while runFirst(where: { $0.deadline <= deadline }) {}
        }
        let index = all.lastIndex { $0.deadline <= deadline }.map { $0 + 1 } ?? 0
        all.insert(_PendingWork(queue: queue, deadline: deadline, work: work, cancelTimer: cancelTimer), at: index)
    }

    static func runDue(on queue: DispatchQueue) {
        let now = DispatchTime.now()
        while runFirst(where: { $0.queue === queue && $0.deadline <= now }) {}
    }

    /// Does the other queues' work in place of the threads that would, until `isDone`.
    static func wait(until timeout: DispatchTime, _ isDone: () -> Bool) -> DispatchTimeoutResult {
        while !isDone() {
            let next = all.first { !$0.queue._isBusy }?.deadline ?? DispatchTime.distantFuture
            let wake = min(next, timeout)
            if wake == DispatchTime.distantFuture { fatalError("Deadlock: nothing that is queued can end this wait") }
            // JavaScript cannot sleep without returning to its host.
            while DispatchTime.now() < wake {}
            if next > timeout { return .timedOut }
            _ = runFirst { !$0.queue._isBusy }
        }
        return .success
    }

    private static func runFirst(where isChosen: (_PendingWork) -> Bool) -> Bool {
        guard let index = all.firstIndex(where: isChosen) else { return false }
        let pending = all.remove(at: index)
        pending.cancelTimer()
        pending.queue._run(pending.work)
        return true
    }
}

public class DispatchGroup: NSObject {
    private var count = 0
    private var notifications: [() -> Void] = []

    public func enter() { count += 1 }

    public func leave() {
        precondition(count > 0, "Unbalanced call of 'leave'")
        count -= 1
        if count > 0 { return }
        let due = notifications
        notifications = []
        for notify in due { notify() }
    }

    public func notify(queue: DispatchQueue, execute work: @escaping () -> Void) {
        enter()
        notifications.append { queue.async(execute: work) }
        leave()
    }

    public func wait() { _ = wait(timeout: DispatchTime.distantFuture) }

    public func wait(timeout: DispatchTime) -> DispatchTimeoutResult { _PendingWork.wait(until: timeout) { count == 0 } }
}

public class DispatchSemaphore: NSObject {
    private var value: Int

    public init(value: Int) {
        self.value = value
        super.init()
    }

    @discardableResult public func signal() -> Int {
        value += 1
        return 0
    }

    public func wait() { _ = wait(timeout: DispatchTime.distantFuture) }

    public func wait(timeout: DispatchTime) -> DispatchTimeoutResult {
        let result = _PendingWork.wait(until: timeout) { value > 0 }
        if result == .success { value -= 1 }
        return result
    }
}
