@_primitive("Element[]", shared)
public struct Array<Element>: RandomAccessCollection, MutableCollection, RangeReplaceableCollection {
    public typealias Index = Int
    public typealias Indices = Range<Int>
    public typealias SubSequence = ArraySlice<Element>
    public typealias Iterator = IndexingIterator<[Element]>

    public init() { self = [] }

    public init<S: Sequence>(_ elements: S) where S.Element == Element {
        if _isArray(elements) {
            self = elements._asArray._copy(from: 0, to: elements._asArray.count)
        } else {
            var result: [Element] = []
            for element in elements { result.append(element) }
            self = result
        }
    }

    public init(repeating repeatedValue: Element, count: Int) {
        if count < 0 { _trap("Can't construct Array with count < 0") }
        var result = Array<Element>(_toHold: count)
        for index in 0..<count { result._initialize(at: index, repeatedValue) }
        self = result
    }

    public var count: Int { @_intrinsic("arrayCount") get }
    public var capacity: Int { @_intrinsic("arrayCapacity") get }
    public var isEmpty: Bool { count == 0 }
    public var startIndex: Int { 0 }
    public var endIndex: Int { count }
    public var indices: Range<Int> { Range<Int>(_from: 0, to: count) }

    public var first: Element? {
        if count == 0 { return nil }
        return .some(self[0])
    }

    public var last: Element? {
        if count == 0 { return nil }
        return .some(self[count - 1])
    }

    public subscript(index: Int) -> Element {
        @_intrinsic("arrayGet") get
        @_intrinsic("arraySet") set
    }

    public subscript(bounds: Range<Int>) -> ArraySlice<Element> {
        get {
            let start = bounds.lowerBound
            let end = bounds.upperBound
            if start < 0 { _trap("Negative Array index is out of range") }
            if end > count { _trap("Array index is out of range") }
            // A short slice takes its own elements, so that the next write to the array need not copy all of them.
            if end - start <= 32 || (end - start <= count / 16 && !_isShared) {
                return ArraySlice<Element>(_buffer: _copy(from: start, to: end), origin: start, from: start, to: end)
            }
            return ArraySlice<Element>(_buffer: self, origin: 0, from: start, to: end)
        }
        set { replaceSubrange(bounds, with: newValue) }
    }

    @_intrinsic("arrayAppend")
    public mutating func append(_ newElement: consuming Element)

    public mutating func append<S: Sequence>(contentsOf newElements: S) where S.Element == Element {
        for element in newElements { append(element) }
    }

    @_intrinsic("arrayInsert")
    public mutating func insert(_ newElement: consuming Element, at i: Int)

    public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
    where C.Element == Element {
        _replace(from: subrange.lowerBound, to: subrange.upperBound, with: Array<Element>(newElements))
    }

    @discardableResult @_intrinsic("arrayRemove")
    public mutating func remove(at index: Int) -> Element

    @discardableResult
    public mutating func removeFirst() -> Element {
        if count == 0 { _trap("Can't remove first element from an empty collection") }
        return remove(at: 0)
    }

    @discardableResult
    public mutating func removeLast() -> Element {
        if count == 0 { _trap("Can't remove last element from an empty collection") }
        return _pop()
    }

    public mutating func popLast() -> Element? {
        if count == 0 { return nil }
        return .some(_pop())
    }

    @_intrinsic("arrayReserve")
    public mutating func reserveCapacity(_ minimumCapacity: Int)

    @_intrinsic("arraySwap")
    public mutating func swapAt(_ i: Int, _ j: Int)

    @_intrinsic("arrayReverse")
    public mutating func reverse()

    @_intrinsic("arraySort")
    public mutating func sort(by areInIncreasingOrder: (Element, Element) throws -> Bool) rethrows

    public static func + (lhs: [Element], rhs: [Element]) -> [Element] {
        var result = lhs._copy(from: 0, to: lhs.count)
        result.append(contentsOf: rhs)
        return result
    }

    public static func += (lhs: inout [Element], rhs: [Element]) { lhs.append(contentsOf: rhs) }

    var _isShared: Bool { @_intrinsic("isShared") get }

    @_intrinsic("arrayCopyRange")
    func _copy(from start: Int, to end: Int) -> [Element]

    /// An array that `_initialize` fills in order. Engines keep a longer one that starts empty as a hash table.
    init(_toHold count: Int) { self.init(_room: Swift.min(count, 1 << 24)) }

    @_intrinsic("arrayWithRoom")
    init(_room count: Int)

    @_intrinsic("arrayInitialize")
    mutating func _initialize(at index: Int, _ element: consuming Element)

    @_intrinsic("arrayPop")
    mutating func _pop() -> Element

    @_intrinsic("arrayReplace")
    mutating func _replace(from start: Int, to end: Int, with elements: [Element])
}

@_intrinsic("isArray")
func _isArray<S>(_ sequence: S) -> Bool

extension Sequence {
    /// Only for a sequence that is an array.
    var _asArray: [Element] { @_borrowed @_intrinsic("identity") get }
}

extension Array: ExpressibleByArrayLiteral {
    public typealias ArrayLiteralElement = Element

    public init(arrayLiteral elements: Element...) { self = elements }
}

extension Array: Sendable where Element: Sendable {}

extension Array: Equatable where Element: Equatable {
    public static func == (lhs: [Element], rhs: [Element]) -> Bool {
        if lhs.count != rhs.count { return false }
        for index in 0..<lhs.count {
            guard lhs[index] == rhs[index] else { return false }
        }
        return true
    }
}

extension Array: Hashable where Element: Hashable {
    public func hash(into hasher: inout Hasher) {
        hasher._combine(primitive: count)
        for element in self { element.hash(into: &hasher) }
    }
}

extension Array: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { "[" + _listing + "]" }
    public var debugDescription: String { description }
}

extension Array where Element: Comparable {
    public mutating func sort() {
        sort(by: { (a: Element, b: Element) -> Bool in a < b })
    }
}

public typealias ContiguousArray<Element> = Array<Element>
