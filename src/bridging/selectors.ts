// The selector that Swift derives from a declaration's name. `exposure.ts` decides whether another takes its place.

import {
  libraryNameOf,
  signatureOf,
  withoutOptionals,
  type Callable,
  type Parameter,
  type Subscript,
  isVoid,
} from '../checker';
import type { ObjCMethod } from './model';
import { capitalized, isPreposition, wordsOf } from './words';

/** The parameters that take an argument in Objective-C: `init(empty: ())` has a label and none. */
export function passedParametersOf(callable: Callable): readonly Parameter[] {
  const { parameters } = signatureOf(callable);
  const isOnlyALabel = callable.kind === 'initializer' && parameters.length === 1 && isVoid(parameters[0].type);
  return isOnlyALabel ? [] : parameters;
}

/** All that a selector is derived from. */
export interface CallShape {
  readonly name: string;
  readonly parameters: readonly { readonly label?: string; readonly isClosure: boolean }[];
  readonly throws: boolean;
  readonly isAsync: boolean;
}

export function shapeOf(callable: Callable): CallShape {
  const { parameters, thrown, isAsync } = signatureOf(callable);
  const passed = passedParametersOf(callable);
  return {
    name: passed.length < parameters.length ? joined(callable.name, parameters[0].label) : callable.name,
    parameters: passed.map(({ label, type }) => ({ label, isClosure: withoutOptionals(type).kind === 'function' })),
    throws: thrown !== undefined,
    isAsync,
  };
}

/** Where the error parameter stands: last, but before the trailing closures, or where `selector` has `error:`. */
export function errorPositionOf({ parameters }: CallShape, selector = ''): number {
  const pieces = selector.split(':').slice(0, -1);
  const named = pieces.findLastIndex((piece, index) => piece === 'error' || (index === 0 && piece.endsWith('Error')));
  return named >= 0 ? named : parameters.findLastIndex(({ isClosure }) => !isClosure) + 1;
}

export function selectorFor(shape: CallShape): string {
  const { name, isAsync } = shape;
  const pieces = shape.parameters.map(({ label }) => label ?? '');
  const added = isAsync ? pieces.length : shape.throws ? errorPositionOf(shape) : undefined;
  if (added === 0) pieces.unshift(name + (isAsync ? 'WithCompletionHandler' : 'AndReturnError'));
  else if (pieces.length === 0) return name;
  else pieces[0] = joined(name, pieces[0]);
  if (added) pieces.splice(added, 0, isAsync ? 'completionHandler' : 'error');
  return pieces.map((piece) => `${piece}:`).join('');
}

function joined(name: string, label = ''): string {
  const needsWith = label !== '' && !isPreposition(wordsOf(label)[0]) && !isPreposition(wordsOf(name).at(-1));
  return name + (needsWith ? 'With' : '') + capitalized(label);
}

/** `-count` or `+shared`: one class can have each only once. */
export function signedSelectorOf({ selector, isClassMember }: Pick<ObjCMethod, 'selector' | 'isClassMember'>): string {
  return (isClassMember ? '+' : '-') + selector;
}

export function setterSelectorFor(propertyName: string): string {
  return `set${capitalized(propertyName)}:`;
}

export function subscriptSelectorOf(subscript: Subscript, isSetter: boolean): string {
  const isIndexed = /^(U?Int\d*|Bool)$/.test(libraryNameOf(signatureOf(subscript).parameters[0].type) ?? '');
  if (isIndexed) return isSetter ? 'setObject:atIndexedSubscript:' : 'objectAtIndexedSubscript:';
  return isSetter ? 'setObject:forKeyedSubscript:' : 'objectForKeyedSubscript:';
}
