import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';
import { isInside } from '../driver/files';
import { packagePath } from '../driver/package';
import { ruleNamed } from '../rules';
import type { Diagnostic, Fix } from '../source/diagnostic';
import type { Location, SourceFile, Span } from '../source/file';

export function rangeOf(file: SourceFile, { start, end }: Span): lsp.Range {
  const positionAt = (offset: number): lsp.Position => {
    const { line, column } = file.positionAt(offset);
    return { line: line - 1, character: column - 1 };
  };
  return { start: positionAt(start), end: positionAt(end) };
}

export function offsetOf(file: SourceFile, { line, character }: lsp.Position): number {
  return file.offsetAt({ line: line + 1, column: character + 1 });
}

/** Turns our paths and diagnostics into the protocol's, and URIs back into paths. */
export class Conversions {
  /** Editors spell URIs in their own ways, and know their documents only by their own spelling. */
  private readonly spellings = new Map<string, string>();

  /** @param root The working folder as the editor names it, which may be through a symbolic link. */
  constructor(private readonly root: string) {}

  /** Nothing for a document that is no file. */
  pathOf(uri: string): string | undefined {
    if (!uri.startsWith('file:')) return undefined;
    const absolute = fileURLToPath(uri);
    const path = relative(isInside(absolute, this.root) ? this.root : '', absolute);
    this.spellings.set(path, uri);
    return path;
  }

  uriOf(path: string): string {
    return this.spellings.get(path) ?? pathToFileURL(resolve(this.root, path)).href;
  }

  location(location: Location): lsp.Location {
    const { path } = location.file;
    const libraryPath = packagePath('src', 'stdlib', path);
    const isLibrary = !isAbsolute(path) && !this.spellings.has(path) && !existsSync(path) && existsSync(libraryPath);
    return { uri: this.uriOf(isLibrary ? libraryPath : path), range: rangeOf(location.file, location) };
  }

  diagnostic({ location, severity, code, message, notes = [] }: Diagnostic): lsp.Diagnostic {
    return {
      range: rangeOf(location.file, location),
      severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
      source: 'swiftbridge',
      code,
      codeDescription: ruleNamed(code) && { href: `${pathToFileURL(packagePath('docs', 'rules.md')).href}#${code}` },
      message,
      relatedInformation: notes.map((note) => ({ location: this.location(note.location), message: note.message })),
    };
  }

  quickFix({ title, edits, isSafe }: Fix, diagnostic: Diagnostic): lsp.CodeAction {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const { location, text } of edits) {
      const { uri, range } = this.location(location);
      (changes[uri] ??= []).push({ range, newText: text });
    }
    const kind = lsp.CodeActionKind.QuickFix;
    return { title, kind, isPreferred: isSafe, diagnostics: [this.diagnostic(diagnostic)], edit: { changes } };
  }
}
