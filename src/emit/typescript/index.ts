import type { Linked } from '../../ir';
import { isTypeUnit, type ProtocolUnit, type TypeUnit, type Unit } from '../../ir/units';
import { LIBRARY_FILE, RUNTIME_FILE } from './file-names';
import { printFunction } from './functions';
import { printGlobal } from './globals';
import { printConformance, printDefinition, printProtocol } from './metadata';
import { printNominal } from './nominals';
import { Output, type OutputFile } from './output';
import { Scope } from './scope';
import { RESERVED_NAMES } from './spelling';
import { asJavaScript, asTypeScript, indent, typeOnly, type Mapping } from './text';

export { LIBRARY_FILE, RUNTIME_FILE };
export type { Mapping } from './text';

export interface EmittedText {
  readonly text: string;
  readonly mappings: readonly Mapping[];
}

export interface EmittedModule extends EmittedText {
  /** The part of the library that the module reaches, unless that is in `text`. It goes in `LIBRARY_FILE`. */
  readonly library?: string;
  /** The exported function that runs the top-level code. */
  readonly entry?: string;
}

/** In the order in which a file's declarations have to be evaluated. */
const SECTIONS = ['types', 'protocols', 'definitions', 'constants', 'globals', 'functions', 'conformances'] as const;

type Sections = Record<(typeof SECTIONS)[number], string[]>;

function printImport(names: readonly string[], path: string): string[] {
  if (names.length === 0) return [];
  const sorted = names.toSorted((a, b) => (a.replace('type ', '') < b.replace('type ', '') ? -1 : 1));
  const line = `import { ${sorted.join(', ')} } from './${path}';`;
  return [line.length <= 120 ? line : `import {\n${indent(sorted.join(',\n'))},\n} from './${path}';`];
}

function printImports({ runtimeValues, runtimeTypes, imports }: OutputFile): string {
  const named = ([local, exported]: [string, string]): string =>
    local === exported ? local : `${exported} as ${local}`;
  const types = [...runtimeTypes].filter(([local]) => !runtimeValues.has(local));
  return [
    ...printImport([...[...runtimeValues].map(named), ...types.map((entry) => `type ${named(entry)}`)], RUNTIME_FILE),
    ...printImport(
      [...imports].map(([name, isTypeOnly]) => (isTypeOnly ? `type ${name}` : name)),
      LIBRARY_FILE,
    ),
  ].join('\n');
}

class Emitter {
  readonly output: Output;
  private readonly sections = new Map<OutputFile, Sections>();

  constructor(
    private readonly linked: Linked,
    isOneFile: boolean,
  ) {
    const output = (this.output = new Output(linked, isOneFile));
    const { program } = linked;
    const order = new Map(program.module.units.map(({ id }, index) => [id, index]));
    const inOrder = <Each extends Unit>(units: Iterable<Each>): Each[] =>
      [...units].sort((a, b) => (order.get(a.id) ?? order.size) - (order.get(b.id) ?? order.size));

    const functions = [...linked.functions.values()].filter(({ isCalled }) => isCalled).map(({ unit }) => unit);
    if (linked.options.keepsAll) for (const unit of program.module.units) if (isTypeUnit(unit)) output.types.add(unit);
    for (const unit of inOrder(functions))
      if (!output.members.placementOf(unit)) this.add('functions', unit, printFunction);
    for (const unit of inOrder(linked.globals.values())) this.add('globals', unit, printGlobal);
    for (const unit of inOrder(linked.descriptors.values())) this.add('definitions', unit, printDefinition);
    for (const unit of inOrder(linked.conformances)) this.add('conformances', unit, printConformance);
    for (const id of linked.protocols.keys()) this.add('protocols', program.unit(id) as ProtocolUnit, printProtocol);
    this.addTypes(inOrder);
  }

  private sectionsOf(file: OutputFile): Sections {
    if (!this.sections.has(file))
      this.sections.set(file, Object.fromEntries(SECTIONS.map((name) => [name, [] as string[]])) as Sections);
    return this.sections.get(file)!;
  }

  private print<Each extends Unit>(unit: Each, print: (scope: Scope, unit: Each, exported: string) => string): string {
    const file = this.output.fileOf(unit);
    const isMember = 'owner' in unit && unit.owner !== undefined && unit.kind === 'global';
    const isExported = file !== this.output.main || (this.output.isUsers(unit) && unit.isPublic && !isMember);
    const text = print(new Scope(this.output, file), unit, typeOnly(isExported ? 'export ' : ''));
    const isRenamed =
      isExported &&
      print !== (printDefinition as unknown) &&
      this.output.isUsers(unit) &&
      RESERVED_NAMES.has(unit.name);
    return isRenamed ? text + typeOnly(`\nexport { ${this.output.nameOf(unit)} as ${unit.name} };`) : text;
  }

  private add<Each extends Unit>(
    section: keyof Sections,
    unit: Each,
    print: (scope: Scope, unit: Each, exported: string) => string,
  ): void {
    this.sectionsOf(this.output.fileOf(unit))[section].push(this.print(unit, print));
  }

  /** Printing a type may mention further ones. A class is placed after its superclass. */
  private addTypes(inOrder: (units: Iterable<TypeUnit>) => TypeUnit[]): void {
    const texts = new Map<TypeUnit, string>();
    for (const unit of this.output.types)
      if (!unit.primitive && unit.layout !== 'optional') texts.set(unit, this.print(unit, printNominal));
    const placed = new Set(inOrder(texts.keys()).flatMap(({ id }) => this.linked.program.lineageOf(id).reverse()));
    for (const unit of placed) this.sectionsOf(this.output.fileOf(unit)).types.push(texts.get(unit)!);
  }

  declarationsOf(file: OutputFile): string[] {
    const sections = this.sectionsOf(file);
    const constants = [...file.constants.values()].map(({ name, text }) => `const ${name} = /* @__PURE__ */ ${text};`);
    sections.constants = [constants.join('\n')];
    return SECTIONS.flatMap((name) => sections[name]).filter((part) => part);
  }

  textOf(file: OutputFile, heading: string): string {
    const parts = [heading, printImports(file), ...this.declarationsOf(file)].filter((part) => part);
    // Without an import or an export, TypeScript would take the file for a script.
    return asTypeScript(`${parts.join('\n\n')}\n${parts.length === 1 ? '\nexport {};\n' : ''}`);
  }

  get entry(): string | undefined {
    const { program } = this.linked;
    return program.module.entry && this.output.nameOf(program.unit(program.module.entry));
  }
}

export function emitTypeScript(linked: Linked): EmittedModule {
  // Specialization mixes the library's code with the user's, so an optimized module is one file.
  const emitter = new Emitter(linked, linked.options.optimize);
  const { main, library } = emitter.output;
  const { name } = linked.program.module;
  return {
    ...main.marks.resolve(
      emitter.textOf(main, `// Compiled by swiftbridge from the Swift module ${name}. Do not edit.`),
    ),
    library:
      library === main
        ? undefined
        : emitter.textOf(library, `// The part of Swift's library that the module ${name} uses. Do not edit.`),
    entry: emitter.entry,
  };
}

/** The same code without its types, as the body of a function that is given the runtime and runs the program. */
export function emitScript(linked: Linked): EmittedText {
  const emitter = new Emitter(linked, true);
  const { main } = emitter.output;
  const imports = [...main.runtimeValues].map(([local, exported]) => `${exported}: ${local}`);
  const parts = [
    "'use strict';",
    `const { ${imports.join(', ')} } = arguments[0];`,
    ...emitter.declarationsOf(main),
    emitter.entry ? `${emitter.entry}();` : '',
  ];
  return main.marks.resolve(asJavaScript(parts.join('\n')));
}
