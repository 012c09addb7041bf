import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Closure, Expression, Statement, Variable } from '../nodes';
import { cellOf, needsCopy, type FunctionType, type Type } from '../types';
import { keepContents } from './barriers';
import type { Context } from './context';
import { lowerOwned } from './ownership';
import { initialize } from './patterns';
import { lowerStatements } from './statements';

/**
 * Declares a parameter, or `self`. A borrowed value is good only until the call returns, so `prologue` gets a copy of
 * one that an escaping closure uses.
 */
export function declareParameter(
  context: Context,
  declared: checker.Variable,
  prologue: Statement[],
  passing: 'borrowed' | 'owned' | 'cell' = declared.isInout ? 'cell' : 'borrowed',
): Variable {
  const type = context.type(checker.typeOfVariable(declared));
  const parameter = context.names.variable(
    declared.name,
    passing === 'cell' ? cellOf(type) : type,
    passing === 'owned',
  );
  let place = passing === 'cell' ? build.cellValue(build.local(parameter)) : build.local(parameter);
  if (passing === 'borrowed' && context.escapes(declared) && needsCopy(type)) {
    const kept = context.names.variable(declared.name, type);
    prologue.push(build.declare(kept, build.copy(place)));
    place = build.local(kept);
  }
  prologue.push(...keepContents(context, declared, place));
  context.alias(declared, place);
  return parameter;
}

export function makeClosure(
  context: Context,
  type: FunctionType,
  declared: readonly checker.Variable[],
  lowerBody: () => Block,
): Closure {
  const prologue: Statement[] = [];
  const parameters = declared.map((variable) => declareParameter(context, variable, prologue));
  const body = context.withExits({ resultType: type.result }, lowerBody);
  return { kind: 'closure', type, parameters, operands: [], blocks: [[...prologue, ...body]] };
}

export function lowerClosure(context: Context, node: typed.Closure): Expression {
  const captures = node.captures.flatMap(({ variable, value }) =>
    initialize(context, variable, lowerOwned(context, value), 'fresh'),
  );
  const type = context.type(node.type) as FunctionType;
  return build.block(
    captures,
    makeClosure(context, type, node.parameters, () => lowerStatements(context, node.body)),
  );
}

export function functionTypeOf(context: Context, callable: checker.Callable): Type {
  const { parameters, result, thrown, isAsync } = checker.signatureOf(callable);
  return context.type({ kind: 'function', parameters, result, thrown, isAsync });
}

/** Runs `lower` under the generic requirements of a local function. */
export function inEnvironmentOf<Result>(context: Context, callable: checker.Callable, lower: () => Result): Result {
  const outer = context.types.environment;
  context.types.environment = checker.environmentOf(callable);
  const result = lower();
  context.types.environment = outer;
  return result;
}

export function lowerLocalFunction(context: Context, callable: checker.Callable, type: FunctionType): Closure {
  const body = checker.bodyOf(callable)!;
  return inEnvironmentOf(context, callable, () =>
    makeClosure(context, type, body.parameters, () => lowerStatements(context, body.statements)),
  );
}
