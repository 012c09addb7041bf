import type { Location } from '../source/file';
import type { JsonLocation, JsonReport } from './json-types';
import type { Report } from './report';

export function jsonLocationOf({ file, start, end }: Location): JsonLocation {
  return { file: file.path, range: { start: file.positionAt(start), end: file.positionAt(end) } };
}

export function jsonReportOf({ diagnostics, summary }: Report): JsonReport {
  return {
    version: 1,
    diagnostics: diagnostics.map(({ location, severity, code, message, notes = [], fixes = [] }) => {
      const { file, range } = jsonLocationOf(location);
      return {
        file,
        severity,
        code,
        message,
        range,
        notes: notes.map((note) => ({ ...jsonLocationOf(note.location), message: note.message })),
        fixes: fixes.map(({ title, edits }) => ({
          title,
          edits: edits.map((edit) => ({ ...jsonLocationOf(edit.location), text: edit.text })),
        })),
      };
    }),
    summary,
  };
}
