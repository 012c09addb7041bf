import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, swiftbridge } from '../support/cli';
import { BOX } from '../support/samples';

test("a failed build leaves the earlier output as it was, and no build touches the user's files", async () => {
  const cwd = folderWith({ 'a.swift': BOX, 'out/notes.txt': 'mine' });
  const build = () => swiftbridge(['build', 'a.swift', '-o', 'out', '--module-name', 'Kit'], { cwd });
  const snapshot = () => [readdirSync(cwd, { recursive: true }).sort(), readFileSync(join(cwd, 'out/Kit.ts'), 'utf8')];
  expect(await build()).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readdirSync(join(cwd, 'out'))).toEqual(
    expect.arrayContaining(['Kit.ts', 'Kit.ts.map', 'Kit-Swift.h', 'Kit-thunks.c', 'notes.txt']),
  );
  const before = snapshot();
  writeFileSync(join(cwd, 'a.swift'), 'public func answer() -> Int { "42" }\n');
  expect((await build()).status).toBe(1);
  expect(snapshot()).toEqual(before);
});

test('what build cannot compile is named; check accepts it unless it is strict', async () => {
  const cwd = folderWith({ 'a.swift': 'class A {\n  deinit { print("gone") }\n}\n' });
  const refusal = /^a\.swift:2:3: error: .*deinit.* \[unsupported\]/;
  expect(await swiftbridge(['build', 'a.swift', '-o', 'out'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(refusal),
  });
  expect(await swiftbridge(['check', 'a.swift', '--strict'], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(refusal),
  });
  expect((await swiftbridge(['check', 'a.swift'], { cwd })).status).toBe(0);
  expect(readdirSync(cwd)).toEqual(['a.swift']);
});

test('a trap names the Swift file and line', async () => {
  const cwd = folderWith({ 'a.swift': 'let numbers = [1]\nprint("before")\nprint(numbers[1])\n' });
  const { status, stdout, stderr } = await swiftbridge(['run', 'a.swift'], { cwd });
  expect([status === 0, stdout]).toEqual([false, 'before\n']);
  expect(stderr).toMatch(/a\.swift:3\b.*Index out of range/);
});
