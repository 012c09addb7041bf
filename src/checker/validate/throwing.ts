import { signatureOf } from '../declarations/signatures';
import { accessorOf } from '../declarations/storage';
import type { Callable, Signature, Storage } from '../model/declarations';
import { query } from '../model/query';
import type { Type } from '../model/types';
import type { Expression, Statement } from '../typed';
import { walk } from '../typed/walk';
import { isNever, UNKNOWN, withoutOptionals } from '../types/build';
import { substitute } from '../types/reduce';
import { withoutConversions } from './code';

export interface Effects {
  readonly thrown?: Type;
  /** It throws only what a function among its arguments does. */
  readonly isRethrown?: boolean;
  readonly isAsync: boolean;
}

/** What evaluating this one node may do, apart from its operands. */
export function effectsOf(expression: Expression): Effects | undefined {
  switch (expression.kind) {
    case 'apply': {
      const { type } = expression.callee;
      return type.kind === 'function' ? { thrown: certainError(type.thrown), isAsync: type.isAsync } : undefined;
    }
    case 'call':
    case 'delegation':
    case 'property':
    case 'subscript': {
      const signature = effectfulSignatureOf(expression.reference.declaration);
      if (!signature) return undefined;
      const { thrown, isAsync, isRethrowing } = signature;
      const isRethrown = (argument: Expression, index: number): boolean =>
        withoutOptionals(signature.parameters[index].type).kind === 'function' && isThrowingFunction(argument);
      if (!thrown || (isRethrowing && 'arguments' in expression && !expression.arguments.some(isRethrown))) {
        return { isAsync };
      }
      // What a generic error is follows from the arguments, so it is only as certain as they are.
      if (thrown.kind === 'parameter' && 'arguments' in expression && expression.arguments.some(isUnchecked))
        return { isAsync };
      const error = certainError(substitute(thrown, expression.reference.substitution));
      return { thrown: error, isAsync, isRethrown: isRethrowing };
    }
    default:
      return undefined;
  }
}

function effectfulSignatureOf(declaration: Callable | Storage): Signature | undefined {
  if (declaration.kind !== 'variable' && declaration.kind !== 'subscript') return signatureOf(declaration);
  const getter = accessorOf(declaration, 'get');
  const effects = getter?.syntax?.effects;
  return getter && (effects?.throws || effects?.isAsync) ? signatureOf(getter) : undefined;
}

function certainError(thrown: Type | undefined): Type | undefined {
  return thrown && thrown.kind !== 'unknown' && !isNever(thrown) ? thrown : undefined;
}

function isUnchecked(argument: Expression): boolean {
  return withoutConversions(argument).kind === 'invalid';
}

function isThrowingFunction(argument: Expression): boolean {
  const value = withoutConversions(argument);
  if (isUnchecked(value) || value.type.kind !== 'function' || !certainError(value.type.thrown)) return false;
  return value.kind !== 'closure' || canThrow(value.body);
}

/** Cached, because the operands of `a ?? b ?? c` are closures inside one another. */
const canThrow = query((body: readonly Statement[]): boolean => errorsThrownBy(body).length > 0);

/** The types of the errors that can leave the statements. A `throw` statement's is unknown: it throws `any Error`. */
export function errorsThrownBy(statements: readonly Statement[]): Type[] {
  const types: Type[] = [];
  walk(statements, {
    statement(statement) {
      if (statement.kind === 'throw') types.push(UNKNOWN);
      if (statement.kind !== 'do' || !statement.isExhaustive) return true;
      for (const { body } of statement.catches) types.push(...errorsThrownBy(body));
      return false;
    },
    expression(expression) {
      if (expression.kind === 'closure' || (expression.kind === 'try' && expression.mode !== 'plain')) return false;
      const thrown = effectsOf(expression)?.thrown;
      if (thrown) types.push(thrown);
      return true;
    },
  });
  return types;
}
