// A witness is a function with the signature of the requirement, which uses whatever meets that requirement.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Expression } from '../nodes';
import { hasLayout, isVoid, metatypeOf, parameterNamed, typeKey, VOID } from '../types';
import { conformanceId, type Condition, type ConformanceUnit, type FunctionUnit } from '../units';
import { accessKindsOf } from './accessors';
import { Context, type ModuleContext } from './context';
import { lowerValue } from './expressions';
import { FunctionBuilder, HELPER, syntheticParameters, syntheticVariable, use } from './functions';
import { canFail } from './initializers';
import { lowerOwned } from './ownership';
import { lowerAssignment } from './places';
import { getterEffectsOf, hasTake, isMarker, valueTypeOf } from './representation';
import { callAccessor, readsField, writesField, type StorageUse } from './storage';
import { lowerReceiver, lowerArguments, withArguments } from './calls';
import { accessorId, idOf, type AccessKind } from './symbols';
import { TypeLowering } from './types';

/** The requirement's parameters in terms of the conforming type. */
function substitutionFor({ protocol, nominal }: checker.Conformance): checker.Substitution {
  return new Map([[checker.genericParametersInScope(protocol)[0], checker.selfTypeOf(nominal)]]);
}

function environmentFor(conformance: checker.Conformance, requirement: checker.ValueDeclaration): checker.Environment {
  const substitution = substitutionFor(conformance);
  const own =
    requirement.kind === 'variable' || requirement.kind === 'case'
      ? []
      : checker.environmentOf(requirement).requirements;
  const adapted = own.map((each): checker.Requirement => {
    const subject = checker.substitute(each.subject, substitution);
    return each.kind === 'sameType'
      ? { ...each, subject, other: checker.substitute(each.other, substitution) }
      : { ...each, subject };
  });
  const isAbstract = ({ kind }: checker.Type): boolean => kind === 'parameter' || kind === 'member';
  const oriented = adapted.map((each) =>
    each.kind === 'sameType' && !isAbstract(each.subject)
      ? { ...each, subject: each.other, other: each.subject }
      : each,
  );
  return {
    requirements: [
      ...checker.environmentOf(conformance.context).requirements,
      ...oriented.filter(({ subject }) => isAbstract(subject)),
    ],
  };
}

/** A use of the witness with the given receiver and arguments. */
function useOf(
  witness: checker.Reference,
  base: typed.Expression,
  parameters: readonly checker.Variable[],
): typed.Expression {
  const { declaration, substitution } = witness;
  const result =
    declaration.kind === 'variable' ? checker.typeOfVariable(declaration) : checker.signatureOf(declaration).result;
  const shared = { type: checker.substitute(result, substitution), span: base.span, arguments: parameters.map(use) };
  const receiver = checker.typeContextOf(declaration) ? base : undefined;
  switch (declaration.kind) {
    case 'variable':
      return { kind: 'property', reference: { declaration, substitution }, base: receiver, ...shared };
    case 'subscript':
      return { kind: 'subscript', reference: { declaration, substitution }, base: receiver, ...shared };
    case 'case':
      if (checker.libraryNameOf(shared.type) === 'Optional') throw new Error('a case of Optional cannot be a witness');
      return { kind: 'enumValue', reference: { declaration, substitution }, ...shared };
    default:
      return { kind: 'call', reference: { declaration, substitution }, base: receiver, ...shared };
  }
}

/** Moves the value out where the witness can, and otherwise reads it. */
function take(context: Context, node: StorageUse): Expression {
  const storage = node.reference.declaration;
  const isField = node.kind === 'property' && readsField(context, node) && writesField(context, node);
  if (isField) return lowerValue(context, node);
  if (!hasTake(storage)) return lowerOwned(context, node);
  const { target, receiver } = lowerReceiver(context, node, checker.isMutating(storage, 'set'));
  const parts = [...receiver, ...(node.kind === 'subscript' ? lowerArguments(context, node) : [])];
  return withArguments(context, parts, false, (operands) => callAccessor(context, node, target, 'take', operands));
}

function resultOf(context: Context, value: Expression, needsWrap: boolean): Block {
  const { resultType } = context.exits;
  if (isVoid(resultType)) return [build.evaluate(value)];
  if (needsWrap) return [build.returning(build.operation('wrap', resultType, value))];
  const isForced =
    hasLayout(value.type, 'optional') &&
    typeKey((value.type as { arguments: readonly Expression['type'][] }).arguments[0]) === typeKey(resultType);
  return [build.returning(isForced ? build.forceUnwrap(value) : value)];
}

function lowerWitness(
  shared: ModuleContext,
  conformance: checker.Conformance,
  requirement: checker.ValueDeclaration,
  witness: checker.Reference,
  kind?: AccessKind,
): FunctionUnit {
  const { nominal, protocol } = conformance;
  const generics = [
    ...checker.genericParametersInScope(nominal),
    ...checker.genericParametersInScope(requirement).slice(1),
  ];
  const types = new TypeLowering(generics, environmentFor(conformance, requirement), ['Self']);
  const context = new Context(shared, types, conformance.context.file, { resultType: VOID });
  const builder = new FunctionBuilder(context, requirement);
  const substitution = substitutionFor(conformance);
  const storage = requirement.kind === 'variable' || requirement.kind === 'subscript' ? requirement : undefined;
  const callable = requirement as checker.Callable;
  const selfType = checker.selfTypeOf(nominal);

  let self: checker.Variable;
  if (requirement.isStatic || requirement.kind === 'initializer') {
    self = syntheticVariable(nominal, 'self', checker.metatypeOf(selfType));
    const declared = context.type(selfType);
    const dynamic = build.operation('retype', metatypeOf(declared), build.descriptor(parameterNamed('Self')));
    context.alias(self, checker.hasReferenceSemantics(nominal) ? dynamic : build.descriptor(declared));
  } else {
    const mutates = storage
      ? checker.isMutating(storage, kind === 'get' ? 'get' : 'set')
      : checker.isMutating(callable);
    self = syntheticVariable(nominal, 'self', selfType, mutates);
    builder.addSelf(self, mutates, false);
  }
  const parameters = syntheticParameters(requirement, substitution);
  const result = checker.substitute(
    storage ? valueTypeOf(storage) : checker.signatureOf(callable).result,
    substitution,
  );
  const newValue = kind === 'set' ? syntheticVariable(nominal, 'newValue', result) : undefined;
  builder.addParameters(newValue ? [...parameters, newValue] : parameters);

  const target = useOf(witness, use(self), parameters);
  const needsWrap =
    requirement.kind === 'initializer' && canFail(callable) && !canFail(witness.declaration as checker.Callable);
  const lowerBody = (): Block => {
    if (newValue)
      return lowerAssignment(context, {
        kind: 'assign',
        target,
        value: use(newValue),
        type: checker.VOID,
        span: target.span,
      });
    return resultOf(
      context,
      kind === 'take' ? take(context, target as StorageUse) : lowerOwned(context, target),
      needsWrap,
    );
  };
  const isAsync = storage ? kind === 'get' && getterEffectsOf(storage).isAsync : checker.signatureOf(callable).isAsync;
  const id = `${conformanceId(idOf(nominal), idOf(protocol))}/${kind ? accessorId(storage!, kind) : idOf(requirement)}`;
  return builder.finish(id, newValue ? checker.VOID : result, lowerBody, {
    ...HELPER,
    owner: undefined,
    receiver: undefined,
    accessor: kind && { kind, storage: id },
    isAsync: isAsync || undefined,
    at: undefined,
  });
}

function lowerConditions(types: TypeLowering, conformance: checker.Conformance): Condition[] {
  return checker.conditionsOf(conformance).flatMap((requirement): Condition[] => {
    const subject = types.lower(requirement.subject);
    if (requirement.kind === 'conformance') {
      return isMarker(requirement.protocol)
        ? []
        : [{ kind: 'conformance', subject, protocol: idOf(requirement.protocol) }];
    }
    if (requirement.kind === 'sameType') return [{ kind: 'sameType', subject, other: types.lower(requirement.other) }];
    return requirement.kind === 'superclass'
      ? [{ kind: 'superclass', subject, other: types.lower(requirement.superclass) }]
      : [];
  });
}

/** The table, and a function that lowers each of its witnesses. */
export function lowerConformance(
  shared: ModuleContext,
  conformance: checker.Conformance,
): { unit: ConformanceUnit; witnesses: (() => FunctionUnit)[] } {
  const { nominal, protocol } = conformance;
  const id = conformanceId(idOf(nominal), idOf(protocol));
  // Without the conformance's own conditions, which would reduce `Element == Int` to `Int == Int`.
  const types = new TypeLowering(checker.genericParametersInScope(nominal), checker.environmentOf(nominal));
  const associatedTypes = Object.fromEntries(
    checker.associatedTypesOf(protocol).flatMap((associated) => {
      const type = associated.parent === protocol && checker.typeWitnessOf(conformance, associated);
      return type ? [[associated.name, types.lower(type)]] : [];
    }),
  );
  const table: Record<string, string> = {};
  const witnesses: (() => FunctionUnit)[] = [];
  for (const requirement of checker.requirementsOf(protocol)) {
    const witness = checker.witnessOf(conformance, requirement);
    if (!witness) continue;
    const storage = requirement.kind === 'variable' || requirement.kind === 'subscript' ? requirement : undefined;
    for (const kind of storage ? accessKindsOf(storage) : [undefined]) {
      const key = kind ? accessorId(storage!, kind) : idOf(requirement);
      table[key] = `${id}/${key}`;
      witnesses.push(() => lowerWitness(shared, conformance, requirement, witness, kind));
    }
  }
  const names = { id, module: shared.module.name, name: nominal.name, type: idOf(nominal), protocol: idOf(protocol) };
  return {
    unit: {
      kind: 'conformance',
      ...names,
      conditions: lowerConditions(types, conformance),
      associatedTypes,
      witnesses: table,
    },
    witnesses,
  };
}
