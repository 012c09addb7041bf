import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Expression } from '../nodes';
import { walk } from '../traverse';
import { ANY_ERROR, isAbstract, NEVER, VOID, type FunctionType } from '../types';
import { codeOf, type FunctionUnit, type GlobalUnit, type Unit } from '../units';
import { callLibrary, lowerResultOf } from './calls';
import { Context, sourcePoint, type ModuleContext } from './context';
import { contextFor } from './functions';
import { partFor } from './initializers';
import { isPublic, isScriptGlobal } from './representation';
import { lowerStatements } from './statements';
import { locationOf, storable } from './storage';
import { idOf } from './symbols';
import { TypeLowering, UnsupportedConstruct } from './types';

/** The storage of a global or static variable. The variables of one tuple pattern share a hidden one. */
export function lowerGlobal(shared: ModuleContext, variable: checker.Variable): GlobalUnit[] {
  const context = contextFor(shared, variable);
  // An extension may fix every generic argument, and then there is one variable.
  const typeArguments = context.types.argumentsOf({ declaration: variable, substitution: new Map() });
  if (typeArguments.some(isAbstract)) throw new UnsupportedConstruct('a static stored property in a generic type');
  const location = locationOf(context, { declaration: variable, substitution: new Map() });
  const owner = checker.ownerOf(variable);
  const unit: GlobalUnit = {
    kind: 'global',
    id: idOf(variable),
    module: shared.module.name,
    name: variable.name,
    owner: owner && idOf(owner),
    type: location.type,
    isMutable: variable.isMutable,
    isPublic: isPublic(variable) || undefined,
    documentation: variable.documentation,
    at: sourcePoint(variable.file, variable.nameSpan),
  };
  if (isScriptGlobal(variable)) return [unit];
  const giving = (value: Expression): Block => [{ ...build.returning(value), at: unit.at }];
  const { variables } = variable.binding!;
  const body = checker.initialValueOf(variable.binding!);
  if (!body) return [{ ...unit, initializer: giving(build.nil(location.type)) }];
  const value = lowerResultOf(context, body);
  if (variables.length === 1)
    return [{ ...unit, initializer: giving(storable(context, variable, location.type, partFor(variable, value))) }];
  const id = `${idOf(variables[0])}#whole`;
  const part = partFor(variable, { kind: 'global', id, isLazy: true, type: value.type, operands: [] });
  const whole: GlobalUnit = {
    kind: 'global',
    id,
    module: unit.module,
    name: 'values',
    type: value.type,
    isMutable: false,
    initializer: giving(value),
  };
  return [
    ...(variable === variables[0] ? [whole] : []),
    { ...unit, initializer: giving(storable(context, variable, location.type, part)) },
  ];
}

/** The call of a `@main` type's `main()`. */
export function mainCallOf({
  nominal,
  ...reference
}: NonNullable<ReturnType<typeof checker.entryPointOf>>): typed.Body {
  const { file, nameSpan: span } = nominal;
  const instance = checker.selfTypeOf(nominal);
  const base: typed.Expression = { kind: 'metatype', instance, type: checker.metatypeOf(instance), span };
  const expression: typed.Call = { kind: 'call', reference, base, arguments: [], type: checker.VOID, span };
  return {
    file,
    environment: { requirements: [] },
    parameters: [],
    statements: [{ kind: 'expression', expression, span }],
  };
}

function suspends(body: Block): boolean {
  let isFound = false;
  walk(body, (node) => {
    isFound ||= 'isAsync' in node && node.isAsync === true;
    return node.kind !== 'closure';
  });
  return isFound;
}

/** @param unshared The script's globals that no other unit uses. */
export function lowerEntry(
  shared: ModuleContext,
  body: typed.Body,
  unshared: Iterable<checker.Variable>,
): FunctionUnit {
  const context = new Context(shared, new TypeLowering([], body.environment), body.file, { resultType: VOID });
  for (const variable of unshared) context.localGlobals.add(variable);
  let statements = context.within(body, () => lowerStatements(context, body.statements));
  context.span = undefined;
  if (suspends(statements)) {
    const type: FunctionType = { kind: 'function', parameters: [], result: VOID, throws: true, isAsync: true };
    const task: Expression = { kind: 'closure', type, parameters: [], operands: [], blocks: [statements] };
    statements = [build.evaluate(callLibrary(context, '_runAsyncMain', [], VOID, task))];
  } else if (mayThrow(body)) {
    const variable = context.names.variable('error', ANY_ERROR);
    const report = build.evaluate(callLibrary(context, '_uncaughtError', [], NEVER, build.local(variable)));
    statements = [{ kind: 'catch', variable, operands: [], blocks: [statements, [report]] }];
  }
  const module = shared.module.name;
  return {
    kind: 'function',
    id: `${module}#main`,
    module,
    name: 'main',
    isPublic: true,
    typeParameters: [],
    parameters: [],
    result: VOID,
    body: statements,
  };
}

function mayThrow(body: typed.Body): boolean {
  let isFound = false;
  const visitor: checker.Visitor = {
    expression(node) {
      const isThrowingMain =
        node.kind === 'call' &&
        node.reference.declaration.name === 'main' &&
        !!checker.signatureOf(node.reference.declaration).thrown;
      isFound ||= isThrowingMain || (node.kind === 'try' && node.mode === 'plain');
      return node.kind !== 'closure';
    },
    statement(node) {
      isFound ||= node.kind === 'throw';
      if (node.kind !== 'do' || !node.isExhaustive) return true;
      for (const clause of node.catches) checker.walk(clause.body, visitor);
      return false;
    },
  };
  checker.walk(body.statements, visitor);
  return isFound;
}

export function globalsUsedBy(units: readonly Unit[]): Set<string> {
  const used = new Set<string>();
  for (const unit of units) {
    walk(codeOf(unit) ?? [], (node) => void (node.kind === 'global' && used.add(node.id)));
  }
  return used;
}
