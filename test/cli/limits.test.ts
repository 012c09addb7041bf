import { checkIn, CLI, execute, folderWith, swiftbridge } from '../support/cli';
import { LONG_CHAIN } from '../support/samples';

const nested = (depth: number, opening: string, inside: string, closing: string): string =>
  opening.repeat(depth) + inside + closing.repeat(depth);

const numbers = (count: number): number[] => [...Array(count).keys()];

test.concurrent.each([
  ['parentheses', `let a = ${nested(100_000, '(', '1', ')')}`],
  ['closures', `let a = ${nested(100_000, '{', '1', '}')}`],
  ['generic arguments of a type', `let a: ${nested(100_000, 'Array<', 'Int', '>')}`],
  ['generic arguments of a value', `let a = ${nested(100_000, 'Array<', 'Int', '>')}()`],
  ['optionals', `let a: Int${'?'.repeat(100_000)}`],
  ['interpolations', `let a = ${nested(100_000, '"\\(', '1', ')"')}`],
  ['types', nested(100_000, 'struct A {', '', '}')],
  ['patterns', `let ${nested(100_000, '(', 'a', ')')} = 1`],
])('100,000 nested %s are refused', async (_, text) => {
  const { status, diagnostics } = await checkIn(folderWith({ 'a.swift': text }));
  expect([status, diagnostics]).toMatchObject([
    1,
    [{ message: 'this code is nested too deeply; the limit is 256 levels' }],
  ]);
});

test.concurrent.each([
  ['nesting just within the limit', `print(${nested(250, '(', '1', ')')})`, '1'],
  ['a sum of 20,000 terms', `let a = 1\nprint(${Array(20_000).fill('a').join(' + ')})`, '20000'],
  [
    '5,000 else ifs',
    `let a = 4999\n${numbers(5000)
      .map((n) => `if a == ${n} { print(${n}) }`)
      .join(' else ')}`,
    '4999',
  ],
  ['a literal of 100,000 elements', `let a = [${numbers(100_000).join(', ')}]\nprint(a.count)`, '100000'],
  [
    'recursion 10,000 deep',
    'func depth(_ n: Int) -> Int { n == 0 ? 0 : 1 + depth(n - 1) }\nprint(depth(10_000))',
    '10000',
  ],
])('%s runs', async (_, text, output) => {
  const outcome = await swiftbridge(['run', 'a.swift'], { cwd: folderWith({ 'a.swift': text }) });
  expect(outcome).toEqual({ status: 0, stdout: `${output}\n`, stderr: '' });
});

test('a chain that fills even the last stack is refused, at its declaration', async () => {
  const options = { argv: ['check'], workerData: { hasDeepStack: true }, resourceLimits: { stackSizeMb: 1 } };
  const script = `new (require('node:worker_threads').Worker)(${JSON.stringify(CLI)}, ${JSON.stringify(options)})`;
  const { stdout } = await execute(process.execPath, ['-e', script], { cwd: folderWith({ 'a.swift': LONG_CHAIN }) });
  expect(stdout).toMatch(/^a\.swift:1:6: error: .* \[too-complex\]$/m);
});

test('endless recursion is a trap that says so', async () => {
  const cwd = folderWith({ 'a.swift': 'func depth(_ n: Int) -> Int { 1 + depth(n + 1) }\nprint(depth(0))' });
  const { status, stderr } = await swiftbridge(['run', 'a.swift'], { cwd });
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/Fatal error: .*(recursion|stack overflow)/i);
});

test.concurrent.each([
  ['inheritance', 'class A: B {}\nclass B: A {}'],
  ['protocol inheritance', 'protocol A: B {}\nprotocol B: A {}'],
  ['aliases', 'typealias A = [B]\ntypealias B = A'],
  ['initial values', 'enum E { static let a = b\nstatic let b = a }'],
])('a cycle of %s is an error', async (_, text) => {
  expect((await checkIn(folderWith({ 'a.swift': text }))).status).toBe(1);
});

test('a table of 20,000 structs runs', async () => {
  const rows = numbers(20_000).map((n) => `Row(number: ${n}, name: "row")`);
  const text = `struct Row { var number: Int; var name: String }\nprint([${rows.join(',\n')}][19_999].number)`;
  const { stdout } = await swiftbridge(['run', 'a.swift'], { cwd: folderWith({ 'a.swift': text }) });
  expect(stdout).toBe('19999\n');
});

test('a struct with 5,000 properties runs', async () => {
  const properties = numbers(5_000).map((n) => `var p${n} = ${n}`);
  const text = `struct Wide {\n${properties.join('\n')}\n}\nvar wide = Wide()\nwide.p4999 += 1\nprint(wide.p4999)`;
  const { stdout } = await swiftbridge(['run', 'a.swift'], { cwd: folderWith({ 'a.swift': text }) });
  expect(stdout).toBe('5000\n');
});
