// Where a value comes from decides whether keeping it takes a copy.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import { copy, operation } from '../build';
import type { Expression } from '../nodes';
import { needsCopy } from '../types';
import type { Context } from './context';
import { lowerValue } from './expressions';
import { hasBorrowedGetter, isClassMember } from './representation';
import { isArrayElement, isLocalStorage, readsField } from './storage';
import { idOf } from './symbols';

/**
 * - `fresh`: nobody else holds it.
 * - `stable`: somebody does, but it will not change while this function runs.
 * - a path: it lies in a variable that may change. A write to a prefix or an extension of the path reaches it.
 */
export type Source = 'fresh' | 'stable' | { readonly path: string };

/** The source of a part of a value. A part of a fresh value may be shared with the one that it was copied from. */
export function partOf(source: Source, name: string): Source {
  return typeof source === 'string' ? 'stable' : { path: `${source.path}${name}/` };
}

export function sourceOfVariable(context: Context, variable: checker.Variable): Source {
  if (!variable.isMutable) return 'stable';
  if (!isLocalStorage(context, variable)) return { path: `${idOf(variable)}/` };
  const place = context.placeOf(variable);
  const [holder = place] = place.operands;
  return { path: `%${holder.kind === 'local' ? holder.id : variable.name}/` };
}

export function sourceOf(context: Context, node: typed.Expression): Source {
  switch (node.kind) {
    case 'local':
      return sourceOfVariable(context, node.variable);
    case 'tupleElement':
      return partOf(sourceOf(context, node.base), String(node.index));
    case 'property': {
      const { declaration } = node.reference;
      if (!readsField(context, node)) return sourceOfAccessor(context, node);
      if (!node.base || declaration.isStatic || isClassMember(declaration))
        return sourceOfVariable(context, declaration);
      return declaration.isMutable ? partOf(sourceOf(context, node.base), declaration.name) : 'stable';
    }
    case 'subscript':
      return sourceOfAccessor(context, node);
    case 'try':
      return node.mode === 'plain' ? sourceOf(context, node.operand) : 'fresh';
    case 'wrap':
    case 'erase':
    case 'upcast':
    case 'open':
    case 'bindOptional':
    case 'forceUnwrap':
    case 'await':
      return sourceOf(context, node.operand);
    default:
      return 'fresh';
  }
}

function sourceOfAccessor(context: Context, node: typed.Property | typed.Subscript): Source {
  if (!isArrayElement(node) && !hasBorrowedGetter(node.reference.declaration)) return 'fresh';
  const source = node.base ? sourceOf(context, node.base) : 'stable';
  return typeof source === 'string' ? 'stable' : source;
}

/** The value, fit to be stored or returned. */
export function owned(value: Expression, source: Source): Expression {
  if (source === 'fresh') return value;
  // Copying before wrapping often shows that there is nothing to copy.
  if (value.kind === 'operation' && (value.operator === 'wrap' || value.operator === 'erase')) {
    return operation(value.operator, value.type, owned(value.operands[0], source));
  }
  return copy(value);
}

/** The value, fit to be looked at while other code runs. */
export function borrowed(value: Expression, source: Source): Expression {
  if (typeof source === 'string' || !needsCopy(value.type) || owned(value, source) === value) return value;
  return { kind: 'borrow', path: source.path, type: value.type, operands: [value] };
}

export const lowerOwned = (context: Context, node: typed.Expression): Expression =>
  owned(lowerValue(context, node), sourceOf(context, node));

export const lowerBorrowed = (context: Context, node: typed.Expression): Expression =>
  borrowed(lowerValue(context, node), sourceOf(context, node));
