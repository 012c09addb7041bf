import { nominalsOf } from '../../src/bridging';
import { emitWrappers, type Wrappers } from '../../src/emit/wrappers';
import { moduleOf } from '../support/module';

function wrap(members: string, others = ''): Wrappers {
  const module = moduleOf(`public struct Box { ${members} }\n${others}`);
  return emitWrappers(module, nominalsOf(module).slice(0, 1), { prefix: 'KIT', bridge: false });
}

test.each([
  ['\n/// The size.\npublic let size: Int', '    /// The size.\n    @objc public var size: Int { wrapped.size }'],
  ['public let description: String', '@objc public var descriptionValue: String { wrapped.description }'],
  ['public let `default`: Int', '@objc public var defaultValue: Int { wrapped.default }'],
  ['public func copy() -> Box { self }', '@objc public func copyValue() -> KITBox {'],
  [
    'public func add(_ n: Int) {}; public func add(_ s: String) {}',
    '@objc(addWithString:) public func add(_ s: String) {',
  ],
  ['public var n: Int; public func setN(_ n: Int) {}', '@objc(setNWithInt:) public func setN(_ n: Int) {'],
  ['public func count() throws -> Int { 0 }', '@objc public func count() throws -> NSNumber {'],
  [
    'public subscript(name: String) -> Int? { nil }',
    '@objc public subscript(key: String) -> NSNumber? { wrapped[key] as NSNumber? }',
  ],
  [
    'public func load(done: @escaping (Result<Int, Error>) -> Void) {}',
    'load(done: @escaping (NSNumber?, Error?) -> Void)',
  ],
  ['public enum Side { case up }; public let counts: [Side: Int]', '@objc public var counts: [Int: Int] {'],
  ['public init(n: Int = 1) {}', '@objc public override convenience init() {'],
])('%j', (members, expected) => {
  expect(wrap(members).files.get('KITBox.swift')).toContain(expected);
});

test.each([
  ['public func f(_ n: inout Int) {}', "parameter 'n' is inout"],
  ['public func f() throws -> String? { nil }', 'leaves no nil to tell that the method threw'],
  ['public func f(_ n: Int?) {}; public func f(_ n: Double?) {}', 'the same as an earlier overload'],
  ['public let theme: Theme', "'Theme', which is not, or not wholly, a type that we can see"],
  ['public subscript(row: Int, column: Int) -> Int { 0 }', 'takes one plain index'],
  ['public init(range: Range<Int> = 0..<1) {}', 'so it keeps its default'],
])('%j is listed, in the file too', (members, reason) => {
  const { files, omissions } = wrap(members);
  expect(omissions.map((omission) => omission.reason)).toEqual([expect.stringContaining(reason)]);
  expect(files.get('KITBox.swift')).toContain(reason);
});

test('a name that a class of the module has in Objective-C is not used again', () => {
  expect([...wrap('', '@objc(KITBox) class Legacy: NSObject {}').files.keys()]).toEqual(['KITBoxWrapper.swift']);
});

test('what a protocol extension adds is forwarded, or listed', () => {
  const { files, omissions } = wrap(
    '',
    `public protocol Named {}
     extension Box: Named {}
     public extension Named { var name: String { "" }; func twin() -> Self { self } }`,
  );
  expect(files.get('KITBox.swift')).toContain('@objc public var name: String { wrapped.name }');
  expect(omissions.map(({ name }) => name)).toEqual(['Named.twin()']);
});

test('a constrained extension counts where its constraint holds, and is listed where that cannot be told', () => {
  const { files, omissions } = wrap(
    'public typealias Item = Int',
    `import Unseen
     public protocol Holder { associatedtype Item }
     extension Box: Holder {}
     public extension Holder { var label: String { "" } }
     public extension Holder where Item == Int { var sum: Int { 0 }; var label: String { "numbers" } }
     public extension Holder where Item == String { var joined: String { "" } }
     public extension Holder where Item: Styled { var style: Int { 0 } }`,
  );
  expect(files.get('KITBox.swift')?.match(/(?<=@objc public var )\w+/g)).toEqual(['label', 'sum']);
  expect(omissions.map(({ name }) => name)).toEqual(['Holder.style']);
});
