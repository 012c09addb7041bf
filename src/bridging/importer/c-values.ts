// Functions, global variables and constant macros. A function or variable is first declared under a hidden name, with
// C's own signature. Its Swift name calls the same stub.

import { evaluate, unescape } from '../../../grammar/objc';
import type * as objc from '../../../grammar/objc';
import { argumentName, parameterListOf, type ImportedParameter } from './members';
import type { CustomName } from './method-names';
import { attributeOf, customNameOf, isUnavailable, refined, type Symbols, type ValueSymbol } from './symbols';
import { importType, spellingOf } from './types';
import { constantNameIn, escaped } from './words';
import type { SwiftWriter } from './writer';

function stringLiteralOf(text: string): string {
  const escape = (character: string): string => `\\u{${character.charCodeAt(0).toString(16)}}`;
  return `"${text.replace(/[^ !#-[\]-\uffff]/g, escape)}"`;
}

function integerTypeOf(expression: objc.Expression, value: bigint): string {
  const literals = (each: objc.Expression): string[] =>
    each.kind === 'operation' ? each.operands.flatMap(literals) : each.kind === 'number' ? [each.text] : [];
  const suffixes = literals(expression).map((text) => /[ul]*$/i.exec(text)?.[0].toLowerCase() ?? '');
  const has = (suffix: string): boolean => suffixes.some((each) => each.includes(suffix));
  const fits32 = (has('u') ? BigInt.asUintN(32, value) : BigInt.asIntN(32, value)) === value;
  return (has('u') ? 'UInt' : 'Int') + (has('ll') ? '64' : has('l') || !fits32 ? '' : '32');
}

/** The type and the Swift literal of a macro's value. */
function constantOf(expression: objc.Expression, symbols: Symbols): [string, string] | undefined {
  if (expression.kind === 'string') {
    return ['String', stringLiteralOf(unescape(expression.text.slice(expression.text.indexOf('"') + 1, -1)))];
  }
  const value = evaluate(expression, (name) => symbols.constants.get(name));
  if (value !== undefined) {
    const type = integerTypeOf(expression, value);
    return [type, String(type.startsWith('U') ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value))];
  }
  const isNegated = expression.kind === 'operation' && expression.operator === '-' && expression.operands.length === 1;
  const literal = isNegated ? expression.operands[0] : expression;
  const real = literal.kind === 'number' ? Number(literal.text.replace(/[fl]$/i, '')) : NaN;
  if (literal.kind !== 'number' || !Number.isFinite(real)) return undefined;
  return [/f$/i.test(literal.text) ? 'Float' : 'Double', String(isNegated ? -real : real)];
}

export class ValuePrinter {
  private readonly errorDomains: ReadonlySet<string | undefined>;

  constructor(
    private readonly symbols: Symbols,
    private readonly out: SwiftWriter,
  ) {
    const types = [...symbols.types.values()];
    this.errorDomains = new Set(types.map((type) => attributeOf(type, 'ns_error_domain')?.arguments[0]));
  }

  printMacro({ name, location, value }: objc.ConstantMacro): void {
    const constant = this.symbols.swift.mentions(name) ? constantOf(value, this.symbols) : undefined;
    if (constant) this.out.line(location, `public var ${escaped(name)}: ${constant[0]} { ${constant[1]} }`);
  }

  print(symbol: ValueSymbol): void {
    if (isUnavailable(symbol)) return;
    const name = this.nameOf(symbol);
    // A header may declare what no linked file defines, so a build refers only to what Swift may use.
    const isWanted = !this.symbols.swift.isBuilding || this.symbols.swift.mentions(name.base);
    if (!isWanted && !this.errorDomains.has(symbol.name)) return;
    if (symbol.type.kind === 'function') this.printFunction(symbol, symbol.type, name);
    else this.printVariable(symbol, name);
  }

  private nameOf(symbol: ValueSymbol): CustomName {
    const custom = customNameOf(symbol);
    const type = symbol.type.kind === 'named' ? this.symbols.types.get(symbol.type.name) : undefined;
    const wrapper = type && attributeOf(type, 'swift_wrapper') ? type : undefined;
    const owner = custom?.owner
      ? (this.symbols.classes.get(custom.owner) ?? this.symbols.types.get(custom.owner))
      : wrapper;
    const base = custom?.base ?? refined(symbol, wrapper ? constantNameIn(wrapper.name, symbol.name) : symbol.name);
    return { ...custom, owner: owner ? this.symbols.nameOf(owner).full : custom?.owner, base };
  }

  private isConstant(type: objc.TypeNode): boolean {
    const alias = type.kind === 'named' ? this.symbols.types.get(type.name) : undefined;
    return type.isConst === true || (alias?.kind === 'typedef' && alias.type.isConst === true);
  }

  private printVariable(symbol: ValueSymbol, name: CustomName): void {
    const { out, symbols } = this;
    const isConstant = this.isConstant(symbol.type);
    const declared = importType(symbol.type, { symbols, assumesNonnull: symbol.assumesNonnull });
    if (!declared.canCross && symbols.swift.isBuilding) return;
    // Swift trusts that a constant string is not nil.
    const isTrusted = isConstant && declared.nullability === 'unspecified' && declared.className === 'NSString';
    const type = isTrusted ? declared.text : spellingOf(declared);

    const { attribute, stub } = out.call({ kind: 'variable', symbol: symbol.name });
    const accessors = `{ get { ${stub}() }${isConstant ? '' : ` set { ${stub}_set(newValue) }`} }`;
    out.line(symbol.location, `${attribute} var _c_${symbol.name}: ${type} ${accessors}`);
    out.nested(symbol.location, name, () =>
      out.line(symbol.location, `public ${name.owner ? 'static ' : ''}var ${escaped(name.base)}: ${type} ${accessors}`),
    );
  }

  private printFunction(symbol: ValueSymbol, type: objc.FunctionType, name: CustomName): void {
    const { out, symbols } = this;
    const context = { symbols, assumesNonnull: symbol.assumesNonnull };
    const result = importType(type.result, context);
    const parameters = type.parameters.map((source): ImportedParameter => {
      const imported = importType(source.type, context);
      return { source, name: source.name, type: imported, words: imported.words, hasDefault: false };
    });
    const canCross = result.canCross && parameters.every((parameter) => parameter.type.canCross);
    if (type.isVariadic || name.accessor === 'setter' || (!canCross && symbols.swift.isBuilding)) return;

    const ownsResult = attributeOf(symbol, 'ns_returns_retained') !== undefined;
    const { attribute, stub } = out.call({ kind: 'function', symbol: symbol.name, ownsResult });
    const returns = spellingOf(result);
    const unlabelled = parameters.map(() => '');
    out.line(
      symbol.location,
      `${attribute} func _c_${symbol.name}${parameterListOf(unlabelled, parameters)} -> ${returns} { ${stub}(${parameters.map((_, index) => argumentName(index)).join(', ')}) }`,
    );

    const labels = name.labels?.length === parameters.length ? name.labels : unlabelled;
    const selfIndex = name.owner ? labels.indexOf('self') : -1;
    const isExplicit = (_: unknown, index: number): boolean => index !== selfIndex;
    const values = parameters.filter(isExplicit).map((_, index) => argumentName(index));
    if (selfIndex >= 0) values.splice(selfIndex, 0, 'self');
    const call = `${stub}(${values.join(', ')})`;
    const list = parameterListOf(labels.filter(isExplicit), parameters.filter(isExplicit));
    const access = name.owner && selfIndex < 0 ? 'public static' : 'public';

    let text = `@discardableResult ${access} func ${escaped(name.base)}${list} -> ${returns} { ${call} }`;
    if (name.accessor) text = `${access} var ${escaped(name.base)}: ${returns} { ${call} }`;
    if (name.base === 'init' && result.className)
      text = `public convenience init${list} { self.init(_replacedBy: ${call}) }`;
    else if (name.base === 'init') text = `public init${list} { self = ${call} }`;
    out.nested(symbol.location, name, () => out.line(symbol.location, text));
  }
}
