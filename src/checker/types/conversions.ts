import {
  boundsConformTo,
  boundsOfExistential,
  conformsTo,
  inheritsFrom,
  isClassBound,
  type Verdict,
} from '../conformance/conforms';
import { isLibraryType } from '../lookup/scopes';
import type { Environment, ExistentialType, FunctionType, NominalType, TupleType, Type } from '../model/types';
import { libraryType } from '../modules';
import { programOf } from '../model/inspect';
import { libraryNameOf, wrappedTypeOf } from './build';
import { boundsOf, reduce } from './reduce';
import { hasUnknown, isAbstract, sameType, zipParts } from './structure';
import { memberOf } from './substitute';

/** What counts against an overload. One of a higher kind outweighs any likely number of the lower kinds. */
export const COST = {
  // As in Swift, these two are free: `f(Base)` beats `f<T>(T)` even for a subclass.
  upcast: 0,
  erase: 0,
  relabel: 1,
  wrap: 4,
  eraseToAny: 6,
  function: 8,
  collection: 16,
  otherLiteralType: 64,
  keyPathAsFunction: 256,
  force: 1024,
  floatConversion: 4096,
  disfavored: 16384,
  asyncMismatch: 65536,
  unknown: 2 ** 20,
  unavailable: 2 ** 26,
} as const;

/** The implicit conversion from one type to another, by what its outermost step does. */
export interface Conversion {
  readonly kind:
    | 'identity'
    | 'unknown'
    | 'upcast'
    | 'erase'
    | 'wrap'
    | 'optional'
    | 'tuple'
    | 'function'
    | 'collection'
    | 'anyHashable'
    | 'float';
  readonly cost: number;
}

const IDENTITY: Conversion = { kind: 'identity', cost: 0 };
const UNCERTAIN: Conversion = { kind: 'unknown', cost: COST.unknown };

function given(verdict: Verdict, kind: Conversion['kind'], cost: number): Conversion | undefined {
  return verdict === 'yes' ? { kind, cost } : verdict === 'unknown' ? UNCERTAIN : undefined;
}

/** Both types must be reduced. A hole takes anything. */
export function conversionBetween(from: Type, to: Type, environment: Environment): Conversion | undefined {
  if (to.kind === 'hole' || sameType(from, to)) return IDENTITY;
  if (from.kind === 'unknown' || to.kind === 'unknown' || from.kind === 'hole') return UNCERTAIN;
  const wrapped = wrappedTypeOf(to);
  if (wrapped) return toOptional(from, wrapped, environment);
  switch (to.kind) {
    case 'existential':
      return given(fitsExistential(from, to, environment), 'erase', eraseCost(from, to));
    case 'nominal':
      return toNominal(from, to, environment);
    case 'tuple':
      return from.kind === 'tuple' ? betweenTuples(from, to, environment) : undefined;
    case 'function':
      return from.kind === 'function' ? betweenFunctions(from, to, environment) : undefined;
    case 'metatype': {
      const inner = from.kind === 'metatype' ? conversionBetween(from.instance, to.instance, environment) : undefined;
      if (inner?.kind === 'upcast' || inner?.kind === 'erase') return { kind: 'upcast', cost: inner.cost };
      return inner?.kind === 'unknown' || inner?.kind === 'identity' ? inner : undefined;
    }
    default:
      return to.kind === 'member' && !isAbstract(to.base) ? UNCERTAIN : undefined;
  }
}

function eraseCost(from: Type, to: ExistentialType): number {
  const isAny = to.protocols.length === 0 && !to.superclass;
  return isAny ? COST.eraseToAny + (wrappedTypeOf(from) ? COST.wrap : 0) : COST.erase;
}

function toOptional(from: Type, wrapped: Type, environment: Environment): Conversion | undefined {
  const source = wrappedTypeOf(from);
  const inside = source && conversionBetween(source, wrapped, environment);
  const whole = conversionBetween(from, wrapped, environment);
  if (inside && whole?.kind !== 'identity')
    return inside.kind === 'identity' ? inside : { ...inside, kind: 'optional' };
  return whole && { kind: 'wrap', cost: whole.cost + COST.wrap };
}

function worstOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes('no') ? 'no' : verdicts.includes('unknown') ? 'unknown' : 'yes';
}

function fitsExistential(from: Type, to: ExistentialType, environment: Environment): Verdict {
  const bounds = from.kind === 'existential' ? boundsOfExistential(from) : undefined;
  const verdicts = to.protocols.map((protocol) =>
    bounds ? boundsConformTo(bounds, protocol, environment) : conformsTo(from, protocol, environment),
  );
  if (to.superclass) verdicts.push(inheritsFrom(from, to.superclass, environment));
  if (to.isAnyObject && !isClassBound(from.kind === 'metatype' ? from.instance : from, environment)) {
    verdicts.push(
      (bounds ?? (isAbstract(from) ? boundsOf(from, environment) : undefined))?.isPartial ? 'unknown' : 'no',
    );
  }
  if (verdicts.includes('no')) return 'no';
  for (const { associated, type } of to.constraints) {
    verdicts.push(compare(reduce(memberOf(from, associated), environment), type));
  }
  return worstOf(verdicts);
}

/** Sameness, up to holes and unknown parts. */
export function compare(left: Type, right: Type): Verdict {
  if (left.kind === 'hole' || right.kind === 'hole' || sameType(left, right)) return 'yes';
  if (left.kind === 'unknown' || right.kind === 'unknown') return 'unknown';
  const pairs = zipParts(left, right);
  return pairs ? worstOf(pairs.map(([one, other]) => compare(one, other))) : 'no';
}

function toNominal(from: Type, to: NominalType, environment: Environment): Conversion | undefined {
  const name = libraryNameOf(to);
  if (from.kind === 'nominal' && from.declaration === to.declaration) {
    const isCollection = name === 'Array' || name === 'Set' || name === 'Dictionary';
    const verdict = compare(from, to);
    if (!isCollection || verdict !== 'no') return given(verdict, 'identity', 0);
    const parts = from.arguments.map((argument, index) =>
      conversionBetween(argument, to.arguments[index], environment),
    );
    return combine(
      'collection',
      COST.collection,
      parts.map((part) => (part?.kind === 'float' ? undefined : part)),
    );
  }
  if (to.declaration.kind === 'class') return given(inheritsFrom(from, to, environment), 'upcast', COST.upcast);
  if (isLibraryType(to.declaration, 'AnyHashable')) {
    const hashable = libraryType(programOf(to.declaration), 'Hashable');
    const verdict =
      from.kind === 'existential'
        ? boundsConformTo(boundsOfExistential(from), hashable, environment)
        : conformsTo(from, hashable, environment);
    return given(verdict, 'anyHashable', COST.collection);
  }
  const isFloats =
    (name === 'Double' && libraryNameOf(from) === 'CGFloat') ||
    (name === 'CGFloat' && libraryNameOf(from) === 'Double');
  // Widening to `Double` is preferred.
  if (isFloats) return { kind: 'float', cost: COST.floatConversion * (name === 'Double' ? 1 : 1.5) };
  return from.kind === 'member' && !isAbstract(from.base) ? UNCERTAIN : undefined;
}

function combine(
  kind: Conversion['kind'],
  base: number,
  parts: readonly (Conversion | undefined)[],
): Conversion | undefined {
  let cost = base;
  for (const part of parts) {
    if (!part) return undefined;
    cost += part.cost;
  }
  return { kind, cost };
}

/** For each element of `to`, the element of `from` that it takes: by label where all labels agree, else by position. */
export function tupleShuffle(from: TupleType, to: TupleType): number[] | undefined {
  if (from.elements.length !== to.elements.length) return undefined;
  const byLabel = to.elements.map(({ label }) => (label ? from.elements.findIndex((one) => one.label === label) : -1));
  if (!byLabel.includes(-1)) return byLabel;
  const clash = to.elements.some(({ label }, index) => label && (from.elements[index].label ?? label) !== label);
  return clash ? undefined : to.elements.map((_, index) => index);
}

function betweenTuples(from: TupleType, to: TupleType, environment: Environment): Conversion | undefined {
  const shuffle = tupleShuffle(from, to);
  if (!shuffle) return undefined;
  const parts = shuffle.map((source, index) =>
    conversionBetween(from.elements[source].type, to.elements[index].type, environment),
  );
  const isRelabelling = parts.every((part, index) => part?.kind === 'identity' && shuffle[index] === index);
  return combine(isRelabelling ? 'upcast' : 'tuple', COST.relabel, parts);
}

/** The parameters that `from` would be given. A function of several parameters may stand for one of a tuple. */
function argumentTypesFor(from: FunctionType, to: FunctionType): readonly Type[] | undefined {
  if (from.parameters.length === to.parameters.length) return to.parameters.map(({ type }) => type);
  const only = to.parameters.length === 1 ? to.parameters[0].type : undefined;
  const isSplat = only?.kind === 'tuple' && only.elements.length === from.parameters.length;
  return isSplat ? only.elements.map(({ type }) => type) : undefined;
}

function betweenFunctions(from: FunctionType, to: FunctionType, environment: Environment): Conversion | undefined {
  const supplied = argumentTypesFor(from, to);
  if (!supplied || (from.isAsync && !to.isAsync)) return undefined;
  if (from.thrown && !(to.thrown && conversionBetween(from.thrown, to.thrown, environment))) {
    return hasUnknown(from.thrown) ? UNCERTAIN : undefined;
  }
  const isSplat = from.parameters.length !== to.parameters.length;
  const parts = from.parameters.map(({ type, isInout }, index) => {
    if (!isInout !== (isSplat || !to.parameters[index].isInout)) return undefined;
    if (isInout) return given(compare(supplied[index], type), 'identity', 0);
    return supplied[index].kind === 'hole' ? IDENTITY : conversionBetween(supplied[index], type, environment);
  });
  const neverReturns = libraryNameOf(from.result) === 'Never' && to.result.kind === 'tuple';
  parts.push(neverReturns ? IDENTITY : conversionBetween(from.result, to.result, environment));
  const isSameValue = !isSplat && from.isAsync === to.isAsync && parts.every((part) => part?.kind === 'identity');
  return isSameValue ? { kind: 'upcast', cost: 0 } : combine('function', COST.function, parts);
}
