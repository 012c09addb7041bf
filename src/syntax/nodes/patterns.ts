import type { Span } from '../../source/file';
import type { Name, Node } from './common';
import type { Expression } from './expressions';
import type { TypeNode } from './types';

/** `let` and `var` have been pushed down to the names that they bind. */
export type Pattern =
  | Node<'wildcardPattern'>
  | BindingPattern
  | TuplePattern
  | CasePattern
  | OptionalPattern
  | CastPattern
  | TypedPattern
  | ExpressionPattern;

export interface BindingPattern extends Node<'bindingPattern'> {
  readonly name: Name;
  readonly isMutable: boolean;
}

export interface PatternElement extends Span {
  readonly label?: string;
  readonly pattern: Pattern;
}

/** Never one element without a label: parentheses alone leave no node. */
export interface TuplePattern extends Node<'tuplePattern'> {
  readonly elements: readonly PatternElement[];
}

/** `.name`, `Base.name`, and either with a payload. Only the checker can tell an enum's case from a static member. */
export interface CasePattern extends Node<'casePattern'> {
  readonly base?: Expression;
  readonly name: Name;
  readonly payload?: readonly PatternElement[];
}

export interface OptionalPattern extends Node<'optionalPattern'> {
  readonly wrapped: Pattern;
}

/** `pattern as Type`, or without a pattern `is Type`. */
export interface CastPattern extends Node<'castPattern'> {
  readonly pattern?: Pattern;
  readonly type: TypeNode;
}

export interface TypedPattern extends Node<'typedPattern'> {
  readonly pattern: Pattern;
  readonly type: TypeNode;
}

export interface ExpressionPattern extends Node<'expressionPattern'> {
  readonly expression: Expression;
}
