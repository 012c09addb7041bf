import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES, rulesManual, type Rule } from '../../src/rules';
import { ROOT, checkIn, folderWith } from '../support/cli';

test('docs/rules.md is current; `npm run docs` writes it', () => {
  const path = join(ROOT, 'docs', 'rules.md');
  if (process.env.UPDATE_DOCS) writeFileSync(path, rulesManual());
  expect(readFileSync(path, 'utf8')).toBe(rulesManual());
});

async function codesIn({ swift, header }: Rule['wrong'], { code }: Rule): Promise<string[]> {
  const headers: Record<string, string> = header
    ? { 'Example.h': `#import <Foundation/Foundation.h>\n${header}\n` }
    : {};
  const folder = folderWith({ 'Example.swift': `import Foundation\n${swift}\n`, ...headers });
  const { diagnostics } = await checkIn(folder, '.', '--warn', code);
  return diagnostics.map((diagnostic) => diagnostic.code);
}

test.concurrent.each(RULES.map((rule) => [rule.code, rule] as const))('the page of %s is true', async (code, rule) => {
  expect(await codesIn(rule.wrong, rule)).toEqual([code]);
  expect(await codesIn(rule.right, rule)).toEqual([]);
});
