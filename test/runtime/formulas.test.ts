// -O joins operators, and drops the checks that it can tell will pass. Random formulas are compared with bigint.
import fc from 'fast-check';
import { OPERATIONS, stored, valuesOf, WIDTHS, type Operation, type Width } from '../support/integers';
import { functionsOf } from './support';

const VARIABLES = ['a', 'b', 'c'];
const FORMULAS = 120;

interface Formula {
  readonly swift: string;
  /** Undefined for a trap. */
  evaluate(values: readonly bigint[]): bigint | undefined;
}

function applied({ operator, model }: Operation, left: Formula, right: Formula, width: Width): Formula {
  return {
    swift: `(${left.swift} ${operator} ${right.swift})`,
    evaluate(values) {
      const [a, b] = [left.evaluate(values), right.evaluate(values)];
      return a === undefined || b === undefined ? undefined : model(a, b, width);
    },
  };
}

const operationOf = (symbol: string): Operation => OPERATIONS.find(({ operator }) => operator === symbol)!;

function formulasOf(width: Width): fc.Arbitrary<Formula> {
  const variable = fc
    .nat(2)
    .map((index): Formula => ({ swift: VARIABLES[index], evaluate: (values) => values[index] }));
  const constant = fc
    .oneof(fc.bigInt(0n, 64n), valuesOf(width), fc.constant(width.wrap(1_000_000_007n)))
    .map((value): Formula => ({ swift: `(${value} as ${width.name})`, evaluate: () => value }));
  const leaf = fc.oneof(variable, constant);
  const joined = (left: fc.Arbitrary<Formula>, right: fc.Arbitrary<Formula>, operations = OPERATIONS) =>
    fc.tuple(fc.constantFrom(...operations), left, right).map((parts) => applied(...parts, width));
  const simple = joined(variable, leaf);
  const product = joined(variable, leaf, [operationOf('*')]);
  const modular = joined(fc.oneof(product, joined(product, leaf, [operationOf('+')])), leaf, [operationOf('%')]);
  return fc.oneof(modular, joined(simple, leaf), joined(leaf, simple), joined(joined(simple, leaf), simple));
}

const widths = WIDTHS.filter(({ name }) => ['Int', 'UInt64', 'Int32', 'UInt32', 'UInt8'].includes(name));

test.each(widths)('$name', async (width) => {
  const formulas = fc.sample(fc.noBias(formulasOf(width)), { seed: 58, numRuns: 2 * FORMULAS });
  const parameters = VARIABLES.map((name) => `_ ${name}: ${width.name}`).join(', ');
  // The second formula sees the result of the first, in a variable that is assigned and in one that is not.
  const functions = Array.from({ length: FORMULAS }, (_, index) => {
    const [first, second] = formulas.slice(2 * index).map(({ swift }) => swift);
    const body =
      index % 2 === 0
        ? `var a = a; for _ in 0..<1 { a = ${first}; a = ${second} }; return a`
        : `let x = ${first}; do { let a = x; return ${second} }`;
    return `public func formula${index}(${parameters}) -> ${width.name} { ${body} }`;
  });
  const call = await functionsOf(functions.join('\n'), ['-O']);
  const value = fc.oneof(valuesOf(width), fc.bigInt(0n, 2n ** 31n).map(width.wrap));
  const inputs = fc.sample(fc.noBias(fc.tuple(value, value, value)), { seed: 58, numRuns: 300 });
  const wrong = functions.filter((_, index) =>
    inputs.some(([a, b, c]) => {
      const first = formulas[2 * index].evaluate([a, b, c]);
      const expected = first === undefined ? undefined : formulas[2 * index + 1].evaluate([first, b, c]);
      return !Object.is(call(`formula${index}`, a, b, c), stored(expected));
    }),
  );
  expect(wrong).toEqual([]);
});
