import { parseSwift } from '../../grammar/swift';
import { SourceFile } from '../../src/source/file';
import { DEFAULT_LANGUAGE_OPTIONS, type LanguageOptions } from '../../src/syntax/options';
import type { ParsedFile } from '../../src/syntax/tree';

export function parse(text: string, options: Partial<LanguageOptions> = {}): ParsedFile {
  return parseSwift(new SourceFile('test.swift', text), { ...DEFAULT_LANGUAGE_OPTIONS, ...options });
}

/** Each as `line:column message`. */
export function errorsOf({ source, diagnostics }: ParsedFile): string[] {
  return diagnostics.map(
    ({ location, message }) => `${Object.values(source.positionAt(location.start)).join(':')} ${message}`,
  );
}

/** A tree on one line: `kind(children)`, with flags by name, and without spans or empty fields. */
export function outline(node: unknown): string {
  if (Array.isArray(node)) return node.map(outline).join(', ');
  if (typeof node !== 'object' || node === null) return String(node);
  const { kind, ...fields } = node as Record<string, unknown>;
  const parts = Object.entries(fields).flatMap(([key, value]) => {
    if (['start', 'end', 'operatorSpan'].includes(key) || !value) return [];
    const part = value === true ? key : outline(value);
    return part === '' ? [] : [Array.isArray(value) && value.length > 1 ? `[${part}]` : part];
  });
  const isPlain =
    kind === undefined ||
    kind === 'expression' ||
    (/^(identifier|namedType|integerLiteral)$/.test(String(kind)) && parts.length === 1);
  return isPlain ? parts.join(' ') : parts.length === 0 ? String(kind) : `${kind}(${parts.join(' ')})`;
}

/** The outline of code that must parse. */
export function outlineOf(text: string, options?: Partial<LanguageOptions>): string {
  const parsed = parse(text, options);
  expect(errorsOf(parsed)).toEqual([]);
  return outline(parsed.statements);
}
