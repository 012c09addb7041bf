import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parseSwift } from '../../grammar/swift';
import { parseHeaders } from '../../grammar/objc';
import { DEFAULT_LANGUAGE_OPTIONS } from '../../src/syntax/options';
import { filesOf, imported, translated } from './support';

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

const LEVELS = [...Array(300).keys()];

test.each<[string, Record<string, string>, string?]>([
  ['a cycle of #include', { 'A.h': '#include "B.h"', 'B.h': '#include "A.h"' }, 'includes itself without end'],
  ['a cycle of #import', { 'A.h': '#import "B.h"', 'B.h': '#import "A.h"' }],
  ['a cycle with a guard', { 'A.h': '#ifndef A\n#define A\n#include "B.h"\n#endif', 'B.h': '#include "A.h"' }],
  ['a cycle with #pragma once', { 'A.h': '#pragma once\n#include "B.h"', 'B.h': '#include "A.h"' }],
  ["a header with a system header's name", { 'time.h': '#include <time.h>' }],
  [
    '300 nested includes',
    Object.fromEntries(LEVELS.map((n) => [`${n}.h`, `#import "${n + 1}.h"`])),
    'the limit is 200',
  ],
  [
    '300 nested macros',
    { 'A.h': `${LEVELS.map((n) => `#define M${n} M${n + 1}`).join('\n')}\nM0 a;` },
    'expands too far',
  ],
  ['300 nested parentheses', { 'A.h': `#if ${'('.repeat(300)}` }, 'nested too deeply'],
  ['300 pointers', { 'A.h': `int ${'*'.repeat(300)} a;` }, 'nested too deeply'],
])('%s is refused only where clang would, or past a limit', (...[, headers, phrase]) => {
  const { diagnostics } = parseHeaders(filesOf(headers), DEFAULT_LANGUAGE_OPTIONS);
  expect(diagnostics.map(({ message }) => message)).toEqual(phrase ? [expect.stringContaining(phrase)] : []);
});

test('a damaged header still becomes valid Swift', () => {
  const text = readFileSync(join(__dirname, '../../fixtures/boundary/imported-variety/Net.h'), 'utf8');
  const offset = fc.nat(text.length);
  fc.assert(
    fc.property(offset, fc.nat(40), (start, length) => {
      const files = filesOf({ 'Net.h': text.slice(0, start) + text.slice(start + length) });
      const source = translated(files);
      expect(parseSwift(source, DEFAULT_LANGUAGE_OPTIONS).diagnostics.map(({ message }) => message)).toEqual([]);
    }),
    { numRuns: 100, seed: 58 },
  );
});
