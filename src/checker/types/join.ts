import { classOf } from '../conformance/conforms';
import { ancestryOf, asAncestor } from '../declarations/inheritance';
import type { Environment, NominalType, Type } from '../model/types';
import { metatypeOf, wrappedTypeOf } from './build';
import { conversionBetween } from './conversions';
import { hasHole, mapParts, zipParts } from './structure';

/** `partial` with its holes taken from the same places in `other`. */
export function fillHoles(partial: Type, other: Type): Type {
  if (partial.kind === 'hole') return other;
  const pairs = hasHole(partial) ? zipParts(partial, other) : undefined;
  if (!pairs) return partial;
  let index = 0;
  return mapParts(partial, (part) => (index < pairs.length ? fillHoles(part, pairs[index++][1]) : part));
}

/** The nearest type that both convert to, short of inventing an existential. */
export function join(first: Type, second: Type, environment: Environment): Type | undefined {
  const [left, right] = [fillHoles(first, second), fillHoles(second, first)];
  if (left.kind === 'unknown' || right.kind === 'unknown') return left.kind === 'unknown' ? left : right;
  const [leftWrapped, rightWrapped] = [wrappedTypeOf(left), wrappedTypeOf(right)];
  if (leftWrapped || rightWrapped) {
    const wrapped = join(leftWrapped ?? left, rightWrapped ?? right, environment);
    return wrapped && { ...((leftWrapped ? left : right) as NominalType), arguments: [wrapped] };
  }
  const [toLeft, toRight] = [conversionBetween(right, left, environment), conversionBetween(left, right, environment)];
  if (toLeft && toRight && left.kind === 'tuple') return left.elements.some(({ label }) => label) ? left : right;
  if (toLeft && (!toRight || toLeft.cost <= toRight.cost)) return left;
  if (toRight) return right;
  if (left.kind === 'metatype' && right.kind === 'metatype') {
    const instance = join(left.instance, right.instance, environment);
    return instance && metatypeOf(instance);
  }
  if (left.kind === 'tuple' && right.kind === 'tuple' && left.elements.length === right.elements.length) {
    const types = left.elements.map(({ type }, index) => join(type, right.elements[index].type, environment));
    if (types.includes(undefined)) return undefined;
    return { kind: 'tuple', elements: left.elements.map(({ label }, index) => ({ label, type: types[index]! })) };
  }
  const leftClass = classOf(left, environment);
  if (!leftClass) return undefined;
  return ancestryOf(leftClass.declaration)
    .map((ancestor) => asAncestor(leftClass, ancestor))
    .find((ancestor) => ancestor && conversionBetween(right, ancestor, environment));
}
