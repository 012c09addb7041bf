import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, swiftbridge, type Outcome } from '../support/cli';

const MODEL = `public struct Tag { public let name: String }
public struct Note {
    public let tag: Tag
    public let span: (Int, Int)
}
public struct Stack<Item> {}
`;

const wrapIn = (cwd: string, ...flags: string[]): Promise<Outcome> =>
  swiftbridge(['wrap', '.', '-o', 'ObjC', '--prefix', 'KIT', ...flags], { cwd });

test.concurrent('it wraps what a type mentions, and lists what it leaves out', async () => {
  expect(await wrapIn(folderWith({ 'Model.swift': MODEL }), '--type', 'Note')).toEqual({
    status: 0,
    stdout: `wrote ObjC/KITNote.swift
wrote ObjC/KITTag.swift
Model.swift:4:16: note: left out Note.span: it has the type '(Int, Int)', which is a tuple
`,
    stderr: '',
  });
});

test.concurrent('its own output among the inputs changes nothing, and --check sees when the source has', async () => {
  const cwd = folderWith({ 'Model.swift': MODEL });
  const flags = ['--type', 'Note', '--bridge'];
  expect((await wrapIn(cwd, ...flags, '--check')).status).toBe(1);
  expect(existsSync(join(cwd, 'ObjC'))).toBe(false);
  await wrapIn(cwd, ...flags);
  expect(await wrapIn(cwd, ...flags, '--check')).toMatchObject({ status: 0, stdout: 'ObjC is up to date\n' });
  appendFileSync(join(cwd, 'Model.swift'), 'extension Tag { public var isEmpty: Bool { name.isEmpty } }');
  expect(await wrapIn(cwd, ...flags, '--check')).toMatchObject({
    status: 1,
    stdout: 'ObjC/KITTag.swift is out of date\n',
  });
});

test.concurrent('it removes its own stale files, and no others', async () => {
  const cwd = folderWith({ 'Model.swift': MODEL, 'ObjC/Extras.swift': '// mine' });
  await wrapIn(cwd, '--type', 'Note');
  expect((await wrapIn(cwd, '--type', 'Tag')).stdout).toBe('removed ObjC/KITNote.swift\n');
  expect(readdirSync(join(cwd, 'ObjC'))).toEqual(['Extras.swift', 'KITTag.swift']);
});

test.concurrent('a file that it did not write stops it before it writes any', async () => {
  const cwd = folderWith({ 'Model.swift': MODEL, 'ObjC/KITTag.swift': '// mine' });
  expect(await wrapIn(cwd, '--type', 'Note')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("'ObjC/KITTag.swift' was not written by wrap"),
  });
  expect(readdirSync(join(cwd, 'ObjC'))).toEqual(['KITTag.swift']);
  expect(readFileSync(join(cwd, 'ObjC/KITTag.swift'), 'utf8')).toBe('// mine');
});

test.concurrent.each([
  ['Nite', "error: the module has no type 'Nite'; did you mean 'Note'?\n"],
  ['Stack', "error: cannot wrap 'Stack': it is generic\n"],
])('--type %s is refused', async (name, stderr) => {
  expect(await wrapIn(folderWith({ 'Model.swift': MODEL }), '--type', name)).toEqual({ status: 2, stdout: '', stderr });
});
