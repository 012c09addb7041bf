// The IR is plain JSON data that refers to nothing of the checker's, so that the library can be stored in it.

export type Type =
  | NominalType
  | TupleType
  | FunctionType
  | { readonly kind: 'metatype'; readonly instance: Type }
  | ExistentialType
  | { readonly kind: 'parameter'; readonly name: string }
  | MemberType
  /** Known only at run time, when the local variable `variable` holds its descriptor. */
  | { readonly kind: 'opened'; readonly variable: number; readonly superclass?: Type }
  /** What an `inout` parameter receives. */
  | { readonly kind: 'cell'; readonly value: Type }
  /** What a `weak` or `unowned` variable stores. */
  | { readonly kind: 'weak'; readonly value: Type };

/**
 * How values of a nominal type are kept apart.
 * - `immutable`: numbers, strings, enums, and structs without a `var`. They are never copied.
 * - `struct`: changed in place, and copied when stored.
 * - `array`, `shared`: copied on write.
 */
export type Layout = 'immutable' | 'struct' | 'array' | 'shared' | 'optional' | 'class';

export interface NominalType {
  readonly kind: 'nominal';
  readonly id: string;
  readonly layout: Layout;
  /** The library may run the user's code through a value of this type. */
  readonly callsBack?: boolean;
  readonly arguments: readonly Type[];
}

export interface TupleType {
  readonly kind: 'tuple';
  readonly elements: readonly Type[];
  /** Empty for an element without one. */
  readonly labels?: readonly string[];
}

export interface FunctionType {
  readonly kind: 'function';
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly throws?: boolean;
  readonly isAsync?: boolean;
}

export interface ExistentialType {
  readonly kind: 'existential';
  readonly protocols: readonly string[];
  readonly superclass?: Type;
  readonly isAnyObject?: boolean;
}

export interface MemberType {
  readonly kind: 'member';
  readonly base: Type;
  readonly protocol: string;
  readonly name: string;
}

const libraryType = (name: string, layout: Layout, ...types: Type[]): NominalType => ({
  kind: 'nominal',
  id: `Swift.${name}`,
  layout,
  arguments: types,
});

export const VOID: Type = { kind: 'tuple', elements: [] };
export const BOOL = libraryType('Bool', 'immutable');
export const INT = libraryType('Int', 'immutable');
export const INT32 = libraryType('Int32', 'immutable');
export const DOUBLE = libraryType('Double', 'immutable');
/** A `bigint` of which only the low 64 bits count. */
export const BITS = libraryType('_Bits', 'immutable');
export const STRING = libraryType('String', 'immutable');
export const NEVER = libraryType('Never', 'immutable');
export const ANY: Type = { kind: 'existential', protocols: [] };
export const ANY_ERROR: Type = { kind: 'existential', protocols: ['Swift.Error'] };

export const optionalOf = (wrapped: Type): Type => libraryType('Optional', 'optional', wrapped);
export const cellOf = (value: Type): Type => ({ kind: 'cell', value });
export const metatypeOf = (instance: Type): Type => ({ kind: 'metatype', instance });
export const parameterNamed = (name: string): Type => ({ kind: 'parameter', name });

export const isVoid = (type: Type): boolean => type.kind === 'tuple' && type.elements.length === 0;
export const isNever = (type: Type): boolean => type.kind === 'nominal' && type.id === NEVER.id;
export const hasLayout = (type: Type, layout: Layout): boolean => type.kind === 'nominal' && type.layout === layout;

/** It stands for a type that is chosen at run time. */
export function isAbstract(type: Type): boolean {
  return type.kind === 'parameter' || type.kind === 'member' || (type.kind === 'opened' && !type.superclass);
}

/** What an optional, an array, a cell or a metatype holds. */
export function contentOf(type: Type): Type {
  if (type.kind === 'cell' || type.kind === 'weak') return type.value;
  if (type.kind === 'metatype') return type.instance;
  if (type.kind === 'nominal' && type.arguments.length === 1) return type.arguments[0];
  throw new Error(`${typeKey(type)} holds no single type`);
}

/** A value of the type might be nil, so that an optional around it needs a marker. */
export const mayBeOptional = (type: Type): boolean => isAbstract(type) || hasLayout(type, 'optional');

export function needsCopy(type: Type): boolean {
  switch (type.kind) {
    case 'nominal':
      if (type.layout === 'optional') return needsCopy(type.arguments[0]);
      return type.layout !== 'immutable' && type.layout !== 'class';
    case 'tuple':
      return type.elements.length > 0;
    case 'existential':
      return !type.isAnyObject && !type.superclass;
    default:
      return isAbstract(type);
  }
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'nominal':
      return type.arguments;
    case 'tuple':
      return type.elements;
    case 'function':
      return [...type.parameters, type.result];
    case 'member':
      return [type.base];
    case 'existential':
    case 'opened':
      return type.superclass ? [type.superclass] : [];
    case 'parameter':
      return [];
    default:
      return [contentOf(type)];
  }
}

function withParts(type: Type, parts: readonly Type[]): Type {
  switch (type.kind) {
    case 'nominal':
      return { ...type, arguments: parts };
    case 'tuple':
      return { ...type, elements: parts };
    case 'function':
      return { ...type, parameters: parts.slice(0, -1), result: parts[parts.length - 1] };
    case 'member':
      return { ...type, base: parts[0] };
    case 'existential':
    case 'opened':
      return { ...type, superclass: parts[0] };
    case 'metatype':
      return metatypeOf(parts[0]);
    case 'parameter':
      return type;
    default:
      return { kind: type.kind, value: parts[0] };
  }
}

/** Rewrites a type from its leaves up. */
export function mapType(type: Type, rewrite: (part: Type) => Type): Type {
  const parts = partsOf(type);
  if (parts.length === 0) return rewrite(type);
  const mapped = parts.map((part) => mapType(part, rewrite));
  return rewrite(mapped.every((part, index) => part === parts[index]) ? type : withParts(type, mapped));
}

export function containsType(type: Type, predicate: (part: Type) => boolean): boolean {
  return predicate(type) || partsOf(type).some((part) => containsType(part, predicate));
}

export const isConcrete = (type: Type): boolean =>
  !containsType(type, (part) => isAbstract(part) || part.kind === 'opened');

/** Readable, and equal for equal types. */
export function typeKey(type: Type): string {
  const list = (types: readonly Type[]): string => types.map(typeKey).join(', ');
  switch (type.kind) {
    case 'nominal':
      return type.arguments.length > 0 ? `${type.id}<${list(type.arguments)}>` : type.id;
    case 'tuple':
      return `(${type.elements.map((part, at) => (type.labels?.[at] ? `${type.labels[at]}: ` : '') + typeKey(part)).join(', ')})`;
    case 'function':
      return `(${list(type.parameters)})${type.isAsync ? ' async' : ''}${type.throws ? ' throws' : ''} -> ${typeKey(type.result)}`;
    case 'existential':
      return `any<${[...partsOf(type).map(typeKey), ...type.protocols, ...(type.isAnyObject ? ['AnyObject'] : [])].join(' & ')}>`;
    case 'parameter':
      return type.name;
    case 'member':
      return `${typeKey(type.base)}.${type.name}`;
    case 'opened':
      return `opened<%${type.variable}>`;
    default:
      return `${type.kind}<${typeKey(contentOf(type))}>`;
  }
}
