import type { Span } from '../../source/file';
import type { Attribute, Effects, Modifier, Name, Node } from './common';
import type { Expression, MacroExpansion } from './expressions';
import type { Pattern } from './patterns';
import type { Block } from './statements';
import type { GenericParameter, Requirement, TypeNode } from './types';

export type Declaration =
  | ImportDeclaration
  | NominalDeclaration
  | ExtensionDeclaration
  | TypeAliasDeclaration
  | AssociatedTypeDeclaration
  | FunctionDeclaration
  | SubscriptDeclaration
  | VariableDeclaration
  | CaseDeclaration
  | OperatorDeclaration
  | PrecedenceGroupDeclaration
  | MacroDeclaration
  | MacroExpansionDeclaration
  /** Where the parser skipped text that may have declared something. */
  | Node<'errorDeclaration'>;

export interface Prelude {
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly Modifier[];
  /** The documentation comment, without its `///` or its other delimiters. */
  readonly documentation?: string;
}

export interface Generic {
  readonly genericParameters: readonly GenericParameter[];
  readonly requirements: readonly Requirement[];
}

export interface ImportDeclaration extends Node<'import'>, Prelude {
  readonly path: readonly string[];
}

/** A protocol's `genericParameters` are its primary associated types. */
export interface NominalDeclaration extends Node<'struct' | 'enum' | 'class' | 'actor' | 'protocol'>, Prelude, Generic {
  readonly name: Name;
  readonly inherited: readonly TypeNode[];
  readonly members: readonly Declaration[];
}

export interface ExtensionDeclaration extends Node<'extension'>, Prelude {
  readonly extended: TypeNode;
  readonly inherited: readonly TypeNode[];
  readonly requirements: readonly Requirement[];
  readonly members: readonly Declaration[];
}

export interface TypeAliasDeclaration extends Node<'typealias'>, Prelude, Generic {
  readonly name: Name;
  readonly type: TypeNode;
}

export interface AssociatedTypeDeclaration extends Node<'associatedtype'>, Prelude {
  readonly name: Name;
  readonly inherited: readonly TypeNode[];
  readonly defaultType?: TypeNode;
  readonly requirements: readonly Requirement[];
}

export interface Parameter extends Span {
  readonly attributes: readonly Attribute[];
  /** What a caller writes. The parser has applied the rules for `_`, operators, subscripts and payloads. */
  readonly label?: string;
  /** `_` where there is none. */
  readonly name: Name;
  readonly type: TypeNode;
  readonly isVariadic?: boolean;
  readonly defaultValue?: Expression;
}

/** The name of an `init`, a `deinit` or a `bridge` (the `bridge-declarations` option) is that word. */
export interface FunctionDeclaration extends Node<'func' | 'init' | 'deinit' | 'bridge'>, Prelude, Generic {
  readonly name: Name;
  readonly failability?: '?' | '!';
  readonly parameters: readonly Parameter[];
  readonly effects: Effects;
  readonly result?: TypeNode;
  readonly body?: Block;
}

export interface Accessor extends Span, Prelude {
  /** `get`, `set`, `willSet`, `didSet`, `init`, `_read`, `_modify`, the addressors, or the standard library's `_take`. */
  readonly name: Name;
  readonly parameter?: Name;
  readonly effects: Effects;
  readonly body?: Block;
}

export interface SubscriptDeclaration extends Node<'subscriptDeclaration'>, Prelude, Generic {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly result: TypeNode;
  /** A body without accessors is one `get`. */
  readonly accessors: readonly Accessor[];
}

export interface Binding extends Span {
  /** Without the type annotation. */
  readonly pattern: Pattern;
  /** In `var x, y: Int`, both bindings have it. */
  readonly type?: TypeNode;
  readonly value?: Expression;
  /** A body without accessors is one `get`. */
  readonly accessors: readonly Accessor[];
}

export interface VariableDeclaration extends Node<'variable'>, Prelude {
  readonly isMutable: boolean;
  readonly bindings: readonly Binding[];
}

export interface CaseElement extends Span {
  readonly name: Name;
  readonly payload?: readonly Parameter[];
  readonly rawValue?: Expression;
}

export interface CaseDeclaration extends Node<'case'>, Prelude {
  readonly elements: readonly CaseElement[];
}

export interface OperatorDeclaration extends Node<'operator'> {
  readonly fixity: 'prefix' | 'postfix' | 'infix';
  readonly name: Name;
  readonly group?: Name;
}

export interface PrecedenceGroupDeclaration extends Node<'precedencegroup'> {
  readonly name: Name;
  readonly associativity: 'left' | 'right' | 'none';
  readonly isAssignment: boolean;
  readonly higherThan: readonly string[];
  readonly lowerThan: readonly string[];
}

export interface MacroDeclaration extends Node<'macro'>, Prelude {
  readonly name: Name;
}

/** `#name(…)` among members, or with attributes or modifiers. Elsewhere it is an expression statement. */
export interface MacroExpansionDeclaration extends Node<'macroExpansionDeclaration'>, Prelude {
  readonly expansion: MacroExpansion;
}
