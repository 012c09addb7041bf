import { version } from '../../package.json';
import { CLI, execute, folderWith, swiftbridge } from '../support/cli';

const cwd = folderWith({
  'a.swift': 'print(1)\n',
  'empty/notes.txt': '',
  'noisy.swift': '#warning("a warning")\n'.repeat(5000),
});

test.concurrent.each([
  ['check gone.swift', "error: cannot read 'gone.swift': no such file or directory"],
  ['run empty', "error: found no Swift files in 'empty'"],
  ['check empty/notes.txt', "error: 'empty/notes.txt' is not a .swift, .h, .m or .c file"],
  ['build a.swift', 'error: build needs a folder to write to: -o <folder>'],
  ['build a.swift -o a.swift', "error: cannot write to 'a.swift': it is not a folder"],
  ['chekc', 'Did you mean check?'],
  ['check --os ios', "Did you mean 'iOS'?"],
  ['check --format xml', 'Expected one of text, json, sarif, github'],
  ['check --enable-feature exact-cast', "Did you mean 'exact-casts'?"],
  ['check --allow opaque-bx', "error: there is no rule 'opaque-bx'; did you mean 'opaque-box'?"],
  ['explain ambigous-bridge', "did you mean 'ambiguous-bridge'?"],
  ['check --max-warnings few', 'It must be a whole number.'],
  ['header a.swift --module-name ../Kit', 'It must be an identifier'],
  ['run a.swift --module-name Swift', 'It belongs to the standard library.'],
  ['check - a.swift', "error: '-' cannot stand with other paths"],
])('%s is a wrong call', async (line, message) => {
  const { status, stdout, stderr } = await swiftbridge(line.split(' '), { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--version', async () => {
  expect(await swiftbridge(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.concurrent.each(['run', 'build', 'check', 'header', 'api', 'wrap', 'lsp', 'explain'])(
  '%s --help has examples',
  async (command) => {
    const { status, stdout } = await swiftbridge([command, '--help']);
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  swiftbridge ${command}`);
  },
);

test('a closed pipe ends quietly', async () => {
  const { stdout, stderr } = await execute(
    'sh',
    ['-c', '"$0" "$1" check noisy.swift | head -n 1', process.execPath, CLI],
    { cwd },
  );
  expect([stdout, stderr]).toEqual(['noisy.swift:1:1: warning: a warning [warning-directive]\n', '']);
});
