// Enums, option sets, error codes, structs and typedefs.

import type * as objc from '../../../grammar/objc';
import {
  attributeOf,
  customNameOf,
  isUnavailable,
  refined,
  type EnumSymbol,
  type Symbols,
  type TypedefSymbol,
  type TypeSymbol,
} from './symbols';
import { importType, spellingOf } from './types';
import { casePrefixOf, escaped, lowerFirstWord } from './words';
import type { SwiftWriter } from './writer';

interface Case extends objc.Named {
  readonly swiftName: string;
  readonly value: bigint;
}

function rawTypeOf({ underlying, cases, name }: EnumSymbol, symbols: Symbols): string {
  if (underlying) return importType(underlying, { symbols, assumesNonnull: false }).text;
  if (!name) return 'Int';
  return cases.some(({ value = 0n }) => value < 0n) ? 'Int32' : 'UInt32';
}

/** C converts each value to the enum's type, as in `~0`. */
function wrapped(value: bigint, rawType: string): bigint {
  const bits = Number(/\d+$/.exec(rawType)?.[0] ?? 64);
  return rawType.startsWith('U') ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
}

function casesOf(symbol: EnumSymbol, rawType: string, dropsPrefix: boolean): Case[] {
  const available = symbol.cases.filter((each) => !isUnavailable(each));
  const unnamed = available.filter((each) => !customNameOf(each)).map(({ name }) => name);
  const prefix = casePrefixOf(symbol.name, unnamed);
  return available.flatMap((each) => {
    const derived = dropsPrefix ? lowerFirstWord(each.name.slice(prefix.length)) : each.name;
    const swiftName = escaped(customNameOf(each)?.base ?? refined(each, derived));
    return each.value === undefined ? [] : { ...each, swiftName, value: wrapped(each.value, rawType) };
  });
}

export class TypePrinter {
  constructor(
    private readonly symbols: Symbols,
    private readonly out: SwiftWriter,
  ) {}

  print(symbol: TypeSymbol): void {
    if (this.symbols.swiftEnumFor(symbol)) return;
    if (symbol.kind === 'enum') return this.printEnum(symbol);
    this.out.nested(symbol.location, this.symbols.nameOf(symbol), () =>
      symbol.kind === 'typedef' ? this.printTypedef(symbol) : this.printStruct(symbol),
    );
  }

  private printEnum(symbol: EnumSymbol): void {
    const { out } = this;
    const name = this.symbols.nameOf(symbol);
    const rawType = rawTypeOf(symbol, this.symbols);
    const domain = attributeOf(symbol, 'ns_error_domain')?.arguments[0];
    const isOptionSet = attributeOf(symbol, 'flag_enum') !== undefined;
    const isPlain = !domain && !isOptionSet && !attributeOf(symbol, 'enum_extensibility');
    const cases = casesOf(symbol, rawType, !isPlain);

    if (symbol.name) {
      out.nested(symbol.location, name, () => {
        if (domain) this.printError(symbol, name.base, domain, cases);
        else if (isOptionSet) this.printOptionSet(symbol, name.base, rawType, cases);
        else if (isPlain) this.printWrapper(symbol, `@objc(${symbol.name}) public struct ${name.base}`, rawType);
        else this.printCases(symbol, name.base, rawType, cases);
      });
    }
    if (!isPlain) return;
    for (const { location, swiftName, value } of cases) {
      const [type, initial] = symbol.name ? [name.full, `${name.full}(${value})`] : [rawType, value];
      out.line(location, `public var ${swiftName}: ${type} { ${initial} }`);
    }
  }

  /** Swift's cases must differ, so a later name for a value becomes a constant. */
  private printCases(symbol: EnumSymbol, name: string, rawType: string, cases: readonly Case[]): void {
    this.out.block(symbol.location, `@objc(${symbol.name}) public enum ${name}: ${rawType}`, () => {
      for (const each of cases) {
        const first = cases.find(({ value }) => value === each.value) as Case;
        const text =
          first === each
            ? `@objc(${each.name}) case ${each.swiftName} = ${each.value}`
            : `public static var ${each.swiftName}: ${name} { .${first.swiftName} }`;
        this.out.line(each.location, text);
      }
    });
  }

  private printOptionSet(symbol: EnumSymbol, name: string, rawType: string, cases: readonly Case[]): void {
    const { out } = this;
    out.block(symbol.location, `@objc(${symbol.name}) public struct ${name}: OptionSet, Hashable`, () => {
      out.line(symbol.location, `public let rawValue: ${rawType}`);
      out.line(symbol.location, `public init(rawValue: ${rawType}) { self.rawValue = rawValue }`);
      for (const each of cases) {
        // The empty set is written `[]`.
        if (each.value === 0n && !customNameOf(each)) continue;
        out.line(each.location, `public static var ${each.swiftName}: ${name} { ${name}(rawValue: ${each.value}) }`);
      }
    });
  }

  private printWrapper({ location }: objc.Named, head: string, rawType: string, extra: readonly string[] = []): void {
    const conformances = `RawRepresentable, Hashable${extra.length > 0 ? ', _ObjectiveCBridgeable' : ''}`;
    this.out.block(location, `${head}: ${conformances}`, () => {
      const lines = [
        `public let rawValue: ${rawType}`,
        `public init(rawValue: ${rawType}) { self.rawValue = rawValue }`,
        `public init(_ rawValue: ${rawType}) { self.rawValue = rawValue }`,
      ];
      for (const line of [...lines, ...extra]) this.out.line(location, line);
    });
  }

  private printError(symbol: EnumSymbol, name: string, domain: string, cases: readonly Case[]): void {
    const { out } = this;
    const { location } = symbol;
    out.block(location, `public struct ${name}: _ImportedError`, () => {
      this.printCases(symbol, 'Code', 'Int', cases);
      out.line(location, 'public let _nsError: NSError');
      out.line(location, 'public init(_nsError: NSError) { self._nsError = _nsError }');
      out.line(location, `public static var errorDomain: String { _c_${domain} }`);
      for (const each of cases)
        out.line(each.location, `public static var ${each.swiftName}: Code { .${each.swiftName} }`);
    });
    const matches = `(error as? ${name})?.errorCode == code.rawValue`;
    const operator = `func ~= (code: ${name}.Code, error: any Swift.Error) -> Bool { ${matches} }`;
    out.line(location, `public ${this.symbols.nameOf(symbol).owner ? 'static ' : ''}${operator}`);
  }

  private printStruct(symbol: objc.StructBody): void {
    const { out, symbols } = this;
    // No thunk carries a C struct, so a build has no use for one.
    if (symbols.swift.isBuilding) return;
    const { base } = symbols.nameOf(symbol);
    const fields = symbol.fields.map((field) => ({
      ...field,
      name: escaped(customNameOf(field)?.base ?? field.name),
      type:
        field.type.kind === 'array'
          ? '_FixedArray'
          : spellingOf(importType(field.type, { symbols, assumesNonnull: false })),
    }));
    out.block(symbol.location, `@objc(${symbol.name}) public struct ${base}`, () => {
      for (const { location, name, type } of fields) out.line(location, `public var ${name}: ${type}`);
      const lists = symbol.kind === 'union' ? fields.map((field) => [field]) : fields.length > 0 ? [fields] : [];
      for (const list of [[], ...lists]) {
        out.line(symbol.location, `public init(${list.map(({ name, type }) => `${name}: ${type}`).join(', ')}) {}`);
      }
    });
  }

  private printTypedef(symbol: TypedefSymbol): void {
    const { base } = this.symbols.nameOf(symbol);
    const isWrapper = attributeOf(symbol, 'swift_wrapper') !== undefined;
    const context = { symbols: this.symbols, assumesNonnull: symbol.assumesNonnull };
    const target = importType(symbol.type, context);
    if ((this.symbols.swift.isBuilding && !target.canCross) || target.text === base) return;
    if (!isWrapper) return this.out.line(symbol.location, `public typealias ${base} = ${target.text}`);
    if (!target.className) return this.printWrapper(symbol, `@objc(${symbol.name}) public struct ${base}`, target.text);

    const object = importType(symbol.type, { ...context, keepsClasses: true }).text;
    const made = `${base}(source as! ${target.text})`;
    const parameters = `(_ source: ${object}, result: inout ${base}?)`;
    const unconditional = `(_ object: ${object}?) -> ${base} { let source = object ?? ${object}(); return ${made} }`;
    this.printWrapper(symbol, `public struct ${base}`, target.text, [
      `public func _bridgeToObjectiveC() -> ${object} { rawValue as ${object} }`,
      `public static func _forceBridgeFromObjectiveC${parameters} { result = ${made} }`,
      `public static func _conditionallyBridgeFromObjectiveC${parameters} -> Bool { result = ${made}; return true }`,
      `public static func _unconditionallyBridgeFromObjectiveC${unconditional}`,
    ]);
  }
}
