import type * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { local, operation } from '../build';
import type { Expression, Statement } from '../nodes';
import { ANY_ERROR, metatypeOf, NEVER, type Type } from '../types';
import { callLibrary, lowerApply, lowerArguments, lowerCall } from './calls';
import { lowerBridge, lowerCast } from './casts';
import { lowerClosure } from './closures';
import type { Context } from './context';
import { lowerDelegation } from './initializers';
import { lowerBuiltinCall } from './operators';
import { lowerOwned } from './ownership';
import { lowerAssignment } from './places';
import { lowerDynamicMember, lowerSelector } from './selectors';
import { lowerStatements } from './statements';
import { load, lowerRead } from './storage';
import { UnsupportedConstruct } from './types';

/** The value, which somebody else may hold: `sourceOf` tells. */
export function lowerValue(context: Context, node: typed.Expression): Expression {
  // An operand may open a type that the expression's own type mentions, so that is lowered afterwards.
  const over = (operator: Parameters<typeof operation>[0], ...operands: Expression[]): Expression =>
    operation(operator, context.type(node.type), ...operands);
  switch (node.kind) {
    case 'integer':
    case 'float':
      return build.number(node.value, context.type(node.type));
    case 'boolean':
      return build.boolean(node.value);
    case 'string':
      return build.string(node.value, context.type(node.type));
    case 'nil':
      return build.nil(context.type(node.type));
    case 'interpolation':
      return over('concatenate', ...node.parts.map((part) => lowerValue(context, part)));
    case 'array':
    case 'tuple':
      return over(node.kind, ...node.elements.map((element) => lowerOwned(context, element)));
    case 'tupleElement':
      return build.tupleElement(lowerValue(context, node.base), node.index, context.type(node.type));
    case 'local':
      return load(node.variable, context.placeOf(node.variable));
    case 'property':
    case 'subscript':
      return lowerRead(context, node);
    case 'call':
      return lowerBuiltinCall(context, node) ?? lowerCall(context, node);
    case 'apply':
      return lowerApply(context, node);
    case 'delegation':
      return build.block(lowerDelegation(context, node));
    case 'enumValue': {
      const operands = lowerArguments(context, node).map(({ value }) => value);
      return { kind: 'enumCase', name: node.reference.declaration.name, type: context.type(node.type), operands };
    }
    case 'closure':
      return lowerClosure(context, node);
    case 'metatype':
      return build.descriptor(context.type(node.instance));
    case 'wrap':
    case 'upcast':
    case 'erase':
      return over(node.kind, lowerValue(context, node.operand));
    case 'await':
    case 'inout':
      return lowerValue(context, node.operand);
    case 'bridge':
      return lowerBridge(context, node);
    case 'optionalChain':
      return lowerOptionalChain(context, node);
    case 'bindOptional':
      return lowerBindOptional(context, node);
    case 'forceUnwrap': {
      const optional = lowerValue(context, node.operand);
      return build.unwrap({ ...build.intrinsic('nonNil', optional.type, optional), at: context.at(node.span) });
    }
    case 'dynamicType':
      return lowerDynamicType(context, node);
    case 'open': {
      const statements: Statement[] = [];
      const existential = context.hold(statements, lowerValue(context, node.operand), 'existential');
      const value = openExistential(context, node, existential, statements);
      return build.block(statements, value);
    }
    case 'cast':
      return lowerCast(context, node);
    case 'assign':
      return build.block(lowerAssignment(context, node));
    case 'conditional':
      return over(
        'conditional',
        lowerValue(context, node.condition),
        lowerOwned(context, node.then),
        lowerOwned(context, node.otherwise),
      );
    case 'try':
      return node.mode === 'plain' ? lowerValue(context, node.operand) : lowerTry(context, node);
    case 'block':
      return lowerBlock(context, node);
    case 'selector':
      return lowerSelector(context, node);
    case 'dynamicMember':
      return lowerDynamicMember(context, node);
    default:
      throw new UnsupportedConstruct('an expression that could not be checked');
  }
}

/** Binds the type that `node` opens, and gives the value of that type. `existential` is stable. */
export function openExistential(
  context: Context,
  node: typed.Open,
  existential: Expression,
  statements: Statement[],
): Expression {
  const isType = node.type.kind === 'metatype';
  const { parameter } = (node.type.kind === 'metatype' ? node.type.instance : node.type) as checker.ParameterType;
  const holder = context.names.variable('Opened', metatypeOf(existential.type));
  statements.push(build.declare(holder, operation(isType ? 'retype' : 'typeOf', holder.type, existential)));
  const superclass = node.existential.superclass && context.type(node.existential.superclass);
  const opened: Type = { kind: 'opened', variable: holder.id, superclass };
  context.types.bind(parameter, opened);
  return isType ? build.descriptor(opened) : operation('unbox', opened, existential);
}

function lowerDynamicType(context: Context, node: typed.Operation): Expression {
  const value = lowerValue(context, node.operand);
  const type = context.type(node.type);
  if (value.type.kind === 'existential') return operation('typeOf', type, value);
  return build.intrinsic('dynamicType', type, value, build.descriptor(value.type));
}

function lowerOptionalChain(context: Context, node: typed.Operation): Expression {
  const optionalChain = context.names.label('chain');
  const value = context.withExits({ ...context.exits, optionalChain }, () => lowerOwned(context, node.operand));
  const result = context.names.temporary('chained', context.type(node.type), true);
  const statements = [
    build.declare(result, build.nil(result.type)),
    build.labelled(optionalChain, [build.assign(local(result), value)]),
  ];
  return build.block(statements, local(result));
}

/** An expression whose result nobody wants. */
export function lowerEffect(context: Context, node: typed.Expression): Statement[] {
  if (node.kind === 'assign') return lowerAssignment(context, node);
  if (node.kind === 'wrap' || node.kind === 'await' || (node.kind === 'try' && node.mode === 'plain')) {
    return lowerEffect(context, node.operand);
  }
  if (node.kind !== 'optionalChain') return [build.evaluate(lowerValue(context, node))];
  const optionalChain = context.names.label('chain');
  return [
    build.labelled(
      optionalChain,
      context.withExits({ ...context.exits, optionalChain }, () => lowerEffect(context, node.operand)),
    ),
  ];
}

function lowerBindOptional(context: Context, node: typed.Operation): Expression {
  const statements: Statement[] = [];
  const optional = context.hold(statements, lowerValue(context, node.operand), 'optional');
  statements.push(build.branch(build.isNil(optional), [build.breaking(context.exits.optionalChain!)]));
  return build.block(statements, build.unwrap(optional));
}

function lowerTry(context: Context, node: typed.Try): Expression {
  const value = lowerOwned(context, node.operand);
  const result = context.names.temporary('attempt', value.type, true);
  const variable = context.names.variable('error', ANY_ERROR);
  const failure =
    node.mode === 'optional'
      ? build.assign(local(result), build.nil(result.type))
      : {
          ...build.evaluate(callLibrary(context, '_forcedTryFailed', [], NEVER, local(variable))),
          at: context.at(node.span),
        };
  const attempt: Statement = {
    kind: 'catch',
    variable,
    operands: [],
    blocks: [[build.assign(local(result), value)], [failure]],
  };
  return build.block([build.declare(result), attempt], local(result));
}

function lowerBlock(context: Context, node: typed.Block): Expression {
  const result = context.names.temporary('result', context.type(node.type), true);
  const body = context.withExits({ ...context.exits, yield: { result: local(result) } }, () =>
    lowerStatements(context, node.statements),
  );
  return build.block([build.declare(result), ...body], local(result));
}
