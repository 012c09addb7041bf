// Builders for the code that sugar stands for: syntax where it still needs inference, typed nodes where it does not.

import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { typeOfVariable } from '../declarations/signatures';
import type { Variable } from '../model/declarations';
import type { FunctionType, Type } from '../model/types';
import type { Closure, Expression, Operation, Pattern, Statement } from '../typed';
import { metatypeOf } from '../types/build';
import { settled, type Inferred } from './outcome';

const embedded = new WeakMap<syntax.Expression, Inferred>();

/** A piece of syntax that stands for an expression which is already checked. */
export function embed(checked: Expression | Inferred): syntax.Expression {
  const inferred = 'expression' in checked ? checked : settled(checked);
  const { start, end } = inferred.expression.span;
  const node: syntax.Expression = { kind: 'errorExpression', start, end };
  embedded.set(node, inferred);
  return node;
}

export function embeddedIn(node: syntax.Expression): Inferred | undefined {
  return embedded.get(node);
}

export function nameNode(text: string, { start, end }: Span): syntax.Name {
  return { text, start, end };
}

export function identifierNode(text: string, { start, end }: Span): syntax.Identifier {
  return { kind: 'identifier', name: { text, start, end }, start, end };
}

export function memberNode(base: syntax.Expression | undefined, text: string, { start, end }: Span): syntax.Member {
  return { kind: 'member', base, name: { text, start, end }, start, end };
}

export function argumentNode(value: syntax.Expression, label?: string): syntax.Argument {
  return { value, label: label === undefined ? undefined : nameNode(label, value), start: value.start, end: value.end };
}

export function methodCallNode(
  base: syntax.Expression,
  name: string,
  callArguments: readonly syntax.Argument[],
  span: Span,
): syntax.Call {
  return {
    kind: 'call',
    callee: memberNode(base, name, span),
    arguments: callArguments,
    start: span.start,
    end: span.end,
  };
}

export function binaryNode(left: syntax.Expression, text: string, right: syntax.Expression, span: Span): syntax.Binary {
  const { start, end } = span;
  return { kind: 'binary', operator: nameNode(text, span), left, right, isAssignment: false, start, end };
}

export function withoutParentheses(node: syntax.Expression): syntax.Expression {
  return node.kind === 'parenthesized' ? withoutParentheses(node.inner) : node;
}

export function local(variable: Variable, span: Span): Expression {
  return { kind: 'local', variable, type: typeOfVariable(variable), span };
}

export function metatype(instance: Type, span: Span): Expression {
  return { kind: 'metatype', instance, type: metatypeOf(instance), span };
}

export function operation(kind: Operation['kind'], operand: Expression, type: Type, span = operand.span): Expression {
  return { kind, operand, type, span };
}

export function bindPattern(variable: Variable, span: Span): Pattern {
  return { kind: 'bind', variable, type: typeOfVariable(variable), span };
}

export function bind(variable: Variable, value: Expression): Statement {
  return { kind: 'binding', pattern: bindPattern(variable, value.span), value, span: value.span };
}

export function evaluate(expression: Expression): Statement {
  return { kind: 'expression', expression, span: expression.span };
}

/** `statements`, and then `value`. */
export function after(statements: readonly Statement[], value: Expression): Expression {
  if (statements.length === 0) return value;
  const { span, type } = value;
  return { kind: 'block', statements: [...statements, { kind: 'yield', value, span }], type, span };
}

export function implicitClosure(
  type: FunctionType,
  parameters: readonly Variable[],
  value: Expression,
  captures: Closure['captures'] = [],
): Expression {
  const { span } = value;
  return {
    kind: 'closure',
    type,
    captures,
    parameters,
    body: [{ kind: 'return', value, span }],
    isImplicit: true,
    span,
  };
}

/** An optional's `nil`, or a tuple of them. */
export function nilOf(type: Type, span: Span): Expression {
  if (type.kind !== 'tuple') return { kind: 'nil', type, span };
  return { kind: 'tuple', elements: type.elements.map((element) => nilOf(element.type, span)), type, span };
}
