import { createColors } from 'picocolors';
import type { Diagnostic, Fix } from '../source/diagnostic';
import type { Location } from '../source/file';
import { count } from '../source/text';
import type { Summary } from './json-types';

type Colours = ReturnType<typeof createColors>;

/** Characters of a long line that are shown on either side of where a range starts. */
const EXCERPT_REACH = 120;

/** Each diagnostic opens with `file:line:column: severity:`, which Xcode and editors pick up. */
export function renderText(diagnostics: readonly Diagnostic[], hasColour: boolean): string {
  const colours = createColors(hasColour);
  return diagnostics.map((diagnostic) => `${linesOf(diagnostic, colours).join('\n')}\n\n`).join('');
}

export function renderSummary({ files, bridges, errors, warnings }: Summary): string {
  const problems = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')].filter(Boolean);
  const checked = bridges > 0 ? `${count(files, 'file')} and ${count(bridges, 'bridge')}` : count(files, 'file');
  return `Checked ${checked}: ${problems.join(', ') || 'no problems'}.\n`;
}

function linesOf(
  { severity, code, message, location, notes = [], fixes = [] }: Diagnostic,
  colours: Colours,
): string[] {
  const { bold, dim, cyan } = colours;
  const tint = severity === 'error' ? colours.red : colours.yellow;
  return [
    `${bold(placeOf(location))} ${bold(tint(`${severity}:`))} ${bold(printable(message))} ${dim(`[${code}]`)}`,
    ...excerptOf(location, tint, colours),
    ...notes.flatMap((note) => [
      `${bold(placeOf(note.location))} ${bold(cyan('note:'))} ${printable(note.message)}`,
      ...excerptOf(note.location, cyan, colours),
    ]),
    ...fixes.flatMap((fix) => fixLinesOf(fix, colours)),
  ];
}

/** `file:line:column:` */
export function placeOf({ file, start }: Location): string {
  const { line, column } = file.positionAt(start);
  return `${printable(file.path)}:${line}:${column}:`;
}

/** Control characters in a source file must not reach the terminal, or begin a line of their own. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, '\uFFFD');
}

/** Blanks that take as many cells as `text`. */
function blanksFor(text: string): string {
  return text.replace(/[^\t]/gu, (character) => {
    if (/[\p{M}\p{Cf}]/u.test(character)) return '';
    return /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(character)
      ? '  '
      : ' ';
  });
}

/** The line on which a range starts, cut into what precedes the range, the range, and what follows. */
function splitLine({ file, start, end }: Location): { line: number; before: string; inside: string; after: string } {
  const { line, column } = file.positionAt(start);
  const text = file.lineText(line);
  const from = column - 1;
  const to = from + Math.min(end - start, EXCERPT_REACH);
  return {
    line,
    before: printable((from > EXCERPT_REACH ? '…' : '') + text.slice(Math.max(0, from - EXCERPT_REACH), from)),
    inside: printable(text.slice(from, to)),
    after: printable(text.slice(to, to + EXCERPT_REACH) + (text.length > to + EXCERPT_REACH ? '…' : '')),
  };
}

const gutter = (label: number | string, { dim }: Colours): string => dim(`${String(label).padStart(5)} |`);

function excerptOf(location: Location, tint: Colours['red'], colours: Colours): string[] {
  if (location.file.text === '') return [];
  const { line, before, inside, after } = splitLine(location);
  const underline = '^'.padEnd(blanksFor(inside).length, '~');
  return [
    `${gutter(line, colours)} ${before}${inside}${after}`,
    `${gutter('', colours)} ${blanksFor(before)}${tint(underline)}`,
  ];
}

function fixLinesOf({ title, edits }: Fix, colours: Colours): string[] {
  const heading = `  ${colours.green('fix:')} ${printable(title)}`;
  if (edits.length !== 1) return [heading];
  const [{ location, text }] = edits;
  if (/[\r\n]/.test(text + location.file.textOf(location)) || location.end - location.start > EXCERPT_REACH)
    return [heading];
  const { line, before, after } = splitLine(location);
  return [heading, `${gutter(line, colours)} ${before}${colours.green(printable(text))}${after}`];
}
