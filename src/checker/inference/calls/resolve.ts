import type { Diagnostic } from '../../../source/diagnostic';
import type * as syntax from '../../../syntax/tree';
import { hasUnseenSupertype } from '../../conformance/declared';
import { isPartlyKnown, isStandIn } from '../../lookup/partial';
import type { Signature, ValueDeclaration } from '../../model/declarations';
import { attributeOf, enclosingTypeContext, nominalOfContext } from '../../model/inspect';
import type { Type } from '../../model/types';
import { hasSyntaxErrors, hasUnseenImports } from '../../modules';
import type { Expression } from '../../typed';
import { forEachChild } from '../../typed/walk';
import { HOLE, libraryNameOf, withoutOptionals, wrappedTypeOf } from '../../types/build';
import { conversionBetween, COST } from '../../types/conversions';
import { describeType } from '../../types/describe';
import { argumentTypeOf, mostSpecialized } from '../../types/specialization';
import { hasHole, isAbstract, sameType, typeKey } from '../../types/structure';
import { infer, inferLink, inferLoosely } from '../infer';
import { Attempt, FAILED, INCOMPLETE, isSound, type Inferred } from '../outcome';
import type { Site } from '../site';
import { matchArguments, type CallForm, type Mismatch } from './arguments';
import { signatureOfCallee, type Callee } from './callees';
import { CallSolver, needsContext, type Fit, type Strategy } from './solve';

/** A result of the wrong type is the caller's to report, so it counts for less than any fault in the call itself. */
const WRONG_RESULT = INCOMPLETE / 4;

export interface Resolution extends Inferred {
  readonly fit?: Fit;
}

/** Chooses the callee that fits the call best. */
export function resolveCall(callees: readonly Callee[], form: CallForm, site: Site, hint: Type = HOLE): Resolution {
  const shaped: Shaped[] = [];
  let mismatch: Mismatch | undefined;
  for (const callee of callees) {
    const signature = signatureOfCallee(callee);
    const matched = matchArguments(signature.parameters, form);
    if (Array.isArray(matched)) shaped.push({ callee, signature, matched });
    else mismatch ??= matched;
  }
  const plausible = shaped.length > 2 ? shaped.filter((one) => isPlausible(one, site)) : shaped;
  const fits = (plausible.length > 0 ? plausible : shaped).map((one) => bestFit(one, form, site, hint));
  const scores = fits.map((fit) => fit.cost + resultCost(fit, hint, site) + penaltyOf(fit.callee, site));
  const lowest = Math.min(...scores);
  const tied = fits.filter((_, index) => scores[index] === lowest);
  if (lowest >= FAILED && !(tied.length > 0 && isArgumentAtFault(tied[0], form, site))) {
    return refusal(callees, fits, tied, mismatch, form, site);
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
  const isAllWeak =
    rivals.length > 0 &&
    form.arguments.length > 0 &&
    form.arguments.every(({ value }) => !needsContext(value) && infer(value, site).isWeak);
  return {
    expression: fit.expression,
    cost: fit.cost + penaltyOf(fit.callee, site),
    problems: fit.problems,
    discoveries: fit.discoveries,
    isWeak: fit.isWeak || isAllWeak,
    isFixed: fit.isFixed && rivals.length === 0 && isSound(fit),
    isImplicitlyUnwrapped: fit.isImplicitlyUnwrapped,
    fit,
  };
}

/** What we cannot see would choose among the overloads, so nothing may be concluded from the one that we took. */
function guessed(fit: Fit, form: CallForm, type?: Type): Inferred {
  return new Attempt().absorb(fit).invalid(form.span, operandsOf(fit), type ? fit : undefined, type);
}

function operandsOf({ expression }: Fit): Expression[] {
  const operands: Expression[] = [];
  forEachChild(expression, { expression: (operand) => void operands.push(operand) });
  return operands;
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
  const isAsync = declaration.kind === 'function' && declaration.syntax?.effects.isAsync;
  const isMismatched = declaration.kind === 'function' && !!isAsync !== site.isAwaited;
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
  return matched.every(([argument], index) => {
    const wanted = argument && withoutOptionals(argumentTypeOf(signature.parameters[index]));
    if (!wanted || isAbstract(wanted) || needsContext(argument.value) || argument.value.kind === 'inout') return true;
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

function bestFit({ callee, signature, matched }: Shaped, form: CallForm, site: Site, hint: Type): Fit {
  const solve = (strategy: Strategy): Fit =>
    new CallSolver(callee, signature, matched, form, site, strategy).solve(hint);
  const scoreOf = (fit: Fit): number => fit.cost + resultCost(fit, hint, site);
  let best = solve({ result: 'suggests' });
  if (!best.isGeneric || scoreOf(best) < WRONG_RESULT) return best;
  for (const strategy of otherStrategies(best, form, site, hint)) {
    const fit = solve(strategy);
    if (scoreOf(fit) < WRONG_RESULT) return fit;
    if (isSound(fit) && !isSound(best)) best = fit;
  }
  return best;
}

function* otherStrategies(failed: Fit, form: CallForm, site: Site, hint: Type): Generator<Strategy> {
  if (wrappedTypeOf(hint) && !failed.isFixed) yield { result: 'unwrapped' };
  if (hint.kind !== 'hole' && hint.kind !== 'unknown' && !failed.isFixed)
    yield* [{ result: 'dictates' }, { result: 'ignored' }] as const;
  const naturals = form.arguments
    .filter(({ value }) => !needsContext(value) && value.kind !== 'inout')
    .map(({ value }) => infer(value, site));
  if (naturals.some(({ isImplicitlyUnwrapped }) => isImplicitlyUnwrapped))
    yield { result: 'suggests', forcesOptionals: true };
  if (naturals.some(({ expression }) => libraryNameOf(expression.type) === 'Array'))
    yield { result: 'suggests', prefersArrays: true };
  if (failed.weakTypes.length === 0) return;
  if (naturals.length < form.arguments.length) yield { result: 'suggests', closuresFirst: true };
  const others = [
    ...naturals.map(({ expression }) => expression.type),
    ...(failed.callee.base?.type.kind === 'nominal' ? failed.callee.base.type.arguments : []),
  ];
  const types = distinct([
    ...failed.weakTypes,
    ...failed.weakTypes.flatMap((type) => alternativesTo(type, others, site)),
  ]);
  for (const literalType of types.slice(1)) yield { result: 'suggests', literalType };
}

export function distinct(types: readonly Type[]): Type[] {
  return types.length < 2 ? [...types] : [...new Map(types.map((type) => [typeKey(type), type])).values()];
}

/** Other types that a weak value might be meant to have, given the types around it: `0..<1` beside a `Double`. */
export function alternativesTo(weak: Type, neighbours: readonly Type[], site: Site): Type[] {
  const name = libraryNameOf(weak);
  if (name === 'Int') return [site.library('Double'), site.library('UInt8')];
  if (name === 'String') return [site.library('Character')];
  if (weak.kind !== 'nominal' || weak.arguments.length === 0) return [];
  const [first, ...rest] = weak.arguments;
  const inner = neighbours.flatMap((type) => [
    type,
    withoutOptionals(type),
    ...(type.kind === 'nominal' ? type.arguments : []),
  ]);
  const replacements = distinct([...inner.filter((type) => !hasHole(type)), ...alternativesTo(first, [], site)]);
  return replacements.filter((type) => !sameType(type, first)).map((type) => ({ ...weak, arguments: [type, ...rest] }));
}

/** The call is sound but for an argument that is wrong wherever it stands. */
function isArgumentAtFault(fit: Fit, form: CallForm, site: Site): boolean {
  const own = form.arguments.flatMap(({ value }) => {
    const natural = needsContext(value) ? undefined : infer(value.kind === 'inout' ? value.operand : value, site);
    return natural && !natural.isWeak ? natural.problems : [];
  });
  return fit.problems.every((problem) =>
    own.some(({ location, message }) => message === problem.message && location.start === problem.location.start),
  );
}

/** There may be overloads that we cannot see. */
function mayBeOverloadedUnseen(callees: readonly Callee[], form: CallForm, site: Site): boolean {
  const { module } = site.file;
  const context = enclosingTypeContext(site.scope);
  const nominal = context && nominalOfContext(context);
  return callees.some(({ declaration, base }) => {
    if (!declaration) return false;
    if (declaration.file.module.isLibrary || isStandIn(declaration) || form.isOperator) return true;
    if (base) return isPartlyKnown(base.type, site.scope, site.environment);
    return (
      hasSyntaxErrors(module) || hasUnseenImports(module) || (!!context && (!nominal || hasUnseenSupertype(nominal)))
    );
  });
}

function refusal(
  callees: readonly Callee[],
  fits: readonly Fit[],
  nearest: readonly Fit[],
  mismatch: Mismatch | undefined,
  form: CallForm,
  site: Site,
): Resolution {
  const isUncertain = mayBeOverloadedUnseen(callees, form, site);
  const attempt = new Attempt();
  const closure = form.arguments.find(({ value }) => value.kind === 'closure');
  const isInClosure = ({ location }: Diagnostic): boolean =>
    !!closure && location.start > closure.start && location.end < closure.end;
  const telling = fits.length === 1 ? fits[0] : nearest.find((fit) => fit.problems.every(isInClosure));
  const bridging = form.isOperator
    ? undefined
    : nearest.find((fit) => fit.problems.every(({ code }) => code === 'implicit-bridge'));
  const fit = (!form.isOperator || fits.length > 1 ? telling : undefined) ?? bridging;
  if (fit) {
    // A user's function that wants the other side of a bridge is the fault whatever else shares its name,
    // unless it is exported to C, where a header declares it again with bridged types.
    const { declaration } = fit.callee;
    const isOwn = (problem: Diagnostic): boolean =>
      problem.code === 'implicit-bridge' &&
      !(declaration && (declaration.file.module.isLibrary || attributeOf(declaration, '_cdecl')));
    const soften = (problem: Diagnostic): Diagnostic =>
      isUncertain && !isOwn(problem) && !(isInClosure(problem) && !fit.isGeneric)
        ? { ...problem, isUncertain }
        : problem;
    attempt.absorb({ ...fit, problems: fit.problems.map(soften) });
    const isTyped = fits.length === 1 && fit.isFixed && !isUncertain;
    return attempt.invalid(
      form.span,
      operandsOf(fit),
      { isWeak: fit.isWeak },
      isTyped ? fit.expression.type : undefined,
    );
  }
  const parts = form.arguments.map(({ value }) => inferLoosely(value, site).expression);
  const problem =
    mismatch && callees.length === 1
      ? site.error(mismatch.span, 'wrong-arguments', mismatch.message, { isUncertain })
      : site.error(form.span, 'wrong-arguments', noOverloadMessage(form, site), { isUncertain });
  return attempt.fail(problem).invalid(form.span, parts, {});
}

function noOverloadMessage(form: CallForm, site: Site): string {
  const types = form.arguments.map(({ label, value }) => {
    const type = needsContext(value)
      ? 'closure'
      : describeType(infer(value.kind === 'inout' ? value.operand : value, site).expression.type);
    return form.isOperator ? `'${type}'` : `${label ? `${label.text}: ` : ''}${type}`;
  });
  return form.isOperator
    ? `operator '${form.name}' cannot be applied to ${types.join(' and ')}`
    : `no supported form of '${form.name}' takes the arguments (${types.join(', ')})`;
}
