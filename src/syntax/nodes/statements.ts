import type { Span } from '../../source/file';
import type { Name, Node } from './common';
import type { Declaration } from './declarations';
import type { Expression } from './expressions';
import type { Pattern } from './patterns';
import type { TypeNode } from './types';

export type Statement =
  | Declaration
  | ExpressionStatement
  | IfStatement
  | GuardStatement
  | SwitchStatement
  | WhileStatement
  | RepeatStatement
  | ForStatement
  | DoStatement
  | DeferStatement
  | ReturnStatement
  | ThrowStatement
  | JumpStatement
  | Node<'fallthrough'>
  | OwnershipStatement;

export interface Block extends Span {
  readonly statements: readonly Statement[];
  /** The parser recovered somewhere inside, so statements may be missing. */
  readonly hasErrors?: boolean;
}

export interface ExpressionStatement extends Node<'expression'> {
  readonly expression: Expression;
}

export type Condition =
  | (Node<'booleanCondition'> & { readonly value: Expression })
  /** `let x = value`; for the shorthand `let x`, the parser supplies the value `x`. */
  | (Node<'optionalCondition'> & { readonly pattern: Pattern; readonly value: Expression })
  | (Node<'caseCondition'> & { readonly pattern: Pattern; readonly value: Expression })
  | (Node<'availabilityCondition'> & { readonly isUnavailable: boolean });

interface Labelled {
  readonly label?: Name;
}

export interface IfStatement extends Node<'if'>, Labelled {
  readonly conditions: readonly Condition[];
  readonly then: Block;
  /** `else if` is a block that holds one `if`. */
  readonly otherwise?: Block;
}

export interface GuardStatement extends Node<'guard'> {
  readonly conditions: readonly Condition[];
  readonly otherwise: Block;
}

export interface CaseItem extends Span {
  readonly pattern: Pattern;
  readonly where?: Expression;
}

/** A `case` or a `catch`. `default` and a bare `catch` have no items. */
export interface Clause extends Span {
  readonly items: readonly CaseItem[];
  readonly isUnknownDefault?: boolean;
  readonly body: Block;
}

export interface SwitchStatement extends Node<'switch'>, Labelled {
  readonly subject: Expression;
  readonly cases: readonly Clause[];
}

export interface WhileStatement extends Node<'while'>, Labelled {
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

export interface RepeatStatement extends Node<'repeat'>, Labelled {
  readonly body: Block;
  readonly condition: Expression;
}

export interface ForStatement extends Node<'for'>, Labelled {
  readonly isTry: boolean;
  readonly isAwait: boolean;
  readonly pattern: Pattern;
  readonly sequence: Expression;
  readonly where?: Expression;
  readonly body: Block;
}

export interface DoStatement extends Node<'do'>, Labelled {
  readonly thrownType?: TypeNode;
  readonly body: Block;
  readonly catches: readonly Clause[];
}

export interface DeferStatement extends Node<'defer'> {
  readonly body: Block;
}

export interface ReturnStatement extends Node<'return'> {
  readonly value?: Expression;
}

export interface ThrowStatement extends Node<'throw'> {
  readonly value: Expression;
}

export interface JumpStatement extends Node<'break' | 'continue'> {
  readonly target?: Name;
}

export interface OwnershipStatement extends Node<'yield' | 'discard'> {
  readonly value: Expression;
}
