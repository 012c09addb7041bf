import { ruleNamed } from '../rules';
import type { Diagnostic, Fix } from '../source/diagnostic';
import type { SourceFile } from '../source/file';
import { unknownRuleMessage } from './levels';

const MARKER = 'swiftbridge-ignore';
const COMMENT = /\/\/[ \t]*swiftbridge-ignore(?![\w-]):?((?:[ \t]*[a-z][\w-]*[ \t]*,)*[ \t]*[a-z][\w-]*)?/g;
const NEVER_IGNORED = new Set(['syntax', 'internal-error', 'unreadable-file']);

interface IgnoreComment {
  readonly codes: readonly string[];
  readonly start: number;
  readonly end: number;
  readonly firstLine: number;
  readonly lastLine: number;
}

export function canBeIgnored({ code }: Diagnostic): boolean {
  return !NEVER_IGNORED.has(code);
}

/** Drops what `// swiftbridge-ignore CODE` covers, and warns of such a comment that names no known code. */
export function withoutIgnored(
  diagnostics: readonly Diagnostic[],
  files: readonly SourceFile[],
  mayIgnore: (diagnostic: Diagnostic) => boolean,
): Diagnostic[] {
  const comments = new Map(files.filter(({ text }) => text.includes(MARKER)).map((file) => [file, commentsOf(file)]));
  const kept = diagnostics.filter((diagnostic) => {
    const { file, start } = diagnostic.location;
    const { line } = file.positionAt(start);
    const covers = (each: IgnoreComment): boolean =>
      each.firstLine <= line && line <= each.lastLine && each.codes.includes(diagnostic.code);
    return !(comments.get(file)?.some(covers) && canBeIgnored(diagnostic) && mayIgnore(diagnostic));
  });
  const reported = new Set(diagnostics.map(({ code }) => code));
  for (const [file, all] of comments) {
    for (const { codes, start, end } of all) {
      const messages = codes.filter((code) => !ruleNamed(code) && !reported.has(code)).map(unknownRuleMessage);
      if (codes.length === 0) messages.push(`name what to ignore, as in '// ${MARKER} opaque-box'`);
      for (const message of messages)
        kept.push({ severity: 'warning', code: 'bad-ignore', message, location: { file, start, end } });
    }
  }
  return kept;
}

function commentsOf(file: SourceFile): IgnoreComment[] {
  return [...file.text.matchAll(COMMENT)].flatMap((match) => {
    const { line, column } = file.positionAt(match.index);
    const before = file.lineText(line).slice(0, column - 1);
    if (isInString(before)) return [];
    let lastLine = line;
    if (before.trim() === '') {
      // On a line of its own it covers the next code, past other comments and attributes.
      do lastLine++;
      while (/^\s*(\/\/.*|(@\w+(\([^()]*\))?\s*)+)$/.test(file.lineText(lastLine)));
    }
    const codes = match[1]?.split(',').map((code) => code.trim()) ?? [];
    return [{ codes, start: match.index, end: match.index + match[0].length, firstLine: line, lastLine }];
  });
}

function isInString(lineSoFar: string): boolean {
  return lineSoFar.replace(/"(\\.|[^"\\])*"|\/\/.*/g, '').includes('"');
}

export function ignoreFixOf({ code, location: { file, start } }: Diagnostic): Fix {
  const { line } = file.positionAt(start);
  const offset = file.offsetAt({ line, column: 1 });
  const indentation = /^\s*/.exec(file.lineText(line))?.[0] ?? '';
  const text = `${indentation}// ${MARKER} ${code}${file.lineEnd}`;
  return { title: `Ignore ${code} here`, edits: [{ location: { file, start: offset, end: offset }, text }] };
}
