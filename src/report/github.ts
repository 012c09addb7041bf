import type { Diagnostic } from '../source/diagnostic';
import { jsonLocationOf } from './json';

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);

const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function renderGitHub(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(annotationOf).join('');
}

function annotationOf({ severity, code, message, location, notes = [], fixes = [] }: Diagnostic): string {
  const { file, range } = jsonLocationOf(location);
  const { start, end } = range;
  // GitHub takes columns only for a range within one line.
  const columns = start.line === end.line ? { col: start.column, endColumn: end.column } : {};
  const properties = Object.entries({ file, line: start.line, endLine: end.line, ...columns, title: code });
  const lines = [
    message,
    ...notes.map(
      ({ location: { file, start }, message }) => `${file.path}:${file.positionAt(start).line}: note: ${message}`,
    ),
    ...fixes.map(({ title }) => `fix: ${title}`),
  ];
  const written = properties.map(([key, value]) => `${key}=${escapeProperty(String(value))}`).join(',');
  return `::${severity} ${written}::${escapeData(lines.join('\n'))}\n`;
}
