import { renderSnapshot, snapshotOf } from '../../src/emit/api';
import { moduleOf } from '../support/module';

const snapshot = snapshotOf(
  moduleOf(`
public struct Size { public var width: Int }
public enum Fill { case solid(String) }
public class Pool<Item>: NSObject {}
public class Panel: NSObject {
    @objc public var title: String = ""
    public var subtitle: String = ""
    public var limit: Int?
    public func resize(to size: Size) {}
    public func grow(by size: Size) {}
    public func first<Item>(of items: [Item]) {}
    @nonobjc public func reset() {}
    @objc func layOut() {}
}`),
);

test('each public declaration is exposed, or says why it is not', () => {
  expect(
    snapshot.declarations.map(({ name, exposed, hidden }) => `${name}: ${exposed?.header ?? hidden?.reason}`),
  ).toEqual([
    'Fill: it is an enum with payloads',
    'Panel: @interface Panel : NSObject',
    'Panel.first(of:): it is generic',
    "Panel.grow(by:): parameter 'size' has the type 'Size', which is a struct with no bridge",
    'Panel.init(): - (nonnull instancetype)init',
    "Panel.limit: it has the type 'Int?', which is an optional that is not a pointer in Objective-C",
    'Panel.reset(): it is marked @nonobjc',
    "Panel.resize(to:): parameter 'size' has the type 'Size', which is a struct with no bridge",
    'Panel.subtitle: it is not @objc',
    'Panel.title: @property (nonatomic, copy) NSString * _Nonnull title',
    'Pool: it is generic',
    'Size: it is a struct',
    "Size.width: 'Size' is a struct",
  ]);
});

test('the summary gives the share and the types that block the most', () => {
  expect(renderSnapshot(snapshot, 'text')).toContain(
    'Objective-C sees 3 of 13 public declarations (23%).\n\nTypes that block the most members:\n    2  Size\n    1  Int?\n',
  );
  expect(renderSnapshot(snapshot, 'markdown')).toContain('| `Panel.subtitle` | it is not `@objc` | mark it `@objc` |');
});

test('the order of the source does not show in the snapshot', () => {
  const [first, second] = ['@objc public func a() {}', '@objc public func b() {}'];
  const of = (members: string): object => snapshotOf(moduleOf(`public class A: NSObject { ${members} }`));
  expect(of(`${first}; ${second}`)).toEqual(of(`${second}\n${first}`));
});
