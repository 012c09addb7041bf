import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { statOf } from '../driver/files';
import { VERSION } from '../driver/package';
import type { Request } from '../driver/project';
import type { Depth } from '../driver/workspace';
import { Session } from './session';

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  hoverProvider: true,
  definitionProvider: true,
};

function rootOf({ workspaceFolders, rootUri, rootPath }: lsp.InitializeParams): string | undefined {
  const uri = workspaceFolders?.[0]?.uri ?? rootUri;
  const root = uri?.startsWith('file:') ? fileURLToPath(uri) : rootPath;
  return root && statOf(root)?.isDirectory() ? root : undefined;
}

/** Serves on standard input and output until the editor ends the process. */
export function serve(request: Request & Depth, changeFolder: (folder: string) => Promise<void>): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  let session: Session | undefined;

  connection.onInitialize(async (parameters) => {
    const root = rootOf(parameters);
    // From here on the project is what `check` finds there. Without a root, each file stands alone.
    if (root !== undefined) await changeFolder(root);
    session = new Session(connection, root ?? process.cwd(), { ...request, hasNoModules: root === undefined });
    // Editors differ in what they report of the disk, so we watch it ourselves as well.
    if (root !== undefined) await session.watchDisk();
    return { capabilities: CAPABILITIES, serverInfo: { name: 'swiftbridge', version: VERSION } };
  });
  connection.onInitialized(() => session?.refresh());
  connection.onDidChangeWatchedFiles(({ changes }) => session?.changedOnDisk(changes));
  connection.onCodeAction((parameters) => session?.codeActions(parameters) ?? []);
  connection.onHover((parameters) => session?.inspect(parameters)?.hover ?? null);
  connection.onDefinition((parameters) => session?.inspect(parameters)?.definition ?? null);
  documents.onDidChangeContent(({ document }) => session?.edited(document.uri, document.version, document.getText()));
  documents.onDidClose(({ document }) => session?.closed(document.uri));

  documents.listen(connection);
  connection.listen();
}
