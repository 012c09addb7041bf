// Objective-C's types as Swift spells them.

import type * as objc from '../../../grammar/objc';
import { LIMITS } from '../../source/limits';
import type { TypeWords } from './method-names';
import { attributeOf, type Symbols, type TypeSymbol } from './symbols';

export interface ImportedType {
  /** Without a `?` or `!`. */
  readonly text: string;
  readonly words: TypeWords;
  /** Only what can be nil has one. */
  readonly nullability?: objc.Nullability;
  /** The thunks can carry it. */
  readonly canCross: boolean;
  readonly isOptionSet?: boolean;
  /** For a block that returns nothing. */
  readonly parameters?: readonly ImportedType[];
  /** The class that it points to, before any bridging. */
  readonly className?: string;
}

export interface TypeContext {
  readonly symbols: Symbols;
  readonly assumesNonnull: boolean;
  readonly typeParameters?: readonly objc.TypeParameter[];
  /** What `instancetype` stands for. */
  readonly ownerName?: string;
  /** As in a class's type arguments, where `NSString *` stays `NSString`. */
  readonly keepsClasses?: boolean;
  readonly depth?: number;
}

const table = (pairs: string): ReadonlyMap<string, string> =>
  new Map(pairs.split(/,\s*/).map((pair) => pair.split('=') as [string, string]));

const SCALARS = table(`void=Void, BOOL=Bool, bool=Bool, _Bool=Bool, float=Float, double=Double, CGFloat=CGFloat,
  char=Int8, signed char=Int8, unsigned char=UInt8, short=Int16, unsigned short=UInt16, int=Int32, unsigned=UInt32,
  long=Int, unsigned long=UInt, long long=Int64, unsigned long long=UInt64, NSInteger=Int, NSUInteger=UInt,
  int8_t=Int8, int16_t=Int16, int32_t=Int32, int64_t=Int64, uint8_t=UInt8, uint16_t=UInt16, uint32_t=UInt32,
  uint64_t=UInt64, SInt8=Int8, SInt16=Int16, SInt32=Int32, SInt64=Int64, UInt8=UInt8, UInt16=UInt16, UInt32=UInt32,
  UInt64=UInt64, Float32=Float, Float64=Double, size_t=Int, ssize_t=Int, ptrdiff_t=Int, intptr_t=Int, uintptr_t=UInt,
  unichar=UInt16, NSTimeInterval=TimeInterval, NSComparisonResult=ComparisonResult, NSRange=NSRange, CGPoint=CGPoint,
  CGSize=CGSize, CGRect=CGRect, NSPoint=CGPoint, NSSize=CGSize, NSRect=CGRect`);

const BRIDGED_CLASSES = table(
  'NSString=String, NSData=Data, NSDate=Date, NSURL=URL, NSUUID=UUID, NSError=any Swift.Error',
);
const STRING_TYPEDEFS = /^NS(?:ErrorDomain|ErrorUserInfoKey)$/;

const named = (name: string): objc.NamedType => ({ kind: 'named', name, angled: [] });

/** `unsigned long int` is `unsigned long`, and `signed` is `int`. */
function canonicalName(name: string): string {
  if (!/\b(?:int|signed)\b/.test(name) || name.endsWith('char')) return name;
  return (
    name
      .replace(/\b(?:int|signed)\b/g, '')
      .trim()
      .replace(/ +/g, ' ') || 'int'
  );
}

/** The module may have a type of its own with a library type's name. */
function libraryName<Name extends string | undefined>(name: Name, { symbols }: TypeContext): Name | string {
  return name && symbols.swift.typeNames.has(name) ? `Foundation.${name}` : name;
}

const parenthesized = (text: string): string => (/^(?:any |\(.*->)| & /.test(text) ? `(${text})` : text);

/** @param isOutermost Only there can a type be implicitly unwrapped. */
export function spellingOf({ text, nullability }: ImportedType, isOutermost = true): string {
  if (nullability === undefined || nullability === 'nonnull') return text;
  return parenthesized(text) + (nullability === 'unspecified' && isOutermost ? '!' : '?');
}

export function parameterSpellingOf(type: ImportedType, parameter: objc.Named, isOutermost = true): string {
  const escapes = type.words.isFunction && type.nullability === 'nonnull' && !attributeOf(parameter, 'noescape');
  return (escapes ? '@escaping ' : '') + spellingOf(type, isOutermost);
}

const nullabilityOf = (type: objc.TypeNode, context: TypeContext): objc.Nullability =>
  type.nullability ?? (context.assumesNonnull ? 'nonnull' : 'unspecified');

export function isErrorPointer(type: objc.TypeNode): boolean {
  const inner = type.kind === 'pointer' && type.pointee.kind === 'pointer' ? type.pointee.pointee : undefined;
  return inner?.kind === 'named' && inner.name === 'NSError';
}

/** Absent for one that a build cannot use, or that every object adopts. */
export function protocolNameOf(name: string, symbols: Symbols): string | undefined {
  if (name === 'NSObject') return 'NSObjectProtocol';
  const imported = symbols.protocols.get(name);
  if (imported) return symbols.nameOf(imported).full;
  return symbols.swift.swiftNameOf(name, true) ?? (symbols.swift.isBuilding ? undefined : name);
}

const isProtocolName = (type: objc.TypeNode, { symbols, typeParameters }: TypeContext): type is objc.NamedType =>
  type.kind === 'named' &&
  !/^(?:id|Class)$/.test(type.name) &&
  !STRING_TYPEDEFS.test(type.name) &&
  !symbols.types.has(type.name) &&
  !typeParameters?.some(({ name }) => name === type.name);

function protocolsOf(type: objc.NamedType, context: TypeContext): string[] {
  return type.angled.flatMap(
    (each) => (isProtocolName(each, context) && protocolNameOf(each.name, context.symbols)) || [],
  );
}

function importCollection(name: string, parts: readonly objc.TypeNode[], context: TypeContext): ImportedType {
  const imported = parts.map((part) => importType(part, context));
  const element = (index: number, isKey: boolean): string => {
    const part = imported[index];
    const isUsable = part && !part.words.isFunction && (part.canCross || !context.symbols.swift.isBuilding);
    if (!isUsable) return isKey ? 'AnyHashable' : 'Any';
    return isKey && /^(?:any |Any)/.test(part.text) ? 'AnyHashable' : part.text;
  };
  const text =
    name === 'NSArray'
      ? `[${element(0, false)}]`
      : name === 'NSSet'
        ? `${libraryName('Set', context)}<${element(0, true)}>`
        : `[${element(0, true)}: ${element(1, false)}]`;
  const elementWords = name === 'NSDictionary' ? undefined : (imported[0]?.words.name ?? 'Object');
  return { text, words: { name, element: elementWords }, canCross: true, className: name };
}

/** An imported class's name, with an argument for each of its type parameters. */
export function classSpellingOf(
  container: objc.Container,
  given: readonly objc.TypeNode[],
  context: TypeContext,
): string {
  const list = container.typeParameters.map(({ bound }, index) => {
    const { text, canCross } = importType(given[index] ?? bound ?? named('id'), { ...context, keepsClasses: true });
    return canCross ? text : 'AnyObject';
  });
  return context.symbols.nameOf(container).full + (list.length > 0 ? `<${list.join(', ')}>` : '');
}

function importObject(type: objc.NamedType, context: TypeContext): ImportedType {
  const { name } = type;
  const { symbols } = context;
  const imported = symbols.classes.get(name);
  const given = type.angled.filter((each) => !isProtocolName(each, context));
  const protocols = protocolsOf(type, context);
  const result = { words: { name }, canCross: true, className: name };

  if (!context.keepsClasses && protocols.length === 0) {
    if (/^NS(?:Array|Set|Dictionary)$/.test(name)) return importCollection(name, given, context);
    const bridged =
      (imported && attributeOf(imported, 'swift_bridge')?.arguments[0]) ??
      libraryName(BRIDGED_CLASSES.get(name), context);
    const ownPrefix = `${symbols.swift.moduleName}.`;
    if (bridged && /^(?:any )?[A-Za-z_][\w.]*$/.test(bridged)) {
      return { ...result, text: bridged.startsWith(ownPrefix) ? bridged.slice(ownPrefix.length) : bridged };
    }
  }
  const known = imported ? classSpellingOf(imported, given, context) : symbols.swift.swiftNameOf(name);
  const text = [known ?? name, ...protocols].join(' & ');
  return { ...result, text: protocols.length > 0 ? `any ${text}` : text, canCross: known !== undefined };
}

function importFunction(type: objc.FunctionType, context: TypeContext): ImportedType {
  const result = importType(type.result, context);
  const parts = type.parameters.map((parameter) => importType(parameter.type, context));
  const list = parts.map((part, index) => parameterSpellingOf(part, type.parameters[index], false));
  return {
    text: `(${list.join(', ')}) -> ${spellingOf(result, false)}`,
    words: { name: 'Block', isFunction: true },
    parameters: result.text === 'Void' ? parts : undefined,
    canCross: !type.isVariadic && [result, ...parts].every((part) => part.canCross),
  };
}

function importUnsafePointer(pointee: objc.TypeNode, context: TypeContext): ImportedType {
  const target = importType(pointee, { ...context, keepsClasses: true, assumesNonnull: false });
  const family = pointee.isConst ? 'Unsafe' : 'UnsafeMutable';
  const text = target.text === 'Void' ? `${family}RawPointer` : `${family}Pointer<${spellingOf(target, false)}>`;
  return { text, words: { name: `${target.words.name}Pointer` }, canCross: false };
}

function importPointer({ kind, pointee }: objc.PointerType, context: TypeContext): ImportedType {
  if (pointee.kind === 'function') {
    const imported = importFunction(pointee, { ...context, keepsClasses: false });
    return kind === 'block' ? imported : { ...imported, canCross: false };
  }
  if (pointee.kind !== 'named') return importUnsafePointer(pointee, context);
  if (pointee.name === 'NSZone') return { text: 'NSZone', words: { name: 'NSZone' }, canCross: true };
  const isObject =
    /^[A-Z]/.test(pointee.name) &&
    !SCALARS.has(pointee.name) &&
    !context.symbols.types.has(pointee.name) &&
    !/^(?:SEL|Class)$/.test(pointee.name);
  return isObject ? importObject(pointee, context) : importUnsafePointer(pointee, context);
}

function importSymbol(symbol: TypeSymbol, use: objc.NamedType, context: TypeContext): ImportedType {
  const { full } = context.symbols.nameOf(symbol);
  const words = { name: symbol.name };
  if (symbol.kind === 'enum') {
    const text = attributeOf(symbol, 'ns_error_domain') ? `${full}.Code` : full;
    return { text, words, canCross: true, isOptionSet: attributeOf(symbol, 'flag_enum') !== undefined };
  }
  if (symbol.kind !== 'typedef') return { text: full, words, canCross: false };

  const inner = { ...context, assumesNonnull: symbol.assumesNonnull, depth: (context.depth ?? 0) + 1 };
  const target = importType(symbol.type, inner);
  const nullability = target.nullability && (use.nullability ?? symbol.type.nullability ?? nullabilityOf(use, context));
  if (attributeOf(symbol, 'swift_wrapper') && !context.keepsClasses) {
    return { text: full, words, canCross: target.canCross, nullability, className: target.className };
  }
  return { ...target, words: target.nullability ? target.words : words, nullability };
}

function importNamed(type: objc.NamedType, context: TypeContext): ImportedType {
  const name = canonicalName(type.name);
  const scalar = SCALARS.get(name);
  if (scalar)
    return { text: libraryName(scalar, context), words: { name, isBoolean: scalar === 'Bool' }, canCross: true };

  const nullability = nullabilityOf(type, context);
  const pointer = (text: string, word: string): ImportedType => ({
    text,
    words: { name: word },
    canCross: true,
    nullability,
  });
  const protocols = protocolsOf(type, context).join(' & ');
  const anyObject = context.keepsClasses ? 'AnyObject' : 'Any';
  const onlyProtocol = type.angled.length === 1 && type.angled[0].kind === 'named' ? type.angled[0].name : 'Object';
  if (name === 'id') return pointer(protocols ? `any ${protocols}` : anyObject, onlyProtocol);
  if (name === 'Class') return pointer(protocols ? `any ${parenthesized(protocols)}.Type` : 'AnyClass', 'Class');
  if (name === 'SEL') return pointer(libraryName('Selector', context), 'Selector');
  if (name === 'instancetype')
    return { ...pointer('Self', context.ownerName ?? 'Object'), className: context.ownerName };
  if (name === 'dispatch_block_t') return { ...pointer('() -> Void', ''), words: { name: 'Block', isFunction: true } };
  if (STRING_TYPEDEFS.test(name)) return { ...pointer('String', 'NSString'), className: 'NSString' };
  if (context.typeParameters?.some((parameter) => parameter.name === name)) return pointer(name, 'Object');

  const symbol = context.symbols.types.get(type.name);
  const own = symbol && context.symbols.swiftEnumFor(symbol);
  if (own) return { text: own, words: { name }, canCross: true };
  if (symbol && (context.depth ?? 0) < LIMITS.typeRecursionDepth) return importSymbol(symbol, type, context);
  // Swift will not find this name either, and so takes the type for unknown.
  return {
    text: `${name.replace(/^(?:struct|enum) /, '').replace(/\W/g, '_') || '_Unnamed'}`,
    words: { name },
    canCross: false,
    nullability: type.nullability,
  };
}

export function importType(type: objc.TypeNode, context: TypeContext): ImportedType {
  switch (type.kind) {
    case 'named':
      return importNamed(type, context);
    case 'pointer':
    case 'block':
      return { ...importPointer(type, context), nullability: nullabilityOf(type, context) };
    case 'function':
      return { ...importFunction(type, context), canCross: false };
    case 'array':
      return { ...importUnsafePointer(type.element, context), nullability: 'unspecified' };
  }
}
