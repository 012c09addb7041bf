// Nothing in a literal, a comment, a name or a path may become code in what we emit.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkIn, execute, folderWith, swiftbridge } from '../support/cli';

const headerOf = async (swift: string): Promise<string> =>
  (await swiftbridge(['header', 'a.swift'], { cwd: folderWith({ 'a.swift': `import Foundation\n${swift}` }) })).stdout;

test.concurrent('odd paths, comments and literals reach neither the shell, Make nor C', async () => {
  const folder = 'a $(touch x)`touch y`;#%é\'"*\\\n\ttouch z';
  const cwd = folderWith({
    [`${folder}/Odd.swift`]: String.raw`import Foundation
      /// */ ??/
      @objc public class Odd: NSObject {
          /// \
          @available(*, deprecated, message: #"a"); b("\"#) @objc public func old() {}
          @objc public static var text = "*/ %s ${'`${'} \" \\" + String(__proto__ + limit)
          static var __proto__: Int32 = 1
      }`,
    [`${folder}/li"mit.h`]: 'static const int limit = 2;\n',
    [`${folder}/$(id) %.m`]:
      '#import "await-Swift.h"\nint main(void) { @autoreleasepool { puts(Odd.text.UTF8String); } }',
  });
  expect(await swiftbridge(['build', '.', '-o', 'out', '--module-name', 'await'], { cwd })).toMatchObject({
    status: 0,
  });
  expect((await execute(join(cwd, 'out/await'), [])).stdout).toBe('*/ %s `${ " \\3\n');
  expect(readdirSync(join(cwd, 'out')).filter((name) => name.length === 1)).toEqual([]);
});

test.concurrent.each(['a*/b', 'a b', '"a"', '1a', 'a;'])('@objc(%s) is a syntax error', async (name) => {
  const cwd = folderWith({ 'a.swift': `import Foundation\n@objc(${name}) class A: NSObject {}` });
  expect((await checkIn(cwd)).found).toEqual(['a.swift:2 error syntax']);
});

test.concurrent('a comment in @objc(…) is no part of the selector', async () => {
  const swift = 'public class A: NSObject { @objc(move: /* x */ `in`::) public func f(a: Int, b: Int, c: Int) {} }';
  expect(await headerOf(swift)).toContain('- (void)move:(NSInteger)a in:(NSInteger)b :(NSInteger)c;');
});
