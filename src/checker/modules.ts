import { OperatorTable } from '../syntax/operators';
import type { LanguageOptions } from '../syntax/options';
import type * as syntax from '../syntax/tree';
import { declare } from './declarations/declare';
import { bodyHoldersOf, type LibraryIndex } from './library-index';
import type { Declaration, Extension, File, Module, Nominal, Program, ValueDeclaration } from './model/declarations';
import { isNominal, isValueDeclaration } from './model/inspect';
import type { Type } from './model/types';
import { append, cached, query } from './model/query';
import type { SourceFile } from '../source/file';

interface ModuleTables {
  readonly topLevel: Map<string, Declaration[]>;
  readonly extensions: Extension[];
  readonly imports: Set<string>;
  readonly reexports: Set<string>;
  readonly inactiveNames: Set<string>;
  /** The files of an indexed module, made when one of their declarations is first read. */
  readonly indexedFiles: Map<SourceFile, File>;
  readonly indexedDeclarations: Map<syntax.Declaration, (Declaration | Extension)[]>;
}

const tablesOf = query<Module, ModuleTables>(() => ({
  topLevel: new Map(),
  extensions: [],
  imports: new Set(),
  reexports: new Set(),
  inactiveNames: new Set(),
  indexedFiles: new Map(),
  indexedDeclarations: new Map(),
}));

const revisionOf = query<Program, { count: number }>(() => ({ count: 0 }));

/** A query whose answer a module or a file that is added later can change. */
export function revisable<Key extends object, Value>(
  programOfKey: (key: Key) => Program,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, { revision: { count: number }; count: number; value: Value }>();
  return (key) => {
    const known = cache.get(key);
    if (known && known.count === known.revision.count) return known.value;
    const revision = revisionOf(programOfKey(key));
    const value = compute(key);
    cache.set(key, { revision, count: revision.count, value });
    return value;
  };
}

export function createProgram(options: LanguageOptions): Program {
  return { options, modules: [], findings: new Map() };
}

export function addModule(
  program: Program,
  name: string,
  { isLibrary = false, index }: { isLibrary?: boolean; index?: LibraryIndex } = {},
): Module {
  const module: Module = { name, program, isLibrary, files: [], index };
  program.modules.push(module);
  revisionOf(program).count++;
  return module;
}

export interface FileOptions {
  readonly isScript?: boolean;
  readonly isGenerated?: boolean;
  /** For a generated file: names for types that have no spelling there. */
  readonly aliases?: ReadonlyMap<string, Type>;
}

export function addFile(
  module: Module,
  { source, statements, diagnostics, inactiveNames }: syntax.ParsedFile,
  { isScript = false, isGenerated = false, aliases = new Map() }: FileOptions = {},
): File {
  const file: File = {
    kind: 'file',
    module,
    source,
    statements,
    syntaxDiagnostics: diagnostics,
    isScript,
    isGenerated,
  };
  module.files.push(file);
  const tables = tablesOf(module);
  for (const declaration of declarationsOfFile(file)) {
    if (declaration.kind === 'extension') tables.extensions.push(declaration);
    else append(tables.topLevel, declaration.name, declaration);
  }
  inactiveNames?.forEach((name) => tables.inactiveNames.add(name));
  for (const [name, target] of aliases) {
    const nameSpan = { start: 0, end: 0 };
    append(tables.topLevel, name, {
      kind: 'typealias',
      name,
      nameSpan,
      parent: file,
      file,
      attributes: [],
      modifiers: [],
      target,
    });
  }
  for (const statement of statements) {
    if (statement.kind !== 'import') continue;
    tables.imports.add(statement.path[0]);
    if (statement.attributes.some(({ name }) => name === '_exported')) tables.reexports.add(statement.path[0]);
  }
  revisionOf(module.program).count++;
  return file;
}

export const declarationsOfFile = query((file: File): readonly (Declaration | Extension)[] =>
  file.statements.flatMap((statement) => declare(statement, file, file)),
);

function declareIndexed(
  module: Module,
  { source, syntax: node }: { source: SourceFile; syntax: syntax.Declaration },
): (Declaration | Extension)[] {
  const tables = tablesOf(module);
  const file = cached(tables.indexedFiles, source, (): File => {
    return { kind: 'file', module, source, statements: [], syntaxDiagnostics: [], isScript: false, isGenerated: false };
  });
  return cached(tables.indexedDeclarations, node, () => declare(node, file, file));
}

const NOTHING: readonly never[] = [];

export function topLevelNamed(module: Module, name: string): readonly Declaration[] {
  const { topLevel } = tablesOf(module);
  const { index } = module;
  if (!index) return topLevel.get(name) ?? NOTHING;
  return cached(topLevel, name, () =>
    index
      .topLevel(name)
      .flatMap((entry) => declareIndexed(module, entry))
      .filter(
        (declaration): declaration is Declaration => declaration.kind !== 'extension' && declaration.name === name,
      ),
  );
}

/** All the extensions of a module that is read from files. */
export function extensionsIn(module: Module): readonly Extension[] {
  return tablesOf(module).extensions;
}

export function indexedExtensions(module: Module, typeName: string): Extension[] {
  const declarations = module.index?.extensions(typeName).flatMap((entry) => declareIndexed(module, entry)) ?? [];
  return declarations.filter((declaration) => declaration.kind === 'extension');
}

/** The modules whose names `module` can use, those that shadow first. Nearly every framework exports Foundation. */
export const visibleModules = revisable(
  (module: Module) => module.program,
  (module): readonly Module[] => {
    const imports = new Set(tablesOf(module).imports);
    imports.delete('Swift');
    const others = module.program.modules.filter((other) => other !== module).reverse();
    for (const name of imports) {
      const imported = others.find((other) => other.name === name);
      if (imported) for (const reexport of tablesOf(imported).reexports) imports.add(reexport);
    }
    const seesFoundation = module.isLibrary || imports.size > 0;
    return [
      module,
      ...others.filter((other) =>
        other.isLibrary ? other.name === 'Swift' || seesFoundation : imports.has(other.name),
      ),
    ];
  },
);

/** It imports a module that we cannot see, which may extend any type that it did not declare itself. */
export const hasUnseenImports = revisable(
  (module: Module) => module.program,
  (module) =>
    [...tablesOf(module).imports].some((name) => !module.program.modules.some((other) => other.name === name)),
);

/** A build with other flags than ours, such as `DEBUG`, may have something of that name. */
export function isDeclaredWhenInactive(program: Program, name: string): boolean {
  return program.modules.some((module) => tablesOf(module).inactiveNames.has(name));
}

/** The parser may have skipped a declaration. It has not where a slip stays inside the braces of one body. */
export const hasSyntaxErrors = revisable(
  (module: Module) => module.program,
  (module) =>
    module.files.some(({ syntaxDiagnostics, statements }) =>
      syntaxDiagnostics.some(({ code, message, location }) => {
        if (code !== 'syntax') return false;
        const bodies = statements.flatMap(bodyHoldersOf).flatMap(({ body }) => body ?? []);
        return message.includes('}') || !bodies.some(({ start, end }) => start < location.start && location.end < end);
      }),
    ),
);

export const operatorsOf = revisable(
  (module: Module) => module.program,
  (module) => {
    const table = new OperatorTable();
    for (const visible of [...visibleModules(module)].reverse()) {
      for (const node of visible.index?.operators() ?? visible.files.flatMap((file) => file.statements)) {
        if (node.kind === 'operator' || node.kind === 'precedencegroup') table.add(node);
      }
    }
    return table;
  },
);

function libraryDeclarations(program: Program, name: string): Declaration[] {
  return program.modules.flatMap((module) => (module.isLibrary ? topLevelNamed(module, name) : []));
}

const libraryTypesOf = query<Program, Map<string, Nominal>>(() => new Map());

export function findLibraryType(program: Program, name: string): Nominal | undefined {
  const types = libraryTypesOf(program);
  let type = types.get(name);
  if (!type && (type = libraryDeclarations(program, name).find(isNominal))) types.set(name, type);
  return type;
}

export function libraryType(program: Program, name: string): Nominal {
  const type = findLibraryType(program, name);
  if (!type) throw new Error(`the standard library declares no type '${name}'`);
  return type;
}

export function libraryValues(program: Program, name: string): ValueDeclaration[] {
  return libraryDeclarations(program, name).filter(isValueDeclaration);
}
