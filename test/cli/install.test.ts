import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, folderWith, ROOT } from '../support/cli';

const PROGRAM = join(ROOT, 'fixtures/boundary/basic-class');
const INSTALL_MILLISECONDS = 600_000;

async function outputOf(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await execute(command, args, { cwd });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Packing and installing both build, which must not happen under the other tests' feet. */
function copyOfCheckout(): string {
  const copy = folderWith();
  const left = ['.git', 'node_modules', 'dist', 'fixtures', 'test'];
  for (const name of readdirSync(ROOT).filter((each) => !left.includes(each))) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  return copy;
}

async function projectThatInstalls(specifier: string): Promise<string> {
  const project = folderWith({ 'package.json': '{ "private": true, "type": "module" }' });
  await outputOf(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  return project;
}

async function expectProgramToRun(project: string): Promise<void> {
  const output = await outputOf(
    project,
    join(project, 'node_modules/.bin/swiftbridge'),
    'run',
    PROGRAM,
    '--module-name',
    'Kit',
  );
  expect(output).toBe(readFileSync(join(PROGRAM, 'expected.out'), 'utf8'));
}

describe("installed from npm pack's file", () => {
  let project: string;

  beforeAll(async () => {
    const copy = copyOfCheckout();
    cpSync(join(ROOT, 'dist'), join(copy, 'dist'), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    const archive = (await outputOf(copy, 'npm', 'pack', '--silent')).trim();
    project = await projectThatInstalls(join(copy, archive));
  }, INSTALL_MILLISECONDS);

  test('it runs a program with an Objective-C side', () => expectProgramToRun(project));

  test('it holds only what it needs', () => {
    const installed = join(project, 'node_modules/swiftbridge');
    expect(readdirSync(installed).sort()).toEqual([
      'LICENSE',
      'README.md',
      'bin',
      'dist',
      'docs',
      'package.json',
      'schemas',
    ]);
    expect(readdirSync(join(installed, 'bin'))).not.toContain('setup.js');
  });

  test("the manual's example of the library type-checks, and prints what its comments say", async () => {
    const example = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/node.md'), 'utf8'))?.[1] ?? '';
    writeFileSync(join(project, 'example.js'), example);
    const said = [...example.matchAll(/\/\/ (.*\n)/g)].map((comment) => comment[1]).join('');
    expect(await outputOf(project, process.execPath, 'example.js')).toBe(said);
    const flags = ['--strict', '--noEmit', '--allowJs', '--checkJs', '--module', 'nodenext'];
    await outputOf(project, join(ROOT, 'node_modules/.bin/tsc'), ...flags, 'example.js');
  });
});

test(
  'installed from a git URL, it runs a program with an Objective-C side',
  async () => {
    const copy = copyOfCheckout();
    await outputOf(copy, 'git', 'init', '--quiet');
    await outputOf(copy, 'git', 'add', '.');
    await outputOf(
      copy,
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--quiet',
      '-m',
      'Copy',
    );
    await expectProgramToRun(await projectThatInstalls(`git+file://${copy}`));
  },
  INSTALL_MILLISECONDS,
);
