private typealias _CodableClass = any NSCoding.Type

/// Reads what `NSKeyedArchiver` wrote.
@objc open class NSKeyedUnarchiver: NSCoder {
    private var records: [_ArchiveRecord] = []
    private var objects: [Int: AnyObject] = [:]
    private var unfinished = Set<Int>()
    private var allowedClasses: [AnyClass] = []
    private var current: Int = 0

    public init(forReadingFrom data: Data) throws {
        super.init()
        requiresSecureCoding = true
        let parsed: Any? = try? JSONSerialization.jsonObject(with: data)
        let lists: [Any] = parsed as? [Any] ?? []
        records = lists.compactMap { (list: Any) -> _ArchiveRecord? in _ArchiveRecord(propertyList: list) }
        if records.isEmpty || records.count != lists.count {
            throw _cocoaError(code: 4864, "The data is not an archive.")
        }
    }

    open class func setClass(_ aClass: AnyClass?, forClassName name: String) {
        _archivableClasses[name] = _exactly(aClass, as: _CodableClass.self)
    }

    open class func unarchivedObject(ofClasses classes: [AnyClass], from data: Data) throws -> Any? {
        try NSKeyedUnarchiver(forReadingFrom: data).root(of: classes)
    }

    public class func unarchivedObject<Object: NSObject>(ofClass type: Object.Type, from data: Data) throws -> Object? {
        let classes: [AnyClass] = [type]
        return _comparand(try unarchivedObject(ofClasses: classes, from: data), as: type)
    }

    open class func unarchiveTopLevelObjectWithData(_ data: Data) throws -> Any? {
        let unarchiver = try NSKeyedUnarchiver(forReadingFrom: data)
        unarchiver.requiresSecureCoding = false
        return try unarchiver.root(of: [])
    }

    open class func unarchiveObject(with data: Data) -> Any? { try? unarchiveTopLevelObjectWithData(data) }

    private func root(of classes: [AnyClass]) throws -> Any? {
        let object = decodeObject(of: classes, forKey: NSKeyedArchiveRootObjectKey)
        if let error = error { throw error }
        return object
    }

    open func finishDecoding() {}

    open override func containsValue(forKey key: String) -> Bool { records[current].fields[key] != nil }

    open override func decodeObject(forKey key: String) -> Any? {
        guard let position = records[current].fields[key], let object = object(at: position) else { return nil }
        return object
    }

    open override func decodeObject(of classes: [AnyClass]?, forKey key: String) -> Any? {
        let outer = allowedClasses
        allowedClasses = classes ?? []
        defer { allowedClasses = outer }
        for aClass in allowedClasses {
            if let codable = _exactly(aClass, as: _CodableClass.self) {
                _archivableClasses[NSStringFromClass(aClass)] = codable
            }
        }
        return decodeObject(forKey: key)
    }

    private func fail(_ reason: String) -> AnyObject? {
        failWithError(_cocoaError(code: 4864, reason))
        return nil
    }

    private func object(at position: Int) -> AnyObject? {
        if let known = objects[position] { return known }
        if position < 1 || position >= records.count { return fail("The archive refers to an object that it lacks.") }
        if !unfinished.insert(position).inserted { return fail("The archive's objects form a cycle.") }
        let record = records[position]
        var object: AnyObject? = _leafObject(of: record)
        if object == nil { object = collection(of: record) }
        if object == nil { object = instance(at: position) }
        unfinished.remove(position)
        objects[position] = object
        return object
    }

    private func collection(of record: _ArchiveRecord) -> NSObject? {
        var elements: [Any] = []
        for position in record.elements {
            guard let element = object(at: position) else { return nil }
            elements.append(element)
        }
        switch record.className {
        case "NSArray": return NSArray(array: elements)
        case "NSMutableArray": return NSMutableArray(array: elements)
        case "NSSet": return NSSet(array: elements)
        case "NSMutableSet": return NSMutableSet(array: elements)
        case "NSDictionary", "NSMutableDictionary":
            let dictionary: NSDictionary = record.className == "NSDictionary" ? NSDictionary() : NSMutableDictionary()
            for index in 0..<(elements.count / 2) {
                dictionary._store(elements[index * 2 + 1], forKey: elements[index * 2])
            }
            return dictionary
        default: return nil
        }
    }

    private func instance(at position: Int) -> AnyObject? {
        let name = records[position].className
        guard let codable = _archivableClasses[name] else { return fail("Cannot decode an object of class '\(name)'.") }
        let isAllowed = allowedClasses.contains { (allowed: AnyClass) -> Bool in _isClass(codable, kindOf: allowed) }
        if requiresSecureCoding && !(isAllowed && _supportsSecureCoding(codable)) {
            return fail("Secure coding does not allow the class '\(name)' here.")
        }
        let outer = current
        current = position
        defer { current = outer }
        guard let object = codable.init(coder: self) else { return nil }
        return object
    }
}
