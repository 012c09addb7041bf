// The body behind `some P` is checked with a hole in its place; what fills the hole is the underlying type.

import { genericParametersInScope } from '../declarations/generics';
import { declaredMembersOf } from '../declarations/members';
import { accessorOf } from '../declarations/storage';
import { checkRequirements } from '../conformance/conforms';
import { operation } from '../inference/synthesis';
import type { Site } from '../inference/site';
import { isTypeContext } from '../lookup/type-names';
import { isPartlyKnown } from '../lookup/partial';
import type { Context, Declaration, GenericParameter, ValueDeclaration } from '../model/declarations';
import type { OpaqueType, Type } from '../model/types';
import { declarationsOfFile } from '../modules';
import { reportError } from '../findings';
import type { Statement } from '../typed';
import { walk } from '../typed/walk';
import { HOLE, UNKNOWN } from '../types/build';
import { describeType } from '../types/describe';
import { containsType, mapParts, zipParts } from '../types/structure';
import { substitute } from '../types/substitute';
import { bodyOf, initialValueOf } from './queries';

const underlyingTypes = new WeakMap<GenericParameter, Type>();

function declares(owner: ValueDeclaration, { nameSpan, parent }: GenericParameter): boolean {
  if (owner.kind !== 'variable') return parent === owner;
  const annotation = owner.binding?.syntax.type;
  return (
    parent === owner.parent && !!annotation && annotation.start <= nameSpan.start && nameSpan.end <= annotation.end
  );
}

/** The `some P`s that `owner` itself spells in `type`. */
export function declaredOpaqueTypes(type: Type, owner: ValueDeclaration): GenericParameter[] {
  const parameters: GenericParameter[] = [];
  containsType(
    type,
    (part) => part.kind === 'opaque' && declares(owner, part.parameter) && !parameters.push(part.parameter),
  );
  return parameters;
}

export function revealed(type: Type, opaque: readonly GenericParameter[]): Type {
  if (opaque.length === 0) return type;
  return type.kind === 'opaque' && opaque.includes(type.parameter)
    ? HOLE
    : mapParts(type, (part) => revealed(part, opaque));
}

export function recordUnderlyingTypes(
  declared: Type,
  actual: Type,
  opaque: readonly GenericParameter[],
  site: Site,
): void {
  if (declared.kind !== 'opaque' || !opaque.includes(declared.parameter)) {
    for (const [part, other] of zipParts(declared, actual) ?? []) recordUnderlyingTypes(part, other, opaque, site);
    return;
  }
  const { parameter } = declared;
  underlyingTypes.set(parameter, actual);
  if (checkRequirements(parameter.intrinsicRequirements!(), new Map([[parameter, actual]]), site.environment) !== 'no')
    return;
  const isUncertain = isPartlyKnown(actual, site.scope, site.environment);
  reportError(
    site.file,
    parameter.nameSpan,
    'type-mismatch',
    `'${describeType(actual)}' cannot stand for '${parameter.name}'`,
    { isUncertain },
  );
}

/** Gives each returned value the declared type. */
export function concealed(statements: readonly Statement[], declared: Type): readonly Statement[] {
  walk(statements, {
    expression: () => false,
    statement(statement) {
      if (statement.kind === 'return' && statement.value)
        Object.assign(statement, { value: operation('upcast', statement.value, declared) });
    },
  });
  return statements;
}

function declarationsIn(context: Context): readonly (Declaration | Context)[] {
  if (context.kind === 'scope') return [...context.names.values()].flat();
  if (context.kind === 'file') return declarationsOfFile(context);
  return isTypeContext(context) ? declaredMembersOf(context) : [context];
}

export function underlyingTypeOf({ parameter, arguments: given }: OpaqueType): Type {
  for (const owner of underlyingTypes.has(parameter) ? [] : declarationsIn(parameter.parent)) {
    if (!('isStatic' in owner) || owner.kind === 'case' || !declares(owner, parameter)) continue;
    const callable = owner.kind === 'variable' || owner.kind === 'subscript' ? accessorOf(owner, 'get') : owner;
    if (callable) bodyOf(callable);
    else if (owner.kind === 'variable') initialValueOf(owner.binding!);
  }
  const substitution = new Map(genericParametersInScope(parameter.parent).map((outer, index) => [outer, given[index]]));
  return substitute(underlyingTypes.get(parameter) ?? UNKNOWN, substitution);
}
