import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';

/** An editor, as far as the real server can tell through its standard input and output. */
export class Client {
  readonly messages: string[] = [];
  readonly process;
  private readonly connection: lsp.MessageConnection;
  private readonly published = new Map<string, lsp.PublishDiagnosticsParams>();
  private version = 0;
  private wake = (): void => {};

  constructor(private readonly root: string) {
    const cli = join(__dirname, '..', '..', 'bin', 'swiftbridge.js');
    this.process = spawn(process.execPath, [cli, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = lsp.createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', (parameters: lsp.PublishDiagnosticsParams) => {
      this.published.set(parameters.uri, parameters);
      this.wake();
    });
    this.connection.onNotification('window/showMessage', ({ message }: lsp.ShowMessageParams) => {
      this.messages.push(message);
      this.wake();
    });
    this.connection.listen();
  }

  async start(): Promise<this> {
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: this.uri(''),
      capabilities: {},
    });
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  /** Gives the server's exit status. */
  async stop(): Promise<number> {
    const exit = once(this.process, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [status] = await exit;
    this.connection.dispose();
    return status;
  }

  uri(name: string): string {
    return pathToFileURL(join(this.root, name)).href;
  }

  /** `open` and `edit` give the diagnostics of the new text. */
  open(name: string, text: string): Promise<lsp.Diagnostic[]> {
    return this.send('didOpen', name, (document) => ({ textDocument: { ...document, languageId: 'swift', text } }));
  }

  edit(name: string, text: string, range?: lsp.Range): Promise<lsp.Diagnostic[]> {
    return this.send('didChange', name, (textDocument) => ({ textDocument, contentChanges: [{ range, text }] }));
  }

  close(name: string): Promise<void> {
    return this.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  ask<Answer>(method: string, name: string, parameters: object): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uri(name) },
      ...parameters,
    });
  }

  diagnostics(name: string): lsp.Diagnostic[] {
    return this.published.get(this.uri(name))?.diagnostics ?? [];
  }

  /** Waits until the file's diagnostics have exactly these codes. */
  untilCodes(name: string, ...codes: string[]): Promise<void> {
    return this.until(() => String(this.diagnostics(name).map(({ code }) => code)) === String(codes));
  }

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) await new Promise<void>((resolve) => (this.wake = resolve));
  }

  private async send(
    method: string,
    name: string,
    parametersOf: (document: object) => object,
  ): Promise<lsp.Diagnostic[]> {
    const document = { uri: this.uri(name), version: ++this.version };
    await this.connection.sendNotification(`textDocument/${method}`, parametersOf(document));
    await this.until(() => this.published.get(document.uri)?.version === document.version);
    return this.diagnostics(name);
  }
}
