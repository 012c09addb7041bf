// A class's designated initializer has two halves: one allocates, and one, which subclasses call too, initializes.
// Every other initializer is one function that makes its value and returns it.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { local, operation } from '../build';
import type { Block, Expression, Statement } from '../nodes';
import { contentOf, hasLayout, optionalOf, type Type } from '../types';
import type { FunctionUnit } from '../units';
import { lowerArguments, lowerResultOf, makeCall, plain, withArguments } from './calls';
import type { Context, ModuleContext } from './context';
import {
  contextFor,
  FunctionBuilder,
  HELPER,
  lowerFunction,
  syntheticParameters,
  syntheticVariable,
  use,
} from './functions';

import { delegatesAcross, isClassMember, isDesignated, isLazyMemberwise, primitiveOf } from './representation';
import { lowerStatements } from './statements';
import { locationOf, storable, storedTypeOf } from './storage';
import { idOf, initializingId } from './symbols';

const ownerOf = (initializer: checker.Callable): checker.Nominal => checker.ownerOf(initializer)!;
const selfTypeOf = (initializer: checker.Callable): checker.Type =>
  checker.selfTypeOf(checker.typeContextOf(initializer)!);

export function canFail(initializer: checker.Callable): boolean {
  if (initializer.inherited) return canFail(initializer.inherited.declaration);
  return !!initializer.syntax && 'failability' in initializer.syntax && initializer.syntax.failability !== undefined;
}

/** The part of a binding's value that belongs to one of its variables. */
export function partFor(variable: checker.Variable, whole: Expression): Expression {
  const find = (pattern: checker.Binding['syntax']['pattern'], value: Expression): Expression | undefined => {
    if (pattern.kind !== 'tuplePattern')
      return pattern.start <= variable.nameSpan.start && variable.nameSpan.end <= pattern.end ? value : undefined;
    const { elements } = value.type as Type & { kind: 'tuple' };
    return pattern.elements
      .map((element, index) => find(element.pattern, build.tupleElement(value, index, elements[index])))
      .find(Boolean);
  };
  const { pattern } = variable.binding!.syntax;
  return pattern.kind === 'tuplePattern' ? build.copy(find(pattern, whole)!) : whole;
}

const fieldTypeOf = (context: Context, variable: checker.Variable): Type =>
  storedTypeOf(variable, context.type(checker.typeOfVariable(variable)));

/** What the stored properties start with, except those in `given`. `statements` gets what has to run beforehand. */
function initialValues(
  context: Context,
  nominal: checker.Nominal,
  statements: Statement[],
  given: readonly checker.Variable[] = [],
): Map<checker.Variable, Expression> {
  const values = new Map<checker.Variable, Expression>();
  const wholes = new Map<checker.Binding, Expression>();
  for (const variable of checker.storedPropertiesOf(nominal)) {
    if (given.includes(variable)) continue;
    const type = fieldTypeOf(context, variable);
    const binding = variable.binding!;
    const body = checker.storageKindOf(variable) === 'lazy' ? undefined : checker.initialValueOf(binding);
    if (body) {
      if (!wholes.has(binding))
        wholes.set(binding, context.hold(statements, lowerResultOf(context, body), variable.name));
      values.set(variable, storable(context, variable, type, partFor(variable, wholes.get(binding)!)));
    } else if (variable.isMutable && (type.kind === 'weak' || hasLayout(type, 'optional')))
      values.set(variable, build.nil(type));
  }
  return values;
}

function setInitialValues(context: Context, nominal: checker.Nominal): Statement[] {
  const statements: Statement[] = [];
  for (const [declaration, value] of initialValues(context, nominal, statements)) {
    statements.push(
      build.assign(locationOf(context, { declaration, substitution: new Map() }, context.initialized!.self), value),
    );
  }
  return statements;
}

export function lowerDelegation(context: Context, node: typed.Delegation): Statement[] {
  const { self, metatype } = context.initialized!;
  const { declaration } = node.reference;
  const signature = checker.signatureOf(declaration);
  const isOnObject = node.isSuper && isDesignated(declaration);
  const type = canFail(declaration) ? optionalOf(self.type) : self.type;
  const target = {
    types: () => context.types.argumentsOf(node.reference),
    metatype: !isOnObject && isClassMember(declaration) ? metatype : undefined,
  };
  const parts = [...(isOnObject ? [{ ...plain(self), isStable: true }] : []), ...lowerArguments(context, node)];
  const callee = isOnObject ? initializingId(declaration) : idOf(declaration);
  const use = { span: node.span, isSuper: node.isSuper && !isOnObject };
  let value = withArguments(context, parts, signature.thrown !== undefined, (operands) =>
    makeCall(context, callee, target, operands, type, use, signature.isAsync),
  );
  const statements: Statement[] = [];
  if (canFail(declaration)) {
    value = context.hold(statements, value, 'made', true);
    if (node.isForced) value = build.forceUnwrap(value);
    else {
      statements.push(build.branch(build.isNil(value), [build.returning(build.nil(context.exits.resultType))]));
      value = build.unwrap(value);
    }
  }
  return [...statements, isOnObject ? build.evaluate(value) : build.assign(self, value)];
}

/** The statements of an initializer that a class inherits. Any other that it is given has none. */
function implicitBody(
  context: Context,
  { inherited, nameSpan: span }: checker.Callable,
  parameters: readonly checker.Variable[],
): Block {
  if (!inherited) return [];
  return lowerDelegation(context, {
    kind: 'delegation',
    reference: inherited,
    isSuper: true,
    isForced: false,
    arguments: parameters.map(use),
    type: checker.VOID,
    span,
  });
}

function lowerMemberwise(
  builder: FunctionBuilder,
  initializer: checker.Callable,
  given: readonly checker.Variable[],
): FunctionUnit {
  const { context } = builder;
  const parameters = syntheticParameters(initializer).map((parameter, index) =>
    isLazyMemberwise(initializer, index)
      ? { ...parameter, knownType: checker.optionalOf(context.program, parameter.knownType!) }
      : parameter,
  );
  builder.addParameters(parameters);
  const body = (): Block => {
    const statements: Statement[] = [];
    const initial = initialValues(context, ownerOf(initializer), statements, given);
    const fields = checker.storedPropertiesOf(ownerOf(initializer)).map((variable) => {
      if (!given.includes(variable)) return initial.get(variable)!;
      const value = context.placeOf(parameters[given.indexOf(variable)]);
      return variable.ownership ? storable(context, variable, fieldTypeOf(context, variable), value) : value;
    });
    return [...statements, build.returning(operation('struct', context.exits.resultType, ...fields))];
  };
  return builder.finish(idOf(initializer), checker.signatureOf(initializer).result, body, HELPER);
}

function lowerBody(
  builder: FunctionBuilder,
  initializer: checker.Callable,
  id: string,
  setUp: (self: checker.Variable) => Statement[],
  details: Partial<FunctionUnit>,
): FunctionUnit {
  const { context } = builder;
  const body = checker.bodyOf(initializer);
  const { result, isAsync } = checker.signatureOf(initializer);
  const lower = (): FunctionUnit => {
    const opening = setUp(body?.self ?? syntheticVariable(initializer, 'self', selfTypeOf(initializer)));
    const parameters = body?.parameters ?? syntheticParameters(initializer);
    builder.addParameters(parameters);
    const finishedValue = (): Expression => {
      const { self } = context.initialized!;
      return canFail(initializer) ? operation('wrap', context.exits.resultType, self) : self;
    };
    context.exits = { ...context.exits, finishedValue };
    const statements = (): Block => [
      ...opening,
      ...(setsFields(initializer) ? setInitialValues(context, ownerOf(initializer)) : []),
      ...(body ? lowerStatements(context, body.statements) : implicitBody(context, initializer, parameters)),
      build.returning(finishedValue()),
    ];
    return builder.finish(id, result, statements, { isAsync: isAsync || undefined, ...details });
  };
  return body ? context.within(body, lower) : lower();
}

function setsFields(initializer: checker.Callable): boolean {
  const owner = ownerOf(initializer);
  if (owner.kind !== 'struct') return isDesignated(initializer);
  return (
    !primitiveOf(owner) &&
    checker.moduleOf(owner).isLibrary === checker.moduleOf(initializer).isLibrary &&
    !delegatesAcross(initializer)
  );
}

function lowerAllocatingHalf(shared: ModuleContext, initializer: checker.Callable): FunctionUnit {
  const context = contextFor(shared, initializer);
  const builder = new FunctionBuilder(context, initializer);
  const { result, isAsync } = checker.signatureOf(initializer);
  const metatype = builder.addMetatype();
  builder.addParameters(syntheticParameters(initializer));
  const target = { types: () => context.types.argumentsOf({ declaration: initializer, substitution: new Map() }) };
  const operands = [
    operation('allocate', contentOf(metatype.type), metatype),
    ...builder.parameters.slice(1).map(local),
  ];
  const body = (): Block => [
    build.returning(
      makeCall(
        context,
        initializingId(initializer),
        target,
        operands,
        context.exits.resultType,
        { span: initializer.nameSpan },
        isAsync,
      ),
    ),
  ];
  return builder.finish(idOf(initializer), result, body, {
    slot: shared.hierarchy.slotOf(initializer),
    isAsync: isAsync || undefined,
  });
}

export function lowerInitializer(shared: ModuleContext, initializer: checker.Callable): FunctionUnit[] {
  if (checker.isRequirement(initializer) || checker.attributeOf(initializer, '_intrinsic'))
    return [lowerFunction(shared, initializer)];
  const context = contextFor(shared, initializer);
  const builder = new FunctionBuilder(context, initializer);
  if (isDesignated(initializer)) {
    const receive = (self: checker.Variable): Statement[] => {
      builder.addSelf(self, false);
      context.initialized = { self: context.placeOf(self) };
      return [];
    };
    const details = { name: `initialize${ownerOf(initializer).name}`, isPublic: undefined, documentation: undefined };
    return [
      lowerAllocatingHalf(shared, initializer),
      lowerBody(builder, initializer, initializingId(initializer), receive, details),
    ];
  }
  if (initializer.memberwise) return [lowerMemberwise(builder, initializer, initializer.memberwise)];
  const make = (self: checker.Variable): Statement[] => {
    const variable = context.names.variable('self', context.type(selfTypeOf(initializer)), true);
    context.alias(self, local(variable));
    context.initialized = {
      self: local(variable),
      metatype: isClassMember(initializer) ? builder.addMetatype() : undefined,
    };
    return [build.declare(variable, setsFields(initializer) ? operation('blank', variable.type) : undefined)];
  };
  const details = { slot: shared.hierarchy.slotOf(initializer) };
  return [lowerBody(builder, initializer, idOf(initializer), make, details)];
}
