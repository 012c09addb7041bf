import type { typed } from '../../checker';
import * as build from '../build';
import type { Expression } from '../nodes';
import { BOOL, optionalOf, type Type } from '../types';
import { callLibrary } from './calls';
import type { Context } from './context';
import { lowerBorrowed } from './ownership';

const ENTRY_POINTS = { test: '_isInstance', conditional: '_conditionalCast', forced: '_forcedCast' } as const;

/** The result is a value of its own. */
export function cast(
  context: Context,
  mode: typed.Cast['mode'],
  value: Expression,
  target: Type,
  isExact: boolean,
): Expression {
  const result = { test: BOOL, conditional: optionalOf(target), forced: target }[mode];
  return callLibrary(
    context,
    ENTRY_POINTS[mode],
    [value.type, target],
    result,
    value,
    build.descriptor(target),
    build.boolean(isExact),
  );
}

export function lowerCast(context: Context, node: typed.Cast): Expression {
  return cast(context, node.mode, lowerBorrowed(context, node.operand), context.type(node.target), node.isExact);
}

export function lowerBridge(context: Context, node: typed.Operation): Expression {
  const value = lowerBorrowed(context, node.operand);
  const target = context.type(node.type);
  return callLibrary(context, '_bridge', [value.type, target], target, value, build.descriptor(target));
}
