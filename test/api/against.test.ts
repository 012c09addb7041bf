import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareSnapshots, snapshotOf } from '../../src/emit/api';
import { folderWith, swiftbridge } from '../support/cli';
import { moduleOf } from '../support/module';

const classWith = (members: string): string => `open class A: NSObject { ${members} }\n`;
const protocolWith = (members: string): string => `@objc public protocol P { ${members} }`;
const coin = (className?: string): string =>
  `class X: NSObject {}\nclass Y: NSObject {}\npublic struct Coin {}\n` +
  (className
    ? `extension Coin: ObjectiveCBridgeable {
        public func bridgeToObjectiveC() -> ${className} { ${className}() }
        public init?(bridgedFromObjectiveC source: ${className}) {} }`
    : '');

function changesBetween(before: string, after: string): string[] {
  const changes = compareSnapshots(snapshotOf(moduleOf(before)), snapshotOf(moduleOf(after)));
  return changes.map(({ kind, message }) => `${kind}: ${message}`);
}

test.each([
  [classWith('@objc public func f() {}'), classWith(''), ['removed: -[A f] is gone']],
  [
    classWith('@objc public func f() {}'),
    classWith('public func f() {}'),
    ['removed: -[A f] is gone: it is not @objc'],
  ],
  [classWith('@objc public func f() {}'), classWith('@objc(g) public func f() {}'), ['renamed: -[A f] is now -[A g]']],
  [
    classWith('@objc public var n: Int = 0'),
    classWith('@objc public internal(set) var n: Int = 0'),
    ['removed: -[A setN:] is gone'],
  ],
  [
    classWith('@objc public let s: String = ""'),
    classWith('@objc public let s: String? = nil'),
    ['changed: -[A s] was () -> NSString * _Nonnull and is now () -> NSString * _Nullable'],
  ],
  [
    classWith(''),
    classWith('@objc public init(n: Int) {}'),
    ['removed: -[A init] is unavailable', 'added: -[A initWithN:]'],
  ],
  [
    classWith('@objc public func f() {}'),
    `@objc(B) ${classWith('@objc public func f() {}')}`,
    ['renamed: class A is now class B'],
  ],
  [protocolWith(''), protocolWith('func f()'), ['required: -[P f] is new, and every adopter must implement it']],
  [
    protocolWith('@objc optional func f()'),
    protocolWith('func f()'),
    ['required: -[P f] was optional and is now required'],
  ],
  [protocolWith(''), protocolWith('@objc optional func f()'), ['added: -[P f]']],
  [
    '@objc public enum E: Int { case a }',
    '@objc public enum E: Int { case z, a }',
    ['changed: EA was 0 and is now 1', 'added: EZ'],
  ],
  [coin(), coin('X'), ['bridge: Coin had no bridge, and now bridges to X']],
  [coin('X'), coin(), ['bridge: Coin bridged to X, and now has no bridge']],
  [coin('X'), coin('Y'), ['bridge: Coin bridged to X, and now bridges to Y']],
  [
    `${classWith('')}public class B: A {}`,
    `${classWith('')}public class B: NSObject {}`,
    ['changed: class B no longer inherits from class A'],
  ],
])('%#: a caller notices', (before, after, expected) => {
  expect(changesBetween(before, after)).toEqual(expected);
});

test.each([
  [
    'a Swift name under the same selector',
    classWith('@objc public func f() {}'),
    classWith('@objc(f) public func g() {}'),
  ],
  ['a parameter name', classWith('@objc public func f(_ a: Int) {}'), classWith('@objc public func f(_ b: Int) {}')],
  ['a dropped override', classWith('public override var description: String { "" }'), classWith('')],
  [
    'a member moved to an extension',
    classWith('@objc public func f() {}'),
    `${classWith('')}extension A { @objc public func f() {} }`,
  ],
])('%s is no change', (_, before, after) => {
  expect(changesBetween(before, after)).toEqual([]);
});

test('a member moved to the superclass is only an addition', () => {
  const before = `${classWith('')}public class B: A { @objc public func f() {} }`;
  expect(changesBetween(before, `${classWith('@objc public func f() {}')}public class B: A {}`)).toEqual([
    'added: -[A f]',
  ]);
});

test('the command exits 1 only for a breaking change, and 2 for a file that is no snapshot', async () => {
  const cwd = folderWith({ 'other.json': '{ "version": 7 }' });
  const run = async (members: string, ...args: string[]): ReturnType<typeof swiftbridge> => {
    writeFileSync(join(cwd, 'A.swift'), `import Foundation\n${classWith(members)}`);
    return swiftbridge(['api', 'A.swift', ...args], { cwd });
  };
  const f = '@objc public func f() {}';
  writeFileSync(join(cwd, 'api.json'), (await run(f, '--format', 'json')).stdout);
  expect(await run(f, '--against', 'api.json')).toEqual({
    status: 0,
    stdout: 'No change that Objective-C can see.\n',
    stderr: '',
  });
  expect(await run(`${f}; @objc public func g() {}`, '--against', 'api.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('added: -[A g]'),
  });
  expect(await run('', '--against', 'api.json', '--format', 'markdown')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('| removed | `A.f()` |'),
  });
  expect(await run(f, '--against', 'other.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("other.json:1:3: 'version' must be 1"),
  });
  expect(await run('func (')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('[syntax]') });
});
