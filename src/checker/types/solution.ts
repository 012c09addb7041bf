import { classOf } from '../conformance/conforms';
import { declaredTypeOf, genericParametersInScope } from '../declarations/generics';
import { asAncestor } from '../declarations/inheritance';
import type { GenericParameter } from '../model/declarations';
import { query } from '../model/query';
import type { Environment, FunctionType, Requirement, Substitution, Type } from '../model/types';
import {
  HOLE,
  libraryNameOf,
  libraryNominal,
  NO_SUBSTITUTION,
  parameterType,
  tupleOf,
  UNKNOWN,
  wrappedTypeOf,
} from './build';
import { fillHoles, join } from './join';
import { reduce } from './reduce';
import { containsType, hasHole, isPlain, mapParts, sameType, zipParts } from './structure';
import { memberOf, substitute } from './substitute';
import { programOf } from '../model/inspect';

const NO_BINDINGS = new Map<GenericParameter, Type>();

const variables = new WeakSet<GenericParameter>();

/** Stands for a generic parameter while its argument is inferred: a recursive call must not confuse the two. */
const variableFor = query((parameter: GenericParameter): GenericParameter => {
  const variable: GenericParameter = { ...parameter, intrinsicRequirements: undefined };
  variables.add(variable);
  return variable;
});

export function isVariable(type: Type): type is Extract<Type, { kind: 'parameter' }> {
  return type.kind === 'parameter' && variables.has(type.parameter);
}

export function hasVariable(type: Type): boolean {
  return containsType(type, isVariable);
}

/**
 * The generic arguments of one use of one declaration. Binding only gathers evidence and never fails: the caller
 * then checks the arguments against the types that result.
 */
export class Solution {
  /** From the declaration's generic parameters to what is given, or to variables. */
  private opening: Substitution;
  // Most callees are not generic. Their solutions share one empty table, to which nothing is ever added.
  private readonly bindings: Map<GenericParameter, Type> = NO_BINDINGS;
  /** Variables met where no conversion can apply, which later evidence must not widen. */
  private exact: Set<GenericParameter> | undefined;
  readonly hasVariables: boolean = false;

  constructor(
    parameters: readonly GenericParameter[],
    known: Substitution,
    private readonly environment: Environment,
  ) {
    this.opening = known;
    if (parameters.length === 0) return;
    const opening = (this.opening = new Map(known));
    this.bindings = new Map();
    for (const parameter of parameters) {
      const type = known.get(parameter) ?? HOLE;
      if (!hasHole(type)) continue;
      const variable = variableFor(parameter);
      opening.set(parameter, parameterType(variable));
      this.bindings.set(variable, type);
    }
    this.hasVariables = this.bindings.size > 0;
  }

  /** Lets further parameters stand for types that are already opened. */
  assume(substitution: Substitution): void {
    this.opening = new Map([...this.opening, ...substitution]);
  }

  get isComplete(): boolean {
    if (!this.hasVariables) return true;
    for (const type of this.bindings.values()) if (hasHole(type)) return false;
    return true;
  }

  /** A type of the declaration, in terms of the variables. */
  open(type: Type): Type {
    if (isPlain(type)) return type;
    if (this.opening.size === 0) return reduce(type, this.environment);
    const opened = substitute(type, this.opening);
    return this.hasVariables && hasVariable(opened) ? opened : reduce(opened, this.environment);
  }

  /** An opened type as far as it is known, with holes for the rest. */
  apply(opened: Type): Type {
    return this.hasVariables ? reduce(substitute(opened, this.bindings), this.environment) : opened;
  }

  get substitution(): Substitution {
    if (!this.hasVariables) return this.opening;
    const solved = new Map<GenericParameter, Type>();
    this.opening.forEach((type, parameter) => solved.set(parameter, this.apply(type)));
    return solved;
  }

  /** Whatever is still open in `opened` becomes `filler`. */
  fill(opened: Type, filler: Type = UNKNOWN): void {
    const fill = (type: Type): Type => (type.kind === 'hole' ? filler : mapParts(type, fill));
    for (const [variable, type] of this.bindings) {
      const isMentioned = containsType(opened, (part) => isVariable(part) && part.parameter === variable);
      if (isMentioned) this.bindings.set(variable, fill(type));
    }
  }

  /** `opened` and `actual` are to be the same type. */
  bindExactly(opened: Type, actual: Type): void {
    if (actual.kind === 'hole' || !this.hasVariables) return;
    if (isVariable(opened)) {
      const { parameter } = opened;
      const bound = this.bindings.get(parameter)!;
      this.bindings.set(parameter, this.exact?.has(parameter) ? fillHoles(bound, actual) : fillHoles(actual, bound));
      (this.exact ??= new Set()).add(parameter);
    } else if (actual.kind === 'unknown') {
      this.fill(opened);
    } else if (opened.kind !== 'member') {
      for (const [part, other] of zipParts(opened, actual) ?? []) this.bindExactly(part, other);
      if (opened.kind === 'function' && actual.kind === 'function') this.bindThrown(opened, actual);
    }
  }

  /** A value of type `actual` is to convert to `opened`. */
  bindFromValue(opened: Type, actual: Type): void {
    if (actual.kind === 'hole' || !this.hasVariables) return;
    if (isVariable(opened)) {
      const bound = this.bindings.get(opened.parameter)!;
      const joined = this.exact?.has(opened.parameter) ? undefined : join(bound, actual, this.environment);
      this.bindings.set(opened.parameter, joined ?? fillHoles(bound, actual));
      return;
    }
    const wrapped = wrappedTypeOf(opened);
    if (wrapped) return this.bindFromValue(wrapped, wrappedTypeOf(actual) ?? actual);
    if (opened.kind === 'function' && actual.kind === 'function') return this.bindFromFunction(opened, actual);
    if (opened.kind === 'existential') {
      for (const { associated, type } of opened.constraints) {
        this.bindExactly(type, reduce(memberOf(actual, associated), this.environment));
      }
    } else if (opened.kind === 'nominal' && opened.declaration.kind === 'class') {
      const own = classOf(actual, this.environment);
      this.bindExactly(opened, (own && asAncestor(own, opened.declaration)) ?? actual);
    } else if (isCovariant(opened) && actual.kind !== 'unknown') {
      for (const [part, other] of zipParts(opened, actual) ?? []) this.bindFromValue(part, other);
    } else {
      this.bindExactly(opened, actual);
    }
  }

  /** A value of type `opened` is to convert to `wanted`. Only what is still open is bound. */
  bindFromUse(opened: Type, wanted: Type): void {
    if (wanted.kind === 'hole' || !this.hasVariables) return;
    if (isVariable(opened)) {
      this.bindings.set(opened.parameter, fillHoles(this.bindings.get(opened.parameter)!, wanted));
      return;
    }
    const wrapped = wrappedTypeOf(wanted);
    if (wrapped) return this.bindFromUse(wrappedTypeOf(opened) ?? opened, wrapped);
    for (const { associated, type } of wanted.kind === 'existential' ? wanted.constraints : []) {
      this.bindExactly(memberOf(opened, associated), type);
    }
    const ancestor = opened.kind === 'nominal' && wanted.kind === 'nominal' && asAncestor(opened, wanted.declaration);
    if (wanted.kind === 'nominal' && !isCovariant(wanted)) return this.bindExactly(ancestor || opened, wanted);
    for (const [part, other] of zipParts(opened, wanted) ?? []) this.bindFromUse(part, other);
  }

  private bindFromFunction(opened: FunctionType, actual: FunctionType): void {
    const types = actual.parameters.map(({ type }) => type);
    const supplied = opened.parameters.length === 1 && types.length !== 1 ? [tupleOf(types)] : types;
    opened.parameters.forEach(({ type, isInout }, index) => {
      if (isInout && supplied[index]) this.bindExactly(type, supplied[index]);
      else this.bindFromUse(type, supplied[index] ?? HOLE);
    });
    this.bindFromValue(opened.result, actual.result);
    this.bindThrown(opened, actual);
  }

  private bindThrown({ thrown }: FunctionType, actual: FunctionType): void {
    if (!thrown || !isVariable(thrown)) return;
    this.bindFromUse(thrown, actual.thrown ?? libraryNominal(programOf(thrown.parameter), 'Never'));
  }

  /** Learns what same-type requirements tell: with `S.Element == T`, `S` gives `T`. */
  propagate(requirements: readonly Requirement[]): void {
    if (requirements.length === 0 || this.isComplete) return;
    for (const requirement of requirements) {
      if (requirement.kind === 'superclass') {
        const own = classOf(this.apply(this.open(requirement.subject)), this.environment);
        const ancestor = own && asAncestor(own, requirement.superclass.declaration);
        if (ancestor) this.bindFromUse(this.open(requirement.superclass), ancestor);
      } else if (requirement.kind === 'sameType') {
        const [left, right] = [this.open(requirement.subject), this.open(requirement.other)];
        this.learn(left, this.apply(right));
        this.learn(right, this.apply(left));
      }
    }
  }

  /** `candidate` for `variable`, with the arguments that the requirements ask for: `[UInt8]` if `S.Element == UInt8`. */
  conformed(variable: Type, candidate: Type, requirements: readonly Requirement[]): Type {
    if (!isVariable(variable) || candidate.kind !== 'nominal' || candidate.arguments.length === 0) return candidate;
    const inner = new Solution(genericParametersInScope(candidate.declaration), NO_SUBSTITUTION, this.environment);
    const general = inner.open(declaredTypeOf(candidate.declaration));
    for (const requirement of requirements) {
      if (requirement.kind !== 'sameType') continue;
      const sides = [this.open(requirement.subject), this.open(requirement.other)];
      const own = sides.findIndex((side) => containsType(side, (part) => sameType(part, variable)));
      if (own < 0) continue;
      inner.bindExactly(substitute(sides[own], new Map([[variable.parameter, general]])), this.apply(sides[1 - own]));
    }
    return fillHoles(inner.apply(general), candidate);
  }

  private learn(opened: Type, actual: Type): void {
    if (hasHole(this.apply(opened))) this.bindExactly(opened, actual);
  }
}

function isCovariant(type: Type): boolean {
  const name = libraryNameOf(type);
  return (
    type.kind === 'tuple' || type.kind === 'metatype' || name === 'Array' || name === 'Dictionary' || name === 'Set'
  );
}
