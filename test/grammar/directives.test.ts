import { errorsOf, outlineOf, parse } from '../support/syntax';

test.each([
  ['os(iOS) && !os(OSX)', true],
  ['DEBUG || RELEASE && false', true],
  ['(DEBUG || RELEASE) && false', false],
  ['canImport(UIKit) &&\n  !canImport(AppKit)', true],
  ['canImport(SomePod, _version: 1.2.3)', false],
  ['swift(>=5.10) && compiler(<6.1)', true],
  ['swift(>=6.0.4)', false],
  ['compiler(>=9) && later(syntax) || objectFormat(MachO)', true],
  ['targetEnvironment(simulator)', false],
])('#if %s', (condition, holds) => {
  expect(outlineOf(`#if ${condition}\nyes\n#else\nno\n#endif`, { defines: new Set(['DEBUG']) })).toBe(
    holds ? 'yes' : 'no',
  );
});

test('only the first branch that holds is kept, at each depth', () => {
  const text = '#if false\n#if true\na\n#endif\n#elseif os(macOS)\nb\n#elseif true\nc\n#endif';
  expect([outlineOf(text), outlineOf(text, { os: 'macOS' })]).toEqual(['c', 'b']);
});

test('#if may stand in a chain of members', () => {
  expect(outlineOf('a\n#if true\n.b\n#else\n.c\n#endif\n.d')).toBe('member(member(a b) d)');
});

test('a return does not take what follows #endif for its value', () => {
  expect(outlineOf('#if true\nreturn\n#endif\na()')).toBe('return, call(a)');
});

test('#error and #warning speak only in an active branch', () => {
  const { diagnostics } = parse('#if false\n#error("a")\n#else\n#warning("b")\n#endif');
  expect(diagnostics).toMatchObject([{ severity: 'warning', message: 'b' }]);
});

test.each([
  ['#if a', "1:1 this '#if' has no '#endif'"],
  ['#endif', "1:1 this '#endif' has no '#if'"],
  ['#if a\n#else\n#else\n#endif', "3:1 this '#else' follows '#else'"],
  ['#if\n#endif', '1:4 expected an expression, found the end of the line'],
  ['#if a b\n#endif', "1:7 did not expect 'b'"],
  ['#if system(iOS)\n#endif', "1:5 '#if' takes flags, platform tests such as os(iOS), '!', '&&' and '||'"],
])('%j is refused', (text, error) => {
  expect(errorsOf(parse(text))).toEqual([error]);
});
