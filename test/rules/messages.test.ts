import { runRules } from '../../src/rules';
import { checkIn, folderWith } from '../support/cli';
import { moduleOf } from '../support/module';

const bridge = (name: string, className: string): string => `public struct ${name}: ObjectiveCBridgeable {
    public func bridgeToObjectiveC() -> ${className} { fatalError() }
    public init?(bridgedFromObjectiveC source: ${className}) {}
}\n`;

test('not-representable names the parameter, its type and the part at fault', () => {
  const [{ message, notes }] = runRules(
    moduleOf('struct Row {}\nclass Table: NSObject { @objc func add(at index: Int, all rows: [Row]) {} }'),
  );
  expect(message).toContain(
    "parameter 'rows' has the type '[Row]', and 'Row' is a struct with no bridge; bridge 'Row'",
  );
  expect(notes?.map((note) => note.message)).toEqual(["'Row' is declared here"]);
});

test('ambiguous-bridge names both types and their class, even one that is unseen', () => {
  const [{ message, notes }] = runRules(moduleOf(bridge('Money', 'KTMoney') + bridge('Price', 'KTMoney')));
  expect(message).toContain("'Price' and 'Money' both bridge to 'KTMoney'");
  expect(notes?.map(({ location }) => location.file.positionAt(location.start).line)).toEqual([2]);
});

test('a bridge that is ambiguous only across two modules is found', async () => {
  const folder = folderWith({
    'swiftbridge.json': JSON.stringify({
      modules: [
        { name: 'Core', paths: ['Core'] },
        { name: 'Shop', paths: ['Shop'] },
      ],
    }),
    'Core/Money.swift': `import Foundation\nopen class MoneyBox: NSObject {}\n${bridge('Money', 'MoneyBox')}`,
    'Shop/Price.swift': `import Core\npublic class PriceBox: MoneyBox {}\n${bridge('Price', 'PriceBox')}`,
  });
  expect((await checkIn(folder)).found).toEqual(['Shop/Price.swift:3 error ambiguous-bridge']);
});
