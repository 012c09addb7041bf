import { signatureOf } from '../declarations/signatures';
import { accessorOf } from '../declarations/storage';
import type { Callable, Signature, Storage } from '../model/declarations';
import type { Type } from '../model/types';
import type { Expression, Statement } from '../typed';
import { walk } from '../typed/walk';
import { isNever } from '../types/build';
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
      if (!thrown || (isRethrowing && 'arguments' in expression && !expression.arguments.some(isThrowingFunction))) {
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

function canThrow(statements: readonly Statement[]): boolean {
  let throws = false;
  walk(statements, {
    statement(statement) {
      if (statement.kind === 'do' && statement.isExhaustive) {
        throws ||= statement.catches.some((clause) => canThrow(clause.body));
        return false;
      }
      return !(throws ||= statement.kind === 'throw');
    },
    expression(expression) {
      if (expression.kind === 'closure' || (expression.kind === 'try' && expression.mode !== 'plain')) return false;
      return !(throws ||= effectsOf(expression)?.thrown !== undefined);
    },
  });
  return throws;
}
