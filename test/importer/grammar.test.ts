import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parseSwift } from '../../grammar/swift';
import { parseHeaders } from '../../grammar/objc';
import { translateHeaders } from '../../src/bridging/importer/translate';
import { DEFAULT_LANGUAGE_OPTIONS } from '../../src/syntax/options';
import { filesOf, imported } from './support';

test("a project's macros expand, with # and ##, across includes", () => {
  const lines = imported({
    'Kit/A.h':
      '#import <Kit/Macros.h>\nDECLARE(Page, int, long)\nBRIDGE(Money) @interface M : NSObject @end\nM *_Nonnull f(void);',
    'Kit/Support/Macros.h': `#define DECLARE(name, ...) void Make##name(__VA_ARGS__);
      #if __has_attribute(swift_bridge) && !defined(OLD)
      #define BRIDGE(type) __attribute__((swift_bridge(#type)))
      #else
      #define BRIDGE(type)
      #endif`,
  });
  expect(lines).toEqual(expect.arrayContaining(['func MakePage(_: Int32, _: Int) -> Void', 'func f() -> Money']));
});

test('conditions follow the platform', () => {
  const lines = imported(
    '#if TARGET_OS_OSX\nint mac;\n#elif TARGET_OS_IOS && (8 >> 2) == 2\nint phone;\n#else\nint other;\n#endif',
  );
  expect(lines.filter((line) => /^var [a-z]/.test(line))).toEqual(['var phone: Int32']);
});

test('declarators read inside out', () => {
  const lines = imported('void KITEach(NSString *_Nullable (^NS_NOESCAPE body)(void (^stop)(unsigned long int)));');
  expect(lines).toContain('func KITEach(_: (@escaping (UInt) -> Void) -> String?) -> Void');
});

test('what the grammar cannot read costs only itself', () => {
  const text = `@interface A : NSObject
    - (void)first;
    - (std::vector<int> &)second;
    - (void)third UNSEEN_MACRO("x");
    @end
    template <typename T> T twice(T x) { return x; }
    UNSEEN_EXPORT int last(void);`;
  expect(imported(text)).toEqual(expect.arrayContaining(['func first()', 'func third()', 'func last() -> Int32']));
  const { skipped } = parseHeaders(filesOf({ 'A.h': text }), DEFAULT_LANGUAGE_OPTIONS);
  expect(skipped.map(({ file, start }) => file.positionAt(start).line)).toEqual([3, 6]);
});

test.each([
  ['macros that expand each other', '#define A B\n#define B A\nint A;'],
  [
    'macros that double',
    `${Array.from({ length: 40 }, (_, n) => `#define M${n} M${n + 1} M${n + 1}`).join('\n')}\nM0;`,
  ],
  ['deep parentheses', `enum { a = ${'('.repeat(50_000)} };`],
  ['a class that inherits itself', '@interface A : B @end @interface B : A @end'],
  ['a typedef of itself', 'typedef A B; typedef B A; A f(void);'],
])('%s do not stop the import', (_, text) => {
  expect(imported(`${text}\nint last(void);`)).toContain('func last() -> Int32');
});

test('a damaged header still becomes valid Swift', () => {
  const text = readFileSync(join(__dirname, '../../fixtures/boundary/imported-variety/Net.h'), 'utf8');
  const offset = fc.nat(text.length);
  const swift = {
    moduleName: 'Kit',
    isBuilding: false,
    typeNames: new Set<string>(),
    swiftNameOf: () => undefined,
    mentions: () => true,
  };
  fc.assert(
    fc.property(offset, fc.nat(40), (start, length) => {
      const files = filesOf({ 'Net.h': text.slice(0, start) + text.slice(start + length) });
      const source = translateHeaders(files, DEFAULT_LANGUAGE_OPTIONS, swift).toSource('Kit.h.swift');
      expect(parseSwift(source, DEFAULT_LANGUAGE_OPTIONS).diagnostics.map(({ message }) => message)).toEqual([]);
    }),
    { numRuns: 100, seed: 58 },
  );
});
