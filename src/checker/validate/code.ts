import type { Callable, Context } from '../model/declarations';
import type { Body, Expression, Pattern } from '../typed';
import { nodesOf } from '../typed/nodes';
import { hasUnknown } from '../types/structure';

/** A checked body and its place, as the passes over the typed tree need them. */
export interface Code {
  readonly body: Body;
  readonly context: Context;
  /** Absent for a script, an initial value and a default argument. */
  readonly callable?: Callable;
  readonly isScript?: boolean;
}

export function isFullyTyped(body: Body): boolean {
  const { expressions, patterns } = nodesOf(body);
  return expressions.every(isTyped) && patterns.every(isTyped);
}

function isTyped({ kind, type }: Expression | Pattern): boolean {
  return kind !== 'invalid' && !hasUnknown(type);
}

/** Looks through the conversions that keep a value's identity. */
export function withoutConversions(expression: Expression): Expression {
  while (expression.kind === 'upcast' || expression.kind === 'wrap') expression = expression.operand;
  return expression;
}

export function isSelf(expression: Expression | undefined, { body }: Code): boolean {
  const value = expression && withoutConversions(expression);
  return value?.kind === 'local' && value.variable === body.self;
}
