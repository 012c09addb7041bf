import type { AssociatedType, GenericParameter, Nominal } from './declarations';

export type Type =
  | NominalType
  | TupleType
  | FunctionType
  | Metatype
  | ExistentialType
  | ParameterType
  | MemberType
  | OpaqueType
  | UnknownType
  | Hole;

/** A struct, enum, class or actor. `Optional`, `Array` and the numbers are ordinary ones. */
export interface NominalType {
  readonly kind: 'nominal';
  readonly declaration: Nominal;
  /** One for each of `genericParametersInScope(declaration)`: those of enclosing types come first. */
  readonly arguments: readonly Type[];
}

export interface TupleElement {
  readonly label?: string;
  readonly type: Type;
}

/** `Void` is the empty tuple. */
export interface TupleType {
  readonly kind: 'tuple';
  readonly elements: readonly TupleElement[];
}

export interface FunctionParameter {
  /** What the body sees: an array for a variadic parameter, a function for an autoclosure. */
  readonly type: Type;
  readonly isInout?: boolean;
  readonly isVariadic?: boolean;
  readonly isAutoclosure?: boolean;
  readonly isEscaping?: boolean;
}

export interface FunctionType {
  readonly kind: 'function';
  readonly parameters: readonly FunctionParameter[];
  readonly result: Type;
  /** `any Error` for a plain `throws`; absent for none. */
  readonly thrown?: Type;
  readonly isAsync: boolean;
}

/** `T.Type`. Where the instance is an existential, it holds any type that conforms. */
export interface Metatype {
  readonly kind: 'metatype';
  readonly instance: Type;
}

/** `Any`, `AnyObject`, `any P & Q`, `Base & P`. */
export interface ExistentialType {
  readonly kind: 'existential';
  readonly protocols: readonly Nominal[];
  readonly superclass?: NominalType;
  /** `AnyObject` is written among the parts. */
  readonly isAnyObject: boolean;
  /** Primary associated types, as in `any Sequence<Int>`. */
  readonly constraints: readonly { readonly associated: AssociatedType; readonly type: Type }[];
}

export interface ParameterType {
  readonly kind: 'parameter';
  readonly parameter: GenericParameter;
}

/** An associated type of a type that is not known until run time: `T.Element`. */
export interface MemberType {
  readonly kind: 'member';
  readonly base: Type;
  readonly associated: AssociatedType;
}

/** `some P` as a result. `underlyingTypeOf` reveals it to the code generator. */
export interface OpaqueType {
  readonly kind: 'opaque';
  readonly parameter: GenericParameter;
  /** One for each of `genericParametersInScope(parameter.parent)`. */
  readonly arguments: readonly Type[];
}

/** A type that we cannot see, or the result of a mistake already reported. It silences all that depends on it. */
export interface UnknownType {
  readonly kind: 'unknown';
  /** As written, dots included, where it came from a name. */
  readonly name?: string;
  readonly arguments?: readonly Type[];
}

/** A part still to be inferred: `_`, or the arguments of a bare `Array`. No checked expression's type has one. */
export interface Hole {
  readonly kind: 'hole';
}

export type Substitution = ReadonlyMap<GenericParameter, Type>;

export type Requirement =
  | { readonly kind: 'conformance'; readonly subject: Type; readonly protocol: Nominal }
  | { readonly kind: 'superclass'; readonly subject: Type; readonly superclass: NominalType }
  | { readonly kind: 'sameType'; readonly subject: Type; readonly other: Type }
  | { readonly kind: 'anyObject'; readonly subject: Type }
  /** The bound is a name that we cannot see. */
  | { readonly kind: 'unknown'; readonly subject: Type };

/** What may be assumed of the generic parameters at one place in the code. */
export interface Environment {
  readonly requirements: readonly Requirement[];
}
