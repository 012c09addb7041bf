import { basename, join } from 'node:path';
import { generatedModule } from './generated';
import {
  node,
  peakMegabytes,
  printRatio,
  printRow,
  printSkipped,
  race,
  ROOT,
  scratchFile,
  swiftbridge,
} from './measure';

const PEER_PACKAGES = ['@ast-grep/napi', '@ast-grep/lang-swift'];
const PEER_MISSING = `npm install --no-save ${PEER_PACKAGES.join(' ')}`;

/** tree-sitter's Swift parser, over the same files as `check` is given. */
const PEER = `
  const { parse, registerDynamicLanguage } = require('@ast-grep/napi');
  const fs = require('node:fs');
  registerDynamicLanguage({ swift: require('@ast-grep/lang-swift') });
  for (const folder of process.argv.slice(1))
    for (const name of fs.readdirSync(folder, { recursive: true }))
      if (name.endsWith('.swift') && !/(^|\\/)Tests\\//.test(name)) parse('swift', fs.readFileSync(folder + '/' + name, 'utf8'));`;

function hasPeer(): boolean {
  try {
    return PEER_PACKAGES.every((name) => require.resolve(name));
  } catch {
    return false;
  }
}

const checkOf = (...args: string[]): string[] => ['check', '--exclude', 'Tests', ...args];

function raceThePeer(what: string, folders: string[], flags: string[], target: number): void {
  const ours = [swiftbridge(...checkOf(...folders, ...flags))];
  if (hasPeer()) printRatio(what, race(7, ours, [node('-e', PEER, ...folders)]), target);
  else printSkipped(what, `${race(1, ours)[0].toFixed(0)} ms; for the peer, ${PEER_MISSING}`);
}

export function benchParsing(folders: string[]): void {
  raceThePeer('check --syntax-only, against tree-sitter', folders, ['--syntax-only'], 0.67);
}

export function benchChecking(folders: string[]): void {
  for (const folder of folders) {
    raceThePeer(`check of ${basename(folder)}, against tree-sitter`, [folder], [], 1.5);
    printRow('  its peak memory', peakMegabytes(...checkOf(folder)), ' MB', 400);
  }
}

export function benchStartUp(): void {
  const file = join(ROOT, 'fixtures/diagnostics/ambiguous-bridge-same-class.swift');
  printRatio(
    'check of one small file, against node -e 0',
    race(11, [swiftbridge('check', file)], [node('-e', '0')]),
    4,
  );
}

export function benchScaling(): void {
  const terms = (count: number, separator: string): string =>
    Array.from({ length: count }, (_, n) => `${n} * a`).join(separator);
  const program = (name: string, count: number, value: string): string =>
    scratchFile(`${name}${count}.swift`, `let a = 2\nprint(${value})\n`);
  const kinds: [what: string, command: string, count: number, input: (count: number) => string][] = [
    ['a module', 'check', 100, generatedModule],
    ['an expression', 'run', 1000, (count) => program('sum', count, terms(count, ' + '))],
    ['an array literal', 'run', 5000, (count) => program('array', count, `[${terms(count, ', ')}].count`)],
  ];
  for (const [what, command, count, input] of kinds) {
    const inputs = [input(count * 10), input(count)];
    printRatio(
      `${command} of ${what} ten times the size`,
      race(1, ...inputs.map((each) => [swiftbridge(command, each)])),
      12,
    );
    printRatio(
      '  its peak memory',
      inputs.map((each) => peakMegabytes(command, each)),
      12,
      'MB',
    );
  }
}
