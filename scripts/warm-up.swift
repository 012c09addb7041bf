// The build checks and runs this, to see which parts of the compiler a typical small program needs.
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

class Shape: CustomStringConvertible {
    private(set) static var count = 0
    var scale = 1.0 { didSet { scale = max(scale, 0) } }
    lazy var label = "shape \(Shape.count)"
    init() { Shape.count += 1 }
    var area: Double { 0 }
    var description: String { "\(type(of: self)) of \(area * scale)" }
}

final class Square: Shape {
    let side: Double
    init(side: Double = 1) {
        self.side = side
        super.init()
    }
    override var area: Double { side * side }
}

indirect enum Tree<Value: Comparable> {
    case leaf
    case node(Tree, Value, Tree)

    func inserting(_ new: Value) -> Tree {
        guard case let .node(left, value, right) = self else { return .node(.leaf, new, .leaf) }
        return new < value ? .node(left.inserting(new), value, right) : .node(left, value, right.inserting(new))
    }
}

enum Level: String, CaseIterable, Equatable { case low, high }

struct Grid {
    var rows = [[Int]](repeating: [0, 0], count: 2)
    subscript(row: Int, column: Int) -> Int {
        get { rows[row][column] }
        set { rows[row][column] = newValue }
    }
    mutating func fill(using next: (inout Int) -> Int) {
        var state = 0
        defer { rows.reverse() }
        while state < 3 { self[state % 2, 1] += next(&state) }
    }
}

extension Priced {
    var isFree: Bool { cents == 0 }
}

var grid = Grid()
grid.fill { state in
    state += 1
    return state &* 2
}
let shapes: [Shape] = [Square(side: 2), Shape()]
let priced: [any Priced] = Array(items.values)
var lengths: [Character: [Int]] = [:]
for (offset, word) in "one two".split(separator: " ").enumerated() {
    if let first = word.first, !word.hasPrefix("x") { lengths[first, default: []].append(offset + word.count) }
}
print(shapes.sorted { $0.area > $1.area }.map(\.label).joined(separator: ", "), priced.filter { $0.isFree }.count)
print(Tree.leaf.inserting(1), Set(Level.allCases).contains(.low), grid, lengths["o"]?.last ?? 0, (try? total([Item(name: "")], limit: nil)) as Any)
