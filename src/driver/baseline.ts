import { writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import * as v from 'valibot';
import type { Diagnostic } from '../source/diagnostic';
import { compareText } from '../source/text';
import { orUsageError } from './errors';
import { canBeIgnored } from './ignore-comments';
import { readJson } from './json-file';

const BASELINE = v.strictObject({
  version: v.literal(1),
  entries: v.array(v.strictObject({ file: v.string(), code: v.string(), source: v.string(), count: v.number() })),
});

type Entry = v.InferOutput<typeof BASELINE>['entries'][number];

/** A finding is known by the text of its line rather than by its number, so that lines may move. */
function entryOf({ code, location: { file, start } }: Diagnostic, baselinePath: string): Entry {
  const source = file.lineText(file.positionAt(start).line).trim().replace(/\s+/g, ' ');
  return { file: relative(dirname(baselinePath), file.path), code, source, count: 0 };
}

const keyOf = ({ file, code, source }: Entry): string => JSON.stringify([file, code, source]);

/** Returns how many findings it recorded. */
export function writeBaseline(path: string, diagnostics: readonly Diagnostic[]): number {
  const entries = new Map<string, Entry>();
  const recorded = diagnostics.filter(canBeIgnored);
  for (const diagnostic of recorded) {
    const entry = entryOf(diagnostic, path);
    entries.set(keyOf(entry), { ...entry, count: (entries.get(keyOf(entry))?.count ?? 0) + 1 });
  }
  const sorted = [...entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => entry);
  orUsageError(`write '${path}'`, () =>
    writeFileSync(path, `${JSON.stringify({ version: 1, entries: sorted }, null, 2)}\n`),
  );
  return recorded.length;
}

export function withoutBaseline(diagnostics: readonly Diagnostic[], path: string): Diagnostic[] {
  const remaining = new Map(readJson(path, BASELINE).entries.map((entry) => [keyOf(entry), entry.count]));
  return diagnostics.filter((diagnostic) => {
    const key = keyOf(entryOf(diagnostic, path));
    const count = remaining.get(key) ?? 0;
    remaining.set(key, count - 1);
    return count <= 0 || !canBeIgnored(diagnostic);
  });
}
