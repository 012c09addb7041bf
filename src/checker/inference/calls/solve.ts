// Fits one callee to one call. Evidence for its generic arguments is taken from the strongest source to the weakest:
// arguments with types of their own, the wanted result, literals, and last the closures, which need all the rest.

import type * as syntax from '../../../syntax/tree';
import { defaultArgumentOf } from '../../bodies/queries';
import { conformsTo, holds } from '../../conformance/conforms';
import { mayNameBuilder } from '../../declarations/result-builders';
import { isPartlyKnown } from '../../lookup/partial';
import type { Nominal, Parameter, Signature } from '../../model/declarations';
import { isOperatorName } from '../../model/inspect';
import type { FunctionType, Requirement, Type } from '../../model/types';
import type { Expression } from '../../typed';
import { existentialOf, UNKNOWN, withoutOptionals, wrappedTypeOf } from '../../types/build';
import { compare, conversionBetween, COST } from '../../types/conversions';
import { describeRequirement, describeType } from '../../types/describe';
import { hasVariable, isVariable, type Solution } from '../../types/solution';
import { argumentTypeOf } from '../../types/specialization';
import { containsType, hasHole, hasUnknown, isAbstract, sameType } from '../../types/structure';
import { mapRequirement } from '../../types/substitute';
import { hasImplicitRoot } from '../chains';
import { coerce } from '../coerce';
import { closed, existentialIn, open } from '../existentials';
import { check, infer, inferLink } from '../infer';
import { isCallerSideDefault } from '../macros';
import { Attempt, FAILED, INCOMPLETE, isSound, type Inferred } from '../outcome';
import type { Site } from '../site';
import { implicitClosure, operation, withoutParentheses } from '../synthesis';
import type { CallForm } from './arguments';
import { openCallee, useOf, withOwner, type Callee, type Opened } from './callees';

/** One way to weigh the evidence. The first is right for nearly every call; the others are tried when it fails. */
export interface Strategy {
  /** The wanted result only fills what is open, does so without its optionals, overrules the arguments, or is left aside. */
  readonly result: 'suggests' | 'unwrapped' | 'dictates' | 'ignored';
  /** What a literal should be instead of its default type. */
  readonly literalType?: Type;
  /** Closures choose the types of the literals that they are given: `reduce(0) { $0 + $1.price }`. */
  readonly closuresFirst?: boolean;
  readonly forcesOptionals?: boolean;
  /** A sequence of given elements is taken to be an array, whose elements can convert: `anys += numbers`. */
  readonly prefersArrays?: boolean;
}

export interface Fit extends Inferred {
  readonly callee: Callee;
  /** The type that a base with holes turned out to have. */
  readonly owner?: Type;
  /** The generic arguments were inferred, so another strategy could give others. */
  readonly isGeneric: boolean;
  /** The natural types of the weak arguments that generic arguments were taken from. */
  readonly weakTypes: readonly Type[];
  readonly hasUnknownArgument: boolean;
}

interface Slot {
  readonly parameter: Parameter;
  readonly node: syntax.Expression;
  readonly isMarkedInout: boolean;
  /** The type that the argument is to have, in terms of the variables. */
  opened: Type;
  reading?: Inferred;
  isOpenedExistential?: boolean;
}

/** It has no type until it is told what it is given. */
export function needsContext(written: syntax.Expression): boolean {
  const node = withoutParentheses(written);
  if (node.kind === 'member') return node.name.text === 'init';
  return (
    node.kind === 'closure' || node.kind === 'keyPath' || (node.kind === 'identifier' && isOperatorName(node.name.text))
  );
}

export class CallSolver {
  private readonly attempt = new Attempt();
  private readonly opened: Opened;
  private readonly groups: Slot[][];
  private readonly result: Type;
  private readonly weakTypes: Type[] = [];
  private hasUnknownArgument = false;

  constructor(
    private readonly callee: Callee,
    private readonly signature: Signature,
    matched: readonly (readonly syntax.Argument[])[],
    private readonly form: CallForm,
    private readonly site: Site,
    private readonly strategy: Strategy,
  ) {
    this.opened = openCallee(callee, site);
    const { solution } = this.opened;
    this.result = solution.open(signature.result);
    this.groups = matched.map((group, index) => {
      const parameter = signature.parameters[index];
      return group.map(({ value }): Slot => {
        const node = value.kind === 'inout' && parameter.isInout ? value.operand : value;
        const isBuilt =
          node.kind === 'closure' &&
          mayNameBuilder(parameter.syntax?.attributes ?? [], callee.declaration?.parent ?? site.scope);
        return {
          parameter,
          node,
          isMarkedInout: node !== value,
          opened: solution.open(isBuilt ? UNKNOWN : argumentTypeOf(parameter)),
        };
      });
    });
  }

  solve(hint: Type): Fit {
    const { solution, requirements } = this.opened;
    const arrays = this.strategy.prefersArrays ? this.takeSequencesAsArrays() : undefined;
    const isWeak = solution.hasVariables && this.gatherEvidence(hint);
    arrays?.forEach(([variable, array]) => solution.bindExactly(variable, solution.apply(array)));
    const callArguments = this.meetsRequirements(requirements) ? this.checkArguments() : [];
    const owner = this.opened.owner && solution.apply(this.opened.owner);
    const type = solution.apply(this.result);
    const { span } = this.form;
    if (!solution.isComplete && this.attempt.cost < INCOMPLETE) {
      const message = `nothing here tells the generic arguments of '${this.form.name}'`;
      this.attempt.fail(this.site.error(span, 'cannot-infer', message, { isUncertain: true }), INCOMPLETE);
    }
    const callee = owner ? withOwner(this.callee, owner) : this.callee;
    const isWhole = callArguments.length === this.groups.length;
    const use = isWhole ? useOf(callee, solution.substitution, callArguments, type, span, this.site) : undefined;
    const expression = use && this.closed(use);
    return {
      expression: expression ?? { kind: 'invalid', type: UNKNOWN, span, parts: [] },
      cost: this.attempt.cost,
      problems: this.attempt.problems,
      discoveries: this.attempt.discoveries,
      isWeak: isWeak || hasHole(type),
      isFixed: !solution.hasVariables || !hasVariable(this.result),
      isImplicitlyUnwrapped: this.signature.isResultImplicitlyUnwrapped,
      callee: this.callee,
      owner,
      isGeneric: solution.hasVariables,
      weakTypes: this.weakTypes,
      hasUnknownArgument: this.hasUnknownArgument,
    };
  }

  private closed(use: Expression): Expression | undefined {
    const expression = closed(use, this.site);
    if (expression) return expression;
    const message = `'${this.form.name}' cannot be used on an existential, because its type depends on the type inside`;
    this.attempt.fail(this.site.error(use.span, 'type-mismatch', message, { isUncertain: true }));
    return undefined;
  }

  /** Returns each variable that has given way, with the array type that stands for it. */
  private takeSequencesAsArrays(): [Type, Type][] {
    const { solution, requirements } = this.opened;
    return this.groups.flat().flatMap((slot): [Type, Type][] => {
      const variable = slot.opened;
      const element = isVariable(variable) && elementRequiredOf(variable, requirements, solution);
      if (!element) return [];
      slot.opened = this.site.library('Array', element);
      return [[variable, slot.opened]];
    });
  }

  /** Returns whether the result's type rests on weak arguments alone. */
  private gatherEvidence(hint: Type): boolean {
    const { solution, requirements } = this.opened;
    const slots: Slot[] = [];
    for (const group of this.groups) for (const slot of group) if (hasVariable(slot.opened)) slots.push(slot);
    const isLate = (slot: Slot): boolean =>
      needsContext(slot.node) || withoutOptionals(slot.opened).kind === 'function';
    const weak: Slot[] = [];
    solution.propagate(requirements);
    const early = slots.filter((slot) => !isLate(slot)).map((slot) => ({ slot, reading: this.read(slot) }));
    for (const { slot, reading } of early) {
      if (reading.isWeak || !isSound(reading)) weak.push(slot);
      else this.bind(slot, reading);
    }
    solution.propagate(requirements);
    const isOpenBeforeWeak = hasHole(solution.apply(this.result));
    this.bindResult(hint);
    solution.propagate(requirements);
    const late = slots.filter(isLate);
    for (const slot of this.strategy.closuresFirst ? [...late, ...weak] : [...weak, ...late]) {
      this.bind(slot, isLate(slot) ? this.read(slot) : this.readWeak(slot));
      solution.propagate(requirements);
    }
    if (!solution.isComplete) this.bindDefaults();
    if (hint.kind === 'unknown') solution.fill(this.result);
    return isOpenBeforeWeak && late.length === 0;
  }

  private bindDefaults(): void {
    const { solution } = this.opened;
    const { declaration } = this.callee;
    if (!declaration || declaration.kind === 'variable') return;
    this.signature.parameters.forEach(({ type, syntax: node }, index) => {
      const opened = solution.open(type);
      if (!node?.defaultValue || this.groups[index].length > 0 || !hasHole(solution.apply(opened))) return;
      const [statement] = defaultArgumentOf(declaration, index).statements;
      const value = statement.kind === 'return' ? statement.value : undefined;
      if (value && !containsType(value.type, isAbstract)) solution.bindExactly(opened, value.type);
    });
  }

  private bindResult(hint: Type): void {
    const { solution } = this.opened;
    const { result } = this.strategy;
    if (result === 'ignored' || hint.kind === 'hole' || hint.kind === 'unknown') return;
    if (result === 'unwrapped') return solution.bindFromUse(this.result, withoutOptionals(hint));
    if (result === 'dictates')
      return solution.bindExactly(
        this.result,
        wrappedTypeOf(this.result) || isVariable(this.result) ? hint : withoutOptionals(hint),
      );
    const [own, wanted] = [withoutOptionals(this.result), withoutOptionals(hint)];
    if (wanted.kind !== 'existential' || !isVariable(own)) solution.bindFromUse(this.result, hint);
  }

  private inferArgument(node: syntax.Expression, hint: Type, { parameter }: Slot): Inferred {
    return parameter.isInout && this.form.isOperator ? inferLink(node, this.site, hint) : infer(node, this.site, hint);
  }

  private read(slot: Slot): Inferred {
    return this.inferArgument(slot.node, this.opened.solution.apply(slot.opened), slot);
  }

  private readWeak(slot: Slot): Inferred {
    const wanted = this.opened.solution.apply(slot.opened);
    if (!hasHole(wanted)) return this.read(slot);
    const protocols = wanted.kind === 'hole' && hasImplicitRoot(slot.node) ? this.protocolsRequiredOf(slot.opened) : [];
    if (protocols.length > 0) return infer(slot.node, this.site, existentialOf(protocols));
    const natural = this.readConformed(slot);
    this.weakTypes.push(natural.expression.type);
    const { literalType } = this.strategy;
    const other = literalType && infer(slot.node, this.site, literalType);
    return other && isSound(other) && sameType(other.expression.type, literalType) ? other : natural;
  }

  private readConformed(slot: Slot): Inferred {
    const { solution, requirements } = this.opened;
    const natural = this.read(slot);
    const type = solution.conformed(slot.opened, natural.expression.type, requirements);
    return sameType(type, natural.expression.type) ? natural : infer(slot.node, this.site, type);
  }

  private protocolsRequiredOf(variable: Type): Nominal[] {
    const { solution, requirements } = this.opened;
    return requirements.flatMap((one) =>
      one.kind === 'conformance' && sameType(solution.open(one.subject), variable) ? [one.protocol] : [],
    );
  }

  private bind(slot: Slot, given: Inferred): void {
    const { solution } = this.opened;
    let reading = given;
    const wrapped = reading.isImplicitlyUnwrapped ? wrappedTypeOf(reading.expression.type) : undefined;
    const takesOptional = isVariable(slot.opened) ? !this.strategy.forcesOptionals : wrappedTypeOf(slot.opened);
    if (wrapped && !takesOptional) reading = coerce(reading, wrapped, this.site);
    if (this.shouldOpen(slot, reading.expression.type)) {
      reading = { ...reading, expression: open(reading.expression, this.site) };
      slot.isOpenedExistential = true;
    }
    slot.reading = reading;
    // The unknown result of a failed closure would excuse its faults on the next reading.
    if (reading.cost >= FAILED && (reading.isWeak || needsContext(slot.node))) return;
    if (slot.parameter.isInout) solution.bindExactly(slot.opened, reading.expression.type);
    else solution.bindFromValue(slot.opened, reading.expression.type);
  }

  /** SE-0352: an existential that does not itself conform passes the value inside it. */
  private shouldOpen({ opened, parameter }: Slot, type: Type): boolean {
    const existential = existentialIn(type);
    const unwrapped = withoutOptionals(opened);
    const variable = unwrapped.kind === 'metatype' && type.kind === 'metatype' ? unwrapped.instance : unwrapped;
    if (
      !existential ||
      !isVariable(variable) ||
      parameter.isVariadic ||
      (type.kind === 'metatype' && variable === unwrapped)
    )
      return false;
    return this.protocolsRequiredOf(variable).some(
      (protocol) => conformsTo(existential, protocol, this.site.environment) === 'no',
    );
  }

  private meetsRequirements(requirements: readonly Requirement[]): boolean {
    const { solution } = this.opened;
    const { site } = this;
    for (const stated of requirements) {
      const requirement = mapRequirement(stated, (type) => solution.apply(solution.open(type)));
      const verdict = holds(requirement, site.environment);
      if (verdict === 'unknown' && !hasHole(requirement.subject)) this.attempt.cost += COST.unknown;
      if (verdict !== 'no') continue;
      const isUncertain = containsType(requirement.subject, (part) =>
        isPartlyKnown(part, site.scope, site.environment),
      );
      const message = `'${this.form.name}' requires that ${describeRequirement(requirement)}`;
      this.attempt.fail(site.error(this.form.span, 'unmet-requirement', message, { isUncertain }));
      return false;
    }
    return true;
  }

  private checkArguments(): Expression[] {
    const { solution } = this.opened;
    const { span } = this.form;
    return this.groups.map((group, index): Expression => {
      const parameter = this.signature.parameters[index];
      const values = group.map((slot) => this.attempt.take(this.checkArgument(slot)));
      if (values.length === 1 && !parameter.isVariadic && !parameter.isAutoclosure) return values[0];
      const type = solution.apply(solution.open(parameter.type));
      if (parameter.isVariadic) return { kind: 'array', elements: values, type, span };
      if (values.length === 1) return implicitClosure(type as FunctionType, [], values[0]);
      const fallback = parameter.syntax?.defaultValue;
      if (!fallback || !isCallerSideDefault(fallback) || parameter.isAutoclosure)
        return { kind: 'defaultArgument', type, span };
      return check({ ...fallback, start: span.start, end: span.end }, this.site, type).expression;
    });
  }

  private checkArgument(slot: Slot): Inferred {
    const { site } = this;
    const type = this.opened.solution.apply(slot.opened);
    // The type is unknown only because this argument is wrong, which must not excuse it.
    if (type.kind === 'unknown' && slot.reading?.expression.type.kind === 'unknown' && slot.reading.cost >= FAILED)
      return slot.reading;
    const earlier = slot.reading && isSound(slot.reading) ? slot.reading : undefined;
    const kind = earlier && conversionBetween(earlier.expression.type, type, site.environment)?.kind;
    const isSettled =
      slot.isOpenedExistential || kind === 'identity' || (kind === 'upcast' && type.kind === 'function');
    const reading = slot.reading && isSettled ? slot.reading : undefined;
    const checked = slot.parameter.isInout
      ? this.checkInout(slot, reading ?? this.inferArgument(slot.node, type, slot), type)
      : reading
        ? coerce(reading, type, site)
        : check(slot.node, site, type);
    const { expression } = checked;
    // An overload that does not keep the function wins: `lazy.filter(isWanted)` is then the eager one.
    if (slot.parameter.isEscaping && expression.kind === 'local' && expression.variable.isNonEscaping)
      this.attempt.cost += COST.disfavored;
    const source = expression.kind === 'invalid' ? expression.parts[0] : undefined;
    if (expression.kind === 'invalid' && isSound(checked))
      this.hasUnknownArgument ||= !source || hasUnknown(source.type);
    this.hasUnknownArgument ||= expression.type.kind === 'unknown' && type.kind !== 'unknown';
    if (type.kind !== 'unknown' || (type.name && sameType(expression.type, type))) return checked;
    // Only its name can show that a value fits a type that we cannot see.
    this.hasUnknownArgument = true;
    return { ...checked, cost: checked.cost + COST.unknown };
  }

  private checkInout(slot: Slot, given: Inferred, type: Type): Inferred {
    const { site } = this;
    const wrapped =
      given.isImplicitlyUnwrapped && !wrappedTypeOf(type) ? wrappedTypeOf(given.expression.type) : undefined;
    const attempt = new Attempt();
    const place = attempt.take(wrapped ? coerce(given, wrapped, site) : given);
    if (!slot.isMarkedInout && !this.form.isOperator) {
      return attempt
        .fail(site.error(slot.node, 'type-mismatch', "the argument of an 'inout' parameter needs '&'"))
        .invalid(slot.node, [place]);
    }
    // An operator may have an overload that does not change its operand.
    if (place.kind === 'call' || (place.kind === 'local' && !place.variable.isMutable)) attempt.cost += COST.disfavored;
    if (compare(place.type, type) === 'no' && isSound(given)) {
      const message = `cannot pass '${describeType(place.type)}' as 'inout ${describeType(type)}'`;
      attempt.fail(site.error(slot.node, 'type-mismatch', message));
    }
    return attempt.yield(operation('inout', place, place.type, slot.node));
  }
}

/** `X`, given `where S.Element == X`. */
function elementRequiredOf(sequence: Type, requirements: readonly Requirement[], solution: Solution): Type | undefined {
  const isElement = (type: Type): boolean =>
    type.kind === 'member' && type.associated.name === 'Element' && sameType(solution.open(type.base), sequence);
  for (const requirement of requirements) {
    if (requirement.kind !== 'sameType') continue;
    if (isElement(requirement.subject)) return solution.open(requirement.other);
    if (isElement(requirement.other)) return solution.open(requirement.subject);
  }
  return undefined;
}
