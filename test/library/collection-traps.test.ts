import { folderWith, swiftbridge } from '../support/cli';

const PRELUDE = 'var items = [1, 2, 3], empty = [Int](), one = 1\n';

// The messages are those of Swift 6.0.3, but for the last.
const TRAPS = [
  ['_ = items[one..<9]', 'Array index is out of range'],
  ['items.insert(0, at: -one)', 'Negative Array index is out of range'],
  ['empty.removeFirst()', "Can't remove first element from an empty collection"],
  ['items.removeFirst(9)', "Can't remove more items from a collection than it has"],
  ['items.removeSubrange(1..<9)', 'Array replace: subrange extends past the end'],
  ['_ = items[1...][0]', 'Index out of bounds'],
  ['_ = items.prefix(-one)', "Can't take a prefix of negative length from a collection"],
  ['_ = 5...one', 'Range requires lowerBound <= upperBound'],
  ['_ = stride(from: 0, to: 5, by: one - 1)', 'Stride size must not be zero'],
  ['_ = [one: 1, 1: 2]', 'Dictionary literal contains duplicate keys'],
  ['_ = Dictionary(uniqueKeysWithValues: [(one, 1), (1, 2)])', "Duplicate values for key: '1'"],
  ['_ = UInt8(1).advanced(by: Int.max - one)', 'overflow'],
];

test.concurrent.each(TRAPS)('%s traps at its line', async (statement, message) => {
  const cwd = folderWith({ 'main.swift': PRELUDE + statement });
  const { status, stderr } = await swiftbridge(['run', 'main.swift'], { cwd });
  expect(stderr).toContain('main.swift:2: Fatal error: ');
  expect(stderr).toContain(message);
  expect(status).not.toBe(0);
});
