import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Statement } from '../nodes';
import { hasLayout, isVoid, type FunctionType } from '../types';
import { lowerLocalAccessors, declareLocalAccessors } from './accessors';
import { lowerDo, lowerGuard, lowerIf, lowerSwitch } from './branches';
import { functionTypeOf, inEnvironmentOf, lowerLocalFunction } from './closures';
import type { Context } from './context';
import { lowerEffect } from './expressions';
import { lowerFor, lowerRepeat, lowerWhile } from './loops';
import { lowerOwned } from './ownership';
import { initialize, matchExpression, nested } from './patterns';
import { isLocalStorage } from './storage';
import { idOf } from './symbols';

function variablesBoundBy(pattern: typed.Pattern): checker.Variable[] {
  if (pattern.kind === 'bind') return [pattern.variable];
  return pattern.kind === 'tuple' ? pattern.elements.flatMap(variablesBoundBy) : [];
}

function lowerBinding(context: Context, { pattern, value }: typed.BindingStatement): Block {
  const variables = variablesBoundBy(pattern);

  if (value) return nested(matchExpression(context, pattern, value), []);
  return variables.flatMap((variable) => {
    const type = context.type(checker.typeOfVariable(variable));
    if (variable.isMutable && hasLayout(type, 'optional'))
      return initialize(context, variable, build.nil(type), 'fresh');
    return isLocalStorage(context, variable) ? [build.declare({ ...context.variable(variable), isOwned: true })] : [];
  });
}

function lowerReturn(context: Context, { value }: typed.Return): Block {
  if (!value) return [build.returning(context.exits.finishedValue?.())];
  if (isVoid(context.exits.resultType)) return [...lowerEffect(context, value), build.returning()];
  return [build.returning(lowerOwned(context, value))];
}

function lowerStatement(context: Context, node: typed.Statement): Statement | Block {
  switch (node.kind) {
    case 'expression':
      return lowerEffect(context, node.expression);
    case 'binding':
      return lowerBinding(context, node);
    case 'declaration':
      return node.declaration.kind === 'variable' ? lowerLocalAccessors(context, node.declaration) : [];
    case 'if':
      return lowerIf(context, node);
    case 'guard':
      return lowerGuard(context, node);
    case 'switch':
      return lowerSwitch(context, node);
    case 'while':
      return lowerWhile(context, node);
    case 'repeat':
      return lowerRepeat(context, node);
    case 'for':
      return lowerFor(context, node);
    case 'do':
      return lowerDo(context, node);
    case 'return':
      return lowerReturn(context, node);
    case 'throw':
      return { kind: 'throw', operands: [lowerOwned(context, node.value)] };
    case 'yield':
      return build.assign(context.exits.yield!.result, lowerOwned(context, node.value));
    case 'break':
      return build.breaking(context.jumps.get(node.target)!.break);
    case 'continue': {
      const labels = context.jumps.get(node.target)!;
      return labels.continue === labels.break
        ? { kind: 'continue', label: labels.break, operands: [] }
        : build.breaking(labels.continue);
    }
    case 'fallthrough':
      return context.exits.fallthrough!();
    case 'defer':
      throw new Error('a defer is lowered with its block');
  }
}

/** Local functions are in scope in their whole block, so they are declared before anything is lowered. */
function lowerLocalFunctions(context: Context, nodes: readonly typed.Statement[]): () => Statement[] {
  const declarations = nodes.flatMap((node) => {
    return node.kind === 'declaration' && !checker.isNominal(node.declaration) ? [node.declaration] : [];
  });
  const functions = declarations.flatMap((callable) => {
    if (callable.kind === 'variable') {
      declareLocalAccessors(context, callable);
      return [];
    }
    const typeParameters = context.types.declare(checker.ownGenericParameters(callable));
    const type = inEnvironmentOf(context, callable, () => functionTypeOf(context, callable)) as FunctionType;
    const variable = context.names.variable(callable.name, type);
    context.localFunctions.set(idOf(callable), variable);
    return [{ callable, variable, type, typeParameters }];
  });
  return () =>
    functions.map(({ callable, variable, type, typeParameters }) =>
      build.declare(variable, { ...lowerLocalFunction(context, callable, type), typeParameters }),
    );
}

function lowerSequence(context: Context, nodes: readonly typed.Statement[], hoistsAll: boolean): Statement[] {
  const result: Statement[] = [];
  for (const [index, node] of nodes.entries()) {
    context.span = node.span;
    if (node.kind === 'defer') {
      const cleanUp = lowerStatements(context, node.body);
      let rest = lowerSequence(context, nodes.slice(index + 1), hoistsAll);
      // A local function, which stands at the top of the block, may use what is declared after the `defer`.
      if (hoistsAll) rest = rest.flatMap((statement) => hoistDeclaration(statement, result));
      return [...result, { kind: 'finally', operands: [], blocks: [rest, cleanUp] }];
    }
    const lowered = lowerStatement(context, node);
    const at = context.at(node.span);
    for (const statement of 'kind' in lowered ? [lowered] : lowered)
      result.push(at && !statement.at ? { ...statement, at } : statement);
  }
  return result;
}

function hoistDeclaration(statement: Statement, declarations: Statement[]): Statement[] {
  if (statement.kind !== 'let' || statement.variable.isTemporary) return [statement];
  declarations.push(build.declare(statement.variable));
  return statement.operands.map((value) => ({
    ...build.assign(build.local(statement.variable), value),
    at: statement.at,
  }));
}

export function lowerStatements(context: Context, nodes: readonly typed.Statement[]): Block {
  const lowerFunctions = lowerLocalFunctions(context, nodes);
  const hasFunctions = nodes.some((node) => node.kind === 'declaration' && node.declaration.kind === 'function');
  const statements = lowerSequence(context, nodes, hasFunctions);
  return [...lowerFunctions(), ...statements];
}
