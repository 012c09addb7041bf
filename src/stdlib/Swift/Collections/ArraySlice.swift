public struct ArraySlice<Element>: RandomAccessCollection, MutableCollection, RangeReplaceableCollection {
    public typealias Index = Int
    public typealias Indices = Range<Int>
    public typealias SubSequence = ArraySlice<Element>
    public typealias Iterator = IndexingIterator<ArraySlice<Element>>

    private var buffer: [Element]
    /// The index that the buffer's first element has in the slice.
    private var origin: Int
    private var start: Int
    private var end: Int

    init(_buffer buffer: [Element], origin: Int, from start: Int, to end: Int) {
        self.buffer = buffer
        self.origin = origin
        self.start = start
        self.end = end
    }

    public init() { self.init(_buffer: [], origin: 0, from: 0, to: 0) }

    public var startIndex: Int { start }
    public var endIndex: Int { end }
    public var count: Int { end - start }
    public var isEmpty: Bool { start == end }
    public var capacity: Int { count }

    public var first: Element? {
        if start == end { return nil }
        return .some(buffer[start - origin])
    }

    public subscript(index: Int) -> Element {
        get {
            check(index)
            return buffer[index - origin]
        }
        set {
            check(index)
            prepareToWrite()
            buffer[index - origin] = newValue
        }
    }

    public subscript(bounds: Range<Int>) -> ArraySlice<Element> {
        get {
            if bounds.lowerBound < start { _trap("ArraySlice index is out of range (before startIndex)") }
            if bounds.upperBound > end { _trap("ArraySlice index is out of range") }
            return ArraySlice<Element>(_buffer: buffer, origin: origin, from: bounds.lowerBound, to: bounds.upperBound)
        }
        set { replaceSubrange(bounds, with: newValue) }
    }

    public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
    where C.Element == Element {
        if subrange.lowerBound < start { _trap("ArraySlice replace: subrange start is before the startIndex") }
        if subrange.upperBound > end { _trap("ArraySlice replace: subrange extends past the end") }
        let elements = Array<Element>(newElements)
        prepareToWrite()
        buffer._replace(from: subrange.lowerBound - origin, to: subrange.upperBound - origin, with: elements)
        end += elements.count - (subrange.upperBound - subrange.lowerBound)
    }

    public mutating func append(_ newElement: Element) {
        prepareToWrite()
        if end - origin == buffer.count {
            buffer.append(newElement)
        } else {
            buffer.insert(newElement, at: end - origin)
        }
        end += 1
    }

    @discardableResult
    public mutating func removeFirst() -> Element {
        if start == end { _trap("Can't remove items from an empty collection") }
        start += 1
        return buffer[start - 1 - origin]
    }

    private func check(_ index: Int) {
        if index < start || index >= end { _trap("Index out of bounds") }
    }

    /// Lets go of a buffer that is mostly outside the slice, so that a write costs in proportion to the slice.
    private mutating func prepareToWrite() {
        if buffer.count <= 2 * count { return }
        buffer = buffer._copy(from: start - origin, to: end - origin)
        origin = start
    }
}

extension ArraySlice: ExpressibleByArrayLiteral {
    public typealias ArrayLiteralElement = Element

    public init(arrayLiteral elements: Element...) {
        self.init(_buffer: elements, origin: 0, from: 0, to: elements.count)
    }
}

extension ArraySlice: Sendable where Element: Sendable {}

extension ArraySlice: Equatable where Element: Equatable {
    public static func == (lhs: ArraySlice<Element>, rhs: ArraySlice<Element>) -> Bool {
        lhs.count == rhs.count && lhs.elementsEqual(rhs)
    }
}

extension ArraySlice: Hashable where Element: Hashable {
    public func hash(into hasher: inout Hasher) { Array<Element>(self).hash(into: &hasher) }
}

extension ArraySlice: CustomStringConvertible, CustomDebugStringConvertible {
    public var description: String { "[" + _listing + "]" }
    public var debugDescription: String { "ArraySlice(" + description + ")" }
}
