import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkIn, CLI, execute, folderWith, ROOT, swiftbridge } from '../support/cli';
import { AMBIGUOUS, BOX, bridge } from '../support/samples';

function exampleOf(page: string, language: string): string {
  const example = new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(readFileSync(join(ROOT, 'docs', page), 'utf8'));
  if (!example) throw new Error(`${page} has no ${language} example`);
  return example[1];
}

const FILES = {
  'swiftbridge.json': exampleOf('check.md', 'jsonc'),
  'Sources/Money/Price.swift': BOX + bridge('Price'),
  'Sources/Shop/Shop.swift': 'import Money\n#if SHOP\nlet price: Price? = nil\n#endif\n',
  'Sources/Shop/Previews/Broken.swift': 'let',
  'Sources/Shop/Broken.generated.swift': 'let',
};

test('the configuration in check.md', async () => {
  expect(await checkIn(folderWith(FILES))).toMatchObject({ found: [], summary: { files: 2, bridges: 1 } });
});

test('the commands in check.md', async () => {
  const script = `set -e; swiftbridge() { "$NODE" "$CLI" "$@"; }\n${exampleOf('check.md', 'sh')}`;
  const cwd = folderWith({ ...FILES, 'Price.swift': BOX });
  const { status, stdout } = await execute('sh', ['-c', script], { cwd, env: { NODE: process.execPath, CLI } });
  expect([status, stdout.match(/no problems/g)?.length]).toEqual([0, 3]);
});

test('the problem matcher in editors.md reads the text report', async () => {
  const { pattern } = JSON.parse(exampleOf('editors.md', 'json')).tasks[0].problemMatcher;
  const { stdout } = await swiftbridge(['check'], { cwd: folderWith({ 'a.swift': AMBIGUOUS }) });
  const matches = [...stdout.matchAll(new RegExp(pattern.regexp, 'gm'))];
  expect(matches.map((match) => ['file', 'line', 'severity', 'code'].map((part) => match[pattern[part]]))).toEqual([
    ['a.swift', '4', 'error', 'ambiguous-bridge'],
  ]);
});
