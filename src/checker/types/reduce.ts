// What the requirements say about abstract types. Same-type requirements become rewrite rules that lead from longer
// spellings to shorter ones, and from abstract types to concrete ones, so that equal types end up spelled alike.

import { LIMITS } from '../../source/limits';
import { conformanceOf } from '../conformance/declared';
import { isGatheringRequirements, protocolFactsOf } from '../declarations/requirements';
import { genericParametersInScope } from '../declarations/generics';
import { inheritedEntriesOf, isSubclass, protocolsInheritedBy, superclassOf } from '../declarations/inheritance';
import { protocolSelfOf } from '../declarations/generics';
import type { Nominal } from '../model/declarations';
import { append } from '../model/query';
import type { Environment, MemberType, NominalType, Requirement, Substitution, Type } from '../model/types';
import {
  containsType,
  isAbstract,
  isPlain,
  mapParts,
  sameType,
  typeKey,
  zipParts,
  type AbstractType,
} from './structure';
import { memberOf, substituteRequirement } from './substitute';

export { substitute } from './substitute';

/** All that is known of an abstract type. */
export interface Bounds {
  /** With those that they refine. */
  readonly protocols: readonly Nominal[];
  readonly superclass?: NominalType;
  readonly isClass: boolean;
  /** One bound is a name that we cannot see. */
  readonly isPartial: boolean;
}

/** The associated types that lead from a root to a type: `['Iterator', 'Element']`. */
export function pathOf(type: Type): { root: Type; names: string[] } {
  const names: string[] = [];
  let root = type;
  for (; root.kind === 'member'; root = root.base) names.unshift(root.associated.name);
  return { root, names };
}

/** Whether `left` should be rewritten to `right`, rather than the other way. */
export function rewritesTo(left: Type, right: Type): boolean {
  if (!isAbstract(left) || !isAbstract(right)) return isAbstract(left);
  return pathOf(left).names.length >= pathOf(right).names.length;
}

const LONGEST_PROTOCOL_PATH = 3;

class Rewriter {
  private readonly rules = new Map<string, Type>();
  /** The spellings that rules rewrite to a type. What protocols promise of them holds for it too. */
  private readonly spellings = new Map<string, AbstractType[]>();
  private stated = new Map<string, Requirement[]>();
  private readonly reduced = new Map<string, Type>();
  private readonly bounds = new Map<string, Bounds>();
  private readonly pendingBounds = new Set<string>();
  private depth = 0;
  private isComplete = false;
  readonly size: number;

  constructor(requirements: readonly Requirement[]) {
    this.size = requirements.length;
    this.state(requirements, (type) => type);
    for (const requirement of requirements) {
      if (requirement.kind !== 'sameType') continue;
      this.equate(requirement.subject, requirement.other);
      this.state(requirements, (type) => this.reduce(type));
    }
    if (requirements.some(({ subject }) => pathOf(subject).names.length > 1)) {
      this.state(requirements, (type) => this.reduce(type));
    }
    this.isComplete = true;
  }

  private state(requirements: readonly Requirement[], normalize: (type: Type) => Type): void {
    const stated = new Map<string, Requirement[]>();
    for (const requirement of requirements) {
      if (requirement.kind !== 'sameType') append(stated, typeKey(normalize(requirement.subject)), requirement);
    }
    this.stated = stated;
  }

  private equate(first: Type, second: Type): void {
    const [one, other] = [this.reduce(first), this.reduce(second)];
    // Of two spellings of one length, the member of `Self` is the one that the enclosing type speaks of.
    const isOuter = isAbstract(other) && isSelfRooted(one) && rewritesTo(other, one);
    const [left, right] = rewritesTo(one, other) && !isOuter ? [one, other] : [other, one];
    if (!isAbstract(left)) {
      for (const [leftPart, rightPart] of zipParts(left, right) ?? []) this.equate(leftPart, rightPart);
      return;
    }
    if (containsType(right, (part) => sameType(part, left))) return;
    this.rules.set(typeKey(left), right);
    if (!isAbstract(right)) return;
    for (const spelling of [left, ...(this.spellings.get(typeKey(left)) ?? [])]) {
      append(this.spellings, typeKey(right), spelling);
    }
  }

  private get mayCache(): boolean {
    return this.isComplete && this.pendingBounds.size === 0 && !isGatheringRequirements();
  }

  reduce(type: Type): Type {
    if (isPlain(type)) return type;
    if (!isAbstract(type)) return mapParts(type, (part) => this.reduce(part));
    if (type.kind === 'parameter' && this.rules.size === 0) return type;
    const key = typeKey(type);
    const known = this.reduced.get(key);
    if (known) return known;
    if (this.depth > LIMITS.typeRecursionDepth) return type;
    this.depth++;
    const result = this.rewrite(type);
    this.depth--;
    if (this.mayCache) this.reduced.set(key, result);
    return result;
  }

  private rewrite(written: AbstractType): Type {
    const type =
      written.kind === 'member'
        ? memberOf(this.reduce(written.base), written.associated)
        : mapParts(written, (part) => this.reduce(part));
    if (!isAbstract(type) || (written.kind === 'member' && !isMemberNamed(type, written))) return this.reduce(type);
    const target = this.rules.get(typeKey(type)) ?? (type.kind === 'member' ? this.impliedRewrite(type) : undefined);
    if (target) return this.reduce(target);
    return written.kind === 'member' && type.kind === 'member' && type.base !== written.base && !sameType(type, written)
      ? this.reduce(type)
      : type;
  }

  private impliedRewrite(type: MemberType): Type | undefined {
    if (!isAbstract(type.base)) return undefined;
    for (const fact of this.implied(type.base, [type.associated.name])) {
      if (fact.kind === 'sameType' && !sameType(fact.other, type)) return fact.other;
    }
    for (const spelling of this.spellings.get(typeKey(type.base)) ?? []) {
      const target = this.rules.get(typeKey({ ...type, base: spelling }));
      if (target && !sameType(target, type)) return target;
    }
    const { superclass } = this.boundsOf(type.base);
    const isInherited = superclass && conformanceOf(superclass.declaration, type.associated.parent);
    return isInherited ? memberOf(superclass, type.associated) : undefined;
  }

  /** What the protocols of `root`, and of the types that it is a member of, require of `root.names`. */
  private implied(root: AbstractType, names: readonly string[]): Requirement[] {
    const path = names.join('.');
    const facts = intrinsicFactsOf(root).filter(({ subject }) => pathOf(subject).names.join('.') === path);
    for (const protocol of names.length > 0 ? this.boundsOf(root).protocols : []) {
      const stated = protocolFactsOf(protocol).get(path);
      if (!stated) continue;
      const substitution: Substitution = new Map([[protocolSelfOf(protocol), root]]);
      for (const fact of stated) facts.push(substituteRequirement(fact, substitution));
    }
    if (names.length === LONGEST_PROTOCOL_PATH) return facts;
    for (const spelling of [root, ...(this.spellings.get(typeKey(root)) ?? [])]) {
      if (spelling.kind !== 'member' || !isAbstract(spelling.base)) continue;
      facts.push(...this.implied(spelling.base, [spelling.associated.name, ...names]));
    }
    return facts;
  }

  boundsOf(type: AbstractType): Bounds {
    const key = typeKey(type);
    const known = this.bounds.get(key);
    if (known) return known;
    const stated = this.stated.get(key) ?? [];
    if (this.pendingBounds.has(key)) return summarize(stated);
    this.pendingBounds.add(key);
    const bounds = summarize([...stated, ...this.implied(type, [])]);
    this.pendingBounds.delete(key);
    if (this.mayCache) this.bounds.set(key, bounds);
    return bounds;
  }
}

function isMemberNamed(type: Type, written: MemberType): boolean {
  return type.kind === 'member' && type.associated.name === written.associated.name;
}

function isSelfRooted(type: Type): boolean {
  const { root } = pathOf(type);
  return root.kind === 'parameter' && root.parameter.role === 'protocolSelf';
}

function intrinsicFactsOf(type: AbstractType): readonly Requirement[] {
  if (type.kind === 'member') return [];
  const facts = type.parameter.intrinsicRequirements?.() ?? [];
  if (type.kind === 'parameter') return facts;
  const outer = genericParametersInScope(type.parameter.parent);
  const substitution = new Map(outer.map((parameter, index) => [parameter, type.arguments[index]]));
  substitution.set(type.parameter, type);
  return facts.map((fact) => substituteRequirement(fact, substitution));
}

export function summarize(requirements: readonly Requirement[]): Bounds {
  const protocols = new Set<Nominal>();
  const superclasses: NominalType[] = [];
  let isClass = false;
  let isPartial = false;
  for (const requirement of requirements) {
    if (requirement.kind === 'conformance') protocols.add(requirement.protocol);
    else if (requirement.kind === 'superclass') superclasses.push(requirement.superclass);
    else if (requirement.kind === 'anyObject') isClass = true;
    else if (requirement.kind === 'unknown') isPartial = true;
  }
  for (const protocol of [...protocols])
    for (const inherited of protocolsInheritedBy(protocol)) protocols.add(inherited);
  for (const protocol of protocols) {
    const entries = inheritedEntriesOf(protocol);
    isClass ||= entries.some((entry) => entry.isAnyObject) || protocol.attributes.some(({ name }) => name === 'objc');
    isPartial ||= entries.some((entry) => entry.isUnknown);
    const superclass = superclassOf(protocol);
    if (superclass?.kind === 'nominal') superclasses.push(superclass);
  }
  const superclass = superclasses.find((one) =>
    superclasses.every((all) => isSubclass(one.declaration, all.declaration)),
  );
  return { protocols: [...protocols], superclass, isClass: isClass || superclasses.length > 0, isPartial };
}

const rewriters = new WeakMap<Environment, Rewriter>();

function rewriterOf(environment: Environment): Rewriter {
  const known = rewriters.get(environment);
  // An environment grows while its `where` clause is being resolved.
  if (known?.size === environment.requirements.length) return known;
  const rewriter = new Rewriter(environment.requirements);
  if (!isGatheringRequirements()) rewriters.set(environment, rewriter);
  return rewriter;
}

/** The one spelling that `environment` gives to all types equal to `type`. */
export function reduce(type: Type, environment: Environment): Type {
  return isPlain(type) || !containsType(type, isAbstract) ? type : rewriterOf(environment).reduce(type);
}

/** `type` must be reduced. */
export function boundsOf(type: AbstractType, environment: Environment): Bounds {
  return rewriterOf(environment).boundsOf(type);
}
