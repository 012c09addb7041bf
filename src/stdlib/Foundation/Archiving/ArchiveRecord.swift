/// One object of an archive. An archive is a JSON array of records, which refer to each other by position; the first
/// holds the top-level keys.
struct _ArchiveRecord {
    var className: String
    /// The whole of a string, number or other leaf.
    var text: String = ""
    /// A collection's elements. A dictionary's keys and values alternate.
    var elements: [Int] = []
    var fields: [String: Int] = [:]

    init(className: String) { self.className = className }

    init?(propertyList: Any) {
        guard let parts = propertyList as? [Any], parts.count == 4 else { return nil }
        guard let className = parts[0] as? String, let text = parts[1] as? String else { return nil }
        guard let elements = parts[2] as? [Int], let fields = parts[3] as? [String: Int] else { return nil }
        self.className = className
        self.text = text
        self.elements = elements
        self.fields = fields
    }

    var propertyList: [Any] { [className, text, elements, fields] }
}

/// The record of a Foundation object that refers to no other.
func _leafRecord(of object: AnyObject) -> _ArchiveRecord? {
    var record = _ArchiveRecord(className: NSStringFromClass(type(of: object)))
    if let string = _exactly(object, as: NSString.self) {
        record.text = string._text
    } else if let number = _exactly(object, as: NSNumber.self) {
        record.text = number._isFloatingPoint ? String(number.doubleValue) : String(describing: number._original)
    } else if let data = _exactly(object, as: NSData.self) {
        record.text = data.base64EncodedString()
    } else if let date = _exactly(object, as: NSDate.self) {
        record.text = String(date.timeIntervalSinceReferenceDate)
    } else if let url = _exactly(object, as: NSURL.self) {
        record.text = url._url.absoluteString
    } else if let uuid = _exactly(object, as: NSUUID.self) {
        record.text = uuid.uuidString
    } else if object !== NSNull() {
        return nil
    }
    return record
}

func _leafObject(of record: _ArchiveRecord) -> NSObject? {
    let text = record.text
    switch record.className {
    case "NSNull": return NSNull()
    case "NSString": return NSString(string: text)
    case "NSMutableString": return NSMutableString(string: text)
    case "NSNumber": return NSNumber(_parsing: text)
    case "NSData": return NSData(base64Encoded: text)
    case "NSMutableData": return NSMutableData(base64Encoded: text)
    case "NSURL": return NSURL(string: text)
    case "NSUUID": return NSUUID(uuidString: text)
    case "NSDate":
        guard let seconds = Double(text) else { return nil }
        return NSDate(timeIntervalSinceReferenceDate: seconds)
    default: return nil
    }
}

extension NSNumber {
    /// Keeps every digit of a 64-bit integer.
    convenience init?(_parsing text: String) {
        if let flag = Bool(text) {
            self.init(value: flag)
        } else if let integer = Int(text) {
            self.init(value: integer)
        } else if let large = UInt64(text) {
            self.init(value: large)
        } else if let real = Double(text) {
            self.init(value: real)
        } else {
            return nil
        }
    }
}
