import { makeParameter } from '../declarations/generics';
import { refines } from '../declarations/inheritance';
import { requirementsOfBound } from '../declarations/requirements';
import { associatedTypeNamed } from '../conformance/protocols';
import type { GenericParameter } from '../model/declarations';
import type { ExistentialType, Type } from '../model/types';
import type { Expression } from '../typed';
import { ANY, metatypeOf, parameterType } from '../types/build';
import { describeType } from '../types/describe';
import { boundsOf } from '../types/reduce';
import { containsType, isAbstract, mapParts } from '../types/structure';
import { memberOf } from '../types/substitute';
import { convert } from './coerce';
import type { Site } from './site';

const existentials = new WeakMap<GenericParameter, ExistentialType>();

/** The existential that a value, or the type in a metatype value, has. */
export function existentialIn(type: Type): ExistentialType | undefined {
  const instance = type.kind === 'metatype' ? type.instance : type;
  return instance.kind === 'existential' ? instance : undefined;
}

/** Gives the run-time type inside `operand` a name. */
export function open(operand: Expression, site: Site): Expression {
  const existential = existentialIn(operand.type)!;
  const parameter: GenericParameter = makeParameter(describeType(existential), operand.span, site.scope, 'opened', {
    intrinsicRequirements: () => requirementsOfBound(parameterType(parameter), existential),
  });
  existentials.set(parameter, existential);
  const opened = parameterType(parameter);
  const type = operand.type.kind === 'metatype' ? metatypeOf(opened) : opened;
  return { kind: 'open', operand, existential, type, span: operand.span };
}

function isOpened(type: Type): boolean {
  let root = type;
  while (root.kind === 'member') root = root.base;
  // `some P` is another type for each argument, so it is as unnameable as they are.
  if (root.kind === 'opaque') return root.arguments.some((argument) => containsType(argument, isOpened));
  return root.kind === 'parameter' && root.parameter.role === 'opened';
}

/** The nearest type that does not mention an opened one. */
export function closedType(type: Type, site: Site): Type {
  if (!isAbstract(type) || !isOpened(type)) return mapParts(type, (part) => closedType(part, site));
  if (type.kind === 'parameter') return existentials.get(type.parameter)!;
  const { protocols: all, superclass, isClass } = boundsOf(type, site.environment);
  const protocols = all.filter((protocol) => !all.some((other) => other !== protocol && refines(other, protocol)));
  if (superclass && protocols.length === 0) return superclass;
  const constraints = (protocols[0]?.syntax.genericParameters ?? []).flatMap(({ name }) => {
    const associated = associatedTypeNamed(all, name.text);
    const primary = associated && site.reduce(memberOf(type, associated));
    return primary && !containsType(primary, isOpened) ? [{ associated, type: primary }] : [];
  });
  return { ...ANY, protocols, superclass, isAnyObject: isClass && protocols.length === 0, constraints };
}

/** An opened type must not outlive the call that opened it. Absent where the value cannot be erased. */
export function closed(expression: Expression, site: Site): Expression | undefined {
  return containsType(expression.type, isOpened)
    ? convert(expression, closedType(expression.type, site), site)
    : expression;
}
