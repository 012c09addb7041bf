// The selector that Swift derives from a declaration's name. `exposure.ts` decides whether another takes its place.

import {
  libraryNameOf,
  signatureOf,
  wrappedTypeOf,
  type Callable,
  type Parameter,
  type Subscript,
  isVoid,
} from '../checker';
import { capitalized, wordSet, wordsOf } from './words';

const PREPOSITIONS = wordSet(`
  above after along alongside as at before below by following for from given in including inside into matching of on
  passing preceding since to until using via when with within`);

function isPreposition(word: string | undefined): boolean {
  return word !== undefined && PREPOSITIONS.has(word.toLowerCase());
}

/** The parameters that take an argument in Objective-C: `init(empty: ())` has a label and none. */
export function passedParametersOf(callable: Callable): readonly Parameter[] {
  const { parameters } = signatureOf(callable);
  const isOnlyALabel = callable.kind === 'initializer' && parameters.length === 1 && isVoid(parameters[0].type);
  return isOnlyALabel ? [] : parameters;
}

/** Where the error parameter stands: last, but before the trailing closures, or where `selector` has `error:`. */
export function errorPositionOf(callable: Callable, selector?: string): number {
  const pieces = selector?.split(':').slice(0, -1) ?? [];
  const named = pieces.findLastIndex((piece, index) => piece === 'error' || (index === 0 && piece.endsWith('Error')));
  if (named >= 0) return named;
  return (
    passedParametersOf(callable).findLastIndex(({ type }) => (wrappedTypeOf(type) ?? type).kind !== 'function') + 1
  );
}

export function derivedSelectorOf(callable: Callable): string {
  const { parameters, thrown, isAsync } = signatureOf(callable);
  const joined = (label = ''): string => {
    const needsWith =
      label !== '' && !isPreposition(wordsOf(label)[0]) && !isPreposition(wordsOf(callable.name).at(-1));
    return callable.name + (needsWith ? 'With' : '') + capitalized(label);
  };
  const labels = passedParametersOf(callable).map(({ label }) => label ?? '');
  const base = labels.length === 0 ? joined(parameters[0]?.label) : callable.name;
  const added = isAsync ? labels.length : thrown ? errorPositionOf(callable) : undefined;
  if (added === 0) labels.unshift(base + (isAsync ? 'WithCompletionHandler' : 'AndReturnError'));
  else if (labels.length === 0) return base;
  else labels[0] = joined(labels[0]);
  if (added) labels.splice(added, 0, isAsync ? 'completionHandler' : 'error');
  return labels.map((label) => `${label}:`).join('');
}

export function setterSelectorFor(propertyName: string): string {
  return `set${capitalized(propertyName)}:`;
}

export function subscriptSelectorOf(subscript: Subscript, isSetter: boolean): string {
  const isIndexed = /^U?Int\d*$/.test(libraryNameOf(signatureOf(subscript).parameters[0].type) ?? '');
  if (isIndexed) return isSetter ? 'setObject:atIndexedSubscript:' : 'objectAtIndexedSubscript:';
  return isSetter ? 'setObject:forKeyedSubscript:' : 'objectForKeyedSubscript:';
}
