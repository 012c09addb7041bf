public let NSKeyedArchiveRootObjectKey: String = "root"

/// The classes that archives can name: those that this process has archived, or has been told of.
var _archivableClasses: [String: any NSCoding.Type] = [:]

/// Writes a graph of objects, each once however often it is mentioned. The format is this library's own.
@objc open class NSKeyedArchiver: NSCoder {
    private var records: [_ArchiveRecord] = [_ArchiveRecord(className: "")]
    private var positions: [ObjectIdentifier: Int] = [:]
    /// Keeps the identities in `positions` from being reused.
    private var archived: [AnyObject] = []
    private var current: Int = 0

    public init(requiringSecureCoding: Bool) {
        super.init()
        requiresSecureCoding = requiringSecureCoding
    }

    open class func archivedData(withRootObject object: Any, requiringSecureCoding: Bool) throws -> Data {
        let archiver = NSKeyedArchiver(requiringSecureCoding: requiringSecureCoding)
        archiver.encode(object, forKey: NSKeyedArchiveRootObjectKey)
        if let error = archiver.error { throw error }
        return archiver.encodedData
    }

    open func finishEncoding() {}

    open var encodedData: Data {
        let lists = records.map { (record: _ArchiveRecord) -> Any in record.propertyList }
        return try! JSONSerialization.data(withJSONObject: lists, options: [.sortedKeys])
    }

    open override func encode(_ object: Any?, forKey key: String) {
        guard let value = object else { return }
        let position = archive(value)
        records[current].fields[key] = position
    }

    private func archive(_ value: Any) -> Int {
        let object = _bridgeToObject(value)
        if let known = positions[ObjectIdentifier(object)] { return known }
        let position = records.count
        positions[ObjectIdentifier(object)] = position
        archived.append(object)
        let leaf = _leafRecord(of: object)
        records.append(leaf ?? _ArchiveRecord(className: NSStringFromClass(type(of: object))))
        if let elements = elements(of: object) {
            let children = elements.map { (element: Any) -> Int in archive(element) }
            records[position].elements = children
        } else if leaf == nil {
            archiveFields(of: object, at: position)
        }
        return position
    }

    private func elements(of object: AnyObject) -> [Any]? {
        if let array = _exactly(object, as: NSArray.self) { return array._objects }
        if let set = _exactly(object, as: NSSet.self) { return set.allObjects }
        guard let dictionary = _exactly(object, as: NSDictionary.self) else { return nil }
        var elements: [Any] = []
        for entry in dictionary._entries {
            elements.append(entry.key)
            elements.append(entry.value)
        }
        return elements
    }

    private func archiveFields(of object: AnyObject, at position: Int) {
        let name = records[position].className
        guard let codable = _exactly(object, as: (any NSCoding).self) else {
            return failWithError(_cocoaError(code: 4866, "Class '\(name)' does not conform to NSCoding."))
        }
        if requiresSecureCoding && !_supportsSecureCoding(type(of: object)) {
            return failWithError(_cocoaError(code: 4866, "Class '\(name)' does not support secure coding."))
        }
        _archivableClasses[name] = type(of: codable)
        let outer = current
        current = position
        codable.encode(with: self)
        current = outer
    }
}

private typealias _SecureClass = any NSSecureCoding.Type

func _supportsSecureCoding(_ type: Any.Type) -> Bool {
    guard let secure = _exactly(type, as: _SecureClass.self) else { return false }
    return secure.supportsSecureCoding
}
