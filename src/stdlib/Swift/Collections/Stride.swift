public protocol Strideable<Stride>: Comparable {
    associatedtype Stride: SignedNumeric, Comparable

    func distance(to other: Self) -> Stride
    func advanced(by n: Stride) -> Self

    /// The value at position `count` of a stride, after `previous`; nil where the type cannot hold it.
    static func _step(_ count: Int, from start: Self, after previous: Self, by stride: Stride) -> Self?
}

extension Strideable {
    @_disfavoredOverload
    public static func < (x: Self, y: Self) -> Bool { x.distance(to: y) > Stride.zero }

    @_disfavoredOverload
    public static func == (x: Self, y: Self) -> Bool { x.distance(to: y) == Stride.zero }

    public static func _step(_ count: Int, from start: Self, after previous: Self, by stride: Stride) -> Self? {
        previous.advanced(by: stride)
    }
}

extension Strideable where Stride: SignedInteger {
    func _advanced(_ distance: Int) -> Self { advanced(by: Stride(distance)) }
}

extension Strideable where Self: FixedWidthInteger, Stride == Int {
    public static func _step(_ count: Int, from start: Self, after previous: Self, by stride: Int) -> Self? {
        previous._advancedIfPossible(by: stride)
    }

    @_intrinsic("integerStep", Self)
    func _advancedIfPossible(by stride: Int) -> Self?
}

extension Strideable where Stride: FloatingPoint {
    /// Multiplies, because repeated addition would gather rounding errors.
    public static func _step(_ count: Int, from start: Self, after previous: Self, by stride: Stride) -> Self? {
        start.advanced(by: Stride(count) * stride)
    }
}

extension Strideable where Self: FloatingPoint, Stride == Self {
    public static func _step(_ count: Int, from start: Self, after previous: Self, by stride: Self) -> Self? {
        start.addingProduct(Self(count), stride)
    }
}

public struct _StrideIterator<Element: Strideable>: IteratorProtocol {
    private let start: Element
    private let end: Element
    private let stride: Element.Stride
    private let isAscending: Bool
    private let includesEnd: Bool
    private var current: Element
    private var hasEnded: Bool
    private var count: Int

    init(from start: Element, to end: Element, by stride: Element.Stride, includesEnd: Bool) {
        self.start = start
        self.end = end
        self.stride = stride
        self.includesEnd = includesEnd
        isAscending = stride > Element.Stride.zero
        current = start
        hasEnded = false
        count = 0
    }

    public mutating func next() -> Element? {
        if hasEnded { return nil }
        let value = current
        if isAscending ? value >= end : value <= end {
            hasEnded = true
            if includesEnd && value == end { return .some(value) }
            return nil
        }
        count += 1
        if let next = Element._step(count, from: start, after: value, by: stride) {
            current = next
        } else {
            hasEnded = true
        }
        return .some(value)
    }
}

public typealias StrideToIterator<Element: Strideable> = _StrideIterator<Element>
public typealias StrideThroughIterator<Element: Strideable> = _StrideIterator<Element>

public struct StrideTo<Element: Strideable>: Sequence {
    public typealias Iterator = _StrideIterator<Element>

    let _start: Element
    let _end: Element
    let _stride: Element.Stride

    public var underestimatedCount: Int { count(where: { (_: Element) -> Bool in true }) }

    public func makeIterator() -> _StrideIterator<Element> {
        _StrideIterator<Element>(from: _start, to: _end, by: _stride, includesEnd: false)
    }
}

public struct StrideThrough<Element: Strideable>: Sequence {
    public typealias Iterator = _StrideIterator<Element>

    let _start: Element
    let _end: Element
    let _stride: Element.Stride

    public var underestimatedCount: Int { count(where: { (_: Element) -> Bool in true }) }

    public func makeIterator() -> _StrideIterator<Element> {
        _StrideIterator<Element>(from: _start, to: _end, by: _stride, includesEnd: true)
    }
}

public func stride<T: Strideable>(from start: T, to end: T, by stride: T.Stride) -> StrideTo<T> {
    if stride == T.Stride.zero { _trap("Stride size must not be zero") }
    return StrideTo<T>(_start: start, _end: end, _stride: stride)
}

public func stride<T: Strideable>(from start: T, through end: T, by stride: T.Stride) -> StrideThrough<T> {
    if stride == T.Stride.zero { _trap("Stride size must not be zero") }
    return StrideThrough<T>(_start: start, _end: end, _stride: stride)
}
