public protocol RawRepresentable<RawValue> {
    associatedtype RawValue
    init?(rawValue: RawValue)
    var rawValue: RawValue { get }
}

extension RawRepresentable where RawValue: Equatable {
    public static func == (lhs: Self, rhs: Self) -> Bool { lhs.rawValue == rhs.rawValue }
}

extension RawRepresentable where RawValue: Hashable, Self: Hashable {
    public func hash(into hasher: inout Hasher) { hasher.combine(rawValue) }
}

public protocol CaseIterable {
    associatedtype AllCases: Collection = [Self] where AllCases.Element == Self
    static var allCases: AllCases { get }
}
