import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkIn, folderWith, swiftbridge } from '../support/cli';
import { AMBIGUOUS, BOX, bridge, failingCast, MISNAMED } from '../support/samples';

const foundIn = async (text: string): Promise<string[]> => (await checkIn(folderWith({ 'a.swift': text }))).found;

describe('an ignore comment', () => {
  test('covers its own line, or the next code when it stands alone', async () => {
    const text = [
      failingCast('a').replace('\n', ' // swiftbridge-ignore cast-always-fails\n'),
      failingCast('b'),
      '// swiftbridge-ignore opaque-box, cast-always-fails because it is a test\n/// Words.\n@inlinable\n',
      failingCast('c'),
      '// swiftbridge-ignore opaque-box\n',
      failingCast('d'),
    ];
    expect(await foundIn(text.join(''))).toEqual([
      'a.swift:2 warning cast-always-fails',
      'a.swift:8 warning cast-always-fails',
    ]);
  });

  test('must name a known code', async () => {
    const { diagnostics } = await checkIn(
      folderWith({ 'a.swift': '// swiftbridge-ignore opaque-bx\nlet a = "// swiftbridge-ignore"\n' }),
    );
    expect(diagnostics).toMatchObject([
      { code: 'bad-ignore', message: expect.stringContaining("did you mean 'opaque-box'?") },
    ]);
  });

  test('cannot hide a syntax error', async () => {
    expect(await foundIn('let = 1 // swiftbridge-ignore syntax\n')).toEqual(['a.swift:1 error syntax']);
  });
});

describe('a baseline', () => {
  test('hides what it records, wherever the lines move, and nothing new', async () => {
    const cwd = folderWith({ 'a.swift': AMBIGUOUS });
    expect(await checkIn(cwd, '--baseline', 'known.json', '--write-baseline')).toMatchObject({ status: 0, found: [] });
    writeFileSync(join(cwd, 'a.swift'), `${BOX}\n\n${bridge('First')}${bridge('Third')}    ${bridge('Second')}`);
    expect(await checkIn(cwd, '--baseline', 'known.json')).toMatchObject({
      status: 1,
      found: ['a.swift:6 error ambiguous-bridge'],
    });
  });

  test('of another version is refused', async () => {
    const cwd = folderWith({ 'a.swift': '', 'known.json': '{ "version": 2, "entries": [] }' });
    const { status, stderr } = await swiftbridge(['check', '--baseline', 'known.json'], { cwd });
    expect([status, stderr]).toEqual([2, "error: known.json:1:3: 'version' must be 1, not 2\n"]);
  });
});

test('--max-warnings', async () => {
  const cwd = folderWith({ 'a.swift': failingCast('a') + failingCast('b') });
  expect((await checkIn(cwd, '--max-warnings', '2')).status).toBe(0);
  expect((await checkIn(cwd, '--max-warnings', '1')).status).toBe(1);
});

test('--fix applies safe fixes, and keeps the encoding and the line ends', async () => {
  const saved = (text: string): Buffer => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = folderWith({ ...MISNAMED, 'Box.h': saved(MISNAMED['Box.h']) });
  expect(await checkIn(cwd, '--fix')).toMatchObject({ status: 0, found: [], stderr: 'Fixed 1 problem.\n' });
  expect(readFileSync(join(cwd, 'Box.h'))).toEqual(saved(MISNAMED['Box.h'].replace('Frist', 'First')));
});
