public struct Notification {
    public struct Name: Hashable, RawRepresentable {
        public let rawValue: String

        public init(rawValue: String) { self.rawValue = rawValue }
        public init(_ rawValue: String) { self.rawValue = rawValue }
    }

    public var name: Name
    public var object: Any?
    public var userInfo: [AnyHashable: Any]?

    public init(name: Name, object: Any? = nil, userInfo: [AnyHashable: Any]? = nil) {
        self.name = name
        self.object = object
        self.userInfo = userInfo
    }
}

@objc open class NSNotification: NSObject {
    public typealias Name = Notification.Name

    let _notification: Notification

    public init(name: Notification.Name, object: Any?, userInfo: [AnyHashable: Any]? = nil) {
        _notification = Notification(name: name, object: object, userInfo: userInfo)
        super.init()
    }

    open var name: Notification.Name { _notification.name }
    open var object: Any? { _notification.object }
    open var userInfo: [AnyHashable: Any]? { _notification.userInfo }
}

extension Notification: ObjectiveCBridgeable {
    public typealias ObjectiveCType = NSNotification

    public func bridgeToObjectiveC() -> NSNotification {
        NSNotification(name: name, object: object, userInfo: userInfo)
    }

    public init?(bridgedFromObjectiveC source: NSNotification) { self = source._notification }
}

/// There is one thread, and so one queue.
@objc open class OperationQueue: NSObject {
    public static let main: OperationQueue = OperationQueue()
}

private final class _Observation: NSObject {
    let name: Notification.Name?
    let sender: ObjectIdentifier?
    let deliver: (Notification) -> Void
    weak var observer: AnyObject? = nil

    init(name: Notification.Name?, sender: Any?, deliver: @escaping (Notification) -> Void) {
        self.name = name
        self.sender = _identity(of: sender)
        self.deliver = deliver
        super.init()
    }
}

private func _identity(of value: Any?) -> ObjectIdentifier? {
    guard let present = value else { return nil }
    return ObjectIdentifier(_bridgeToObject(present))
}

/// Delivers notifications to Swift observers, at once and in the order in which they were added.
@objc open class NotificationCenter: NSObject {
    private var observations: [_Observation] = []

    public static let `default`: NotificationCenter = NotificationCenter()

    @discardableResult
    open func addObserver(
        forName name: Notification.Name?, object: Any?, queue: OperationQueue?,
        using block: @escaping (Notification) -> Void
    ) -> any NSObjectProtocol {
        let observation = _Observation(name: name, sender: object, deliver: block)
        observation.observer = observation
        observations.append(observation)
        return observation
    }

    open func addObserver(_ observer: Any, selector: Selector, name: Notification.Name?, object: Any?) {
        weak var target: NSObject? = _exactly(observer, as: NSObject.self)
        let observation = _Observation(name: name, sender: object) { (notification: Notification) -> Void in
            _ = target?.perform(selector, with: notification)
        }
        observation.observer = target
        observations.append(observation)
    }

    open func removeObserver(_ observer: Any, name: Notification.Name? = nil, object: Any? = nil) {
        observations.removeAll { (observation: _Observation) -> Bool in
            observation.observer === _object(in: observer) && (name == nil || observation.name == name)
                && (object == nil || observation.sender == _identity(of: object))
        }
    }

    open func post(_ notification: Notification) {
        for observation in observations {
            if observation.name != nil && observation.name != notification.name { continue }
            if observation.sender != nil && observation.sender != _identity(of: notification.object) { continue }
            observation.deliver(notification)
        }
    }

    open func post(name: Notification.Name, object: Any?, userInfo: [AnyHashable: Any]? = nil) {
        post(Notification(name: name, object: object, userInfo: userInfo))
    }
}
