public struct Repeated<Element>: RandomAccessCollection {
    public typealias Index = Int
    public typealias Indices = Range<Int>

    public let count: Int
    public let repeatedValue: Element

    public var startIndex: Int { 0 }
    public var endIndex: Int { count }

    public subscript(position: Int) -> Element {
        if position < 0 || position >= count { _trap("Index out of range") }
        return repeatedValue
    }
}

public func repeatElement<T>(_ element: T, count n: Int) -> Repeated<T> {
    if n < 0 { _trap("Repetition count should be non-negative") }
    return Repeated<T>(count: n, repeatedValue: element)
}

public struct CollectionOfOne<Element>: RandomAccessCollection, MutableCollection, CustomDebugStringConvertible {
    public typealias Index = Int
    public typealias Indices = Range<Int>

    var _element: Element

    public init(_ element: Element) { _element = element }

    public var startIndex: Int { 0 }
    public var endIndex: Int { 1 }
    public var debugDescription: String { "CollectionOfOne(" + _listing + ")" }

    public subscript(position: Int) -> Element {
        get {
            if position != 0 { _trap("Index out of range") }
            return _element
        }
        set {
            if position != 0 { _trap("Index out of range") }
            _element = newValue
        }
    }
}

public struct EmptyCollection<Element>: RandomAccessCollection, Equatable {
    public typealias Index = Int
    public typealias Indices = Range<Int>

    public init() {}

    public var startIndex: Int { 0 }
    public var endIndex: Int { 0 }

    public subscript(position: Int) -> Element { _trap("Index out of range") }

    public static func == (lhs: EmptyCollection<Element>, rhs: EmptyCollection<Element>) -> Bool { true }
}

public struct KeyValuePairs<Key, Value>: RandomAccessCollection, ExpressibleByDictionaryLiteral {
    public typealias Element = (key: Key, value: Value)
    public typealias Index = Int
    public typealias Indices = Range<Int>

    let _elements: [(Key, Value)]

    public init(dictionaryLiteral elements: (Key, Value)...) { _elements = elements }

    public var startIndex: Int { 0 }
    public var endIndex: Int { _elements.count }

    public subscript(position: Int) -> (key: Key, value: Value) {
        let pair = _elements[position]
        return (key: pair.0, value: pair.1)
    }
}

extension KeyValuePairs: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { _describePairs(self) }
    public var debugDescription: String { description }
}

func _describePairs<Pairs: Collection, Key, Value>(_ pairs: Pairs) -> String
where Pairs.Element == (key: Key, value: Value) {
    if pairs.isEmpty { return "[:]" }
    var entries: [String] = []
    for pair in pairs { entries.append(String(reflecting: pair.key) + ": " + String(reflecting: pair.value)) }
    return "[" + entries.joined(separator: ", ") + "]"
}
