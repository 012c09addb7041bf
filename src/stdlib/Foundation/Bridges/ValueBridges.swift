/// A struct that crosses inside an `NSValue`, and comes back only as its own type (SE-0139).
public protocol _BridgedToNSValue: ObjectiveCBridgeable, Hashable {
    var _boxDescription: String { get }
}

extension _BridgedToNSValue {
    public func bridgeToObjectiveC() -> NSValue { NSValue(_content: AnyHashable(self)) }

    public init?(bridgedFromObjectiveC source: NSValue) {
        guard let value = _exactly(source._content.base, as: Self.self) else { return nil }
        self = value
    }
}

private func _braced(_ first: CGFloat, _ second: CGFloat) -> String {
    String(format: "{%.17g, %.17g}", Double(first), Double(second))
}

extension NSRange: _BridgedToNSValue {
    public typealias ObjectiveCType = NSValue

    public var _boxDescription: String { "NSRange: " + description }
}

extension CGPoint: _BridgedToNSValue {
    public typealias ObjectiveCType = NSValue

    public var _boxDescription: String { "NSPoint: " + _braced(x, y) }
}

extension CGSize: _BridgedToNSValue {
    public typealias ObjectiveCType = NSValue

    public var _boxDescription: String { "NSSize: " + _braced(width, height) }
}

extension CGVector: _BridgedToNSValue {
    public typealias ObjectiveCType = NSValue

    public var _boxDescription: String { "CGVector: " + _braced(dx, dy) }
}

extension CGRect: _BridgedToNSValue {
    public typealias ObjectiveCType = NSValue

    public var _boxDescription: String {
        "NSRect: {\(_braced(origin.x, origin.y)), \(_braced(size.width, size.height))}"
    }
}

extension Data: ObjectiveCBridgeable, ReferenceConvertible {
    public typealias ObjectiveCType = NSData
    public typealias ReferenceType = NSData

    public func bridgeToObjectiveC() -> NSData { NSData(data: self) }

    public init?(bridgedFromObjectiveC source: NSData) { self = source._data }

    public init(unconditionallyBridgedFromObjectiveC source: NSData?) { self = source?._data ?? Data() }
}

extension Date: ObjectiveCBridgeable, ReferenceConvertible {
    public typealias ObjectiveCType = NSDate
    public typealias ReferenceType = NSDate

    public func bridgeToObjectiveC() -> NSDate { NSDate(_date: self) }

    public init?(bridgedFromObjectiveC source: NSDate) { self = source._date }
}

extension URL: ObjectiveCBridgeable, ReferenceConvertible {
    public typealias ObjectiveCType = NSURL
    public typealias ReferenceType = NSURL

    public func bridgeToObjectiveC() -> NSURL { NSURL(_url: self) }

    public init?(bridgedFromObjectiveC source: NSURL) { self = source._url }
}

extension UUID: ObjectiveCBridgeable, ReferenceConvertible {
    public typealias ObjectiveCType = NSUUID
    public typealias ReferenceType = NSUUID

    public func bridgeToObjectiveC() -> NSUUID { NSUUID(_uuid: self) }

    public init?(bridgedFromObjectiveC source: NSUUID) { self = source._uuid }
}
