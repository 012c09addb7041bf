// The classes that `Data`, `Date`, `URL` and `UUID` bridge to. Each holds its value.

@objc open class NSData: NSObject, NSCopying, NSMutableCopying {
    var _data: Data

    public init(data: Data) {
        _data = data.subdata(in: data.startIndex..<data.endIndex)
        super.init()
    }

    public override convenience init() { self.init(data: Data()) }

    public convenience init?(base64Encoded text: String) {
        guard let data = Data(base64Encoded: text) else { return nil }
        self.init(data: data)
    }

    @objc open var length: Int { _data.count }

    open func subdata(with range: NSRange) -> Data { _data.subdata(in: range.location..<range.upperBound) }
    open func base64EncodedString() -> String { _data.base64EncodedString() }
    open func isEqual(to other: Data) -> Bool { _data == other }

    open override func isEqual(_ object: Any?) -> Bool { _comparand(object, as: NSData.self)?._data == _data }
    open override var hash: Int { _data.hashValue }
    open override var description: String { "{length = \(length), bytes = 0x\(_hexadecimal(_data._bytes))}" }

    open func copy(with zone: NSZone?) -> Any { self }
    open func mutableCopy(with zone: NSZone?) -> Any { NSMutableData(data: _data) }
}

@objc open class NSMutableData: NSData {
    public convenience init?(length: Int) { self.init(data: Data(count: length)) }
    public convenience init?(capacity: Int) { self.init(data: Data()) }

    open override var length: Int {
        get { _data.count }
        set { _data.count = newValue }
    }

    open func append(_ other: Data) { _data.append(other) }
    open func setData(_ other: Data) { _data = Data(other._bytes) }

    open override func copy(with zone: NSZone?) -> Any { NSData(data: _data) }
}

@objc open class NSDate: NSObject, NSCopying {
    let _date: Date

    init(_date date: Date) {
        _date = date
        super.init()
    }

    public override convenience init() { self.init(_date: Date()) }
    public convenience init(timeIntervalSince1970 seconds: TimeInterval) {
        self.init(_date: Date(timeIntervalSince1970: seconds))
    }
    public convenience init(timeIntervalSinceNow seconds: TimeInterval) {
        self.init(_date: Date(timeIntervalSinceNow: seconds))
    }
    public convenience init(timeIntervalSinceReferenceDate seconds: TimeInterval) {
        self.init(_date: Date(timeIntervalSinceReferenceDate: seconds))
    }

    @objc open var timeIntervalSince1970: TimeInterval { _date.timeIntervalSince1970 }
    @objc open var timeIntervalSinceReferenceDate: TimeInterval { _date.timeIntervalSinceReferenceDate }
    open var timeIntervalSinceNow: TimeInterval { _date.timeIntervalSinceNow }

    open func timeIntervalSince(_ other: Date) -> TimeInterval { _date.timeIntervalSince(other) }
    open func addingTimeInterval(_ seconds: TimeInterval) -> NSDate { NSDate(_date: _date + seconds) }
    open func compare(_ other: Date) -> ComparisonResult { _date.compare(other) }
    open func isEqual(to other: Date) -> Bool { _date == other }

    open override func isEqual(_ object: Any?) -> Bool { _comparand(object, as: NSDate.self)?._date == _date }
    open override var hash: Int { _date.hashValue }
    open override var description: String { _date.description }

    open func copy(with zone: NSZone?) -> Any { self }
}

@objc open class NSURL: NSObject, NSCopying {
    let _url: URL

    init(_url url: URL) {
        _url = url
        super.init()
    }

    public convenience init?(string: String) {
        guard let url = URL(string: string) else { return nil }
        self.init(_url: url)
    }

    public convenience init(fileURLWithPath path: String) { self.init(_url: URL(fileURLWithPath: path)) }

    @objc open var absoluteString: String? { _url.absoluteString }
    open var scheme: String? { _url.scheme }
    open var user: String? { _url.user }
    open var password: String? { _url.password }
    open var host: String? { _url.host }
    open var port: NSNumber? { _url.port?.bridgeToObjectiveC() }
    open var path: String? { _url.path }
    open var query: String? { _url.query }
    open var fragment: String? { _url.fragment }
    open var pathComponents: [String]? { _url.pathComponents }
    open var lastPathComponent: String? { _url.lastPathComponent }
    open var pathExtension: String? { _url.pathExtension }
    open var isFileURL: Bool { _url.isFileURL }

    open func appendingPathComponent(_ component: String) -> URL? { _url.appendingPathComponent(component) }

    open override func isEqual(_ object: Any?) -> Bool { _comparand(object, as: NSURL.self)?._url == _url }
    open override var hash: Int { _url.hashValue }
    open override var description: String { _url.description }

    open func copy(with zone: NSZone?) -> Any { self }
}

@objc open class NSUUID: NSObject, NSCopying {
    let _uuid: UUID

    init(_uuid uuid: UUID) {
        _uuid = uuid
        super.init()
    }

    public override convenience init() { self.init(_uuid: UUID()) }

    public convenience init?(uuidString: String) {
        guard let uuid = UUID(uuidString: uuidString) else { return nil }
        self.init(_uuid: uuid)
    }

    @objc(UUIDString) open var uuidString: String { _uuid.uuidString }

    open override func isEqual(_ object: Any?) -> Bool { _comparand(object, as: NSUUID.self)?._uuid == _uuid }
    open override var hash: Int { _uuid.hashValue }
    open override var description: String { uuidString }

    open func copy(with zone: NSZone?) -> Any { self }
}

extension NSData: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { AnyHashable(_data) }
}

extension NSDate: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { AnyHashable(_date) }
}

extension NSURL: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { AnyHashable(_url) }
}

extension NSUUID: _RepresentedInAnyHashable {
    var _representation: AnyHashable? { AnyHashable(_uuid) }
}
