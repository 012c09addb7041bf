import ts from 'typescript';

const ROOT = '/emitted';
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  types: [],
};

let current = new Map<string, string>();

// One service for all folders, which reads TypeScript's own library and our runtime only once.
const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => ROOT,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [...current.keys()],
  getScriptVersion: (path) => current.get(path) ?? '',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(current.get(path) ?? ts.sys.readFile(path) ?? ''),
  fileExists: (path) => current.has(path) || ts.sys.fileExists(path),
  readFile: (path) => current.get(path) ?? ts.sys.readFile(path),
});

/** What `tsc --strict` says of the generated files of an output folder. */
export function typeErrorsIn(files: ReadonlyMap<string, string>): string[] {
  const scripts = [...files].filter(([name]) => name.endsWith('.ts'));
  current = new Map(scripts.map(([name, text]) => [`${ROOT}/${name}`, text]));
  return [...current.keys()]
    .filter((path) => !path.startsWith(`${ROOT}/runtime/`))
    .flatMap((path) => [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)])
    .map(({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}
