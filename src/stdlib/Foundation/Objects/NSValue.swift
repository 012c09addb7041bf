/// An object that holds a range or a geometry struct (SE-0139).
@objc open class NSValue: NSObject, NSCopying {
    let _content: AnyHashable

    init(_content content: AnyHashable) {
        _content = content
        super.init()
    }

    public convenience init(range: NSRange) { self.init(_content: AnyHashable(range)) }
    public convenience init(cgPoint point: CGPoint) { self.init(_content: AnyHashable(point)) }
    public convenience init(cgSize size: CGSize) { self.init(_content: AnyHashable(size)) }
    public convenience init(cgRect rect: CGRect) { self.init(_content: AnyHashable(rect)) }
    public convenience init(cgVector vector: CGVector) { self.init(_content: AnyHashable(vector)) }
    public convenience init(point: CGPoint) { self.init(cgPoint: point) }
    public convenience init(size: CGSize) { self.init(cgSize: size) }
    public convenience init(rect: CGRect) { self.init(cgRect: rect) }

    public var rangeValue: NSRange { _bridgeOrTrap(self, to: NSRange.self) }
    public var cgPointValue: CGPoint { _bridgeOrTrap(self, to: CGPoint.self) }
    public var cgSizeValue: CGSize { _bridgeOrTrap(self, to: CGSize.self) }
    public var cgRectValue: CGRect { _bridgeOrTrap(self, to: CGRect.self) }
    public var cgVectorValue: CGVector { _bridgeOrTrap(self, to: CGVector.self) }
    public var pointValue: CGPoint { cgPointValue }
    public var sizeValue: CGSize { cgSizeValue }
    public var rectValue: CGRect { cgRectValue }

    open override func isEqual(_ object: Any?) -> Bool {
        guard let other = _comparand(object, as: NSValue.self) else { return false }
        return _content == other._content
    }

    public func isEqual(to value: NSValue) -> Bool { isEqual(value) }

    open override var hash: Int { _content.hashValue }

    open override var description: String {
        guard let value = _exactly(_content.base, as: (any _BridgedToNSValue).self) else { return super.description }
        return value._boxDescription
    }

    public func copy(with zone: NSZone?) -> Any { self }
}
