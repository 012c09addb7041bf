/// Bytes. A slice is a `Data` too, and keeps the indices that it had in the whole.
public struct Data: RandomAccessCollection, MutableCollection, RangeReplaceableCollection, Hashable,
    CustomStringConvertible, CustomDebugStringConvertible
{
    public typealias Element = UInt8
    public typealias Index = Int
    public typealias SubSequence = Data
    public typealias Indices = Range<Int>

    var _bytes: [UInt8]
    public let startIndex: Int

    init(_bytes bytes: [UInt8], startIndex: Int) {
        _bytes = bytes
        self.startIndex = startIndex
    }

    public init() { self.init(_bytes: [], startIndex: 0) }
    public init(capacity: Int) { self.init() }
    public init(count: Int) { self.init(repeating: 0, count: count) }

    public init(repeating byte: UInt8, count: Int) {
        self.init(_bytes: Array<UInt8>(repeating: byte, count: count), startIndex: 0)
    }

    public init<S: Sequence>(_ elements: S) where S.Element == UInt8 {
        self.init(_bytes: Array<UInt8>(elements), startIndex: 0)
    }

    public init(bytes: [UInt8], count: Int) { self.init(bytes[0..<count]) }
    public init(referencing reference: NSData) { self = reference._data }

    public var endIndex: Int { startIndex + _bytes.count }
    public var indices: Range<Int> { startIndex..<endIndex }

    /// Growing adds zeros.
    public var count: Int {
        get { _bytes.count }
        set {
            if newValue < _bytes.count { _bytes.removeLast(_bytes.count - newValue) }
            while _bytes.count < newValue { _bytes.append(0) }
        }
    }

    public func index(after index: Int) -> Int { index + 1 }
    public func index(before index: Int) -> Int { index - 1 }
    public func index(_ index: Int, offsetBy distance: Int) -> Int { index + distance }
    public func distance(from start: Int, to end: Int) -> Int { end - start }

    public subscript(index: Int) -> UInt8 {
        get { _bytes[index - startIndex] }
        set { _bytes[index - startIndex] = newValue }
    }

    public subscript(bounds: Range<Int>) -> Data {
        get { Data(_bytes: Array<UInt8>(_bytes[offsets(of: bounds)]), startIndex: bounds.lowerBound) }
        set { replaceSubrange(bounds, with: newValue) }
    }

    private func offsets(of bounds: Range<Int>) -> Range<Int> {
        (bounds.lowerBound - startIndex)..<(bounds.upperBound - startIndex)
    }

    public mutating func replaceSubrange<C: Collection>(_ subrange: Range<Int>, with newElements: C)
    where C.Element == UInt8 {
        _bytes.replaceSubrange(offsets(of: subrange), with: newElements)
    }

    public mutating func append(_ byte: UInt8) { _bytes.append(byte) }
    public mutating func append(_ other: Data) { _bytes.append(contentsOf: other._bytes) }

    public mutating func resetBytes(in range: Range<Int>) {
        if range.upperBound > endIndex { count = range.upperBound - startIndex }
        for index in range { self[index] = 0 }
    }

    /// Unlike a slice, it counts from zero.
    public func subdata(in range: Range<Int>) -> Data { Data(_bytes[offsets(of: range)]) }

    public func advanced(by amount: Int) -> Data { subdata(in: (startIndex + amount)..<endIndex) }

    public func range(of wanted: Data) -> Range<Int>? {
        var start = startIndex
        while !wanted.isEmpty && start + wanted.count <= endIndex {
            let candidate: Range<Int> = start..<(start + wanted.count)
            if _bytes[offsets(of: candidate)].elementsEqual(wanted._bytes) { return candidate }
            start += 1
        }
        return nil
    }

    public static func == (left: Data, right: Data) -> Bool { left._bytes == right._bytes }

    public func hash(into hasher: inout Hasher) { hasher.combine(_bytes) }

    public var description: String { "\(count) bytes" }
    public var debugDescription: String { description }
}

func _hexadecimal(_ bytes: [UInt8]) -> String {
    var text = ""
    for byte in bytes { text += (byte < 16 ? "0" : "") + String(byte, radix: 16) }
    return text
}

/// The byte that two ASCII hexadecimal digits spell.
func _byte(hexadecimal high: UInt8, _ low: UInt8) -> UInt8? {
    guard let upper = Character(Unicode.Scalar(high)).hexDigitValue else { return nil }
    guard let lower = Character(Unicode.Scalar(low)).hexDigitValue else { return nil }
    return UInt8(upper * 16 + lower)
}
