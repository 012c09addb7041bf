// Second tries, for when the literals' default types or the wanted result have led a call astray.

import type { Type } from '../../model/types';
import { libraryNameOf, withoutOptionals, wrappedTypeOf } from '../../types/build';
import { hasHole, sameType } from '../../types/structure';
import { infer } from '../infer';
import type { Site } from '../site';
import type { CallForm } from './arguments';
import { needsContext, type Fit, type Strategy } from './solve';

export function* otherStrategies(failed: Fit, form: CallForm, site: Site, hint: Type): Generator<Strategy> {
  if (wrappedTypeOf(hint) && !failed.isFixed) yield { result: 'unwrapped' };
  if (hint.kind !== 'hole' && hint.kind !== 'unknown' && !failed.isFixed)
    yield* [{ result: 'dictates' }, { result: 'ignored' }] as const;
  const naturals = form.arguments
    .filter(({ value }) => !needsContext(value) && value.kind !== 'inout')
    .map(({ value }) => infer(value, site));
  if (naturals.some(({ isImplicitlyUnwrapped }) => isImplicitlyUnwrapped))
    yield { result: 'suggests', forcesOptionals: true };
  if (naturals.some(({ expression }) => libraryNameOf(expression.type) === 'Array'))
    yield { result: 'suggests', prefersArrays: true };
  if (failed.weakTypes.length === 0) return;
  if (naturals.length < form.arguments.length) yield { result: 'suggests', closuresFirst: true };
  const others = [
    ...naturals.map(({ expression }) => expression.type),
    ...(failed.callee.base?.type.kind === 'nominal' ? failed.callee.base.type.arguments : []),
  ];
  const types = distinct([
    ...failed.weakTypes,
    ...failed.weakTypes.flatMap((type) => alternativesTo(type, others, site)),
  ]);
  for (const literalType of types.slice(1)) yield { result: 'suggests', literalType };
}

export function distinct(types: readonly Type[]): Type[] {
  return types.filter((type, index) => types.findIndex((other) => sameType(type, other)) === index);
}

/** Other types that a weak value might be meant to have, given the types around it: `0..<1` beside a `Double`. */
export function alternativesTo(weak: Type, neighbours: readonly Type[], site: Site): Type[] {
  if (hasHole(weak)) return [];
  const name = libraryNameOf(weak);
  if (name === 'Int') return [site.library('Double'), site.library('UInt8')];
  if (name === 'String') return [site.library('Character')];
  if (weak.kind === 'tuple') {
    const widened = (only?: number): Type => ({
      kind: 'tuple',
      elements: weak.elements.map(({ label, type }, index) => ({
        label,
        type: ((only ?? index) === index && alternativesTo(type, [], site)[0]) || type,
      })),
    });
    return [...weak.elements.map((_, index) => widened(index)), widened()];
  }
  if (weak.kind !== 'nominal' || weak.arguments.length === 0) return [];
  const [first, ...rest] = weak.arguments;
  const inner = neighbours.flatMap((type) => [
    type,
    withoutOptionals(type),
    ...(type.kind === 'nominal' ? type.arguments : []),
  ]);
  const choicesFor = (own: Type): Type[] =>
    distinct([own, ...inner.filter((type) => !hasHole(type)), ...alternativesTo(own, [], site)]);
  const tails = name === 'Dictionary' ? choicesFor(rest[0]).map((value) => [value]) : [rest];
  return tails
    .flatMap((tail) => choicesFor(first).map((type): Type => ({ ...weak, arguments: [type, ...tail] })))
    .slice(1);
}
