import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Statement } from '../nodes';
import { hasLayout, optionalOf, VOID, type FunctionType } from '../types';
import type { FunctionUnit } from '../units';
import { kept } from './barriers';
import { lowerResultOf } from './calls';
import { makeClosure } from './closures';
import type { Context, ModuleContext } from './context';
import { lowerValue } from './expressions';
import {
  contextFor,
  FunctionBuilder,
  intrinsicBody,
  syntheticParameters,
  syntheticSelf,
  syntheticVariable,
  use,
} from './functions';
import { rootOf } from './hierarchy';
import { lowerOwned } from './ownership';
import { lowerAssignment } from './places';
import {
  getterEffectsOf,
  hasBorrowedGetter,
  hasTake,
  isLocal,
  isWrappedAndObserved,
  usesOldValue,
  valueTypeOf,
} from './representation';
import { lowerStatements } from './statements';
import { locationOf } from './storage';
import { accessorId, idOf, type AccessKind } from './symbols';

const WRITTEN_KINDS = { get: 'get', set: 'set', take: '_take' } as const;

export function accessKindsOf(storage: checker.Storage): AccessKind[] {
  return [
    'get',
    ...(checker.isSettable(storage) ? ['set' as const] : []),
    ...(hasTake(storage) ? ['take' as const] : []),
  ];
}

/** The accessors that code is generated for. A stored variable is mostly used directly. */
export function generatedKindsOf(shared: ModuleContext, storage: checker.Storage): AccessKind[] {
  const kind = checker.storageKindOf(storage);
  if (kind === 'stored' && !shared.hierarchy.isDispatched(storage)) return [];
  return accessKindsOf(storage);
}

/** The variable's own storage, behind its observers and overrides. */
function directUse(variable: checker.Variable, self: checker.Variable | undefined): typed.Property {
  const reference = { declaration: variable, substitution: new Map() };
  return {
    kind: 'property',
    reference,
    base: self && use(self),
    isDirect: true,
    type: checker.typeOfVariable(variable),
    span: variable.nameSpan,
  };
}

function runObserver(
  context: Context,
  observer: checker.Callable,
  self: checker.Variable | undefined,
  value: () => typed.Expression,
): Block {
  const body = checker.bodyOf(observer)!;
  const [parameter] = body.parameters;
  return context.within(body, () => {
    if (body.self && self) context.alias(body.self, context.placeOf(self));
    const statements: Statement[] = [];
    if (parameter) context.alias(parameter, context.hold(statements, lowerValue(context, value()), parameter.name));
    // A `return` leaves only the observer.
    const type: FunctionType = { kind: 'function', parameters: [], result: VOID };
    const closure = makeClosure(context, type, [], () => lowerStatements(context, body.statements));
    return [...statements, build.evaluate({ kind: 'apply', type: VOID, operands: [closure] })];
  });
}

/** Runs the observers around `store`. `current` reads the value that is about to be replaced. */
function observed(
  context: Context,
  variable: checker.Variable,
  self: checker.Variable | undefined,
  newValue: checker.Variable,
  current: typed.Expression,
  store: () => Block,
): Block {
  const [willSet, didSet] = (['willSet', 'didSet'] as const).map((kind) => checker.accessorOf(variable, kind));
  const statements: Statement[] = [];
  const oldValue = syntheticVariable(variable, 'oldValue', current.type);
  context.alias(
    oldValue,
    didSet && usesOldValue(didSet) ? context.hold(statements, lowerOwned(context, current), 'oldValue') : build.NOTHING,
  );
  if (willSet) statements.push(...runObserver(context, willSet, self, () => use(newValue)));
  statements.push(...store());
  if (didSet) statements.push(...runObserver(context, didSet, self, () => use(oldValue)));
  return statements;
}

function lazyGetter(context: Context, variable: checker.Variable, self: checker.Variable | undefined): Block {
  const body = checker.initialValueOf(variable.binding!)!;
  if (body.self && self) context.alias(body.self, context.placeOf(self));
  const location = locationOf(
    context,
    { declaration: variable, substitution: new Map() },
    self && context.placeOf(self),
  );
  const initial = build.operation('wrap', location.type, kept(context, variable, lowerResultOf(context, body)));
  return [
    build.branch(build.isNil(location), [build.assign(location, initial)]),
    build.returning(build.copy(build.unwrap(location))),
  ];
}

/** The getter or setter of a variable that has storage, or observes that of a superclass. */
function synthesizedBody(
  context: Context,
  variable: checker.Variable,
  self: checker.Variable | undefined,
  newValue?: checker.Variable,
): Block {
  const target = directUse(variable, self);
  if (!newValue) {
    if (checker.storageKindOf(variable) === 'lazy') return lazyGetter(context, variable, self);
    return [build.returning(lowerOwned(context, target))];
  }
  const store = (): Block =>
    lowerAssignment(context, { kind: 'assign', target, value: use(newValue), type: checker.VOID, span: target.span });
  const current = checker.storageKindOf(variable) === 'lazy' ? { ...target, isDirect: false } : target;
  return observed(context, variable, self, newValue, current, store);
}

function writtenBody(context: Context, storage: checker.Storage, kind: AccessKind, body: typed.Body): Block {
  if (kind === 'set' && isWrappedAndObserved(storage)) {
    const current = { ...directUse(storage, body.self), isDirect: false };
    return observed(context, storage, body.self, body.parameters[0], current, () =>
      lowerStatements(context, body.statements),
    );
  }
  const [first] = body.statements;
  const isUncopied = kind === 'take' || (kind === 'get' && hasBorrowedGetter(storage));
  if (isUncopied && body.statements.length === 1 && first.kind === 'return')
    return [build.returning(lowerValue(context, first.value!))];
  return lowerStatements(context, body.statements);
}

export function lowerAccessor(shared: ModuleContext, storage: checker.Storage, kind: AccessKind): FunctionUnit {
  const context = contextFor(shared, storage);
  const builder = new FunctionBuilder(context, storage);
  const accessor = checker.isRequirement(storage) ? undefined : checker.accessorOf(storage, WRITTEN_KINDS[kind]);
  const body = accessor && checker.bodyOf(accessor);
  const mutates = checker.isMutating(storage, kind === 'get' ? 'get' : 'set');
  const valueType = valueTypeOf(storage);
  const finish = (lowerBody: (() => Block) | undefined, isTransparent?: boolean): FunctionUnit =>
    builder.finish(accessorId(storage, kind), kind === 'set' ? checker.VOID : valueType, lowerBody, {
      accessor: { kind, storage: idOf(rootOf(storage)) },
      slot: shared.hierarchy.accessorSlotOf(storage, kind),
      isAsync: (kind === 'get' && getterEffectsOf(storage).isAsync) || undefined,
      isTransparent:
        isTransparent ||
        [storage, accessor].some((each) => each && checker.attributeOf(each, '_transparent')) ||
        undefined,
    });
  if (body) {
    return context.within(body, () => {
      builder.addSelf(body.self, mutates);
      builder.addParameters(body.parameters);
      return finish(() => writtenBody(context, storage, kind, body));
    });
  }
  const self = syntheticSelf(storage, mutates);
  const newValue = kind === 'set' ? syntheticVariable(storage, 'newValue', valueType) : undefined;
  builder.addSelf(self, mutates);
  builder.addParameters([...syntheticParameters(storage), ...(newValue ? [newValue] : [])]);
  if (accessor) return finish(intrinsicBody(builder, accessor), true);
  return finish(
    checker.isRequirement(storage)
      ? undefined
      : () => synthesizedBody(context, storage as checker.Variable, self, newValue),
  );
}

const hasLocalAccessors = (variable: checker.Variable): boolean =>
  isLocal(variable) && checker.storageKindOf(variable) !== 'stored';

export function declareLocalAccessors(context: Context, variable: checker.Variable): void {
  if (!hasLocalAccessors(variable)) return;
  const value = context.type(checker.typeOfVariable(variable));
  for (const kind of accessKindsOf(variable)) {
    const type: FunctionType =
      kind === 'set'
        ? { kind: 'function', parameters: [value], result: VOID }
        : { kind: 'function', parameters: [], result: value };
    const name = `${kind}${variable.name[0].toUpperCase()}${variable.name.slice(1)}`;
    context.localFunctions.set(accessorId(variable, kind), context.names.variable(name, type));
  }
}

/** The accessors of a local variable that is computed, observed or lazy are closures. */
export function lowerLocalAccessors(context: Context, variable: checker.Variable): Statement[] {
  if (!hasLocalAccessors(variable)) return [];
  const statements: Statement[] = [];
  if (checker.storageKindOf(variable) === 'lazy') {
    const holder = context.names.variable(variable.name, optionalOf(context.type(checker.typeOfVariable(variable))));
    context.alias(variable, build.local(holder));
    statements.push(build.declare(holder, build.nil(holder.type)));
  } else if (checker.storageKindOf(variable) === 'observed') {
    const initial = checker.initialValueOf(variable.binding!);
    const holder = context.variable(variable);
    const empty = hasLayout(holder.type, 'optional') ? build.nil(holder.type) : undefined;
    statements.push(build.declare(holder, initial ? lowerResultOf(context, initial) : empty));
  }
  for (const kind of accessKindsOf(variable)) {
    const holder = context.localFunctions.get(accessorId(variable, kind))!;
    const accessor = checker.accessorOf(variable, WRITTEN_KINDS[kind]);
    const body = accessor && checker.bodyOf(accessor);
    const parameters =
      body?.parameters ??
      (kind === 'set' ? [syntheticVariable(variable, 'newValue', checker.typeOfVariable(variable))] : []);
    const lowerBody = (): Block =>
      body ? lowerStatements(context, body.statements) : synthesizedBody(context, variable, undefined, parameters[0]);
    statements.push(build.declare(holder, makeClosure(context, holder.type as FunctionType, parameters, lowerBody)));
  }
  return statements;
}
