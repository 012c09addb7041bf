import { dirname } from 'node:path';
import { scratchFile } from './measure';

/** Some fifty lines in the manner of an app's model layer, which call into the unit before them. */
function unit(n: number): string {
  return `import Foundation

/// One line of an order.
public struct Item${n}: Hashable {
    public var name: String
    public var cents: Int
    public var tags: [String] = []
}

public enum Outcome${n} {
    case accepted(total: Int)
    case refused(String)
}

@objc public final class ItemBox${n}: NSObject {
    let item: Item${n}
    init(_ item: Item${n}) { self.item = item }
    @objc public var name: String { item.name }
}

extension Item${n}: ObjectiveCBridgeable {
    public func bridgeToObjectiveC() -> ItemBox${n} { ItemBox${n}(self) }
    public init?(bridgedFromObjectiveC box: ItemBox${n}) { self = box.item }
}

public final class Order${n} {
    private var items: [String: Item${n}] = [:]

    public func add(_ item: Item${n}) {
        items[item.name] = item
    }

    public func settle(limit: Int?) -> Outcome${n} {
        let total = items.values.filter { !$0.tags.contains("free") }.map(\\.cents).reduce(0, +)
        guard let limit, total > limit else { return .accepted(total: total) }
        return .refused("\\(total - limit) over, with \\(items.keys.sorted().joined(separator: ", "))")
    }
}

func report${n}() -> String {
    let order = Order${n}()
    for index in 0..<${n + 3} where index % 2 == 0 {
        order.add(Item${n}(name: "item \\(index)", cents: index * 150 + 99))
    }
    switch order.settle(limit: 1_000) {
    case .accepted(let total): return "\\(total)" + ${n > 0 ? `report${n - 1}()` : '""'}
    case .refused(let reason): return reason
    }
}
`;
}

/** The folder of a module of `count` files. */
export function generatedModule(count: number): string {
  const paths = Array.from({ length: count }, (_, n) => scratchFile(`Generated${count}/Unit${n}.swift`, unit(n)));
  return dirname(paths[0]);
}

/** A program of a hundred lines. */
export function generatedProgram(): string {
  const text = (unit(0) + unit(1)).replace(/^@objc public final class[^]*?^}\n\nextension[^]*?^}\n/gm, '');
  const calls = Array.from({ length: 24 }, (_, n) => `print(${n}, report${n % 2}().count)\n`);
  return scratchFile('program.swift', text.replaceAll('import Foundation', '') + calls.join(''));
}
