/// Converts between JSON and Foundation's objects.
@objc open class JSONSerialization: NSObject {
    public struct ReadingOptions: OptionSet {
        public let rawValue: UInt
        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static let mutableContainers: ReadingOptions = ReadingOptions(rawValue: 1)
        public static let mutableLeaves: ReadingOptions = ReadingOptions(rawValue: 2)
        public static let fragmentsAllowed: ReadingOptions = ReadingOptions(rawValue: 4)
        public static let allowFragments: ReadingOptions = ReadingOptions.fragmentsAllowed
    }

    public struct WritingOptions: OptionSet {
        public let rawValue: UInt
        public init(rawValue: UInt) { self.rawValue = rawValue }

        public static let prettyPrinted: WritingOptions = WritingOptions(rawValue: 1)
        public static let sortedKeys: WritingOptions = WritingOptions(rawValue: 2)
        public static let fragmentsAllowed: WritingOptions = WritingOptions(rawValue: 4)
        public static let withoutEscapingSlashes: WritingOptions = WritingOptions(rawValue: 8)
    }

    open class func jsonObject(with data: Data, options: ReadingOptions = []) throws -> Any {
        guard let text = String(data: data, encoding: .utf8) else { throw _invalidJSON("The data is not UTF-8.") }
        let json: _JSON
        do {
            json = try _JSON.parse(text)
        } catch let error as _JSONSyntaxError {
            throw _invalidJSON(error.message)
        }
        if !json.isContainer && !options.contains(.fragmentsAllowed) {
            throw _invalidJSON("JSON text did not start with array or object and option to allow fragments not set.")
        }
        return json.object(options)
    }

    open class func data(withJSONObject object: Any, options: WritingOptions = []) throws -> Data {
        guard let json = _JSON(object: object) else { throw _invalidJSON("Invalid type in JSON write.") }
        if !json.isContainer && !options.contains(.fragmentsAllowed) {
            throw _invalidJSON("Invalid top-level type in JSON write.")
        }
        let text = json.text(
            pretty: options.contains(.prettyPrinted),
            sortedKeys: options.contains(.sortedKeys),
            escapesSlashes: !options.contains(.withoutEscapingSlashes)
        )
        return Data(text.utf8)
    }

    open class func isValidJSONObject(_ object: Any) -> Bool { _JSON(object: object)?.isContainer ?? false }
}

private func _invalidJSON(_ reason: String) -> NSError { _cocoaError(code: 3840, reason) }

extension _JSON {
    fileprivate var isContainer: Bool {
        switch self {
        case .array, .object: return true
        default: return false
        }
    }

    fileprivate func object(_ options: JSONSerialization.ReadingOptions) -> AnyObject {
        let isMutable = options.contains(.mutableContainers)
        switch self {
        case .null: return NSNull()
        case .bool(let flag): return NSNumber(value: flag)
        case .number(let text): return NSNumber(_parsing: text) ?? NSNumber(value: Double.nan)
        case .string(let text):
            return options.contains(.mutableLeaves) ? NSMutableString(string: text) : NSString(string: text)
        case .array(let elements):
            let objects = elements.map { (element: _JSON) -> Any in element.object(options) }
            return isMutable ? NSMutableArray(array: objects) : NSArray(array: objects)
        case .object(let members):
            let dictionary: NSDictionary = isMutable ? NSMutableDictionary() : NSDictionary()
            for member in members { dictionary._store(member.value.object(options), forKey: member.key) }
            return dictionary
        }
    }

    fileprivate init?(object value: Any) {
        let object = _bridgeToObject(value)
        if object === NSNull() {
            self = .null
        } else if let string = _exactly(object, as: NSString.self) {
            self = .string(string._text)
        } else if let number = _exactly(object, as: NSNumber.self), number.doubleValue.isFinite {
            let text = String(describing: number._original)
            let digits = text.hasSuffix(".0") ? String(text.dropLast(2)) : text
            self = number._isBoolean ? _JSON.bool(number.boolValue) : _JSON.number(digits)
        } else if let array = _exactly(object, as: NSArray.self) {
            let elements = array._objects.compactMap { (element: Any) -> _JSON? in _JSON(object: element) }
            if elements.count != array.count { return nil }
            self = .array(elements)
        } else if let dictionary = _exactly(object, as: NSDictionary.self) {
            var members: [(key: String, value: _JSON)] = []
            for entry in dictionary._entries {
                guard let key = entry.key as? String, let member = _JSON(object: entry.value) else { return nil }
                members.append((key: key, value: member))
            }
            self = .object(members)
        } else {
            return nil
        }
    }
}
