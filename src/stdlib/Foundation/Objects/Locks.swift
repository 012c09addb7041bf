public protocol NSLocking {
    func lock()
    func unlock()
}

extension NSLocking {
    public func withLock<Result>(_ body: () throws -> Result) rethrows -> Result {
        lock()
        defer { unlock() }
        return try body()
    }
}

/// Compiled code cannot wait for another thread, so taking a lock that is held traps.
@objc open class NSLock: NSObject, NSLocking {
    private var isHeld: Bool = false
    open var name: String? = nil

    open func `try`() -> Bool {
        if isHeld { return false }
        isHeld = true
        return true
    }

    open func lock() {
        if !self.`try`() { fatalError("Deadlock: the lock is already held") }
    }

    open func unlock() { isHeld = false }
}

/// Compiled code runs on one thread, which may always take a recursive lock.
@objc open class NSRecursiveLock: NSObject, NSLocking {
    private var depth: Int = 0
    open var name: String? = nil

    open func `try`() -> Bool {
        lock()
        return true
    }

    open func lock() { depth += 1 }

    open func unlock() {
        precondition(depth > 0, "The lock is not held")
        depth -= 1
    }
}

public func autoreleasepool<Result>(invoking body: () throws -> Result) rethrows -> Result { try body() }
