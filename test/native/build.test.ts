import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, folderWith, ROOT, swiftbridge } from '../support/cli';

const COUNTER = `import Foundation
public final class Counter: NSObject {
    @objc public func half(_ value: Int) -> Int {
        precondition(value % 2 == 0, "odd")
        return value / 2
    }
}`;

const mainCalling = (statements: string, ...headers: string[]): string =>
  `${headers.map((header) => `#import "${header}"\n`).join('')}int main(void) { @autoreleasepool { ${statements} } }`;

const halving = (value: number): Record<string, string> => ({
  'my sources/Counter.swift': COUNTER,
  'my sources/main.m': mainCalling(`printf("%ld", (long)[[Counter new] half:${value}]);`, 'Kit-Swift.h'),
});

test.concurrent('two modules link into one program, with their Makefiles alone', async () => {
  const cwd = folderWith({
    'Counter.swift': COUNTER,
    'Shelf.swift': `import Foundation
      public final class Shelf: NSObject { @objc public var item: Any? }`,
    'main.m': mainCalling(
      'Shelf *shelf = [Shelf new]; shelf.item = [[Counter new] autorelease]; printf("%ld", (long)[shelf.item half:8]);',
      'First-Swift.h',
      'Second-Swift.h',
    ),
  });
  await swiftbridge(['build', 'Counter.swift', '--module-name', 'First', '-o', 'first'], { cwd });
  await swiftbridge(['build', 'Shelf.swift', '--module-name', 'Second', '-o', 'second'], { cwd });
  const script = `make -sC first && make -sC second &&
    clang $(make -sC first cflags) -Isecond main.m $(make -sC first libs) $(make -sC second libs) -o both && ./both`;
  expect(await execute('sh', ['-c', script], { cwd, env: { PATH: '/usr/bin:/bin' } })).toMatchObject({
    status: 0,
    stdout: '4',
  });
});

test.concurrent('a trap names the Swift file and line', async () => {
  const { status, stderr } = await swiftbridge(['run', '.', '--module-name', 'Kit'], { cwd: folderWith(halving(3)) });
  expect(stderr).toMatch(/Counter\.swift:4\b.*odd/);
  expect(status).toBe(134);
});

test.concurrent("clang's errors name the user's file, and leave the earlier build as it was", async () => {
  const cwd = folderWith(halving(6));
  const build = ['build', 'my sources', '--module-name', 'Kit', '-o', 'out'];
  await swiftbridge(build, { cwd });
  const header = readFileSync(join(cwd, 'out/Kit-Swift.h'), 'utf8');
  writeFileSync(join(cwd, 'my sources/Counter.swift'), COUNTER.replace('Counter', 'Renamed'));

  const { status, stderr } = await swiftbridge(build, { cwd });
  expect(stderr).toMatch(/^my sources\/main\.m:2:\d+: error/m);
  expect(status).toBe(1);
  expect(readFileSync(join(cwd, 'out/Kit-Swift.h'), 'utf8')).toBe(header);
  expect((await execute('out/Kit', [], { cwd })).stdout).toBe('3');
});

test.concurrent('a missing clang gets one clear message', async () => {
  const { status, stderr } = await swiftbridge(['run', '.'], { cwd: folderWith(halving(2)), env: { PATH: '' } });
  expect(stderr).toMatch(/^[^\n]*needs clang[^\n]*\n$/);
  expect(status).toBe(2);
});

test.concurrent('native code without a main cannot be run', async () => {
  const cwd = folderWith({ 'Counter.swift': COUNTER, 'Other.swift': '', 'helper.c': 'int one(void) { return 1; }' });
  const { status, stderr } = await swiftbridge(['run', '.'], { cwd });
  expect(stderr).toContain('nothing to run');
  expect(status).toBe(2);
});

test.concurrent('the demo runs the program, and then finds the ambiguous bridge', async () => {
  const { status, stdout } = await execute(process.execPath, [join(ROOT, 'scripts/demo.js')]);
  expect(stdout).toContain('With a voucher, for three: €2.44 €2.43 €2.43');
  expect(stdout).toContain('ambiguous-bridge');
  expect(status).toBe(0);
});

test.concurrent('the TypeScript with the glue in it passes tsc --strict', async () => {
  const cwd = folderWith();
  const names = ['bridges-everywhere', 'class-variety', 'imported-variety', 'protocols-and-subscripts'];
  for (const name of names) {
    const input = join(ROOT, 'fixtures/boundary', name);
    await swiftbridge(['build', input, '--exclude', '**/*.m', '--module-name', 'Kit', '-o', name], { cwd });
  }
  const options = '--strict --noEmit --target es2023 --module preserve --moduleResolution bundler'.split(' ');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const checked = await execute(process.execPath, [tsc, ...options, ...names.map((name) => `${name}/Kit.ts`)], { cwd });
  expect(checked).toMatchObject({ status: 0, stdout: '' });
});
