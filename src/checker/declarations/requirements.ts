// A `where` clause can only be resolved with what the clause itself says (`T: Sequence, T.Element: Hashable`), so an
// environment is published empty and grows as its requirements resolve.

import type * as syntax from '../../syntax/tree';
import { holds } from '../conformance/conforms';
import { conditionsOf, conformanceOf } from '../conformance/declared';
import { resolveType } from '../lookup/resolve-type';
import type { Context, Declaration, Extension, Nominal } from '../model/declarations';
import { isNominal, moduleOf } from '../model/inspect';
import { append } from '../model/query';
import type { Environment, Requirement, Type } from '../model/types';
import { parameterType, substitutionOf } from '../types/build';
import { pathOf, reduce, rewritesTo } from '../types/reduce';
import { containsType, hasUnknown, isAbstract, sameType } from '../types/structure';
import { mapRequirement, memberOf, substituteRequirement } from '../types/substitute';
import { genericParentOf, ownGenericParameters, protocolSelfOf } from './generics';
import { declaredMembersOf, implicitExtensionOf } from './members';

const EMPTY: Environment = { requirements: [] };
const environments = new WeakMap<Declaration | Context, Environment>();
const protocolFacts = new WeakMap<Nominal, Map<string, Requirement[]>>();
let gatherings = 0;

/** While this holds, conclusions about abstract types are provisional. */
export function isGatheringRequirements(): boolean {
  return gatherings > 0;
}

function gather(work: () => void): void {
  gatherings++;
  try {
    work();
  } finally {
    gatherings--;
  }
}

/** What `subject: bound` asks for. */
export function requirementsOfBound(subject: Type, bound: Type): Requirement[] {
  if (bound.kind === 'nominal') return [{ kind: 'superclass', subject, superclass: bound }];
  if (bound.kind !== 'existential') return [{ kind: 'unknown', subject }];
  const requirements = bound.protocols.map((protocol): Requirement => ({ kind: 'conformance', subject, protocol }));
  if (bound.superclass) requirements.push({ kind: 'superclass', subject, superclass: bound.superclass });
  if (bound.isAnyObject) requirements.push({ kind: 'anyObject', subject });
  for (const { associated, type } of bound.constraints) {
    requirements.push({ kind: 'sameType', subject: memberOf(subject, associated), other: type });
  }
  return requirements;
}

function resolveBound(subject: Type, bound: syntax.TypeNode, context: Context): Requirement[] {
  const parts = bound.kind === 'compositionType' ? bound.members : [bound];
  return parts.flatMap((part) => requirementsOfBound(subject, resolveType(part, context, { isConstraint: true })));
}

/** Resolves each clause once its left side can be named, whatever their order. */
function resolveClauses(
  clauses: readonly syntax.Requirement[],
  context: Context,
  add: (one: Requirement) => void,
): void {
  const isReady = ({ kind, left, right }: syntax.Requirement): boolean =>
    (kind === 'sameTypeRequirement' ? [left, right] : [left]).every(
      (node) => !hasUnknown(resolveType(node, context, { isQuiet: true })),
    );
  const pending = [...clauses];
  while (pending.length > 0) {
    const [{ kind, left, right }] = pending.splice(pending.length > 1 ? Math.max(pending.findIndex(isReady), 0) : 0, 1);
    const subject = resolveType(left, context, { isConstraint: true });
    if (kind === 'conformanceRequirement') resolveBound(subject, right, context).forEach(add);
    else add({ kind: 'sameType', subject, other: resolveType(right, context, { isConstraint: true }) });
  }
}

/** Everything that code inside `entity` may assume, and so all that a use of it must satisfy. */
export function environmentOf(entity: Declaration | Context): Environment {
  if (entity.kind === 'scope') return environmentOf(entity.parent);
  const known = environments.get(entity);
  if (known) return known;
  const parent = genericParentOf(entity);
  const outer = parent ? environmentOf(parent) : EMPTY;
  // Resolving the outer environment may have come back for this one.
  const meanwhile = environments.get(entity);
  if (meanwhile) return meanwhile;
  if (!addsRequirements(entity)) {
    environments.set(entity, outer);
    return outer;
  }
  const requirements = [...outer.requirements];
  const environment = { requirements };
  environments.set(entity, environment);
  gather(() => addRequirements(entity, (requirement) => requirements.push(requirement)));
  return environment;
}

function addsRequirements(entity: Declaration | Context): entity is Exclude<Context, { kind: 'file' | 'scope' }> {
  if (entity.kind === 'extension' || ownGenericParameters(entity).length > 0) return true;
  if (entity.kind === 'associatedtype' || !('syntax' in entity) || !entity.syntax) return false;
  return 'requirements' in entity.syntax && entity.syntax.requirements.length > 0;
}

function addRequirements(owner: Exclude<Context, { kind: 'file' | 'scope' }>, add: (one: Requirement) => void): void {
  if (owner.kind === 'protocol') {
    return add({ kind: 'conformance', subject: parameterType(protocolSelfOf(owner)), protocol: owner });
  }
  if (owner.kind === 'initializer' && owner.inherited) {
    const { declaration, substitution } = owner.inherited;
    return ownRequirementsOf(declaration).forEach((one) => add(substituteRequirement(one, substitution)));
  }
  if (owner.kind === 'extension') addExtendedTypeRequirements(owner, add);
  const parameters = ownGenericParameters(owner);
  for (const parameter of parameters) {
    if (parameter.bound) resolveBound(parameterType(parameter), parameter.bound, owner).forEach(add);
  }
  const node = owner.syntax;
  if (!node || !('requirements' in node)) return;
  const signature = 'parameters' in node ? [...node.parameters.map(({ type }) => type), node.result] : [];
  const equated = isNominal(owner)
    ? []
    : node.requirements.flatMap(({ kind, right }) => (kind === 'sameTypeRequirement' ? [right] : []));
  const bounds = parameters
    .map(({ bound }) => bound)
    .filter((bound) => bound?.kind === 'namedType' && bound.genericArguments);
  const isGeneric = parameters.length > 0 || (node.requirements.length > 0 && owner.kind !== 'extension');
  const written = !isGeneric ? [] : node.kind === 'typealias' ? [node.type] : [...signature, ...equated, ...bounds];
  const addImplied = (): void => {
    for (const typeNode of written) {
      if (typeNode) addImpliedRequirements(resolveType(typeNode, owner, { isQuiet: true }), owner, add);
    }
  };
  // The clauses and the signature may each name an associated type that only the other brings in.
  if (node.requirements.length > 0) addImplied();
  resolveClauses(node.requirements, owner, (requirement) => withConditions(requirement).forEach(add));
  addImplied();
}

/** `Box<T>: Hashable` also says whatever that conformance asks of `T`. */
function withConditions(requirement: Requirement): Requirement[] {
  const { subject } = requirement;
  if (requirement.kind !== 'conformance' || subject.kind !== 'nominal') return [requirement];
  const conformance = conformanceOf(subject.declaration, requirement.protocol);
  if (conformance?.nominal !== subject.declaration) return [requirement];
  const conditions = conditionsOf(conformance).map((one) => substituteRequirement(one, substitutionOf(subject)));
  return [requirement, ...conditions];
}

/** `func f<T>(_: Set<T>)` needs `T: Hashable` without saying so. */
function addImpliedRequirements(type: Type, owner: Context, add: (one: Requirement) => void): void {
  const own = ownGenericParameters(owner);
  containsType(type, (part) => {
    for (const subject of (part.kind === 'unknown' && part.arguments) || []) {
      if (subject.kind === 'parameter' && own.includes(subject.parameter)) add({ kind: 'unknown', subject });
    }
    if (part.kind !== 'nominal' || part.arguments.length === 0) return false;
    for (const stated of [...environmentOf(part.declaration).requirements]) {
      const requirement = substituteRequirement(stated, substitutionOf(part));
      const sides = requirement.kind === 'sameType' ? [requirement.subject, requirement.other] : [requirement.subject];
      const isOwn = sides.map(pathOf).some(({ root }) => root.kind === 'parameter' && own.includes(root.parameter));
      if (!isOwn && !narrowsSurroundings(requirement, owner)) continue;
      const isStated = environmentOf(owner).requirements.some((other) => sameRequirement(other, requirement));
      if (!isStated) add(requirement);
    }
    return false;
  });
}

/** It asks more of an outer generic parameter than the enclosing type does. */
function narrowsSurroundings(requirement: Requirement, owner: Context): boolean {
  const parent = genericParentOf(owner);
  if (!parent || moduleOf(owner).isLibrary || !isAbstract(requirement.subject)) return false;
  const environment = environmentOf(parent);
  return (
    holds(
      mapRequirement(requirement, (type) => reduce(type, environment)),
      environment,
    ) === 'no'
  );
}

function sameRequirement(left: Requirement, right: Requirement): boolean {
  if (left.kind !== 'conformance' || right.kind !== 'conformance') return false;
  return left.protocol === right.protocol && sameType(left.subject, right.subject);
}

/** `extension Array<Int>` says `Element == Int`. */
function addExtendedTypeRequirements(extension: Extension, add: (one: Requirement) => void): void {
  const implicit = implicitExtensionOf(extension);
  if (implicit) return implicit.requirements.forEach(add);
  const type = resolveType(extension.syntax.extended, extension.parent, { allowsHoles: true, isQuiet: true });
  if (type.kind === 'nominal') {
    for (const [parameter, other] of substitutionOf(type)) {
      if (other.kind !== 'hole') add({ kind: 'sameType', subject: parameterType(parameter), other });
    }
  } else if (type.kind === 'existential' && type.constraints.length > 0) {
    requirementsOfBound(parameterType(protocolSelfOf(type.protocols[0])), type).forEach(add);
  }
}

/** What `entity` requires beyond its surroundings. */
export function ownRequirementsOf(entity: Declaration | Context): readonly Requirement[] {
  const parent = genericParentOf(entity);
  return environmentOf(entity).requirements.slice(parent ? environmentOf(parent).requirements.length : 0);
}

/**
 * What a protocol requires of its associated types, by the dotted path from `Self`. A same-type requirement stands
 * under the side that is rewritten.
 */
export function protocolFactsOf(protocol: Nominal): ReadonlyMap<string, readonly Requirement[]> {
  const known = protocolFacts.get(protocol);
  if (known) return known;
  const facts = new Map<string, Requirement[]>();
  protocolFacts.set(protocol, facts);
  const add = (written: Requirement): void => {
    const isBackwards = written.kind === 'sameType' && !rewritesTo(written.subject, written.other);
    const fact = isBackwards ? { ...written, subject: written.other, other: written.subject } : written;
    if (isAbstract(fact.subject)) append(facts, pathOf(fact.subject).names.join('.'), fact);
  };
  gather(() => {
    const self = parameterType(protocolSelfOf(protocol));
    const associatedTypes = declaredMembersOf(protocol).filter((member) => member.kind === 'associatedtype');
    for (const associated of associatedTypes) {
      const subject = memberOf(self, associated);
      for (const bound of associated.syntax.inherited) resolveBound(subject, bound, protocol).forEach(add);
    }
    for (const inherited of protocol.syntax.inherited) {
      if (inherited.kind === 'namedType' && inherited.genericArguments)
        resolveBound(self, inherited, protocol).forEach(add);
    }
    const clauses = [protocol, ...associatedTypes].flatMap((declaration) => declaration.syntax.requirements);
    resolveClauses(clauses, protocol, add);
  });
  return facts;
}
