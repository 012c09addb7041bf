import type { Diagnostic } from '../../src/source/diagnostic';
import type { SourceFile } from '../../src/source/file';
import { LIMITS } from '../../src/source/limits';
import { DEFAULT_LANGUAGE_OPTIONS, type LanguageOptions } from '../../src/syntax/options';
import type { ParsedFile } from '../../src/syntax/tree';
import { matchBrackets } from './brackets';
import { Directives } from './directives';
import { NestingError } from './errors';
import { $ } from './parser';
import { sourceFile } from './rules/statements';
import { scan } from './scanner';
import type { Problem } from './scanner/cursor';

export function parseSwift(source: SourceFile, options: LanguageOptions = DEFAULT_LANGUAGE_OPTIONS): ParsedFile {
  try {
    const { tokens, problems } = scan(source.text);
    const directives = new Directives(source, tokens, options);
    const active = directives.activeTokens();
    matchBrackets(active);
    const found = [...problems, ...directives.problems];
    $.begin(source.text, active, options, found);
    const statements = sourceFile.call($);
    const diagnostics = [...syntaxErrors(source, found), ...directives.messages];
    return { source, statements, diagnostics, inactiveNames: directives.inactiveNames };
  } catch (error) {
    // A caller with little stack left runs out of it before the limit is reached. Chevrotain's own clean-up may
    // then fail with a range error of another kind.
    const needsMoreStack = error instanceof RangeError;
    const nesting = needsMoreStack ? new NestingError($.start) : error;
    if (!(nesting instanceof NestingError)) throw error;
    const start = Math.min(nesting.offset, source.text.length);
    const problem = { start, end: Math.min(start + 1, source.text.length), message: nesting.message };
    const statements = [{ kind: 'errorDeclaration', start: 0, end: source.text.length } as const];
    return { source, statements, diagnostics: [{ ...syntaxErrors(source, [problem])[0], needsMoreStack }] };
  }
}

/** Only the first error found on a line is kept, for the others nearly always follow from it. */
function syntaxErrors(source: SourceFile, problems: readonly Problem[]): Diagnostic[] {
  const byLine = new Map<number, Problem>();
  for (const problem of problems) {
    const { line } = source.positionAt(problem.start);
    if (!byLine.has(line) && byLine.size < LIMITS.syntaxErrorsPerFile) byLine.set(line, problem);
  }
  return [...byLine.values()]
    .sort((a, b) => a.start - b.start)
    .map((problem) => ({
      severity: 'error',
      code: 'syntax',
      message: problem.message,
      location: source.locate(problem),
    }));
}
