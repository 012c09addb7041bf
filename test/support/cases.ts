import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli';

/** A file or folder under `fixtures/`, whose README describes the forms. */
export interface Case {
  readonly name: string;
  readonly input: string;
  readonly sources: readonly { readonly path: string; readonly text: string }[];
  readonly flags: readonly string[];
  /** What the program must say as it traps. */
  readonly trap?: string;
  expected(extension: string): string;
}

export function casesOf(suite: string): Case[] {
  const folder = join(ROOT, 'fixtures', suite);
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory() || entry.name.endsWith('.swift'))
    .map((entry) => {
      const input = join(folder, entry.name);
      const paths = entry.isDirectory()
        ? readdirSync(input, { recursive: true, encoding: 'utf8' }).map((name) => join(input, name))
        : [input];
      const sources = paths
        .filter((path) => /\.(swift|h|m)$/.test(path))
        .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
      const comment = (key: string): string | undefined =>
        new RegExp(`// ${key}: (.*)`).exec(sources.map(({ text }) => text).join('\n'))?.[1].trim();
      return {
        name: `${suite}/${entry.name.replace(/\.swift$/, '')}`,
        input,
        sources,
        flags: comment('flags')?.split(/\s+/) ?? [],
        trap: comment('traps')?.toLowerCase(),
        expected: (extension) =>
          readFileSync(
            entry.isDirectory() ? join(input, `expected${extension}`) : input.replace(/\.swift$/, extension),
            'utf8',
          ),
      };
    });
}

/** For `test.each`, whose `$name` would quote and shorten the title. */
export const named = (cases: Case[]): [string, Case][] => cases.map((each) => [each.name, each]);
