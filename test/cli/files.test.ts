import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../src/source/limits';
import { checkIn, folderWith } from '../support/cli';

const TEXT = 'let größe = "😀" 1\n// é\n\tlet = 2\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.concurrent.each([
  ['clean', TEXT],
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['no final newline', TEXT.trimEnd()],
  ['UTF-16, little-endian', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16, big-endian', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
])('%s gives the same places', async (_, content) => {
  const { diagnostics } = await checkIn(folderWith({ 'mes données/é.swift': content }));
  expect(diagnostics.map(({ file, range }) => [file, range.start])).toEqual([
    ['mes données/é.swift', { line: 1, column: 18 }],
    ['mes données/é.swift', { line: 3, column: 6 }],
  ]);
});

test('a shebang, an empty file and a written U+FFFD are fine', async () => {
  const root = folderWith({ 'main.swift': '#!/usr/bin/env swift\nprint("\uFFFD")', 'empty.swift': '' });
  expect(await checkIn(root)).toMatchObject({ status: 0, found: [], summary: { files: 2 } });
});

test('a legacy code page is named, with its line', async () => {
  const root = folderWith({ 'a.swift': Buffer.from('struct A {}\n// café\n', 'latin1'), 'b.swift': 'let a = A()\n' });
  expect((await checkIn(root)).diagnostics).toMatchObject([
    { file: 'a.swift', range: { start: { line: 2, column: 7 } }, message: expect.stringContaining('legacy code page') },
  ]);
});

test('links that loop or dangle, and a file given twice, count once or not at all', async () => {
  const root = folderWith({ 'Sources/a.swift': 'struct A {}\n' });
  symlinkSync('..', join(root, 'Sources/up'));
  symlinkSync('a.swift', join(root, 'Sources/0.swift'));
  symlinkSync('self.swift', join(root, 'Sources/self.swift'));
  symlinkSync('gone', join(root, 'Sources/gone.swift'));
  expect(await checkIn(root, 'Sources', './Sources/a.swift')).toMatchObject({ found: [], summary: { files: 1 } });
});

test('a file past the size limit is refused unread', async () => {
  const root = folderWith({ 'a.swift': '' });
  truncateSync(join(root, 'a.swift'), LIMITS.fileSize + 1);
  expect(await checkIn(root)).toMatchObject({
    status: 1,
    diagnostics: [{ message: 'this file is too large; the limit is 16 MB' }],
  });
});
