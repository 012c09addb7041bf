import type { Callable, Context } from '../model/declarations';
import type { Type } from '../model/types';
import type { Body, Expression, Statement } from '../typed';
import { walk } from '../typed/walk';
import { hasUnknown } from '../types/structure';

/** A checked body and its place, as the passes over the typed tree need them. */
export interface Code {
  readonly body: Body;
  readonly context: Context;
  /** Absent for a script, an initial value and a default argument. */
  readonly callable?: Callable;
  readonly isScript?: boolean;
}

export function isFullyTyped(statements: readonly Statement[]): boolean {
  let isTyped = true;
  const visit = (node: { readonly kind: string; readonly type: Type }): boolean =>
    (isTyped &&= node.kind !== 'invalid' && !hasUnknown(node.type));
  walk(statements, { expression: visit, pattern: visit });
  return isTyped;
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
