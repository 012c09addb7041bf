import type { Span } from '../../source/file';
import type { Callable, EnumCase, File, Nominal, Variable } from '../model/declarations';
import type { Environment, Type } from '../model/types';
import type { Expression } from './expressions';

/** The checked code of a function, an accessor, an initial value, a default argument or a script. */
export interface Body {
  readonly file: File;
  readonly environment: Environment;
  /** In a static member, of a metatype. */
  readonly self?: Variable;
  readonly parameters: readonly Variable[];
  /** A single expression has become a `return`. In an initializer, a `return` has a value only to fail: `nil`. */
  readonly statements: readonly Statement[];
}

export type Statement =
  | ExpressionStatement
  | BindingStatement
  | DeclarationStatement
  | If
  | Guard
  | Switch
  | While
  | Repeat
  | ForIn
  | Do
  | Defer
  | Return
  | ValueStatement
  | Jump
  | Located<'fallthrough'>;

export interface Located<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface ExpressionStatement extends Located<'expression'> {
  readonly expression: Expression;
}

/** Declares local variables, or gives a script's globals their values. Without a value, they are assigned later. */
export interface BindingStatement extends Located<'binding'> {
  readonly pattern: Pattern;
  readonly value?: Expression;
}

/** A local function, type, or computed variable. Functions and types are in scope in their whole block. */
export interface DeclarationStatement extends Located<'declaration'> {
  readonly declaration: Callable | Nominal | Variable;
}

/** What a `break` or `continue` refers to, by identity. */
export interface JumpTarget {
  readonly label?: string;
}

export type Condition =
  | { readonly kind: 'boolean'; readonly value: Expression }
  /** `if let x = value` is the pattern `some(bind(x))`. */
  | { readonly kind: 'match'; readonly pattern: Pattern; readonly value: Expression };

export interface If extends Located<'if'> {
  readonly target: JumpTarget;
  readonly conditions: readonly Condition[];
  readonly then: readonly Statement[];
  readonly otherwise?: readonly Statement[];
}

export interface Guard extends Located<'guard'> {
  readonly conditions: readonly Condition[];
  readonly otherwise: readonly Statement[];
}

/** `default` is one item with a wildcard. The items of one clause bind the same `Variable`s. */
export interface Clause {
  readonly items: readonly { readonly pattern: Pattern; readonly where?: Expression }[];
  readonly body: readonly Statement[];
  readonly span: Span;
}

export interface Switch extends Located<'switch'> {
  readonly target: JumpTarget;
  readonly subject: Expression;
  readonly cases: readonly Clause[];
}

export interface While extends Located<'while'> {
  readonly target: JumpTarget;
  readonly conditions: readonly Condition[];
  readonly body: readonly Statement[];
}

export interface Repeat extends Located<'repeat'> {
  readonly target: JumpTarget;
  readonly body: readonly Statement[];
  readonly condition: Expression;
}

/** Over a type that conforms to `Sequence`. Elements that the pattern does not match are skipped. */
export interface ForIn extends Located<'for'> {
  readonly target: JumpTarget;
  readonly sequence: Expression;
  readonly pattern: Pattern;
  readonly where?: Expression;
  readonly body: readonly Statement[];
}

/** The clauses match an `any Error`, typed throws or not. An error that none matches goes on. */
export interface Do extends Located<'do'> {
  readonly target: JumpTarget;
  readonly body: readonly Statement[];
  readonly catches: readonly Clause[];
  /** Some clause matches every error that the body can throw. */
  readonly isExhaustive: boolean;
}

export interface Defer extends Located<'defer'> {
  /** The checker's own, which may suspend. */
  readonly isImplicit?: boolean;
  readonly body: readonly Statement[];
}

export interface Return extends Located<'return'> {
  readonly value?: Expression;
}

/** `throw` takes an `any Error`. `yield` gives the innermost `block` expression its value, and is last on its path. */
export interface ValueStatement extends Located<'throw' | 'yield'> {
  readonly value: Expression;
}

export interface Jump extends Located<'break' | 'continue'> {
  readonly target: JumpTarget;
}

interface Matching<Kind extends string> extends Located<Kind> {
  /** The type of the value that it is matched against. */
  readonly type: Type;
}

export type Pattern =
  | Matching<'wildcard'>
  | (Matching<'bind'> & { readonly variable: Variable })
  | (Matching<'tuple'> & { readonly elements: readonly Pattern[] })
  /** One pattern for each parameter of the payload. */
  | (Matching<'case'> & { readonly declaration: EnumCase; readonly payload: readonly Pattern[] })
  | (Matching<'some'> & { readonly wrapped: Pattern })
  | Matching<'none'>
  | (Matching<'cast'> & { readonly target: Type; readonly isExact: boolean; readonly pattern: Pattern })
  /** Equal to a literal of the same type: a library integer, a `Bool`, a `String` or a `Character`. */
  | (Matching<'constant'> & { readonly value: Expression })
  /** An expression pattern: binds the value to `variable`, and matches where the condition holds. */
  | (Matching<'test'> & { readonly variable: Variable; readonly condition: Expression })
  /** What could not be checked. */
  | (Matching<'invalid'> & { readonly parts: readonly Pattern[] });
