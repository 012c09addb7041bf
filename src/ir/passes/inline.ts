import * as build from '../build';
import type { Block, Expression, Statement, Variable } from '../nodes';
import { contains, idLimitOf, instantiate, mapBlocks, withOperands } from '../traverse';
import { isVoid, mapType, type Type } from '../types';

function replaceReturns(body: Block, replace: (value: Expression | undefined) => Statement[]): Block {
  const inExpression = (node: Expression): Expression => {
    if (node.kind === 'closure') return node;
    const mapped = withOperands(node, (node.operands as readonly Expression[]).map(inExpression));
    return mapBlocks(mapped, (inner) => replaceReturns(inner, replace));
  };
  return body.flatMap((statement): Statement | Block => {
    const operands = (statement.operands as readonly Expression[]).map(inExpression);
    if (statement.kind === 'return') return replace(operands[0]).map((each) => ({ ...each, at: statement.at }));
    return mapBlocks(withOperands(statement, operands), (inner) => replaceReturns(inner, replace));
  });
}

/** The body of a function as an expression, once its parameters have been declared. */
function asExpression(body: Block, type: Type, names: build.Names): Expression {
  const last = body.at(-1);
  const leading = last?.kind === 'return' ? body.slice(0, -1) : body;
  const value = last?.kind === 'return' ? last.operands[0] : undefined;
  const returnsEarly = contains(
    [...leading, ...(value ? [build.evaluate(value)] : [])],
    (node) => node.kind === 'return',
  );
  if (!returnsEarly && (value || isVoid(type))) return build.block(leading, value);
  const done = names.label('inlined');
  if (isVoid(type)) {
    const leave = (returned: Expression | undefined): Statement[] => [
      ...(returned ? [build.evaluate(returned)] : []),
      build.breaking(done),
    ];
    return build.block([build.labelled(done, replaceReturns(body, leave))]);
  }
  const result = names.temporary('result', type);
  const statements = replaceReturns(body, (returned) => [
    build.assign(build.local(result), returned!),
    build.breaking(done),
  ]);
  return build.block([build.declare(result), build.labelled(done, statements)], build.local(result));
}

/** The expression of a body that only passes its parameters on, in their order. */
function forwarded(parameters: readonly Variable[], body: Block): Expression | undefined {
  const [first, second] = body;
  const isSingle =
    body.length === 1 ||
    (body.length === 2 && first.kind === 'evaluate' && second.kind === 'return' && second.operands.length === 0);
  const value = isSingle && (first.kind === 'return' || first.kind === 'evaluate') ? first.operands[0] : undefined;
  if (
    !value ||
    !(value.kind === 'call' || value.kind === 'intrinsic' || (value.kind === 'operation' && value.operator === '==='))
  )
    return undefined;
  const isInOrder =
    value.operands.length === parameters.length &&
    value.operands.every((operand, index) => operand.kind === 'local' && operand.id === parameters[index].id);
  return isInOrder ? value : undefined;
}

/** Applies a body whose variables are already the caller's own. */
export function applyBody(
  parameters: readonly Variable[],
  body: Block,
  operands: readonly Expression[],
  type: Type,
  names: build.Names,
): Expression {
  const declarations = parameters.map((parameter, index) =>
    build.declare({ ...parameter, isTemporary: true }, operands[index]),
  );
  return build.block(declarations, asExpression(body, type, names));
}

export interface Inlined {
  readonly parameters: readonly Variable[];
  readonly body: Block;
}

/** A copy of a function's code with the given types, and with ids that are new to the caller. */
export function copyForCaller(callee: Inlined, substitute: (type: Type) => Type, names: build.Names): Inlined {
  const offset = names.reserve(idLimitOf(callee.body, callee.parameters));
  const moved = (part: Type): Type => (part.kind === 'opened' ? { ...part, variable: part.variable + offset } : part);
  const map = (type: Type): Type => substitute(mapType(type, moved));
  const parameters = callee.parameters.map(({ id, name, type }) => ({ id: id + offset, name, type: map(type) }));
  return { parameters, body: instantiate(callee.body, map, offset) };
}

/** The call with its callee replaced by what that only forwards to, where it does. */
export function forwardedCall(
  { parameters, body }: Inlined,
  call: Expression,
  substitute: (type: Type) => Type,
): Expression | undefined {
  const value = forwarded(parameters, body);
  if (!value || (isVoid(call.type) && !isVoid(value.type))) return undefined;
  const types = 'types' in value ? { types: value.types?.map(substitute) } : {};
  return { ...value, ...types, type: call.type, operands: call.operands, at: call.at } as Expression;
}
