// The declarations of Objective-C headers, after preprocessing.

import type { Diagnostic } from '../../src/source/diagnostic';
import type { Location } from '../../src/source/file';

export type Nullability = 'nonnull' | 'nullable' | 'unspecified';

/** One item of an `__attribute__((…))`. A string argument has lost its quotes. */
export interface Attribute {
  readonly name: string;
  readonly arguments: readonly string[];
  readonly location: Location;
}

export type TypeNode = NamedType | PointerType | FunctionType | ArrayType;

interface Qualified {
  readonly nullability?: Nullability;
  readonly isConst?: boolean;
}

export interface NamedType extends Qualified {
  readonly kind: 'named';
  /** A typedef, a class, a tag after `struct ` or `enum `, or C's own words, such as `unsigned long`. */
  readonly name: string;
  /** What stands between angle brackets. Only a lookup can tell protocols from type arguments. */
  readonly angled: readonly TypeNode[];
  readonly definition?: EnumBody | StructBody;
}

export interface PointerType extends Qualified {
  readonly kind: 'pointer' | 'block';
  readonly pointee: TypeNode;
}

export interface FunctionType extends Qualified {
  readonly kind: 'function';
  readonly result: TypeNode;
  readonly parameters: readonly Declarator[];
  readonly isVariadic: boolean;
}

export interface ArrayType extends Qualified {
  readonly kind: 'array';
  readonly element: TypeNode;
}

export type Expression =
  | { readonly kind: 'number' | 'character' | 'string' | 'name'; readonly text: string }
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly Expression[] };

export interface Named {
  readonly name: string;
  readonly location: Location;
  readonly attributes: readonly Attribute[];
}

/** A name, which may be empty, with its type. */
export interface Declarator extends Named {
  readonly type: TypeNode;
}

export interface Enumerator extends Named {
  readonly value?: Expression;
}

export interface EnumBody extends Named {
  readonly kind: 'enum';
  readonly underlying?: TypeNode;
  /** Absent in a forward declaration. */
  readonly enumerators?: readonly Enumerator[];
}

export interface StructBody extends Named {
  readonly kind: 'struct' | 'union';
  readonly fields: readonly Declarator[];
}

interface Audited {
  /** It stands after `NS_ASSUME_NONNULL_BEGIN`. */
  readonly assumesNonnull: boolean;
}

/** A typedef, or a declaration of functions or variables. With no declarators, it only defines its type. */
export interface CDeclaration extends Audited {
  readonly kind: 'typedef' | 'value';
  readonly specifier: NamedType;
  readonly declarators: readonly Declarator[];
}

interface MemberBase extends Named, Audited {
  readonly isClassMember: boolean;
  readonly isOptional: boolean;
}

/** Its name is its selector. */
export interface Method extends MemberBase {
  readonly kind: 'method';
  readonly result: TypeNode;
  readonly parameters: readonly Declarator[];
  readonly isVariadic: boolean;
}

export interface Property extends MemberBase {
  readonly kind: 'property';
  readonly type: TypeNode;
  /** `readonly`, `getter=isOn`: the words in the parentheses, each with its value or ''. */
  readonly traits: ReadonlyMap<string, string>;
}

export type Member = Method | Property;

export interface TypeParameter {
  readonly name: string;
  readonly bound?: TypeNode;
}

export interface Container extends Named {
  readonly kind: 'class' | 'category' | 'protocol';
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: NamedType;
  readonly protocols: readonly string[];
  readonly members: Member[];
}

/** A macro that stands for a constant expression. */
export interface ConstantMacro extends Named {
  readonly kind: 'macro';
  readonly value: Expression;
}

export type Declaration = CDeclaration | Container | ConstantMacro;

/** Reports an error in a header. Reading goes on after it. */
export type Refuse = (location: Location, message: string) => void;

export interface ParsedHeaders {
  /** Limits that were passed, and includes without end: the first of each kind. */
  readonly diagnostics: readonly Diagnostic[];
  readonly declarations: readonly Declaration[];
  /** Where a declaration or a member was passed over, because the grammar does not read it. */
  readonly skipped: readonly Location[];
}
