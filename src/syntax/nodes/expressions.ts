import type { Span } from '../../source/file';
import type { Attribute, Effects, Name, Node } from './common';
import type { Block, IfStatement, SwitchStatement } from './statements';
import type { TypeNode } from './types';

export type Expression =
  | NumberLiteral
  | BooleanLiteral
  | StringLiteral
  | Node<'nilLiteral'>
  | Node<'regexLiteral'>
  | ArrayLiteral
  | DictionaryLiteral
  | Identifier
  | Node<'super'>
  | Node<'wildcard'>
  | TypeExpression
  | Parenthesized
  | Tuple
  | Member
  | Call
  | Subscript
  | Unwrap
  | Unary
  | InOut
  | Marked
  | Sequence
  | Binary
  | Assignment
  | Ternary
  | Cast
  | Closure
  | KeyPath
  | Node<'keyPathRoot'>
  | StatementExpression
  | MacroExpansion
  | Node<'errorExpression'>;

export interface NumberLiteral extends Node<'integerLiteral' | 'floatLiteral'> {
  /** Without underscores; with its radix prefix, and with the sign of a negative literal. */
  readonly text: string;
}

export interface BooleanLiteral extends Node<'booleanLiteral'> {
  readonly value: boolean;
}

export interface Interpolation extends Span {
  readonly arguments: readonly Argument[];
}

export interface StringLiteral extends Node<'stringLiteral'> {
  /** Text with escapes and indentation resolved. A literal without interpolation has exactly one segment. */
  readonly segments: readonly (string | Interpolation)[];
}

export interface ArrayLiteral extends Node<'arrayLiteral'> {
  readonly elements: readonly Expression[];
}

export interface DictionaryLiteral extends Node<'dictionaryLiteral'> {
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

export interface NameReference {
  readonly name: Name;
  readonly genericArguments?: readonly TypeNode[];
  /** The labels of a compound name such as `move(_:to:)`, with `_` for none. */
  readonly argumentLabels?: readonly string[];
}

/** Also `self`, `Self`, `Any`, `$0`, and an operator that is passed as a function. */
export interface Identifier extends Node<'identifier'>, NameReference {}

/** A type that no other expression could spell: `any P`, `(Int) -> Void`. `[Int]` and `Int?` are parsed as values. */
export interface TypeExpression extends Node<'typeExpression'> {
  readonly type: TypeNode;
}

export interface Parenthesized extends Node<'parenthesized'> {
  readonly inner: Expression;
}

export interface Argument extends Span {
  /** Absent for `_:` too. */
  readonly label?: Name;
  readonly value: Expression;
  readonly isTrailing?: boolean;
}

export interface Tuple extends Node<'tuple'> {
  readonly elements: readonly Argument[];
}

/** Without a base, `.name`. The name may be `init`, `self`, `Type` or a tuple index. */
export interface Member extends Node<'member'>, NameReference {
  readonly base?: Expression;
}

export interface Call extends Node<'call'> {
  readonly callee: Expression;
  /** With the trailing closures. */
  readonly arguments: readonly Argument[];
}

export interface Subscript extends Node<'subscript'> {
  readonly base: Expression;
  readonly arguments: readonly Argument[];
}

/** Postfix `?` and `!`. */
export interface Unwrap extends Node<'bindOptional' | 'forceUnwrap'> {
  readonly operand: Expression;
}

export interface Unary extends Node<'prefix' | 'postfix'> {
  readonly operator: Name;
  readonly operand: Expression;
}

export interface InOut extends Node<'inout'> {
  readonly operand: Expression;
}

/** `try` and `await` cover all that stands to their right, so their operand may be a whole sequence. */
export interface Marked extends Node<'marked'> {
  readonly marker: 'try' | 'try?' | 'try!' | 'await' | 'consume' | 'copy' | 'repeat' | 'each';
  readonly operand: Expression;
}

export type CastOperator = 'is' | 'as' | 'as?' | 'as!';

export type SequenceStep =
  /** `=` is an operator here. */
  | (Node<'operatorStep'> & { readonly operator: Name; readonly operand: Expression })
  | (Node<'ternaryStep'> & { readonly then: Expression; readonly operand: Expression })
  | (Node<'castStep'> & Pick<Cast, 'operator' | 'operatorSpan' | 'isExact' | 'type'>);

/** Operands and infix operators as written. Precedence is declared in Swift, so they are folded when checked. */
export interface Sequence extends Node<'sequence'> {
  readonly first: Expression;
  readonly steps: readonly SequenceStep[];
}

export interface Binary extends Node<'binary'> {
  readonly operator: Name;
  readonly left: Expression;
  readonly right: Expression;
  /** Its precedence group says `assignment: true`, so an optional chain on the left covers the whole. */
  readonly isAssignment: boolean;
}

export interface Assignment extends Node<'assignment'> {
  readonly target: Expression;
  readonly value: Expression;
}

export interface Ternary extends Node<'ternary'> {
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface Cast extends Node<'cast'> {
  readonly operand: Expression;
  readonly operator: CastOperator;
  readonly operatorSpan: Span;
  /** Spelled with `really_`, under the `exact-casts` option. */
  readonly isExact: boolean;
  readonly type: TypeNode;
}

export interface Capture extends Span {
  readonly name: Name;
  readonly ownership?: 'weak' | 'unowned';
  readonly value?: Expression;
}

export interface ClosureParameter extends Span {
  /** `_` where it is ignored. */
  readonly name: Name;
  readonly type?: TypeNode;
  readonly isVariadic?: boolean;
}

export interface Closure extends Node<'closure'> {
  readonly attributes: readonly Attribute[];
  readonly captures: readonly Capture[];
  /** Absent where the closure names no parameters. */
  readonly parameters?: readonly ClosureParameter[];
  /** One more than the highest `$n` that it uses, outside nested closures; 0 for none. */
  readonly anonymousParameterCount: number;
  readonly effects?: Effects;
  readonly result?: TypeNode;
  readonly body: Block;
}

/** `\Root.a?[0]` has the root `Root` and the path `<keyPathRoot>.a?[0]`. A dotted root stays in the path. */
export interface KeyPath extends Node<'keyPath'> {
  readonly root?: TypeNode;
  readonly path: Expression;
}

/** `if` or `switch` where only an expression can stand. At the start of a statement they are statements. */
export interface StatementExpression extends Node<'statementExpression'> {
  readonly statement: IfStatement | SwitchStatement;
}

/** Any `#name` or `#name(…)`, built in or not: `#line`, `#selector(getter: x)`, `#expect(…)`. */
export interface MacroExpansion extends Node<'macroExpansion'> {
  readonly name: Name;
  readonly genericArguments?: readonly TypeNode[];
  readonly arguments: readonly Argument[];
}
