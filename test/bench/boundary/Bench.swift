import Foundation

public final class Item: NSObject {
    @objc public let name: String

    @objc public init(name: String) { self.name = name }
}

public struct Price: ObjectiveCBridgeable {
    let cents: Int

    public func bridgeToObjectiveC() -> PriceObject { PriceObject(cents: cents) }
    public init?(bridgedFromObjectiveC source: PriceObject) { cents = source.cents }
}

public final class PriceObject: NSObject {
    @objc public let cents: Int

    @objc public init(cents: Int) { self.cents = cents }
}

public final class Bench: NSObject {
    private var latest: AnyObject?
    private var handler: ((String) -> Int)?

    @objc public func add(_ first: Int, to second: Int) -> Int { first &+ second }
    @objc public static func scale(_ value: Double, by factor: Double) -> Double { value * factor }
    @objc public var count = 0
    @objc public func addInC(times: Int) -> Int { (0..<times).reduce(0) { BenchAdd($0, $1) } }
    @objc public func echo(_ text: String) -> String { text }
    @objc public func pass(_ object: NSObject) -> NSObject { object }
    @objc public func sum(_ numbers: [Int]) -> Int { numbers.reduce(0, +) }
    @objc public func reverse(_ items: [Price]) -> [Price] { items.reversed() }
    @objc public func call(_ block: (Int) -> Int) -> Int { block(1) }

    // The soak test's crossings, each of which leaves something behind for the collector.
    @objc public func make(_ name: String) -> Item { Item(name: name) }
    @objc public func store(_ object: AnyObject) { latest = object }
    @objc public func store(handler: @escaping (String) -> Int) { self.handler = handler }
    @objc public func counter(_ start: Int) -> (String) -> Int { { start + $0.utf8.count } }
}
