// Calls of the library that become direct code, because they evaluate lazily or change a place.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { operation } from '../build';
import type { Expression, Statement } from '../nodes';
import { BOOL, contentOf, isVoid, mayBeOptional, typeKey, VOID, type Type } from '../types';
import { isFloat, integerFormatOf } from '../numbers';
import { plain, withArguments } from './calls';
import type { Context } from './context';
import { lowerValue } from './expressions';
import { lowerOwned } from './ownership';
import { lowerPlace, unshared, write } from './places';

const FLOAT_OPERATIONS: Readonly<Record<string, string>> = {
  '+': 'Add',
  '-': 'Subtract',
  '*': 'Multiply',
  '/': 'Divide',
};

const INTEGER_OPERATIONS: Readonly<Record<string, string>> = {
  ...FLOAT_OPERATIONS,
  '%': 'Remainder',
  '&': 'And',
  '|': 'Or',
  '^': 'Xor',
  '<<': 'ShiftLeft',
  '>>': 'ShiftRight',
  '&+': 'WrappingAdd',
  '&-': 'WrappingSubtract',
  '&*': 'WrappingMultiply',
};

function combination(operator: string, type: Type, other: Type): { name: string; types: Type[] } | undefined {
  if (integerFormatOf(type) && operator in INTEGER_OPERATIONS)
    return { name: `integer${INTEGER_OPERATIONS[operator]}`, types: [type] };
  if (isFloat(type) && operator in FLOAT_OPERATIONS)
    return { name: `float${FLOAT_OPERATIONS[operator]}`, types: [type] };
  const isText = [type, other].every((each) => typeKey(each) === 'Swift.String');
  return isText && operator === '+' ? { name: 'stringConcat', types: [] } : undefined;
}

function lowerCompoundAssignment(context: Context, node: typed.Call): Expression | undefined {
  const [target, operand] = node.arguments;
  if (target.kind !== 'inout' || target.operand.type.kind !== 'nominal' || operand.type.kind !== 'nominal')
    return undefined;
  if (target.operand.type.arguments.length + operand.type.arguments.length > 0) return undefined;
  const type = context.type(target.operand.type);
  const intrinsic = combination(node.reference.declaration.name.slice(0, -1), type, context.type(operand.type));
  if (!intrinsic) return undefined;
  const parts = [{ ...lowerPlace(context, target), isStable: true }, plain(lowerValue(context, operand))];
  return withArguments(context, parts, false, (operands) => {
    const result: Expression = { kind: 'intrinsic', ...intrinsic, type, operands, at: context.at(node.span) };
    return build.block([write(context, operands[0], result)]);
  });
}

function lowerAppend(context: Context, node: typed.Call, base: typed.Expression): Expression {
  const parts = [
    { ...unshared(context, lowerPlace(context, base)), isStable: true },
    plain(lowerOwned(context, node.arguments[0])),
  ];
  return withArguments(context, parts, false, (operands) => operation('push', VOID, ...operands));
}

/** The expression in an autoclosure. */
function deferredOperand(argument: typed.Expression): typed.Expression | undefined {
  if (argument.kind === 'upcast') return deferredOperand(argument.operand);
  const [statement] =
    argument.kind === 'closure' && argument.isImplicit && argument.body.length === 1 ? argument.body : [];
  return statement?.kind === 'return' ? statement.value : undefined;
}

function lowerCoalescing(context: Context, node: typed.Call, fallback: typed.Expression): Expression {
  const optional = lowerOwned(context, node.arguments[0]);
  const otherwise = lowerOwned(context, fallback);
  const type = context.type(node.type);
  const wrapped = contentOf(optional.type);
  if (!mayBeOptional(wrapped) && !isVoid(wrapped)) return operation('coalesce', type, optional, otherwise);
  const statements: Statement[] = [];
  const value = context.hold(statements, optional, 'optional', true);
  const present = typeKey(type) === typeKey(optional.type) ? value : build.unwrap(value);
  return build.block(statements, operation('conditional', type, build.isNil(value), otherwise, present));
}

/** Undefined for a call that is an ordinary one. */
export function lowerBuiltinCall(context: Context, node: typed.Call): Expression | undefined {
  const { declaration } = node.reference;
  if (!checker.moduleOf(declaration).isLibrary) return undefined;
  if (
    node.base &&
    checker.libraryNameOf(node.base.type) === 'Array' &&
    checker.fullNameOf(declaration) === 'append(_:)'
  ) {
    return lowerAppend(context, node, node.base);
  }
  const { name } = declaration;
  if (name === '_isNil' || name === '_isNotNil') {
    const test = build.isNil(lowerValue(context, node.arguments[0]));
    return name === '_isNil' ? test : build.not(test);
  }
  if (node.arguments.length !== 2) return undefined;
  if (name.endsWith('=')) return lowerCompoundAssignment(context, node);
  const deferred = deferredOperand(node.arguments[1]);
  if (deferred && name === '??') return lowerCoalescing(context, node, deferred);
  if (!deferred || (name !== '&&' && name !== '||')) return undefined;
  return operation(
    name === '&&' ? 'and' : 'or',
    BOOL,
    lowerValue(context, node.arguments[0]),
    lowerValue(context, deferred),
  );
}
