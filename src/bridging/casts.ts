// What the static types tell of a cast.

import {
  ancestryOf,
  conformanceOf,
  containsType,
  hasReferenceSemantics,
  hasUnseenAncestor,
  hasUnseenSupertype,
  isSubclass,
  isVoid,
  libraryNameOf,
  libraryType,
  sameType,
  withoutOptionals,
  wrappedTypeOf,
  type Nominal,
  type NominalType,
  type Type,
} from '../checker';
import { bridgeOf, targetClassOf, type Bridge } from './bridges';
import { isDeclaredInObjectiveC, isImported } from './declarations';

export type CastRelation =
  /** One type is the other, or inherits from it. */
  | { readonly kind: 'plain' }
  /** Only a bridge relates them. Without `bridge`, it is the one between errors and `NSError`. */
  | { readonly kind: 'bridged'; readonly bridge?: Bridge }
  | { readonly kind: 'unrelated' }
  /** It depends on the value, or on something that we cannot see. */
  | { readonly kind: 'open' };

const OPEN: CastRelation = { kind: 'open' };

export function relationBetween(source: Type, target: Type): CastRelation {
  const from = withoutOptionals(source);
  const to = withoutOptionals(target);
  if (libraryNameOf(to) === 'AnyHashable' || libraryNameOf(from) === 'AnyHashable') return OPEN;
  // nil passes from any optional to any other.
  const unrelated: CastRelation = wrappedTypeOf(source) && wrappedTypeOf(target) ? OPEN : { kind: 'unrelated' };
  if (differInForm(from, to) || differInForm(to, from)) return unrelated;
  if (to.kind !== 'nominal') return OPEN;
  if (from.kind === 'existential' && from.isAnyObject && !hasReferenceSemantics(to.declaration)) {
    const bridge = bridgeOf(to.declaration);
    return bridge ? { kind: 'bridged', bridge } : OPEN;
  }
  if (from.kind !== 'nominal') return OPEN;
  const relation = relationBetweenNominals(from, to);
  return relation.kind === 'unrelated' ? unrelated : relation;
}

/** Only `NSObject` can be the box around a tuple or a closure. */
function differInForm(structural: Type, other: Type): boolean {
  if (structural.kind !== 'tuple' && structural.kind !== 'function') return false;
  return other.kind === 'nominal' && libraryNameOf(other) !== 'NSObject';
}

function isConcrete(type: Type): boolean {
  return !containsType(type, ({ kind }) => kind !== 'nominal' && kind !== 'tuple');
}

function relationBetweenNominals(from: NominalType, to: NominalType): CastRelation {
  const [source, target] = [from.declaration, to.declaration];
  if (source === target && ['Array', 'Set', 'Dictionary'].includes(libraryNameOf(from) ?? '')) {
    const elements = from.arguments.map((element, index) => relationBetween(element, to.arguments[index]));
    return elements.find(({ kind }) => kind === 'bridged') ?? OPEN;
  }
  // Only the library's collections and Objective-C's erased generics convert with their arguments.
  const isInvariant = source === target && !isDeclaredInObjectiveC(source) && isConcrete(from) && isConcrete(to);
  if (isInvariant && !sameType(from, to)) return { kind: 'unrelated' };
  if (areRelated(source, target)) return { kind: 'plain' };
  const crossings = [crossingBetween(source, target), crossingBetween(target, source)];
  return crossings.find((crossing) => crossing?.kind === 'bridged') ?? crossings.find(Boolean) ?? { kind: 'unrelated' };
}

export function areRelated(first: Nominal, second: Nominal): boolean {
  return isSubclass(first, second) || isSubclass(second, first);
}

/** How a `value` might be, or come from, an instance of the class `object`. */
function crossingBetween(value: Nominal, object: Nominal): CastRelation | undefined {
  if (!hasReferenceSemantics(object)) return undefined;
  const bridge = ancestryOf(value).map(bridgeOf).find(Boolean);
  const target = bridge && targetClassOf(bridge);
  if (target && areRelated(target, object)) return { kind: 'bridged', bridge };
  const rootName = object.file.module.isLibrary ? object.name : undefined;
  if (isError(value) && ancestryOf(object).some((ancestor) => ancestor.name === 'NSError')) return { kind: 'bridged' };
  const mayBeBoxed = rootName === 'NSObject' && !bridge && !hasReferenceSemantics(value);
  const mayBeError = rootName === 'NSObject' && isError(value);
  const isHidden = hasUnseenAncestor(object) || (bridge ? !target : mayHaveUnseenBridge(value));
  return mayBeBoxed || mayBeError || isHidden ? OPEN : undefined;
}

function isError(nominal: Nominal): boolean {
  return conformanceOf(nominal, libraryType(nominal.file.module.program, 'Error')) !== undefined;
}

/** Apple's Foundation bridges more of its values than ours does, and Swift bridges imported constants by itself. */
function mayHaveUnseenBridge(nominal: Nominal): boolean {
  if (hasReferenceSemantics(nominal)) return false;
  const { module } = nominal.file;
  return isImported(nominal) || (module.isLibrary && module.name === 'Foundation') || hasUnseenSupertype(nominal);
}

/** As an object, a value of this type is a box that Objective-C cannot look into (SE-0116). */
export function isOpaquelyBoxed(type: Type): boolean {
  const value = withoutOptionals(type);
  if (value.kind === 'tuple') return !isVoid(value);
  if (value.kind !== 'nominal' || hasReferenceSemantics(value.declaration)) return false;
  const { declaration } = value;
  return !bridgeOf(declaration) && !isError(declaration) && !mayHaveUnseenBridge(declaration);
}
