import { checkModule } from '../../src/checker';
import { runRules, withoutSuperseded } from '../../src/rules';
import type { Diagnostic, Fix } from '../../src/source/diagnostic';
import { checkIn, folderWith, swiftbridge } from '../support/cli';
import { moduleOf } from '../support/module';

function diagnosticsOf(swift: string): Diagnostic[] {
  const module = moduleOf(swift);
  const ofRules = runRules(module);
  return [...withoutSuperseded(checkModule(module).diagnostics, ofRules), ...ofRules].filter(
    ({ isUncertain }) => !isUncertain,
  );
}

function applied({ edits }: Fix): string {
  const edit = (text: string, { location, text: inserted }: Fix['edits'][number]): string =>
    text.slice(0, location.start) + inserted + text.slice(location.end);
  const lastFirst = edits.toSorted((first, second) => second.location.start - first.location.start);
  return lastFirst.reduce(edit, edits[0].location.file.text).replace('import Foundation\n', '');
}

const OUTBOUND =
  'class Box: NSObject {}\nstruct Coin: ObjectiveCBridgeable {\n    func bridgeToObjectiveC() -> Box { Box() }\n';

test.each([
  ['not-representable', 'class A: NSObject { @objc var n: Int? }', ['{ var n: Int? }']],
  [
    'not-representable',
    'class A: NSObject {}\n@objc extension A { public var n: Int? { nil } }',
    ['{ @nonobjc public var n'],
  ],
  [
    'hidden-from-objc',
    '@objcMembers public class A: NSObject { public static let n: Int? = 1 }',
    ['@nonobjc public static let n'],
  ],
  ['no-objc-initializer', 'public class A: NSObject { public init(n: Int) {} }', ['@objc public init(n: Int)']],
  ['incomplete-bridge', `${OUTBOUND}}`, ['    init?(bridgedFromObjectiveC source: Box) {']],
  ['lossy-number', 'func f(n: NSNumber) { _ = Int8(n) }', ['Int8(exactly: n)', 'Int8(truncating: n)']],
  ['implicit-bridge', 'func f(s: String) -> NSString { return s }', ['return s as NSString']],
  [
    'bridge-may-fail',
    `${OUTBOUND}    init?(bridgedFromObjectiveC source: Box) {}\n}\nfunc f(box: Box) { _ = box as Coin }`,
    ['box as? Coin', 'box as! Coin'],
  ],
])('each fix of %s leaves nothing to report', (code, swift, expected) => {
  const diagnostics = diagnosticsOf(swift);
  expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  const fixed = diagnostics[0].fixes!.map(applied);
  expect(fixed).toEqual(expected.map((text) => expect.stringContaining(text)));
  expect(fixed.flatMap(diagnosticsOf)).toEqual([]);
});

test('--fix corrects the name in a header', async () => {
  const folder = folderWith({
    'Box.h': '#import <Foundation/Foundation.h>\nSWIFT_BRIDGED("Cion")\n@interface Box : NSObject\n@end\n',
    'Coin.swift': `import Foundation\n${OUTBOUND.replace(/^.*\n/, '')}    init?(bridgedFromObjectiveC source: Box) {}\n}`,
  });
  expect((await checkIn(folder, '.')).found).toEqual(['Box.h:2 error bridged-name-mismatch']);
  await swiftbridge(['check', '.', '--fix'], { cwd: folder });
  expect((await checkIn(folder, '.')).found).toEqual([]);
});
