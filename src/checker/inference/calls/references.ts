// A name that is not called: a property is read, and a function becomes a closure that calls it.

import type * as syntax from '../../../syntax/tree';
import { checkRequirements, knownBoundsOf } from '../../conformance/conforms';
import { hasUnseenSupertype } from '../../conformance/declared';
import { isMutating } from '../../declarations/storage';
import { isPartlyKnown } from '../../lookup/partial';
import { answersTo } from '../../model/inspect';
import type { FunctionType, Type } from '../../model/types';
import { unseenName } from '../../findings';
import type { Closure, Expression } from '../../typed';
import { functionOf, functionTypeOf, withoutOptionals, UNKNOWN } from '../../types/build';
import { conversionBetween } from '../../types/conversions';
import { describeType } from '../../types/describe';
import { mostSpecialized } from '../../types/specialization';
import { hasHole, hasUnknown } from '../../types/structure';
import { forwarded, parametersFor } from '../coerce';
import { closed, existentialIn, open } from '../existentials';
import { infer } from '../infer';
import { Attempt, firstSound, INCOMPLETE, isSound, type Inferred, WEAK } from '../outcome';
import type { Site } from '../site';
import { binaryNode, identifierNode, implicitClosure, local, nameNode } from '../synthesis';
import { instanceTypeOf, isUnbound, openCallee, signatureOfCallee, useOf, withOwner, type Callee } from './callees';
import { resolveCall, type Resolution } from './resolve';

type NameNode = syntax.Identifier | syntax.Member;

export function resolveReference(callees: readonly Callee[], node: NameNode, site: Site, hint: Type): Resolution {
  const isRead = ({ declaration }: Callee): boolean =>
    declaration!.kind === 'variable' || (declaration!.kind === 'case' && !declaration!.syntax.payload);
  const values = node.argumentLabels ? [] : callees.filter((callee) => isRead(callee) && !isUnbound(callee));
  const value =
    values.length > 0
      ? resolveCall(values, { name: node.name.text, arguments: [], span: node }, site, hint)
      : undefined;
  const functions = callees.filter((callee) => !isRead(callee) && answersTo(callee.declaration!, node.argumentLabels));
  const wantsFunction =
    withoutOptionals(hint).kind === 'function' && value && withoutOptionals(value.expression.type).kind !== 'function';
  if (value && (functions.length === 0 || (isSound(value) && !wantsFunction))) return value;
  const reference = referTo(functions, node, site, hint);
  return value && !isSound(reference) ? value : reference;
}

function referTo(functions: readonly Callee[], node: NameNode, site: Site, hint: Type): Inferred {
  const attempt = new Attempt();
  const wanted = withoutOptionals(hint);
  if (wanted.kind === 'unknown') return attempt.invalid(node, [], {});
  const isValueWanted = wanted.kind === 'nominal' && functions.length > 0;
  if (isValueWanted && functions.every(({ base }) => base && isPartlyKnown(base.type, site.scope, site.environment))) {
    return attempt.fail(unseenName(site.file, node.name, `a property '${node.name.text}'`)).invalid(node, [], WEAK);
  }
  // A table view controller has methods named `tableView`, and inherits a property of that name.
  if (wanted.kind !== 'function' && !node.argumentLabels && functions.some((one) => mayInheritUnseen(one, site))) {
    return attempt.doubt(unseenName(site.file, node.name, `a property '${node.name.text}'`)).invalid(node, [], {});
  }
  if (functions.length > 1 && wanted.kind === 'function' && wanted.parameters.some(({ type }) => hasUnknown(type))) {
    return attempt.invalid(
      node,
      [],
      {},
      { ...wanted, thrown: undefined, result: hasHole(wanted.result) ? UNKNOWN : wanted.result },
    );
  }
  const options = functions.flatMap((callee) => {
    const expression = closureCalling(callee, node, site, wanted);
    const conversion =
      expression && wanted.kind === 'function'
        ? conversionBetween(expression.type, wanted, site.environment)
        : undefined;
    return expression
      ? [{ callee, expression, cost: conversion?.cost ?? (wanted.kind === 'function' ? INCOMPLETE : 0) }]
      : [];
  });
  const lowest = Math.min(...options.map(({ cost }) => cost));
  if (options.length === 0 || (lowest >= INCOMPLETE && functions.length > 1)) {
    const message =
      functions.length === 0
        ? `'${node.name.text}' cannot be named like this here: a static member needs its type, and another an instance`
        : `cannot use '${node.name.text}' as a value${wanted.kind === 'function' ? ` of type '${describeType(wanted)}'` : ' here'}`;
    return attempt
      .fail(site.error(node, 'type-mismatch', message, { isUncertain: true }))
      .invalid(node, [], { isWeak: true });
  }
  const best = mostSpecialized(
    options.filter(({ cost }) => cost === lowest),
    ({ callee }) => callee.declaration!,
  );
  return attempt.yield(best.expression, { isWeak: functions.length > 1 });
}

function mayInheritUnseen({ base }: Callee, site: Site): boolean {
  const instance = base?.type.kind === 'metatype' ? base.type.instance : base?.type;
  if (instance?.kind === 'nominal') return hasUnseenSupertype(instance.declaration);
  const bounds = instance && knownBoundsOf(instance, site.environment);
  return !!bounds && (bounds.isPartial || (!!bounds.superclass && hasUnseenSupertype(bounds.superclass.declaration)));
}

function closureCalling(given: Callee, node: NameNode, site: Site, wanted: Type): Expression | undefined {
  const declaration = given.declaration!;
  if (isUnbound(given)) return unboundMethod(given, node, site, wanted);
  const { solution, requirements, owner } = openCallee(given, site);
  const opened = solution.open(functionTypeOf(signatureOfCallee(given))) as FunctionType;
  if (wanted.kind === 'function') {
    const [only] = wanted.parameters;
    const isSplat = wanted.parameters.length === 1 && opened.parameters.length !== 1 && only.type.kind === 'tuple';
    const supplied = isSplat && only.type.kind === 'tuple' ? only.type.elements : wanted.parameters;
    if (supplied.length !== opened.parameters.length) return undefined;
    opened.parameters.forEach(({ type }, index) => solution.bindFromValue(type, supplied[index].type));
    solution.propagate(requirements);
    solution.bindFromUse(opened.result, wanted.result);
    solution.propagate(requirements);
  }
  const type = solution.apply(opened) as FunctionType;
  if (!solution.isComplete || checkRequirements(requirements, solution.substitution, site.environment) === 'no')
    return undefined;
  let callee = owner ? withOwner(given, solution.apply(owner)) : given;
  const captures: Closure['captures'][number][] = [];
  const { base } = callee;
  if (base && base.kind !== 'metatype') {
    if (declaration.kind === 'function' && isMutating(declaration)) return undefined;
    // The base is evaluated now, not at each call.
    const value = base.kind === 'open' ? base.operand : base;
    const variable = site.variable('base', node, value.type);
    captures.push({ variable, value });
    callee = {
      ...callee,
      base: base.kind === 'open' ? { ...base, operand: local(variable, node) } : local(variable, node),
    };
  }
  const parameters = parametersFor(type, node, site);
  const values = parameters.map((parameter) => forwarded(parameter, node));
  const call = closed(useOf(callee, solution.substitution, values, type.result, node, site), site);
  return call && implicitClosure({ ...type, result: call.type }, parameters, call, captures);
}

/** `Type.method` is a function from the instance to the method. */
function unboundMethod(callee: Callee, node: NameNode, site: Site, wanted: Type): Expression | undefined {
  const instance = instanceTypeOf(callee);
  if (hasHole(instance)) return undefined;
  const self = site.variable('instance', node, instance, { role: 'parameter' });
  const base = existentialIn(instance) ? open(local(self, node), site) : local(self, node);
  const method = closureCalling({ ...callee, base }, node, site, wanted.kind === 'function' ? wanted.result : wanted);
  return method && implicitClosure(functionOf([instance], method.type), [self], method);
}

/** `+` is `{ $0 + $1 }`, and with one parameter `-` is `{ -$0 }`, or failing that the postfix form. */
export function inferOperatorReference(node: syntax.Identifier, site: Site, hint: Type): Inferred {
  const wanted = withoutOptionals(hint);
  if (wanted.kind === 'unknown') return new Attempt().invalid(node, [], {});
  const { start, end } = node;
  const [only] = wanted.kind === 'function' && wanted.parameters.length === 1 ? wanted.parameters : [];
  const names = only && only.type.kind !== 'tuple' ? ['operand'] : ['lhs', 'rhs'];
  const [first, second] = names.map((name) => identifierNode(name, node));
  const bodies: syntax.Expression[] = second
    ? [binaryNode(first, node.name.text, second, node)]
    : (['prefix', 'postfix'] as const).map((kind) => ({ kind, operator: node.name, operand: first, start, end }));
  const closureOf = (expression: syntax.Expression): syntax.Closure => ({
    kind: 'closure',
    attributes: [],
    captures: [],
    parameters: names.map((name) => ({ name: nameNode(name, node), start, end })),
    anonymousParameterCount: 0,
    body: { statements: [{ kind: 'expression', expression, start, end }], start, end },
    start,
    end,
  });
  return firstSound(bodies, (body) => infer(closureOf(body), site, hint))!;
}
