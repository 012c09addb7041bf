// What to say when no callee fits, and how sure we are.

import type { Diagnostic } from '../../../source/diagnostic';
import type { ValueDeclaration } from '../../model/declarations';
import { hasUnseenSupertype } from '../../conformance/declared';
import { isPartlyKnown, isStandIn, hasOnlySeenOperators } from '../../lookup/partial';
import { attributeOf, enclosingTypeContext, nominalOfContext, parameterSyntaxOf } from '../../model/inspect';
import { hasSyntaxErrors, hasUnseenImports } from '../../modules';
import { libraryNameOf, withoutOptionals } from '../../types/build';
import { describeType } from '../../types/describe';
import type { Expression } from '../../typed';
import { forEachChild } from '../../typed/walk';
import { hasImplicitRoot } from '../chains';
import { infer, inferLoosely } from '../infer';
import { isScalarLiteral } from '../literals';
import { Attempt, FAILED, isSound, type Inferred } from '../outcome';
import type { Site } from '../site';
import type { CallForm, Mismatch } from './arguments';
import type { Callee } from './callees';
import { needsContext, type Fit } from './solve';

/** The call is sound but for an argument that is wrong wherever it stands. */
export function isArgumentAtFault(fit: Fit, form: CallForm, site: Site): boolean {
  const own = form.arguments.flatMap(({ value }) => {
    const natural = needsContext(value) ? undefined : infer(value.kind === 'inout' ? value.operand : value, site);
    return natural && !natural.isWeak ? natural.problems : [];
  });
  return fit.problems.every((problem) =>
    own.some(({ location, message }) => message === problem.message && location.start === problem.location.start),
  );
}

const SCALARS = /^(U?Int(8|16|32|64)?|Double|Float|Bool|String)$/;

function hasOnlyKnownOperators(operand: Inferred, site: Site): boolean {
  const type = withoutOptionals(operand.expression.type);
  if (!isSound(operand) || type.kind !== 'nominal' || type.arguments.length > 0) return false;
  return SCALARS.test(libraryNameOf(type) ?? '') || !isPartlyKnown(type, site.scope, site.environment);
}

/** There may be overloads that we cannot see. */
function mayBeOverloadedUnseen(callees: readonly Callee[], form: CallForm, site: Site): boolean {
  const { module } = site.file;
  const context = enclosingTypeContext(site.scope);
  const nominal = context && nominalOfContext(context);
  if (form.isOperator && !hasSyntaxErrors(module) && !hasUnseenImports(module)) {
    return !form.arguments.every(
      ({ value }) => !needsContext(value) && hasOnlyKnownOperators(infer(value, site), site),
    );
  }
  if (form.isOperator) {
    return !form.arguments.every(({ value }) => {
      const operand = infer(value, site);
      const isSettled = isSound(operand) && (!operand.isWeak || isScalarLiteral(value));
      return isSettled && hasOnlySeenOperators(operand.expression.type, site.scope, site.environment);
    });
  }
  return callees.some(({ declaration, base }) => {
    if (!declaration) return false;
    if (isStandIn(declaration) || takesPack(declaration)) return true;
    if (base) return isPartlyKnown(base.type, site.scope, site.environment);
    if (declaration.file.module.isLibrary) return true;
    return (
      hasSyntaxErrors(module) || hasUnseenImports(module) || (!!context && (!nominal || hasUnseenSupertype(nominal)))
    );
  });
}

export function refusal(
  callees: readonly Callee[],
  fits: readonly Fit[],
  nearest: readonly Fit[],
  mismatch: Mismatch | undefined,
  form: CallForm,
  site: Site,
): Inferred {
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
    const { declaration, base } = fit.callee;
    // No overload that we lack lets a collection take the other side of its elements' bridge.
    const isOfCollection = !!base && ['Array', 'Set', 'Dictionary'].includes(libraryNameOf(base.type) ?? '');
    const isOwn = (problem: Diagnostic): boolean =>
      problem.code === 'implicit-bridge' &&
      !(declaration && ((declaration.file.module.isLibrary && !isOfCollection) || attributeOf(declaration, '_cdecl')));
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
  // An argument that has no type by itself explains more than the call that it spoils.
  const spoiled = form.arguments
    .filter(({ value }) => !needsContext(value) && value.kind !== 'inout' && !hasImplicitRoot(value))
    .map(({ value }) => infer(value, site))
    .find(({ cost, expression }) => cost >= FAILED && expression.type.kind === 'unknown');
  if (spoiled && fits.length > 0) return attempt.absorb(spoiled).invalid(form.span, parts, {});
  // An overload that fails only on what we cannot see may well be the one.
  const mayFit = fits.some(({ problems }) => problems.every((each) => each.isUncertain));
  const problem =
    mismatch && callees.length === 1
      ? site.error(mismatch.span, 'wrong-arguments', mismatch.message, { isUncertain })
      : site.error(form.span, 'wrong-arguments', noOverloadMessage(form, site), { isUncertain: isUncertain || mayFit });
  return attempt.fail(problem).invalid(form.span, parts, {});
}

function noOverloadMessage(form: CallForm, site: Site): string {
  const types = form.arguments.map(({ label, value }) => {
    const type = needsContext(value)
      ? 'a function'
      : hasImplicitRoot(value)
        ? site.file.source.textOf(value)
        : describeType(infer(value.kind === 'inout' ? value.operand : value, site).expression.type);
    return form.isOperator ? `'${type}'` : `${label ? `${label.text}: ` : ''}${type}`;
  });
  return form.isOperator
    ? `operator '${form.name}' cannot be applied to ${types.join(' and ')}`
    : `no supported form of '${form.name}' takes the arguments (${types.join(', ')})`;
}

export function operandsOf({ expression }: Fit): Expression[] {
  const operands: Expression[] = [];
  forEachChild(expression, { expression: (operand) => void operands.push(operand) });
  return operands;
}

function takesPack(declaration: ValueDeclaration): boolean {
  return !!parameterSyntaxOf(declaration)?.some(({ type }) => type.kind === 'prefixedType' && type.prefix === 'repeat');
}
