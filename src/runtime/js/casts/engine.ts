// Casts by structure. The rules that need the library's types (bridges, boxes, sets and dictionaries) are Swift, in
// stdlib/Swift/Bridging/CastRules.swift, and arrive here as a `Conversion`.

import {
  copy,
  dynamicType,
  erase,
  some,
  trap,
  typeName,
  unbox,
  unwrap,
  type Existential,
  type TupleType,
  type Type,
} from '../core';
import { areApart, argumentOf, isSubtype } from './subtypes';

/** Turns a value into one of the type `target`, or gives null. */
export type Conversion = (value: Existential, target: Type) => Existential | null;

/** Null and undefined are both Swift values, so failure needs a mark of its own. */
const FAILED = /* @__PURE__ */ Symbol('failed cast');

/** The value as a `target`, owned by the caller, or `FAILED`. */
function cast(value: unknown, staticType: Type, target: Type, convert: Conversion | undefined): unknown {
  if (staticType === target && target.kind !== 'metatype') return copy(value);
  if (staticType.kind === 'existential') {
    const existential = value as Existential;
    return cast(unbox(existential), existential.$type, target, convert);
  }
  const source = dynamicType(value, staticType);
  if (isSubtype(source, target)) return target.kind === 'existential' ? erase(copy(value), source) : copy(value);

  const payload = argumentOf('Optional', source);
  const wanted = argumentOf('Optional', target);
  if (payload && wanted) return castBetweenOptionals(value, source, target, convert);
  if (payload && value !== null) return cast(unwrap(value), payload, target, convert);

  const result = wanted ? wrapped(cast(value, source, wanted, convert)) : castElements(value, source, target, convert);
  if (result !== FAILED) return result;
  const converted = convert?.(erase(value, source), target);
  return converted ? cast(unbox(converted), converted.$type, target, undefined) : FAILED;
}

function wrapped(result: unknown): unknown {
  return result === FAILED ? FAILED : some(result);
}

function optionalDepth(type: Type): number {
  const payload = argumentOf('Optional', type);
  return payload ? optionalDepth(payload) + 1 : 0;
}

/** A nil keeps its distance from the innermost layer, where the target has that many. */
function castBetweenOptionals(value: unknown, source: Type, target: Type, convert: Conversion | undefined): unknown {
  if (value === null) {
    let result: unknown = null;
    for (let spare = optionalDepth(target) - optionalDepth(source); spare > 0; spare--) result = some(result);
    return result;
  }
  const payload = argumentOf('Optional', source) as Type;
  const result = wrapped(cast(unwrap(value), payload, argumentOf('Optional', target) as Type, convert));
  const mayHideNil = payload.kind === 'existential' || optionalDepth(payload) > 0;
  return result === FAILED && mayHideNil ? cast(unwrap(value), payload, target, convert) : result;
}

function haveMatchingLabels(source: TupleType, target: TupleType): boolean {
  return (
    source.labels.length === target.labels.length &&
    source.labels.every((label, index) => !label || !target.labels[index] || label === target.labels[index])
  );
}

/** Arrays and tuples cast when every element does. */
function castElements(value: unknown, source: Type, target: Type, convert: Conversion | undefined): unknown {
  if (source.kind === 'tuple' && target.kind === 'tuple') {
    if (!haveMatchingLabels(source, target)) return FAILED;
    return castEach(value, (element, index) => cast(element, source.elements[index], target.elements[index], convert));
  }
  const from = argumentOf('Array', source);
  const to = argumentOf('Array', target);
  return from && to ? castEach(value, (element) => cast(element, from, to, convert)) : FAILED;
}

function castEach(elements: unknown, castOne: (element: unknown, index: number) => unknown): unknown {
  const results: unknown[] = [];
  for (const element of elements as readonly unknown[]) {
    const result = castOne(element, results.length);
    if (result === FAILED) return FAILED;
    results.push(result);
  }
  return results;
}

/** `value as? Target`. A metatype argument only repeats `target`, for Swift's inference. */
export function castValue<Target>(
  source: Type,
  target: Type,
  value: unknown,
  _metatype: Type,
  convert?: Conversion,
): Target | null {
  // An optional that the cast can see is unwrapped first, so its nil never becomes `NSNull`.
  if (value === null && target.kind === 'nominal' && optionalDepth(target) === 0) return null;
  if (source.kind === 'existential' && areApart((value as Existential).$type, target)) return null;
  const result = cast(value, source, target, convert);
  return result === FAILED ? null : some(result as Target);
}

export function castErased(value: Existential, target: Type, convert: Conversion): Existential | null {
  const result = cast(unbox(value), value.$type, target, convert);
  return result === FAILED ? null : erase(result, target);
}

export function trapOnFailedCast(value: Existential, target: Type): never {
  const payload = argumentOf('Optional', value.$type);
  if (payload && unbox(value) !== null) return trapOnFailedCast(erase(unwrap(unbox(value)), payload), target);
  return trap(`Could not cast value of type '${typeName(value.$type, true)}' to '${typeName(target, true)}'`);
}
