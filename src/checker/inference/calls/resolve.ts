import type * as syntax from '../../../syntax/tree';
import { signatureOf } from '../../declarations/signatures';
import type { Callable, Signature, ValueDeclaration } from '../../model/declarations';
import { attributeOf } from '../../model/inspect';
import type { Type } from '../../model/types';
import { HOLE, tupleOf, withoutOptionals, wrappedTypeOf } from '../../types/build';
import { conversionBetween, COST } from '../../types/conversions';
import { argumentTypeOf, mostSpecialized } from '../../types/specialization';
import { hasHole, isAbstract, sameType } from '../../types/structure';
import { infer, inferLink } from '../infer';
import { Attempt, FAILED, INCOMPLETE, isSound, type Inferred } from '../outcome';
import type { Site } from '../site';
import { matchArguments, type CallForm, type Mismatch } from './arguments';
import { signatureOfCallee, type Callee } from './callees';
import { isArgumentAtFault, operandsOf, refusal } from './refusal';
import { otherStrategies } from './strategies';
import { CallSolver, needsContext, type Fit, type Strategy } from './solve';

/** A result of the wrong type is the caller's to report, so it counts for less than any fault in the call itself. */
const WRONG_RESULT = INCOMPLETE / 4;

const FIRST_STRATEGY: Strategy = { result: 'suggests' };

export interface Resolution extends Inferred {
  readonly fit?: Fit;
}

/** Chooses the callee that fits the call best. */
export function resolveCall(callees: readonly Callee[], form: CallForm, site: Site, hint: Type = HOLE): Resolution {
  const shaped: Shaped[] = [];
  let mismatch: (() => Mismatch) | undefined;
  for (const callee of callees) {
    const signature = signatureOfCallee(callee);
    const matched = matchArguments(signature.parameters, form);
    if (Array.isArray(matched)) shaped.push({ callee, signature, matched });
    else mismatch ??= matched;
  }
  const plausible = shaped.length > 2 ? shaped.filter((one) => isPlausible(one, site)) : shaped;
  const fits = (plausible.length > 0 ? plausible : shaped).map((one) => bestFit(one, form, site, hint));
  if (fits.length === 1 && fits[0].cost < COST.unknown && !fits[0].hasUnknownArgument) return chosen(fits[0], site);
  const scores = fits.map((fit) => fit.cost + resultCost(fit, hint, site) + penaltyOf(fit.callee, site));
  const lowest = Math.min(...scores);
  const tied = fits.filter((_, index) => scores[index] === lowest);
  if (lowest >= FAILED && !(tied.length > 0 && isArgumentAtFault(tied[0], form, site))) {
    return refusal(callees, fits, tied, mismatch?.(), form, site);
  }
  const declared = tied.filter(({ callee }) => callee.declaration);
  const fit =
    declared.length === tied.length
      ? mostSpecialized(declared, ({ callee }) => callee.declaration!)
      : tied.find(({ callee }) => !callee.declaration)!;
  const rivals = fits.filter(
    (other) => other.cost < fit.cost + INCOMPLETE && !sameType(other.expression.type, fit.expression.type),
  );
  const mayHaveOtherOverloads =
    fit.callee.declaration?.file.module.isLibrary && fit.callee.declaration.kind !== 'initializer';
  if (fit.hasUnknownArgument && (rivals.length > 0 || (mayHaveOtherOverloads && fit.isGeneric))) {
    return guessed(fit, form);
  }
  const isGuess = (other: Fit): boolean => other !== fit && isSound(other) && other.cost >= COST.unknown;
  if (fit.cost >= COST.unknown && isSound(fit) && (fit.hasUnknownArgument ? fits : tied).some(isGuess)) {
    return guessed(fit, form, rivals.length === 0 && !hasHole(fit.expression.type) ? fit.expression.type : undefined);
  }
  if (isSound(fit) && hint.kind !== 'unknown' && tied.some((other) => differsOnlyInResult(other, fit))) {
    const message = `nothing here tells which '${form.name}' is meant: several differ only in their result`;
    const attempt = new Attempt()
      .absorb(fit)
      .fail(site.error(form.span, 'cannot-infer', message, { isUncertain: true }), INCOMPLETE);
    return attempt.yield(fit.expression, {
      isWeak: true,
      rivalTypes: () => tied.map(({ expression }) => expression.type),
    });
  }
  const isAllWeak =
    rivals.length > 0 &&
    form.arguments.length > 0 &&
    form.arguments.every(({ value }) => !needsContext(value) && infer(value, site).isWeak);
  return chosen(fit, site, rivals, isAllWeak);
}

function chosen(fit: Fit, site: Site, rivals: readonly Fit[] = [], isAllWeak = false): Resolution {
  return {
    expression: fit.expression,
    cost: fit.cost + penaltyOf(fit.callee, site),
    problems: fit.problems,
    discoveries: fit.discoveries,
    isWeak: fit.isWeak || isAllWeak,
    isFixed: fit.isFixed && rivals.length === 0 && isSound(fit),
    isImplicitlyUnwrapped: fit.isImplicitlyUnwrapped,
    rivalTypes: rivals.length > 0 ? () => rivals.map(({ expression }) => expression.type) : undefined,
    fit,
  };
}

/** What we cannot see would choose among the overloads, so nothing may be concluded from the one that we took. */
function guessed(fit: Fit, form: CallForm, type?: Type): Inferred {
  return new Attempt().absorb(fit).invalid(form.span, operandsOf(fit), type ? fit : undefined, type);
}

function differsOnlyInResult(one: Fit, other: Fit): boolean {
  const [left, right] = [one.callee.declaration, other.callee.declaration];
  if (left?.kind !== 'function' || right?.kind !== 'function' || left.file.module.isLibrary) return false;
  if (
    one.isGeneric ||
    other.isGeneric ||
    left.parent !== right.parent ||
    sameType(one.expression.type, other.expression.type)
  )
    return false;
  const taken = (callable: Callable): Type => tupleOf(signatureOf(callable).parameters.map(({ type }) => type));
  return sameType(taken(left), taken(right));
}

function resultCost({ expression, isImplicitlyUnwrapped }: Inferred, hint: Type, site: Site): number {
  if (hint.kind === 'hole' || hint.kind === 'unknown') return 0;
  const conversion = conversionBetween(expression.type, hint, site.environment);
  const forced =
    !conversion &&
    isImplicitlyUnwrapped &&
    conversionBetween(wrappedTypeOf(expression.type) ?? HOLE, hint, site.environment);
  return conversion?.cost ?? (forced ? forced.cost + COST.force : WRONG_RESULT);
}

export function isUnavailable({ attributes }: ValueDeclaration): boolean {
  return attributes.some(
    ({ name, argumentText }) => name === 'available' && /^\s*\*\s*,\s*unavailable/.test(argumentText ?? ''),
  );
}

function penaltyOf({ declaration }: Callee, site: Site): number {
  if (!declaration) return 0;
  const isCallable = declaration.kind === 'function' || declaration.kind === 'initializer';
  const isMismatched = isCallable && signatureOf(declaration).isAsync !== site.isAwaited;
  const penalty = isMismatched ? COST.asyncMismatch : 0;
  if (declaration.attributes.length === 0) return penalty;
  return (
    penalty +
    (attributeOf(declaration, '_disfavoredOverload') ? COST.disfavored : 0) +
    (isUnavailable(declaration) ? COST.unavailable : 0)
  );
}

/** A callee whose labels fit the call. */
interface Shaped {
  readonly callee: Callee;
  readonly signature: Signature;
  readonly matched: syntax.Argument[][];
}

/** Rules out, without solving, a callee that takes a plainly different kind of value than an argument is. */
function isPlausible({ signature, matched }: Shaped, site: Site): boolean {
  return matched.every((group, index) => {
    const argument = group.at(0);
    const wanted = argument && withoutOptionals(argumentTypeOf(signature.parameters[index]));
    if (!argument || !wanted || isAbstract(wanted) || needsContext(argument.value) || argument.value.kind === 'inout')
      return true;
    const { expression, isFixed, isWeak } = inferLink(argument.value, site);
    const given = withoutOptionals(expression.type);
    if (given.kind !== 'nominal' || wanted.kind === 'existential' || wanted.kind === 'unknown') return true;
    if (wanted.kind !== 'nominal') return !isFixed && !isWeak;
    const isRigid = isFixed && wanted.declaration.kind !== 'class' && !CONVERTIBLE.has(wanted.declaration.name);
    return !isRigid || wanted.declaration === given.declaration || given.declaration.kind === 'class';
  });
}

/** The value types that others convert to. */
const CONVERTIBLE = new Set(['AnyHashable', 'Double', 'CGFloat']);

/**
 * Swift gives the right side of `??` the left side's type where that is declared. Where it is inferred, it can widen
 * to `Any?` and let a literal keep its default type: `print(item?.price ?? 0)` may print an `Int`.
 */
function coalescesOpenType({ name, arguments: [left] }: CallForm, site: Site): boolean {
  if (name !== '??') return false;
  const { expression, isFixed, isWeak } = infer(left.value, site);
  if (expression.kind === 'try' || expression.kind === 'optionalChain') return expression.operand.kind === 'wrap';
  const takesClosure = expression.kind === 'call' && expression.arguments.some(({ type }) => type.kind === 'function');
  return !!isWeak || (takesClosure && !isFixed);
}

function bestFit({ callee, signature, matched }: Shaped, form: CallForm, site: Site, hint: Type): Fit {
  const solve = (strategy: Strategy): Fit =>
    new CallSolver(callee, signature, matched, form, site, strategy).solve(hint);
  const scoreOf = (fit: Fit): number => fit.cost + resultCost(fit, hint, site);
  let best = solve(FIRST_STRATEGY);
  if (hint.kind === 'existential' && best.cost >= COST.otherLiteralType && coalescesOpenType(form, site)) {
    const widened = solve({ result: 'dictates' });
    if (scoreOf(widened) < scoreOf(best)) best = widened;
  }
  if (!best.isGeneric || scoreOf(best) < WRONG_RESULT) return best;
  for (const strategy of otherStrategies(best, form, site, hint)) {
    const fit = solve(strategy);
    if (scoreOf(fit) < WRONG_RESULT) return fit;
    if (isSound(fit) && !isSound(best)) best = fit;
  }
  return best;
}
