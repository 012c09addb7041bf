// A code block that starts with a file name in a comment is that file. A `console` block is run among the page's files.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, execute, folderWith, ROOT } from './support/cli';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

function blocksOf(page: string) {
  return [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```$/gm)].map(([, language, text]) => ({ language, text }));
}

function filesOf(page: string) {
  return Object.fromEntries(
    blocksOf(page).flatMap(({ text }) => {
      const name = /^\/\/ ([\w/.-]+\.\w+)\n/.exec(text)?.[1];
      return name ? [[name, text]] : [];
    }),
  );
}

function commandsOf(page: string) {
  return blocksOf(page)
    .filter(({ language }) => language === 'console')
    .flatMap(({ text }) => [...text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)])
    .map(([, command, output]) => ({ command, output }));
}

test.concurrent.each(pages.filter((page) => commandsOf(page).length > 0))('the examples of %s', async (page) => {
  const cwd = folderWith(filesOf(page));
  const env = { NODE: process.execPath, CLI, PATH: `${join(ROOT, 'node_modules', '.bin')}:${process.env.PATH}` };
  for (const { command, output } of commandsOf(page)) {
    const script = `swiftbridge() { "$NODE" "$CLI" "$@"; }; { ${command}\n} 2>&1`;
    const { stdout } = await execute('sh', ['-c', script], { cwd, env });
    expect({ command, output: stdout.trimEnd() }).toEqual({ command, output: output.trimEnd() });
  }
});

test.each(pages)('the links of %s lead to files', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});
