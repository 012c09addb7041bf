// A code block that starts with a file name in a comment is that file. Among a page's files, a `console` block must print
// what it shows, and a `sh` block must succeed.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, execute, folderWith, ROOT, type Outcome } from './support/cli';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** The blocks that are not run here, and why. */
const ELSEWHERE: Record<string, string> = {
  'docs/check.md yaml': 'needs GitHub',
  'docs/editors.md lua': 'needs Neovim',
  'docs/editors.md json': 'cli/reports.test.ts tries its pattern',
  'docs/node.md js': 'cli/install.test.ts runs it in an installed package',
  'docs/performance.md sh': 'takes minutes',
  'docs/rules.md swift': 'rules/manual.test.ts',
  'docs/rules.md objc': 'rules/manual.test.ts',
};

function blocksOf(page: string) {
  return [...textOf(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(([, language, text]) => ({
    language,
    text,
    fileName: /^\/\/ ([\w/.-]+\.\w+)\n/.exec(text)?.[1],
  }));
}

const examplesOf = (page: string) => blocksOf(page).filter(({ language }) => !ELSEWHERE[`${page} ${language}`]);

/** A shell in a project that has the page's files, and swiftbridge installed. */
function shellFor(page: string): (script: string) => Promise<Outcome> {
  const files = examplesOf(page).flatMap(({ fileName, text }) => (fileName ? [[fileName, text]] : []));
  const cwd = folderWith({ 'package.json': '{}', ...Object.fromEntries(files) });
  const commands = join(cwd, 'node_modules', '.bin');
  mkdirSync(commands, { recursive: true });
  symlinkSync(CLI, join(commands, 'swiftbridge'));
  const env = {
    PATH: `${commands}:${join(ROOT, 'node_modules', '.bin')}:${process.env.PATH}`,
    npm_config_offline: 'true',
    // As Xcode sets them.
    SRCROOT: join(cwd, 'Sources'),
    TARGET_NAME: 'Money',
    PRODUCT_MODULE_NAME: 'Money',
  };
  return (script) => execute('sh', ['-c', script], { cwd, env });
}

test.concurrent.each(pages.filter((page) => examplesOf(page).length > 0))('the examples of %s', async (page) => {
  const run = shellFor(page);
  for (const { language, text } of examplesOf(page).filter(({ fileName }) => !fileName)) {
    expect(['console', 'sh']).toContain(language);
    if (language === 'sh') expect({ text, ...(await run(`set -e\n${text}`)) }).toMatchObject({ status: 0 });
    for (const [, command, output] of text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout } = await run(`{ ${command}\n} 2>&1`);
      expect({ command, output: stdout.trimEnd() }).toEqual({ command, output: output.trimEnd() });
    }
  }
});

test.each(pages)('the links of %s lead to files', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});
