// Writing to variables, properties, subscripts and their parts.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { assign, evaluate, intrinsic, local, operation } from '../build';
import type { Expression, Statement } from '../nodes';
import { mayWrite } from '../passes/effects';
import { hasLayout, INT, mayBeOptional, VOID } from '../types';
import { lowerArguments, lowerTarget, passAsSelf, withArguments, type Argument, type Target } from './calls';
import { keepContents } from './barriers';
import type { Context } from './context';
import { lowerValue, openExistential } from './expressions';
import { lowerBorrowed, lowerOwned, owned, sourceOf, sourceOfVariable, type Source } from './ownership';
import { hasBorrowedGetter, hasTake, isClassMember, isSimplyObserved, isWrappedAndObserved } from './representation';
import {
  callAccessor,
  isArrayElement,
  load,
  locationOf,
  readsField,
  resolveDirectUse,
  storable,
  writesField,
  type StorageUse,
} from './storage';
import type { AccessKind } from './symbols';
import { UnsupportedConstruct } from './types';

/**
 * As in Swift, `prepare` runs in the order of the source, and `begin` only once every other operand of the call or
 * assignment has been evaluated. Between `begin` and `end`, `value` can be assigned, and nobody else holds what is in it.
 */
export type Place = Argument;

const access = (source: Source): Statement[] =>
  typeof source === 'string' ? [] : [{ kind: 'access', path: source.path, operands: [] }];

/** Assigns to the `value` of a place. */
export function write(context: Context, location: Expression, value: Expression): Statement {
  const isSelf = location.kind === 'local' && location.id === context.inPlaceSelf?.id;
  if (isSelf) return evaluate(intrinsic('overwrite', VOID, location, value));
  const isReplacing = hasLayout(location.type, 'struct') && !context.initialized && location.kind !== 'global';
  return { kind: 'assign', operands: [location, value], isReplacing: isReplacing || undefined };
}

/** A place for a value that has to be taken out of `base`, and put back afterwards. */
function through(context: Context, base: Place, initial: Expression, putBack: (value: Expression) => Statement): Place {
  const variable = context.names.temporary('value', initial.type, true);
  const value = local(variable);
  return {
    prepare: base.prepare,
    begin: [...base.begin, build.declare(variable, initial)],
    value,
    end: [putBack(value), ...base.end],
  };
}

/** Makes an array or tuple the only holder of its elements. */
export function unshared(context: Context, base: Place): Place {
  return { ...base, begin: [...base.begin, write(context, base.value, operation('own', base.value.type, base.value))] };
}

function held(context: Context, value: Expression, name: string): Place {
  const prepare: Statement[] = [];
  return { prepare, begin: [], value: context.hold(prepare, value, name), end: [] };
}

/** The storage itself, which for a `weak` or `lazy` variable is not the value. */
function rawPlace(context: Context, node: typed.Local | typed.Property): Place {
  const variable = node.kind === 'local' ? node.variable : node.reference.declaration;
  const begin = access(sourceOfVariable(context, variable));
  if (node.kind === 'local') return { prepare: [], begin, value: context.placeOf(variable), end: [] };
  if (!node.base || variable.isStatic)
    return { prepare: [], begin, value: locationOf(context, node.reference), end: [] };
  const base = isClassMember(variable)
    ? { ...held(context, lowerValue(context, node.base), 'target'), begin }
    : locate(context, node.base);
  return { ...base, value: locationOf(context, node.reference, base.value) };
}

function elementPlace(context: Context, node: typed.Subscript & { readonly base: typed.Expression }): Place {
  const base = unshared(context, locate(context, node.base));
  const prepare = [...base.prepare];
  const begin = [...base.begin];
  const index = context.hold(prepare, lowerValue(context, node.arguments[0]), 'index');
  const checked = {
    ...intrinsic('checkedIndex', INT, index, operation('length', INT, base.value)),
    at: context.at(node.span),
  };
  const value = operation('element', context.type(node.type), base.value, context.hold(begin, checked, 'index'));
  return { prepare, begin, value, end: base.end };
}

interface Accessors {
  readonly base: Place;
  call(kind: AccessKind, ...newValue: Expression[]): Expression;
}

function accessorsOf(context: Context, node: StorageUse): Accessors {
  const storage = node.reference.declaration;
  if (node.kind === 'property' && node.isDirect && isWrappedAndObserved(storage)) {
    throw new UnsupportedConstruct('changing an observed, wrapped property in its own observer or an initializer');
  }
  const mutates = (kind: AccessKind): boolean => checker.isMutating(storage, kind === 'get' ? 'get' : 'set');
  const prepare: Statement[] = [];
  const target: Target = lowerTarget(context, node, prepare);
  let receiver: Place | undefined;
  if (node.base && !storage.isStatic) {
    receiver =
      mutates('get') || mutates('set')
        ? lowerPlace(context, node.base)
        : held(context, lowerBorrowed(context, node.base), 'target');
    prepare.push(...receiver.prepare);
  }
  const indices = (node.kind === 'subscript' ? lowerArguments(context, node) : []).map(({ value }) =>
    context.hold(prepare, value, 'key'),
  );
  const call = (kind: AccessKind, ...newValue: Expression[]): Expression => {
    const self = receiver && { prepare: [], begin: [], value: receiver.value, end: [] };
    const parts = !self ? [] : [mutates(kind) ? passAsSelf(context, self, storage) : { ...self, isStable: true }];
    return withArguments(context, parts, false, (operands) =>
      callAccessor(context, node, target, kind, [...operands, ...indices, ...newValue]),
    );
  };
  return {
    base: { prepare, begin: receiver?.begin ?? [], value: receiver?.value ?? build.NOTHING, end: receiver?.end ?? [] },
    call,
  };
}

function computedPlace(context: Context, node: StorageUse): Place {
  const storage = node.reference.declaration;
  const { base, call } = accessorsOf(context, node);
  if (
    node.kind === 'property' &&
    isSimplyObserved(storage) &&
    readsField(context, node) &&
    !node.reference.declaration.ownership
  ) {
    const value = locationOf(context, node.reference, node.base && base.value);
    const notification = evaluate(call('set', value));
    context.skippedOnThrow.add(notification);
    const begin = [...base.begin, ...access(sourceOfVariable(context, node.reference.declaration))];
    return { prepare: base.prepare, begin, value, end: [notification, ...base.end] };
  }
  const initial = hasTake(storage) ? call('take') : owned(call('get'), hasBorrowedGetter(storage) ? 'stable' : 'fresh');
  return through(context, base, initial, (value) => evaluate(call('set', value)));
}

function unwrappedPlace(context: Context, node: typed.Operation): Place {
  const base = locate(context, node.operand);
  let checked: Place;
  if (node.kind === 'forceUnwrap') {
    const check = { ...intrinsic('nonNil', base.value.type, base.value), at: context.at(node.span) };
    checked = { ...base, begin: [...base.begin, evaluate(check)] };
  } else {
    // The rest of the chain is not evaluated for nil, so the access has to begin at once.
    const leave = build.branch(build.isNil(base.value), [...base.end, build.breaking(context.exits.optionalChain!)]);
    checked = {
      ...base,
      prepare: [...base.prepare, ...access(sourceOf(context, node)), ...base.begin, leave],
      begin: [],
    };
  }
  const value = build.unwrap(base.value);
  if (!mayBeOptional(value.type)) return { ...checked, value };
  return through(context, checked, value, (changed) => assign(base.value, operation('wrap', base.value.type, changed)));
}

function openedPlace(context: Context, node: typed.Open): Place {
  const base = locate(context, node.operand);
  // The opened type may appear in the arguments, which are evaluated before the access begins.
  const prepare = [...base.prepare, ...access(sourceOf(context, node)), ...base.begin];
  const value = openExistential(context, node, base.value, prepare);
  return through(context, { ...base, prepare, begin: [] }, value, (changed) =>
    assign(base.value, operation('erase', base.value.type, changed)),
  );
}

function locate(context: Context, use: typed.Expression): Place {
  const node = use.kind === 'property' ? resolveDirectUse(use) : use;
  if (node.kind === 'local' || (node.kind === 'property' && writesField(context, node))) {
    const variable = node.kind === 'local' ? node.variable : node.reference.declaration;
    const raw = rawPlace(context, node);
    if (!variable.ownership) return { ...raw, end: [...keepContents(context, variable, raw.value), ...raw.end] };
    return through(context, raw, load(variable, raw.value), (value) =>
      assign(raw.value, storable(context, variable, raw.value.type, value)),
    );
  }
  switch (node.kind) {
    case 'property':
    case 'subscript':
      return isArrayElement(node) ? elementPlace(context, node) : computedPlace(context, node);
    case 'tupleElement': {
      const base = unshared(context, locate(context, node.base));
      return { ...base, value: build.tupleElement(base.value, node.index, context.type(node.type)) };
    }
    case 'forceUnwrap':
    case 'bindOptional':
      return unwrappedPlace(context, node);
    case 'open':
      return openedPlace(context, node);
    case 'inout':
    case 'upcast':
    case 'await':
    case 'try':
      return locate(context, node.operand);
    default:
      throw new Error(`a ${node.kind} expression is no place`);
  }
}

/** A place that is about to be read and changed. */
export function lowerPlace(context: Context, node: typed.Expression): Place {
  const place = locate(context, node);
  // `locate` marks the whole of a variable. Its caller knows which part is meant.
  const exact = access(sourceOf(context, node.kind === 'inout' ? node.operand : node));
  if (exact.length === 0) return place;
  return { ...place, begin: [...exact, ...place.begin.filter((statement) => statement.kind !== 'access')] };
}

interface Destination {
  readonly prepare: readonly Statement[];
  store(value: Expression): Statement[];
}

function lowerDestination(context: Context, use: typed.Expression): Destination {
  const node = use.kind === 'property' ? resolveDirectUse(use) : use;
  if (node.kind === 'discard') return { prepare: [], store: (value) => [evaluate(value)] };
  if (node.kind === 'tuple') return tupleDestination(context, node);
  const around = (
    { prepare, begin, value: target, end }: Place,
    finish: (value: Expression) => Statement,
  ): Destination => ({
    prepare,
    store(value) {
      const statements: Statement[] = [];
      // JavaScript finds the target first, and so would miss a value that replaces what the target is a part of.
      const mayMoveTarget = target.operands.length > 0 && mayWrite(value);
      const isImmediate = !mayMoveTarget && begin.every((statement) => statement.kind === 'access');
      const stable = isImmediate ? value : context.hold(statements, value, 'newValue', true);
      return isImmediate ? [finish(stable), ...begin, ...end] : [...statements, ...begin, finish(stable), ...end];
    },
  });
  if (node.kind === 'local' || (node.kind === 'property' && writesField(context, node))) {
    const variable = node.kind === 'local' ? node.variable : node.reference.declaration;
    const raw =
      variable.ownership || node.kind === 'local' || isClassMember(variable)
        ? rawPlace(context, node)
        : lowerPlace(context, node);
    return around(raw, (value) => write(context, raw.value, storable(context, variable, raw.value.type, value)));
  }
  if ((node.kind === 'property' || node.kind === 'subscript') && !isArrayElement(node)) {
    const { base, call } = accessorsOf(context, node);
    return around(base, (value) => {
      const statements: Statement[] = [];
      const newValue = context.hold(statements, value, 'newValue', true);
      return evaluate(build.block(statements, call('set', newValue)));
    });
  }
  const place = lowerPlace(context, node);
  return around(place, (value) => write(context, place.value, value));
}

function tupleDestination(context: Context, node: typed.Tuple): Destination {
  const parts = node.elements.map((element) => lowerDestination(context, element));
  return {
    prepare: parts.flatMap((part) => part.prepare),
    store(value) {
      const statements: Statement[] = [];
      let values: Expression[];
      if (build.isOperation(value, 'tuple')) {
        values = value.operands.map((element) => context.hold(statements, element, 'newValue', true));
      } else {
        const tuple = context.hold(statements, value, 'tuple');
        const { elements } = value.type as { elements: readonly Expression['type'][] };
        values = elements.map((type, index) => build.copy(build.tupleElement(tuple, index, type)));
      }
      return [...statements, ...parts.flatMap((part, index) => part.store(values[index]))];
    },
  };
}

export function lowerAssignment(context: Context, { target, value }: typed.Assignment): Statement[] {
  const destination = lowerDestination(context, target);
  const lowered = target.kind === 'discard' ? lowerValue(context, value) : lowerOwned(context, value);
  return [...destination.prepare, ...destination.store(lowered)];
}
