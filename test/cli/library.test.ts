import { check, compile } from '../../dist';
import { AMBIGUOUS, LONG_CHAIN, MISNAMED } from '../support/samples';

test('check takes Swift and headers, and the options of the command line', () => {
  expect(check(MISNAMED).diagnostics).toMatchObject([{ file: 'Box.h', code: 'bridged-name-mismatch' }]);
  const sources = { 'a.swift': `#if os(macOS) && EXTRA\n${AMBIGUOUS}#endif\n` };
  expect(check(sources).diagnostics).toEqual([]);
  const { summary } = check(sources, { os: 'macOS', defines: ['EXTRA'], rules: { 'ambiguous-bridge': 'warning' } });
  expect(summary).toMatchObject({ files: 1, errors: 0, warnings: 1, bridges: 2 });
});

test('compile gives the same files every time, and none beside an error', () => {
  const sources = { 'a.swift': 'public func evens() -> [Int] { (1...9).filter { $0 % 2 == 0 } }' };
  const { files } = compile(sources, { moduleName: 'Kit' });
  expect(files['Kit.ts']).toContain('export function evens');
  expect(compile({ 'a.swift': AMBIGUOUS })).toMatchObject({ summary: { errors: 1 }, files: {} });
  expect(compile(sources, { moduleName: 'Kit' }).files).toEqual(files);
});

test.each([check, compile])('%p takes more than the stack of its caller would', (call) => {
  expect(call({ 'a.swift': LONG_CHAIN }).diagnostics).toMatchObject([{ code: 'cast-always-fails' }]);
});

test.each([
  [{ 'a.txt': '' }, {}, "'a.txt' is not a .swift or .h file"],
  [{}, { moduleName: '../a' }, 'must be an identifier'],
  [{}, { os: 'ios' }, "did you mean 'iOS'?"],
  [{}, { rules: { 'opaque-bx': 'off' as const } }, "did you mean 'opaque-box'?"],
])('a wrong argument throws: %j %j', (sources, options, message) => {
  expect(() => check(sources, options)).toThrow(message);
});
