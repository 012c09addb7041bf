// Expressions whose type is put together from those of their parts.

import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { declaredTypeOf, genericParametersInScope } from '../declarations/generics';
import type { Type } from '../model/types';
import type { Expression } from '../typed';
import {
  ANY,
  HOLE,
  libraryNameOf,
  substitutionOf,
  tupleOf,
  UNKNOWN,
  withoutOptionals,
  wrappedTypeOf,
} from '../types/build';
import { COST } from '../types/conversions';
import { describeType } from '../types/describe';
import { fillHoles, join } from '../types/join';
import { Solution } from '../types/solution';
import { hasHole, hasUnknown } from '../types/structure';
import { coerce } from './coerce';
import { check, infer } from './infer';
import { callLiteralInitializer, conformsToLibrary, literalTypesOf } from './literals';
import { Attempt, FAILED, INCOMPLETE, isSound, WEAK, type Inferred, firstSound } from './outcome';
import type { Site } from './site';

/** The one type that all the values can have, with weak ones giving way; absent where there is none. */
export function commonType(readers: readonly ((hint: Type) => Inferred)[], hint: Type, site: Site): Type | undefined {
  const readings = readers.map((read) => read(hint));
  let common: Type = hint;
  let isStrong = false;
  const usable = readings
    .map((reading, index) => ({ reading, read: readers[index] }))
    .filter(({ reading }) => reading.cost < FAILED || !reading.isWeak);
  for (const { reading, read } of [
    ...usable.filter(({ reading }) => !reading.isWeak),
    ...usable.filter(({ reading }) => reading.isWeak),
  ]) {
    const adapted = reading.isWeak ? read(common) : reading;
    const { type } = (adapted.cost < FAILED ? adapted : reading).expression;
    const joined: Type | undefined = join(common, type, site.environment);
    // Among literals, the later may take in the earlier: `[1, 2.5]`.
    const widened: Type = wrappedTypeOf(common) && !wrappedTypeOf(type) ? site.optional(type) : type;
    if (!joined && (isStrong || !usable.every((other) => isSound(coerce(other.read(widened), widened, site)))))
      return undefined;
    common = joined ?? widened;
    isStrong ||= !reading.isWeak;
  }
  return common;
}

function readersOf(nodes: readonly syntax.Expression[], site: Site): ((hint: Type) => Inferred)[] {
  return nodes.map((node) => (hint) => infer(node, site, hint));
}

function elementType(nodes: readonly syntax.Expression[], hint: Type, site: Site, attempt: Attempt): Type {
  if (!hasHole(hint)) return hint;
  const common = commonType(readersOf(nodes, site), hint, site);
  if (common) return common;
  const message = "the elements of this literal have no type in common; write one, such as 'Any'";
  attempt.fail(site.error(nodes[0], 'cannot-infer', message, { isUncertain: true }), INCOMPLETE);
  return fillHoles(hint, ANY);
}

/** The type that a collection literal is to have, with holes where its hint does not tell. */
function literalTarget(hint: Type, protocol: string, natural: Type, site: Site, attempt: Attempt): Type {
  const wanted = withoutOptionals(hint);
  if (libraryNameOf(wanted) === libraryNameOf(natural)) return wanted;
  const plain = wanted.kind === 'nominal' && hasHole(wanted) ? declaredTypeOf(wanted.declaration) : wanted;
  if (wanted.kind === 'hole' || !conformsToLibrary(plain, protocol, site)) return natural;
  attempt.cost += COST.otherLiteralType;
  return wanted;
}

/** `target` with its holes filled from the types of the literal's parts. */
function completed(target: Type, protocol: string, parts: readonly Type[], site: Site): Type {
  if (target.kind !== 'nominal' || !hasHole(target)) return target;
  const solution = new Solution(genericParametersInScope(target.declaration), substitutionOf(target), site.environment);
  const opened = solution.open(declaredTypeOf(target.declaration));
  literalTypesOf(opened, protocol, site).forEach((part, index) => solution.bindExactly(part, parts[index]));
  return solution.apply(opened);
}

function finishCollection(
  expression: Expression,
  parts: readonly Expression[],
  hint: Type,
  site: Site,
  attempt: Attempt,
): Inferred {
  if (hasHole(expression.type) && attempt.cost < INCOMPLETE) {
    const message = 'nothing here tells the type of this collection literal';
    attempt.fail(site.error(expression.span, 'cannot-infer', message, { isUncertain: true }), INCOMPLETE);
  }
  if (withoutOptionals(hint).kind === 'unknown') return attempt.invalid(expression.span, parts, WEAK);
  return hasUnknown(expression.type)
    ? attempt.invalid(expression.span, parts, WEAK, expression.type)
    : attempt.yield(expression, WEAK);
}

/** What an empty or mixed literal holds where any value would do. */
function fallbackFor(hint: Type, parts: readonly syntax.Expression[], site: Site): Type {
  const wanted = withoutOptionals(hint);
  if (wanted.kind !== 'existential') return wanted.kind === 'unknown' ? UNKNOWN : HOLE;
  return parts.length === 0 || !commonType(readersOf(parts, site), HOLE, site) ? ANY : HOLE;
}

export function inferArrayLiteral(node: syntax.ArrayLiteral, site: Site, hint: Type): Inferred {
  const protocol = 'ExpressibleByArrayLiteral';
  const attempt = new Attempt();
  const natural = site.library('Array', fallbackFor(hint, node.elements, site));
  const target = literalTarget(hint, protocol, natural, site, attempt);
  const isArray = libraryNameOf(target) === 'Array' && target.kind === 'nominal';
  const element = elementType(
    node.elements,
    isArray ? target.arguments[0] : literalTypesOf(target, protocol, site)[0],
    site,
    attempt,
  );
  const elements = node.elements.map((one) => attempt.take(check(one, site, element)));
  const array: Expression = { kind: 'array', elements, type: site.library('Array', element), span: node };
  const literal = isArray
    ? array
    : callLiteralInitializer(completed(target, protocol, [element], site), protocol, array, node, site);
  return finishCollection(literal, elements, hint, site, attempt);
}

export function inferDictionaryLiteral(node: syntax.DictionaryLiteral, site: Site, hint: Type): Inferred {
  const protocol = 'ExpressibleByDictionaryLiteral';
  const attempt = new Attempt();
  const [keys, values] = [node.entries.map((entry) => entry.key), node.entries.map((entry) => entry.value)];
  const anyKey = fallbackFor(hint, keys, site);
  const natural = site.library(
    'Dictionary',
    anyKey === ANY ? site.library('AnyHashable') : anyKey,
    fallbackFor(hint, values, site),
  );
  const target = literalTarget(hint, protocol, natural, site, attempt);
  const [keyHint, valueHint] = literalTypesOf(target, protocol, site);
  const joinedKey = elementType(keys, keyHint, site, attempt);
  const key = joinedKey === ANY && keyHint.kind === 'hole' ? site.library('AnyHashable') : joinedKey;
  const value = elementType(values, valueHint, site, attempt);
  const pair = tupleOf([key, value]);
  const elements = node.entries.map((entry): Expression => {
    const parts = [attempt.take(check(entry.key, site, key)), attempt.take(check(entry.value, site, value))];
    return { kind: 'tuple', elements: parts, type: pair, span: { start: entry.key.start, end: entry.value.end } };
  });
  const array: Expression = { kind: 'array', elements, type: site.library('Array', pair), span: node };
  const literal = callLiteralInitializer(completed(target, protocol, [key, value], site), protocol, array, node, site);
  return finishCollection(literal, elements, hint, site, attempt);
}

export function inferTuple(node: syntax.Tuple, site: Site, hint: Type): Inferred {
  const wanted = withoutOptionals(hint);
  const expected = wanted.kind === 'tuple' && wanted.elements.length === node.elements.length ? wanted.elements : [];
  const attempt = new Attempt();
  let isWeak = false;
  const elements = node.elements.map(({ label, value }, index) => {
    const type =
      (expected.find((one) => label && one.label === label.text) ?? expected[index])?.type ??
      (wanted.kind === 'unknown' ? wanted : HOLE);
    const inferred = infer(value, site, type);
    const coerced = coerce(inferred, type, site);
    isWeak ||= !!inferred.isWeak;
    return attempt.take(isSound(coerced) ? coerced : inferred);
  });
  if (elements.length === 1) return attempt.yield(elements[0], { isWeak });
  const type: Type = {
    kind: 'tuple',
    elements: elements.map(({ type }, index) => ({ label: node.elements[index].label?.text, type })),
  };
  return attempt.yield({ kind: 'tuple', elements, type, span: node }, { isWeak });
}

export function branchMismatch(span: Span, types: readonly Type[], site: Site): Diagnostic {
  const names = [...new Set(types.map((type) => `'${describeType(type)}'`))].join(' and ');
  return site.error(span, 'type-mismatch', `the branches have different types: ${names}`, { isUncertain: true });
}

export function inferTernary(node: syntax.Ternary, site: Site, hint: Type): Inferred {
  const condition = check(node.condition, site, site.library('Bool'));
  const branches = [node.then, node.otherwise];
  const isWeak = (reading: Inferred): boolean => !!reading.isWeak;
  const as = (type: Type): Inferred => {
    const attempt = new Attempt().absorb(condition);
    const readings = branches.map((branch) => check(branch, site, type));
    const [then, otherwise] = readings.map((reading) => attempt.take(reading));
    return attempt.yield(
      { kind: 'conditional', condition: condition.expression, then, otherwise, type, span: node },
      { isWeak: readings.every(isWeak) },
    );
  };
  const hinted = hasHole(hint) ? undefined : as(hint);
  if (hinted && (isSound(hinted) || !isSound(condition))) return hinted;
  const common = commonType(readersOf(branches, site), hinted ? HOLE : hint, site);
  // One branch may follow the other, where it is an overloaded call.
  const types = common ? [common] : branches.map((branch) => infer(branch, site).expression.type);
  const reading = firstSound(types, as)!;
  const natural = common || isSound(reading) ? reading : undefined;
  if (natural && (isSound(natural) || !hinted)) return natural;
  if (hinted) return hinted;
  const attempt = new Attempt().absorb(condition);
  const parts = branches.map((branch) => attempt.take(infer(branch, site)));
  return attempt
    .fail(
      branchMismatch(
        node,
        parts.map(({ type }) => type),
        site,
      ),
    )
    .invalid(node, parts, WEAK);
}
