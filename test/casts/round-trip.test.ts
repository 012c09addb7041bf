// A random value of a random nested type becomes an object and comes back equal.

import fc from 'fast-check';
import { linesPrintedBy, SEED } from './support';

/** A Swift type, and expressions for its values. */
interface Shape {
  readonly type: string;
  readonly values: fc.Arbitrary<string>;
}

const DECLARATIONS = `
  final class CoinObject: NSObject {
    let cents: Int
    init(_ cents: Int) { self.cents = cents }
  }
  struct Coin: Hashable, ObjectiveCBridgeable {
    let cents: Int
    init(_ cents: Int) { self.cents = cents }
    func bridgeToObjectiveC() -> CoinObject { CoinObject(cents) }
    init?(bridgedFromObjectiveC source: CoinObject) { cents = source.cents }
  }
  struct Unbridged: Hashable { var value: Int }
  enum Failure: Error, Hashable { case status(Int) }

  func survives<Value: Equatable>(_ value: Value) -> Bool {
    guard let back = (value as AnyObject) as? Value else { return false }
    return back == value
  }`;

const leaf = <Value>(type: string, values: fc.Arbitrary<Value>, write: (value: Value) => string = String): Shape => ({
  type,
  values: values.map(write),
});

const LEAVES = [
  leaf('Int', fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  leaf('UInt64', fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })),
  leaf('Int8', fc.integer({ min: -128, max: 127 })),
  leaf('Double', fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => value.toExponential()),
  leaf('Bool', fc.boolean()),
  leaf('String', fc.string({ unit: 'grapheme', maxLength: 4 }), (text) => {
    return `"${[...text].map((scalar) => `\\u{${scalar.codePointAt(0)?.toString(16)}}`).join('')}"`;
  }),
  leaf('Data', fc.uint8Array({ maxLength: 3 }), (bytes) => `Data([${bytes.join()}] as [UInt8])`),
  leaf('Date', fc.integer(), (seconds) => `Date(timeIntervalSince1970: ${seconds})`),
  leaf('UUID', fc.uuid(), (text) => `UUID(uuidString: "${text}")!`),
  leaf('NSRange', fc.nat(), (length) => `NSRange(location: 1, length: ${length})`),
  leaf('Coin', fc.integer(), (cents) => `Coin(${cents})`),
  leaf('Unbridged', fc.integer(), (value) => `Unbridged(value: ${value})`),
  leaf('Failure', fc.nat(), (code) => `Failure.status(${code})`),
];

const several = <Value>(values: fc.Arbitrary<Value>): fc.Arbitrary<Value[]> => fc.array(values, { maxLength: 3 });

function optionalOf({ type, values }: Shape): Shape {
  const write = (value: string | null): string => `Optional<${type}>.${value === null ? 'none' : `some(${value})`}`;
  return leaf(`Optional<${type}>`, fc.option(values, { freq: 3 }), write);
}

const arrayOf = ({ type, values }: Shape): Shape => leaf(`[${type}]`, several(values), (all) => `[${all.join()}]`);
const setOf = ({ type, values }: Shape): Shape => leaf(`Set<${type}>`, several(values), (all) => `[${all.join()}]`);

function dictionaryOf([key, value]: [Shape, Shape]): Shape {
  const entries = fc.uniqueArray(fc.tuple(key.values, value.values), { maxLength: 3, selector: ([text]) => text });
  return leaf(
    `[${key.type}: ${value.type}]`,
    entries,
    (all) => `[${all.map((entry) => entry.join(': ')).join() || ':'}]`,
  );
}

function shapes(depth: number): fc.Arbitrary<Shape> {
  const leaves = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaves;
  const inner = shapes(depth - 1);
  return fc.oneof(
    leaves,
    inner.map(optionalOf),
    inner.map(arrayOf),
    inner.map(setOf),
    fc.tuple(leaves, inner).map(dictionaryOf),
  );
}

test('a nested value that is bridged there and back is equal', async () => {
  const values = shapes(4).chain(({ type, values }) => values.map((value) => `${value} as ${type}`));
  const samples = fc.sample(values, { seed: SEED, numRuns: 200 });
  const printed = await linesPrintedBy(
    [DECLARATIONS, ...samples.map((value) => `print(survives(${value}))`)].join('\n'),
  );
  expect(samples.filter((_, index) => printed[index] !== 'true')).toEqual([]);
});
