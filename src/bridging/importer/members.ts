// What a method or a property becomes in Swift.

import type * as objc from '../../../grammar/objc';
import {
  leadingTypeCount,
  methodNameOf,
  propertyNameOf,
  pruneLabels,
  type FullName,
  type NamedParameter,
  type NamingContext,
} from './method-names';
import { attributeOf, customNameOf, refined, type Symbols } from './symbols';
import { importType, isErrorPointer, parameterSpellingOf, type ImportedType, type TypeContext } from './types';
import { escaped, lowerFirstWord } from './words';
import { setterSelectorFor } from '../selectors';
import { wordsOf } from '../words';

export interface ImportedParameter extends NamedParameter {
  readonly source: objc.Declarator;
  readonly type: ImportedType;
  readonly defaultValue?: string;
}

export interface ImportedMethod extends FullName {
  readonly kind: 'method' | 'initializer' | 'factory';
  readonly source: objc.Method;
  /** Without the error. An initializer with one label more takes `()` for that. */
  readonly parameters: readonly ImportedParameter[];
  readonly result: ImportedType;
  readonly throws: boolean;
  readonly canCross: boolean;
}

export interface ImportedProperty {
  readonly kind: 'property';
  readonly source: objc.Property;
  readonly base: string;
  readonly type: ImportedType;
  readonly getter: string;
  readonly setter?: string;
  readonly canCross: boolean;
}

export type ImportedMember = ImportedMethod | ImportedProperty;

/** The class, protocol or extended class that a member is imported into. */
export interface Owner {
  readonly symbols: Symbols;
  readonly name: string;
  readonly isProtocol: boolean;
  readonly typeParameters: readonly objc.TypeParameter[];
  readonly propertyNames: ReadonlySet<string>;
}

const VOID: ImportedType = { text: 'Void', words: { name: 'void' }, canCross: true };

const typeContextOf = ({ assumesNonnull }: objc.Member, owner: Owner): TypeContext => ({
  symbols: owner.symbols,
  assumesNonnull,
  typeParameters: owner.typeParameters,
  ownerName: owner.name,
});

const namingContextOf = (result: ImportedType, { name, propertyNames }: Owner): NamingContext => ({
  className: name,
  returnsOwnType: result.className === name,
  propertyNames,
});

export const getterOf = ({ name, traits }: objc.Property): string => traits.get('getter') ?? name;

export function setterOf({ name, traits }: objc.Property): string | undefined {
  return traits.has('readonly') ? undefined : (traits.get('setter') ?? setterSelectorFor(name));
}

export function importProperty(source: objc.Property, owner: Owner): ImportedProperty {
  // A property that does not retain its object cannot stand for a copy of it.
  const isUnretained = ['assign', 'unsafe_unretained', 'weak'].some((trait) => source.traits.has(trait));
  const keepsClasses = isUnretained && source.type.kind === 'pointer';
  const type = importType(source.type, { ...typeContextOf(source, owner), keepsClasses });
  const getter = getterOf(source);
  const name = propertyNameOf(type.words.isBoolean ? getter : source.name, namingContextOf(type, owner));
  const base = customNameOf(source)?.base ?? refined(source, name);
  return { kind: 'property', source, base, type, getter, setter: setterOf(source), canCross: type.canCross };
}

function defaultValueOf(type: ImportedType, piece: string, isFirst: boolean, isLast: boolean): string | undefined {
  if (isFirst && wordsOf(piece)[0] === 'set') return undefined;
  const isNullable = type.nullability === 'nullable';
  if (isNullable && (type.text === 'NSZone' || (isLast && type.words.isFunction))) return 'nil';
  if (type.isOptionSet && wordsOf(type.words.name).includes('Options')) return '[]';
  if (type.className !== 'NSDictionary' || !/(?:options|attributes|userInfo)$/i.test(piece)) return undefined;
  return isNullable ? 'nil' : '[:]';
}

/** Where the `NSError **` stands, if the method becomes one that throws. */
function errorIndexOf(source: objc.Method, types: readonly ImportedType[], result: ImportedType): number {
  const index = types.findLastIndex((type) => !type.words.isFunction);
  if (index < 0 || !isErrorPointer(source.parameters[index].type)) return -1;
  const convention = attributeOf(source, 'swift_error')?.arguments[0];
  const tellsFailure = result.words.isBoolean || (result.nullability ?? 'nonnull') !== 'nonnull';
  return convention === 'nonnull_error' || (tellsFailure && !/^(?:none|nonzero_result)$/.test(convention ?? ''))
    ? index
    : -1;
}

/** What follows `init` or the class's name, as a first label. */
function firstLabelOf(words: readonly string[]): string {
  return lowerFirstWord(words.slice(words[0] === 'With' && words.length > 1 ? 1 : 0).join(''));
}

/** The first label, if the method is imported as an initializer. */
function initializerLabelOf(
  source: objc.Method,
  piece: string,
  result: ImportedType,
  owner: Owner,
): string | undefined {
  const words = wordsOf(piece);
  const returnsObject = result.className === owner.name || result.text === 'Any';
  if (!source.isClassMember) return words[0] === 'init' && returnsObject ? firstLabelOf(words.slice(1)) : undefined;

  const custom = customNameOf(source);
  if (owner.isProtocol || result.className !== owner.name) return undefined;
  if (custom) return custom.base === 'init' ? '' : undefined;
  const count = leadingTypeCount(words, owner.name);
  const hasArguments = source.parameters.some(({ type }) => !isErrorPointer(type));
  return count > 0 && (hasArguments || count === words.length) ? firstLabelOf(words.slice(count)) : undefined;
}

function initializerNameOf(source: objc.Method, labels: string[], parameters: readonly NamedParameter[]): FullName {
  const pruned = pruneLabels(labels, parameters);
  pruned[0] = refined(source, pruned[0]);
  return { base: 'init', labels: parameters.length === 0 && !pruned[0] ? [] : pruned };
}

export function importMethod(source: objc.Method, owner: Owner): ImportedMethod {
  const context = typeContextOf(source, owner);
  const types = source.parameters.map(({ type }) => importType(type, context));
  const declared = importType(source.result, context);
  const errorIndex = errorIndexOf(source, types, declared);
  const isKept = (_: unknown, index: number): boolean => index !== errorIndex;

  const allPieces = types.length > 0 ? source.name.split(':').slice(0, -1) : [source.name];
  const parameters = source.parameters
    .map((parameter, index): ImportedParameter => {
      const type = types[index];
      const defaultValue = defaultValueOf(type, allPieces[index], index === 0, index === types.length - 1);
      const naming = { name: parameter.name, words: type.words, hasDefault: defaultValue !== undefined };
      return { ...naming, source: parameter, type, defaultValue };
    })
    .filter(isKept);
  const pieces =
    errorIndex === 0 ? [allPieces[0].replace(/(?<=.)(?:AndReturn|With)Error$/, '')] : allPieces.filter(isKept);

  const firstLabel = initializerLabelOf(source, pieces[0], declared, owner);
  const derived =
    firstLabel === undefined
      ? methodNameOf(pieces, errorIndex === 0 ? [] : parameters, namingContextOf(declared, owner))
      : initializerNameOf(source, [firstLabel, ...pieces.slice(1)], parameters);
  const labels = errorIndex === 0 ? [...derived.labels, ...allPieces.slice(1)] : derived.labels;
  const custom = customNameOf(source);
  // A custom name may or may not count the error.
  const customLabels = custom?.labels?.length === types.length ? custom.labels.filter(isKept) : custom?.labels;
  const name =
    custom && customLabels && (customLabels.length === parameters.length || firstLabel !== undefined)
      ? { base: custom.base, labels: customLabels }
      : { base: firstLabel === undefined ? refined(source, derived.base) : 'init', labels };

  const reportsByResult = errorIndex >= 0 && attributeOf(source, 'swift_error')?.arguments[0] !== 'nonnull_error';
  const result: ImportedType = !reportsByResult
    ? declared
    : declared.words.isBoolean
      ? VOID
      : { ...declared, nullability: 'nonnull' };
  return {
    kind: firstLabel === undefined ? 'method' : source.isClassMember ? 'factory' : 'initializer',
    ...name,
    source,
    parameters,
    result,
    throws: errorIndex >= 0,
    canCross: !source.isVariadic && result.canCross && parameters.every(({ type }) => type.canCross),
  };
}

export const argumentName = (index: number): string => `a${index}`;

export function parameterListOf(labels: readonly string[], parameters: readonly ImportedParameter[]): string {
  const list = labels.map((label, index) => {
    const parameter = parameters[index] as ImportedParameter | undefined;
    const type = parameter ? parameterSpellingOf(parameter.type, parameter.source) : '()';
    const value = parameter?.defaultValue ? ` = ${parameter.defaultValue}` : '';
    return `${escaped(label) || '_'} ${argumentName(index)}: ${type}${value}`;
  });
  return `(${list.join(', ')})`;
}
