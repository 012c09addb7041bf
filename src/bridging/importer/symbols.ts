// What the headers declare, by its Objective-C name.

import { evaluate } from '../../../grammar/objc';
import type * as objc from '../../../grammar/objc';
import { parseCustomName } from './method-names';

/** What the importer needs to know of the Swift that it imports for. */
export interface SwiftContext {
  readonly moduleName: string;
  /** A build leaves out what it could not call; a check keeps that, with unknown types. */
  readonly isBuilding: boolean;
  /** The module's own top-level types, which hide imported ones. */
  readonly typeNames: ReadonlySet<string>;
  /** The Swift name of the module's or Foundation's class, protocol or enum with this Objective-C name. */
  swiftNameOf(objectiveCName: string, isProtocol?: boolean): string | undefined;
  /** Whether the module's source has this word anywhere. */
  mentions(word: string): boolean;
}

export interface SwiftName {
  /** The type that `NS_SWIFT_NAME` nests it in. */
  readonly owner?: string;
  readonly base: string;
  readonly full: string;
}

export interface EnumSymbol extends objc.Named {
  readonly kind: 'enum';
  readonly underlying?: objc.TypeNode;
  readonly cases: readonly (objc.Named & { readonly value: bigint | undefined })[];
}

export interface TypedefSymbol extends objc.Declarator {
  readonly kind: 'typedef';
  readonly assumesNonnull: boolean;
}

export type TypeSymbol = EnumSymbol | objc.StructBody | TypedefSymbol;

export interface ValueSymbol extends objc.Declarator {
  readonly assumesNonnull: boolean;
}

export const attributeOf = ({ attributes }: objc.Named, name: string): objc.Attribute | undefined =>
  attributes.find((attribute) => attribute.name === name);

export const customNameOf = (named: objc.Named): ReturnType<typeof parseCustomName> =>
  parseCustomName(attributeOf(named, 'swift_name')?.arguments[0]);

export const isUnavailable = ({ attributes }: objc.Named): boolean =>
  attributes.some(
    ({ name, arguments: [platform, ...rest] }) =>
      name === 'unavailable' || (name === 'availability' && platform === 'swift' && rest.includes('unavailable')),
  );

/** `NS_REFINED_FOR_SWIFT` hides a name behind two underscores. */
export const refined = (named: objc.Named, name: string): string =>
  attributeOf(named, 'swift_private') ? `__${name}` : name;

export class Symbols {
  readonly classes = new Map<string, objc.Container>();
  readonly protocols = new Map<string, objc.Container>();
  readonly categories = new Map<string, objc.Container[]>();
  /** Typedefs by name; enums and structs by `enum Tag` or `struct Tag`, and by the typedef that names them. */
  readonly types = new Map<string, TypeSymbol>();
  readonly anonymousEnums: EnumSymbol[] = [];
  readonly values = new Map<string, ValueSymbol>();
  readonly macros: objc.ConstantMacro[] = [];
  readonly constants = new Map<string, bigint | undefined>();

  constructor(
    declarations: readonly objc.Declaration[],
    readonly swift: SwiftContext,
  ) {
    for (const declaration of declarations) this.add(declaration);
  }

  private add(declaration: objc.Declaration): void {
    switch (declaration.kind) {
      case 'class':
      case 'protocol':
        return void (declaration.kind === 'class' ? this.classes : this.protocols).set(declaration.name, declaration);
      case 'category':
        return void this.categories.set(declaration.name, [...this.categoriesOf(declaration.name), declaration]);
      case 'macro':
        return void this.macros.push(declaration);
      case 'typedef':
      case 'value':
        return this.addCDeclaration(declaration);
    }
  }

  private addCDeclaration({ kind, specifier, declarators, assumesNonnull }: objc.CDeclaration): void {
    const naming = kind === 'typedef' ? declarators.find(({ type }) => type === specifier) : undefined;
    if (specifier.definition) this.define(specifier.name, specifier.definition, naming);
    for (const declarator of declarators) {
      if (kind === 'value') this.values.set(declarator.name, { ...declarator, assumesNonnull });
      else if (declarator !== naming || !specifier.definition) {
        this.types.set(declarator.name, { kind, ...declarator, assumesNonnull });
      }
    }
  }

  /** `NS_ENUM` declares its enum twice: first with the typedef and the attributes, then with the cases. */
  private define(tag: string, definition: objc.EnumBody | objc.StructBody, typedef?: objc.Declarator): void {
    const earlier = definition.name ? this.types.get(tag) : undefined;
    const earlierEnum = earlier?.kind === 'enum' ? earlier : undefined;
    const named = {
      name: typedef?.name ?? earlier?.name ?? definition.name,
      attributes: [earlier, definition, typedef].flatMap((part) => part?.attributes ?? []),
    };
    const symbol: TypeSymbol =
      definition.kind === 'enum'
        ? {
            kind: 'enum',
            location: definition.location,
            underlying: definition.underlying ?? earlierEnum?.underlying,
            cases: definition.enumerators ? this.valuesOf(definition.enumerators) : (earlierEnum?.cases ?? []),
            ...named,
          }
        : { ...definition, ...named };

    for (const [name, other] of this.types) if (other === earlier) this.types.set(name, symbol);
    if (definition.name) this.types.set(tag, symbol);
    if (typedef) this.types.set(typedef.name, symbol);
    if (!symbol.name && symbol.kind === 'enum') this.anonymousEnums.push(symbol);
  }

  private valuesOf(enumerators: readonly objc.Enumerator[]): EnumSymbol['cases'] {
    let next: bigint | undefined = 0n;
    return enumerators.map((enumerator) => {
      const value = enumerator.value ? evaluate(enumerator.value, (name) => this.constants.get(name)) : next;
      next = value === undefined ? undefined : value + 1n;
      this.constants.set(enumerator.name, value);
      return { ...enumerator, value };
    });
  }

  /** The module's own enum, where a header only declares it forward. */
  swiftEnumFor(symbol: TypeSymbol): string | undefined {
    return symbol.kind === 'enum' && symbol.cases.length === 0 ? this.swift.swiftNameOf(symbol.name) : undefined;
  }

  categoriesOf(className: string): readonly objc.Container[] {
    return this.categories.get(className) ?? [];
  }

  /** The imported classes that it descends from, nearest first. */
  ancestorsOf(container: objc.Container): objc.Container[] {
    const chain = [container];
    for (let next; (next = this.classes.get(chain[chain.length - 1].superclass?.name ?? '')); chain.push(next)) {
      if (chain.includes(next)) break;
    }
    return chain.slice(1);
  }

  /** The imported protocols among `names`, and those that they inherit. */
  protocolsNamed(names: readonly string[]): objc.Container[] {
    const reached = new Set(names);
    for (const name of reached)
      for (const inherited of this.protocols.get(name)?.protocols ?? []) reached.add(inherited);
    return [...reached].flatMap((name) => this.protocols.get(name) ?? []);
  }

  nameOf(symbol: objc.Container | TypeSymbol): SwiftName {
    const custom = customNameOf(symbol);
    const clashes = symbol.kind === 'protocol' && this.classes.has(symbol.name);
    const isErrorCode = symbol.kind === 'enum' && attributeOf(symbol, 'ns_error_domain');
    const own = isErrorCode ? symbol.name.replace(/(?<=.)Code$/, '') : symbol.name + (clashes ? 'Protocol' : '');
    const wanted = custom?.base ?? refined(symbol, own);
    const owner = custom?.owner;
    const base = !owner && this.swift.typeNames.has(wanted) ? `__${symbol.name}` : wanted;
    const imported = this.classes.get(owner ?? '') ?? this.types.get(owner ?? '');
    // The owner may be given by its Objective-C name.
    const ownerName =
      imported && imported !== symbol && !customNameOf(imported)?.owner ? this.nameOf(imported).full : owner;
    return { owner: ownerName, base, full: ownerName ? `${ownerName}.${base}` : base };
  }
}
