// SE-0170: an NSNumber casts to a number type exactly when that type holds its value. The model is `bigint`.

import fc from 'fast-check';
import { linesPrintedBy, SEED } from './support';

/** An integer or a Boolean is a `bigint`; a floating-point value is a `number`. */
type Value = bigint | number;

interface NumberType {
  readonly name: string;
  readonly values: fc.Arbitrary<Value>;
  readonly edges: readonly Value[];
  /** The value in this type, if nothing is lost. */
  exactly(value: Value): Value | undefined;
}

function integerOf(value: Value): bigint | undefined {
  return typeof value === 'bigint' || Number.isInteger(value) ? BigInt(value) : undefined;
}

const POWERS = [0, 1, 7, 8, 15, 16, 24, 31, 32, 53, 63, 64].map((exponent) => 2n ** BigInt(exponent));
const INTEGER_EDGES = [...new Set(POWERS.flatMap((power) => [power - 1n, power, power + 1n, -power, -power - 1n]))];

function integerType(name: string, min: bigint, max: bigint): NumberType {
  return {
    name,
    values: fc.bigInt({ min, max }),
    edges: INTEGER_EDGES.filter((edge) => edge >= min && edge <= max),
    exactly(value) {
      const integer = integerOf(value);
      return integer !== undefined && integer >= min && integer <= max ? integer : undefined;
    },
  };
}

function floatType(name: string, round: (value: number) => number): NumberType {
  const edges = [NaN, Infinity, -Infinity, -0, 0.1, -0.5, 5e-324, Number.MAX_VALUE, ...INTEGER_EDGES.map(Number)];
  return {
    name,
    values: fc.oneof(fc.double(), fc.float(), fc.integer()).map(round),
    edges: edges.map(round),
    exactly(value) {
      const nearest = round(Number(value));
      return (typeof value === 'bigint' ? BigInt(nearest) === value : Object.is(nearest, value)) ? nearest : undefined;
    },
  };
}

const INTEGERS = ['8', '16', '32', '64', ''].flatMap((suffix) => {
  const half = 2n ** (BigInt(suffix || 64) - 1n);
  return [integerType(`Int${suffix}`, -half, half - 1n), integerType(`UInt${suffix}`, 0n, 2n * half - 1n)];
});
const FLOATS = [floatType('Float', Math.fround), floatType('Double', Number), floatType('CGFloat', Number)];
const TYPES = [...INTEGERS, ...FLOATS, integerType('Bool', 0n, 1n)];

/** A floating-point value travels as the bits of a `Double`, so that no decimal conversion takes part. */
function textOf(value: Value | undefined): string {
  if (typeof value !== 'number') return String(value ?? '-');
  return Number.isNaN(value) ? 'nan' : String(new BigUint64Array(new Float64Array([value]).buffer)[0]);
}

function swiftValue(type: NumberType): string {
  if (type.name === 'Bool') return 'word == "1"';
  if (INTEGERS.includes(type)) return `${type.name}(word)!`;
  return `${type.name}(word == "nan" ? Double.nan : Double(bitPattern: UInt64(word)!))`;
}

function swiftText(type: NumberType): string {
  if (type.name === 'Bool') return '$0 ? "1" : "0"';
  return INTEGERS.includes(type) ? 'String($0)' : '$0.isNaN ? "nan" : String(Double($0).bitPattern)';
}

test('every pair of number types casts through NSNumber as exact arithmetic says', async () => {
  const samples = TYPES.map((type) => ({
    type,
    values: [...type.edges, ...fc.sample(type.values, { seed: SEED, numRuns: 100 })],
  }));
  const casts = TYPES.map((type) => `((number as? ${type.name}).map { ${swiftText(type)} } ?? "-") as String`);
  const loops = samples.map(
    ({ type, values }) => `
      for word in "${values.map(textOf).join(' ')}".components(separatedBy: " ") {
        print("${type.name}", word, casts(of: (${swiftValue(type)}) as NSNumber))
      }`,
  );
  const printed = await linesPrintedBy(`
    func casts(of number: NSNumber) -> String { [${casts.join(', ')}].joined(separator: " ") }
    ${loops.join('')}`);
  const expected = samples.flatMap(({ type, values }) =>
    values.map((value) =>
      [type.name, textOf(value), ...TYPES.map((target) => textOf(target.exactly(value)))].join(' '),
    ),
  );
  expect(printed).toEqual(expected);
});
