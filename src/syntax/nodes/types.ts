import type { Span } from '../../source/file';
import type { Attribute, Effects, Name, Node } from './common';

export type TypeNode =
  | NamedType
  | ArrayType
  | DictionaryType
  | OptionalType
  | TupleType
  | FunctionType
  | MetatypeType
  | CompositionType
  | PrefixedType
  | AttributedType
  | Node<'placeholderType'>
  | Node<'errorType'>;

/** `Name<Arguments>` or `Base.Name<Arguments>`. `Any` and `Self` are names too, and `class` is read as `AnyObject`. */
export interface NamedType extends Node<'namedType'> {
  readonly base?: TypeNode;
  readonly name: Name;
  readonly genericArguments?: readonly TypeNode[];
}

export interface ArrayType extends Node<'arrayType'> {
  readonly element: TypeNode;
}

export interface DictionaryType extends Node<'dictionaryType'> {
  readonly key: TypeNode;
  readonly value: TypeNode;
}

export interface OptionalType extends Node<'optionalType'> {
  readonly wrapped: TypeNode;
  readonly isImplicitlyUnwrapped: boolean;
}

export interface TupleTypeElement extends Span {
  /** The last name before the colon, unless it is `_`. */
  readonly label?: string;
  readonly type: TypeNode;
  readonly isVariadic?: boolean;
}

/** Also a type in parentheses: one element without a label. */
export interface TupleType extends Node<'tupleType'> {
  readonly elements: readonly TupleTypeElement[];
}

export interface FunctionType extends Node<'functionType'> {
  readonly parameters: readonly TupleTypeElement[];
  readonly effects: Effects;
  readonly result: TypeNode;
}

export interface MetatypeType extends Node<'metatypeType'> {
  readonly base: TypeNode;
  readonly suffix: 'Type' | 'Protocol';
}

export interface CompositionType extends Node<'compositionType'> {
  readonly members: readonly TypeNode[];
}

export interface PrefixedType extends Node<'prefixedType'> {
  readonly prefix: 'some' | 'any' | 'each' | 'repeat' | '~';
  readonly base: TypeNode;
}

export interface AttributedType extends Node<'attributedType'> {
  readonly attributes: readonly Attribute[];
  /** `inout`, `borrowing`, `consuming`, `sending`, `isolated` and their kin. */
  readonly specifiers: readonly string[];
  readonly base: TypeNode;
}

export interface GenericParameter extends Span {
  readonly name: Name;
  readonly bound?: TypeNode;
  readonly isPack?: boolean;
}

export interface Requirement extends Node<'conformanceRequirement' | 'sameTypeRequirement'> {
  readonly left: TypeNode;
  readonly right: TypeNode;
}
