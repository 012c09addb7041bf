import { readFileSync, writeFileSync } from 'node:fs';
import type { Diagnostic, Edit } from '../source/diagnostic';
import { decode, encode } from '../source/encoding';
import type { SourceFile } from '../source/file';
import { orUsageError } from './errors';

function overlap({ location: a }: Edit, { location: b }: Edit): boolean {
  return a.file === b.file && ((a.start < b.end && b.start < a.end) || a.start === b.start);
}

/** The files as the safe fixes leave them. A fix that collides with an earlier one waits for the next round. */
export function applySafeFixes(diagnostics: readonly Diagnostic[]): { texts: Map<SourceFile, string>; count: number } {
  const edits: Edit[] = [];
  let count = 0;
  for (const { fixes } of diagnostics) {
    const fix = fixes?.find(({ isSafe }) => isSafe);
    if (!fix || fix.edits.some((edit) => edits.some((taken) => overlap(edit, taken)))) continue;
    edits.push(...fix.edits);
    count++;
  }
  const texts = new Map<SourceFile, string>();
  for (const { location, text } of edits.sort((a, b) => b.location.start - a.location.start)) {
    const { file, start, end } = location;
    const before = texts.get(file) ?? file.text;
    texts.set(file, before.slice(0, start) + text.replace(/\r?\n/g, file.lineEnd) + before.slice(end));
  }
  return { texts, count };
}

/** Keeps the file's encoding. Returns false, and writes nothing, if the file has changed since it was read. */
export function rewrite(file: SourceFile, text: string): boolean {
  return orUsageError(`write '${file.path}'`, () => {
    const onDisk = decode(readFileSync(file.path));
    if (onDisk.text === file.text) writeFileSync(file.path, encode({ ...onDisk, text }));
    return onDisk.text === file.text;
  });
}
