// Compiles every integer operator for every width, and compares the built module with bigint.
import fc from 'fast-check';
import { OPERATIONS, RUNS, stored, valuesOf, WIDTHS, type Width } from '../support/integers';
import { functionsOf, type CompiledFunctions } from './support';

/** The compiler writes other code for a known type, for a generic one, and for a literal operand. */
const LITERALS = [1n, 7n, 31n, 32n, 127n];

const generics = OPERATIONS.map(
  ({ operator }, index) => `func generic${index}<T: FixedWidthInteger>(_ a: T, _ b: T) -> T { a ${operator} b }`,
);

function functionsFor({ name }: Width): string[] {
  const binary = (prefix: string, body: string) =>
    `public func ${prefix}${name}(_ a: ${name}, _ b: ${name}) -> ${name} { ${body} }`;
  const operators = OPERATIONS.flatMap(({ operator }, index) => [
    binary(`direct${index}`, `a ${operator} b`),
    binary(`assigned${index}`, `var x = a; x ${operator}= b; return x`),
    binary(`generic${index}`, `generic${index}(a, b)`),
    ...LITERALS.map((literal) => binary(`literal${index}With${literal}`, `a ${operator} ${literal}`)),
  ]);
  const conversions = WIDTHS.flatMap(({ name: source }) => [
    `public func convert${source}To${name}(_ a: ${source}) -> ${name} { ${name}(a) }`,
    `public func truncate${source}To${name}(_ a: ${source}) -> ${name} { ${name}(truncatingIfNeeded: a) }`,
  ]);
  return [...operators, ...conversions];
}

const BUILDS = [
  { mode: 'without -O', flags: [] },
  { mode: 'with -O', flags: ['-O'] },
];

const modules = new Map<string, CompiledFunctions>();

beforeAll(async () => {
  const swift = [...generics, ...WIDTHS.flatMap(functionsFor)].join('\n');
  for (const { mode, flags } of BUILDS) modules.set(mode, await functionsOf(swift, flags));
});

describe.each(BUILDS.flatMap(({ mode }) => WIDTHS.map((width) => ({ ...width, mode }))))('$name $mode', (width) => {
  const call = (name: string, ...operands: bigint[]) => modules.get(width.mode)!(name, ...operands);
  const values = valuesOf(width);

  test.each(OPERATIONS.map((operation, index) => ({ ...operation, index })))('$operator', ({ model, index }) => {
    const agrees = fc.property(values, values, fc.constantFrom(...LITERALS), (a, b, literal) => {
      const expected = stored(model(a, b, width));
      expect([
        ...['direct', 'assigned', 'generic'].map((form) => call(`${form}${index}${width.name}`, a, b)),
        call(`literal${index}With${literal}${width.name}`, a, 0n),
      ]).toEqual([expected, expected, expected, stored(model(a, literal, width))]);
    });
    fc.assert(agrees, RUNS);
  });

  test.each(WIDTHS)('from $name', (source) => {
    const agrees = fc.property(valuesOf(source), (value) => {
      const pair = `${source.name}To${width.name}`;
      const wrapped = width.wrap(value);
      expect([call(`convert${pair}`, value), call(`truncate${pair}`, value)]).toEqual([
        stored(wrapped === value ? value : undefined),
        stored(wrapped),
      ]);
    });
    fc.assert(agrees, RUNS);
  });
});
