import * as lsp from 'vscode-languageserver/node';
import { describeFailure } from '../driver/errors';
import { SOURCE_EXTENSION } from '../driver/files';
import { canBeIgnored, ignoreFixOf } from '../driver/ignore-comments';
import type { Request } from '../driver/project';
import { noteChange, watchWorkspace } from '../driver/watch';
import { Workspace, type Depth } from '../driver/workspace';
import { hoverAt } from '../emit/api';
import type { Diagnostic } from '../source/diagnostic';
import { SourceFile } from '../source/file';
import { Conversions, offsetOf, rangeOf } from './conversions';
import { Publisher, type Editor } from './publisher';

/** What the server knows of one editor's project, and its answers. */
export class Session implements Editor {
  private readonly workspace: Workspace;
  private readonly publisher: Publisher;
  private readonly convert: Conversions;
  /** The version of each open file, the most recently edited last. */
  private readonly versions = new Map<string, number>();
  /** For each file with diagnostics, the JSON that the editor last got. */
  private readonly published = new Map<string, string>();
  private lastFailure: string | undefined;

  constructor(
    private readonly connection: lsp.Connection,
    root: string,
    request: Request & Depth,
  ) {
    this.workspace = new Workspace(request, request);
    this.publisher = new Publisher(this.workspace, this);
    this.convert = new Conversions(root);
  }

  watchDisk(): Promise<void> {
    return watchWorkspace(this.workspace, [], {
      onChange: () => this.refresh(),
      onError: (error) => this.showFailure(error),
    });
  }

  refresh(): void {
    this.publisher.restart();
  }

  edited(uri: string, version: number, text: string): void {
    const path = this.convert.pathOf(uri);
    if (path === undefined || !SOURCE_EXTENSION.test(path)) return;
    this.versions.delete(path);
    this.versions.set(path, version);
    this.workspace.open(new SourceFile(path, text));
    this.publisher.restart(path);
  }

  closed(uri: string): void {
    const path = this.convert.pathOf(uri);
    if (path === undefined || !this.versions.delete(path)) return;
    this.workspace.close(path);
    this.refresh();
  }

  changedOnDisk(changes: readonly lsp.FileEvent[]): void {
    for (const { uri, type } of changes) {
      const path = this.convert.pathOf(uri);
      if (path !== undefined) noteChange(this.workspace, path, type !== lsp.FileChangeType.Changed);
    }
    this.refresh();
  }

  codeActions({ textDocument, range }: lsp.CodeActionParams): lsp.CodeAction[] | undefined {
    return this.answer(textDocument.uri, (path) =>
      this.publisher.diagnosticsOf(path).flatMap((diagnostic) => {
        const { file, start, end } = diagnostic.location;
        if (end < offsetOf(file, range.start) || start > offsetOf(file, range.end)) return [];
        const fixes = [...(diagnostic.fixes ?? []), ...(canBeIgnored(diagnostic) ? [ignoreFixOf(diagnostic)] : [])];
        return fixes.map((fix) => this.convert.quickFix(fix, diagnostic));
      }),
    );
  }

  /** What there is to say about a place, and where its definition is. */
  inspect({
    textDocument,
    position,
  }: lsp.TextDocumentPositionParams): { hover: lsp.Hover; definition?: lsp.Location } | undefined {
    return this.answer(textDocument.uri, (path) => {
      const file = this.workspace.moduleOf(path).module.files.find(({ source }) => source.path === path);
      const found = file && hoverAt(file, offsetOf(file.source, position));
      if (!found) return undefined;
      const hover = {
        contents: { kind: lsp.MarkupKind.Markdown, value: found.markdown },
        range: rangeOf(file.source, found.span),
      };
      return { hover, definition: found.definition && this.convert.location(found.definition) };
    });
  }

  private answer<Answer>(uri: string, question: (path: string) => Answer): Answer | undefined {
    const path = this.convert.pathOf(uri);
    try {
      return path?.endsWith('.swift') ? question(path) : undefined;
    } catch (error) {
      this.showFailure(error);
      return undefined;
    }
  }

  openPaths(): string[] {
    return [...this.versions.keys()].reverse();
  }

  publish(path: string, found: readonly Diagnostic[], isForced: boolean): void {
    const diagnostics = found.map((diagnostic) => this.convert.diagnostic(diagnostic));
    const json = JSON.stringify(diagnostics);
    if (!isForced && json === (this.published.get(path) ?? '[]')) return;
    if (found.length > 0) this.published.set(path, json);
    else this.published.delete(path);
    void this.connection.sendDiagnostics({
      uri: this.convert.uriOf(path),
      version: this.versions.get(path),
      diagnostics,
    });
  }

  keepOnly(paths: ReadonlySet<string>): void {
    for (const path of [...this.published.keys()]) if (!paths.has(path)) this.publish(path, [], false);
    // The whole project has been checked, so whatever was wrong has been put right.
    this.lastFailure = undefined;
  }

  /** Once, not at every keystroke. */
  showFailure(error: unknown): void {
    const message = `swiftbridge: ${describeFailure(error)}`;
    if (message !== this.lastFailure) {
      void this.connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Error, message });
    }
    this.lastFailure = message;
  }
}
