// The build runs this once, to see which parts of the compiler a typical small program needs.
import Foundation

protocol Priced { var cents: Int { get } }

enum Refusal: Error { case tooDear(by: Int) }

struct Item: Priced, Hashable {
    let name: String
    var cents = 0
}

@objc final class ItemBox: NSObject {
    let item: Item
    init(_ item: Item) { self.item = item }
    @objc func name(prefix: String) -> String { prefix + item.name }
}

extension Item: ObjectiveCBridgeable {
    func bridgeToObjectiveC() -> ItemBox { ItemBox(self) }
    init?(bridgedFromObjectiveC box: ItemBox) { self = box.item }
}

func total<Element: Priced>(_ all: [Element], limit: Int?) throws -> Int {
    let sum = all.map { $0.cents }.reduce(0, +)
    guard let limit, sum > limit else { return sum }
    throw Refusal.tooDear(by: sum - limit)
}

var items: [String: Item] = [:]
for index in 0..<3 where index != 1 {
    items["item \(index)"] = Item(name: "item", cents: index * 100)
}
do {
    switch try total(Array(items.values), limit: 500) {
    case 0: print("free")
    case let sum: print(sum, (Item(name: "tea") as ItemBox as Any) as? Item ?? "none")
    }
} catch {
    print(error)
}
