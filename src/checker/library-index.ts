import { SourceFile } from '../source/file';
import type * as syntax from '../syntax/tree';
import { writtenName } from './declarations/declare';

// An index is a directory in JSON, and the pieces that it points into. A piece is read and parsed only
// when somebody asks for it, and a body is a piece of its own, so a small program reads little of the library.

/** In bytes of UTF-8. */
type Range = readonly [start: number, end: number];
type OperatorSyntax = syntax.OperatorDeclaration | syntax.PrecedenceGroupDeclaration;

interface Directory {
  readonly files: { readonly path: string; readonly text: Range }[];
  readonly entries: (readonly [file: number, ...Range])[];
  readonly topLevel: Record<string, number[]>;
  readonly extensions: Record<string, number[]>;
  readonly operators: Range;
}

export interface Entry {
  readonly source: SourceFile;
  readonly syntax: syntax.Declaration;
}

export function indexLibrary(files: readonly syntax.ParsedFile[]): { directory: string; pieces: string } {
  let pieces = '';
  let size = 0;
  const store = (text: string): Range => {
    pieces += text;
    return [size, (size += new TextEncoder().encode(text).length)];
  };
  const statements = files.flatMap((file) => file.statements);
  const directory: Directory = {
    files: files.map(({ source }) => ({ path: source.path, text: store(source.text) })),
    entries: [],
    topLevel: Object.create(null),
    extensions: Object.create(null),
    operators: store(
      JSON.stringify(statements.filter(({ kind }) => kind === 'operator' || kind === 'precedencegroup')),
    ),
  };
  files.forEach((file, fileNumber) => {
    for (const statement of file.statements) {
      const names = indexedNamesOf(statement);
      if (names.length === 0) continue;
      const holders = new Set<object>(bodyHoldersOf(statement));
      const json = JSON.stringify(statement, function (this: object, key: string, value: unknown) {
        return key === 'body' && value && holders.has(this) ? store(JSON.stringify(value)) : value;
      });
      const table = statement.kind === 'extension' ? directory.extensions : directory.topLevel;
      for (const name of names) (table[name] ??= []).push(directory.entries.length);
      directory.entries.push([fileNumber, ...store(json)]);
    }
  });
  return { directory: JSON.stringify(directory), pieces };
}

export class LibraryIndex {
  private readonly directory: Directory;
  private readonly sources: SourceFile[];
  private readonly entries = new Map<number, Entry>();
  private operatorSyntax: OperatorSyntax[] | undefined;

  constructor(
    directory: string,
    private readonly textAt: (...range: Range) => string,
  ) {
    this.directory = JSON.parse(directory);
    this.sources = this.directory.files.map(({ path, text: range }) => {
      let text: string | undefined;
      return Object.defineProperty(new SourceFile(path, ''), 'text', { get: () => (text ??= this.textAt(...range)) });
    });
  }

  /** Types, aliases, functions and variables. */
  topLevel(name: string): Entry[] {
    return this.lookUp(this.directory.topLevel, name);
  }

  /** @param typeName Dotted, as written; `Array`, `Dictionary` or `Optional` for their sugar. */
  extensions(typeName: string): Entry[] {
    return this.lookUp(this.directory.extensions, typeName);
  }

  operators(): OperatorSyntax[] {
    return (this.operatorSyntax ??= this.read<OperatorSyntax[]>(this.directory.operators));
  }

  private lookUp(table: Record<string, number[]>, name: string): Entry[] {
    return Object.hasOwn(table, name) ? table[name].map((number) => this.entry(number)) : [];
  }

  private entry(number: number): Entry {
    let entry = this.entries.get(number);
    if (!entry) {
      const [file, ...range] = this.directory.entries[number];
      entry = { source: this.sources[file], syntax: this.read<syntax.Declaration>(range) };
      for (const holder of bodyHoldersOf(entry.syntax)) this.deferBody(holder);
      this.entries.set(number, entry);
    }
    return entry;
  }

  private deferBody(holder: { readonly body?: unknown }): void {
    const range = holder.body as Range | undefined;
    if (!range) return;
    let body: syntax.Block | undefined;
    Object.defineProperty(holder, 'body', { get: () => (body ??= this.read<syntax.Block>(range)) });
  }

  private read<Piece>(range: Range): Piece {
    return JSON.parse(this.textAt(...range));
  }
}

export function bodyHoldersOf(statement: syntax.Statement): readonly { readonly body?: syntax.Block }[] {
  if ('members' in statement) return statement.members.flatMap(bodyHoldersOf);
  if (statement.kind === 'variable') return statement.bindings.flatMap((binding) => binding.accessors);
  if (statement.kind === 'subscriptDeclaration') return statement.accessors;
  return statement.kind === 'func' || statement.kind === 'init' ? [statement] : [];
}

function indexedNamesOf(statement: syntax.Statement): string[] {
  if (statement.kind === 'extension') return [writtenName(statement.extended)];
  if (statement.kind === 'variable') {
    return statement.bindings.flatMap(({ pattern }) => (pattern.kind === 'bindingPattern' ? [pattern.name.text] : []));
  }
  return 'genericParameters' in statement ? [statement.name.text] : [];
}
