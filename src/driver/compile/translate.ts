import type { Module } from '../../checker';
import { emitTypeScript, LIBRARY_FILE, type EmittedModule } from '../../emit/typescript';
import { emitSourceMap } from '../../emit/typescript/source-map';
import { Linked, lowerModule, printModule, Program, type LinkOptions } from '../../ir';
import type { Diagnostic } from '../../source/diagnostic';
import { libraryCode, runtimeFiles } from './library';

export interface CompileOptions {
  readonly optimize: boolean;
}

export interface Translation<Emitted = EmittedModule> {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent where there are diagnostics. */
  readonly emitted?: Emitted;
}

export function translate<Emitted>(
  module: Module,
  options: LinkOptions,
  emit: (linked: Linked) => Emitted,
): Translation<Emitted> {
  const lowered = lowerModule(module);
  if (lowered.diagnostics.length > 0) return { diagnostics: lowered.diagnostics };
  return { diagnostics: [], emitted: emit(new Linked(new Program(lowered.module, libraryCode()), options)) };
}

function sourceMapOf(module: Module, emitted: EmittedModule): string {
  const sources = module.files
    .filter((file) => !file.isGenerated)
    .map(({ source }) => [source.path, source.text] as const);
  return emitSourceMap(`${module.name}.ts`, emitted.mappings, new Map(sources));
}

/** The TypeScript of a module that has been checked, with all that it imports, by path in the output folder. */
export function compileModule(
  module: Module,
  {
    optimize,
    runsOnImport,
  }: CompileOptions & { /** The top-level code runs when the file is imported. */ readonly runsOnImport: boolean },
): Translation & { files: Map<string, string> } {
  const { diagnostics, emitted } = translate(module, { optimize, keepsAll: true }, emitTypeScript);
  if (!emitted) return { diagnostics, files: new Map() };
  const name = `${module.name}.ts`;
  const files = new Map([
    [
      name,
      `${emitted.text}${runsOnImport && emitted.entry ? `\n${emitted.entry}();\n` : ''}//# sourceMappingURL=${name}.map\n`,
    ],
    [`${name}.map`, sourceMapOf(module, emitted)],
    ...runtimeFiles(),
  ]);
  if (emitted.library) files.set(`${LIBRARY_FILE}.ts`, emitted.library);
  return { diagnostics, emitted, files };
}

/** The module's IR as it is emitted. With `-O`, that includes the library's functions that were specialized for it. */
export function printIr(module: Module, { optimize }: CompileOptions): string {
  const lowered = lowerModule(module).module;
  const library = libraryCode();
  const { functions, globals } = new Linked(new Program(lowered, library), { optimize, keepsAll: true });
  const own = lowered.units.map((unit) => functions.get(unit.id)?.unit ?? globals.get(unit.id) ?? unit);
  const known = new Set(own);
  const specialized = [...functions.values()]
    .map(({ unit }) => unit)
    .filter((unit) => !known.has(unit) && !library.unit(unit.id));
  return printModule({ ...lowered, units: [...own, ...specialized] });
}
