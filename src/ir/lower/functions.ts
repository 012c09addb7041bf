// What the units of functions, accessors, initializers and witnesses have in common.

import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Expression, Statement, Variable } from '../nodes';
import { BOOL, isVoid, metatypeOf, VOID, type Type } from '../types';
import type { FunctionUnit, Parameter } from '../units';
import { lowerResultOf } from './calls';
import { declareParameter } from './closures';
import { Context, sourcePoint, type ModuleContext } from './context';
import { changesInPlace, consumes, isClassMember, isLazyMemberwise, isPublic } from './representation';
import { lowerStatements } from './statements';
import { defaultArgumentId, idOf } from './symbols';
import { TypeLowering } from './types';

export function contextFor(shared: ModuleContext, declaration: checker.ValueDeclaration): Context {
  const scope = declaration.kind === 'variable' || declaration.kind === 'case' ? declaration.parent : declaration;
  const types = new TypeLowering(checker.genericParametersInScope(declaration), checker.environmentOf(scope));
  return new Context(shared, types, declaration.file, { resultType: VOID });
}

/** A variable for code that no source stands behind. */
export function syntheticVariable(
  near: checker.Declaration,
  name: string,
  type: checker.Type,
  isInout = false,
): checker.Variable {
  const { parent, file, nameSpan } = near;
  const role = name === 'self' ? 'self' : 'parameter';
  return {
    kind: 'variable',
    name,
    role,
    parent,
    file,
    nameSpan,
    attributes: [],
    modifiers: [],
    isMutable: isInout,
    isStatic: false,
    isInout,
    knownType: type,
  };
}

export function use(variable: checker.Variable): typed.Expression {
  const { nameSpan: span, knownType } = variable;
  const operand: typed.Local = { kind: 'local', variable, type: knownType ?? checker.typeOfVariable(variable), span };
  return variable.isInout && variable.role !== 'self' ? { kind: 'inout', operand, type: operand.type, span } : operand;
}

export function syntheticParameters(
  declaration: checker.ValueDeclaration,
  substitution: checker.Substitution = new Map(),
): checker.Variable[] {
  if (declaration.kind === 'variable') return [];
  return checker
    .signatureOf(declaration)
    .parameters.map(({ name, type, isInout }) =>
      syntheticVariable(declaration, name, checker.substitute(type, substitution), isInout),
    );
}

export function syntheticSelf(member: checker.ValueDeclaration, mutates: boolean): checker.Variable | undefined {
  const typeContext = checker.typeContextOf(member);
  if (!typeContext) return undefined;
  const type = checker.selfTypeOf(typeContext);
  return syntheticVariable(member, 'self', member.isStatic ? checker.metatypeOf(type) : type, mutates);
}

/** Collects the parameters of one unit, and then makes the unit. */
export class FunctionBuilder {
  readonly parameters: Parameter[] = [];
  readonly prologue: Statement[] = [];
  private receiver: FunctionUnit['receiver'];

  constructor(
    readonly context: Context,
    private readonly declaration: checker.ValueDeclaration,
  ) {}

  /** Declares the class that a static member or an initializer is used on. */
  addMetatype(): Expression {
    const declared = this.context.type(checker.selfTypeOf(checker.typeContextOf(this.declaration)!));
    const parameter = this.context.names.variable('Self', metatypeOf(declared));
    this.receiver = 'metatype';
    this.parameters.push(parameter);
    this.context.types.dynamicSelf = (superclass) => ({ kind: 'opened', variable: parameter.id, superclass });
    return build.local(parameter);
  }

  addSelf(self: checker.Variable | undefined, mutates: boolean, isInPlace = changesInPlace(this.declaration)): void {
    const { context, declaration } = this;
    if (!self) return;
    if (declaration.isStatic) {
      const instance = checker.selfTypeOf(checker.typeContextOf(declaration)!);
      return context.alias(
        self,
        isClassMember(declaration) ? this.addMetatype() : build.descriptor(context.type(instance)),
      );
    }
    this.receiver = mutates && !isInPlace ? 'cell' : 'value';
    let parameter: Variable;
    if (mutates && isInPlace) {
      parameter = context.inPlaceSelf = context.names.variable('self', context.type(checker.typeOfVariable(self)));
      context.alias(self, build.local(parameter));
    } else parameter = declareParameter(context, self, this.prologue, mutates ? 'cell' : 'borrowed');
    this.parameters.push(parameter);
  }

  /** From here on, `Self` in a class is the class of `self`. Signatures keep the declared class. */
  private bindDynamicSelf(): void {
    const { context } = this;
    if (this.receiver !== 'value' || !isClassMember(this.declaration)) return;
    let holder: Variable | undefined;
    context.types.dynamicSelf = (superclass) => {
      if (!holder) {
        holder = context.names.variable('Self', metatypeOf(superclass));
        this.prologue.push(
          build.declare(holder, build.operation('typeOf', holder.type, build.local(this.parameters[0]))),
        );
      }
      return { kind: 'opened', variable: holder.id, superclass };
    };
  }

  /** The parameters of the declaration's own signature, and then a setter's new value. */
  addParameters(variables: readonly checker.Variable[]): void {
    const { context, declaration } = this;
    const declared = declaration.kind === 'variable' ? [] : checker.signatureOf(declaration).parameters;
    for (const [index, variable] of variables.entries()) {
      const isOwned = index >= declared.length || consumes(declaration, index);
      const parameter = declareParameter(
        context,
        variable,
        this.prologue,
        variable.isInout ? 'cell' : isOwned ? 'owned' : 'borrowed',
      );
      this.parameters.push({
        ...parameter,
        label: declared[index]?.label,
        defaultValue: this.constantDefault(declared[index], index),
      });
    }
  }

  private constantDefault(parameter: checker.Parameter | undefined, index: number): Expression | undefined {
    if (!parameter?.hasDefault || isLazyMemberwise(this.declaration, index)) return undefined;
    if (this.declaration.kind === 'initializer' && this.declaration.inherited) return undefined;
    const value = lowerResultOf(this.context, checker.defaultArgumentOf(this.declaration as checker.Callable, index));
    const isConstant = (node: Expression): boolean =>
      ['constant', 'enumCase'].includes(node.kind) ||
      ['array', 'wrap'].some((operator) => node.kind === 'operation' && node.operator === operator)
        ? node.operands.every(isConstant)
        : false;
    return isConstant(value) ? value : undefined;
  }

  /** `lowerBody` is absent for a requirement. */
  finish(
    id: string,
    result: checker.Type,
    lowerBody: (() => Block) | undefined,
    details: Partial<FunctionUnit> = {},
  ): FunctionUnit {
    const { context, declaration } = this;
    const { dynamicSelf } = context.types;
    context.types.dynamicSelf = undefined;
    const resultType = context.type(result);
    context.types.dynamicSelf = dynamicSelf;
    this.bindDynamicSelf();
    const body = lowerBody && context.withExits({ ...context.exits, resultType }, lowerBody);
    const owner = checker.ownerOf(declaration);
    return {
      kind: 'function',
      id,
      module: context.shared.module.name,
      name: declaration.name,
      owner: owner && idOf(owner),
      receiver: this.receiver,
      typeParameters: context.types.parameters,
      parameters: this.parameters,
      result: resultType,
      body: body && [...this.prologue, ...body],
      isPublic: isPublic(declaration) || undefined,
      isTransparent: checker.attributeOf(declaration, '_transparent') ? true : undefined,
      documentation: declaration.documentation,
      at: sourcePoint(declaration.file, declaration.nameSpan),
      ...details,
    };
  }
}

function listedType(context: Context, text: string, callable: checker.Callable): Type {
  const type = checker.lookUpType(text, callable);
  if (!type) throw new Error(`the intrinsic lists ${text}, which is no type`);
  return context.type(type);
}

/** The body of a function or accessor that is marked `@_intrinsic`; undefined for any other. */
export function intrinsicBody(builder: FunctionBuilder, callable: checker.Callable): (() => Block) | undefined {
  const attribute =
    checker.attributeOf(callable, '_intrinsic') ??
    (callable.storage && checker.attributeOf(callable.storage, '_intrinsic'));
  if (!attribute) return undefined;
  const { context } = builder;
  const [quoted, ...listed] = attribute.argumentText!.split(',').map((part) => part.trim());
  return () => {
    const { resultType: type } = context.exits;
    const operands = builder.parameters.filter((parameter) => parameter.name !== 'Self').map(build.local);
    const types = listed.map((text) => listedType(context, text, callable));
    const call: Expression = {
      kind: 'intrinsic',
      name: quoted.slice(1, -1),
      types,
      type,
      operands,
      isAsync: checker.signatureOf(callable).isAsync || undefined,
    };
    return [isVoid(type) ? build.evaluate(call) : build.returning(call)];
  };
}

/** The `==` that the compiler supplies for an enum without payloads, whose values are strings. */
function isDerivedCaseEquality(callable: checker.Callable): boolean {
  const owner = checker.ownerOf(callable);
  if (callable.name !== '==' || !callable.file.isGenerated || owner?.kind !== 'enum') return false;
  return checker.casesOf(owner).every((each) => !each.syntax.payload);
}

export function lowerFunction(shared: ModuleContext, callable: checker.Callable): FunctionUnit {
  const context = contextFor(shared, callable);
  const builder = new FunctionBuilder(context, callable);
  const body = checker.bodyOf(callable);
  const { result, isAsync } = checker.signatureOf(callable);
  const mutates = callable.kind !== 'initializer' && checker.isMutating(callable);
  const details = { slot: shared.hierarchy.slotOf(callable), isAsync: isAsync || undefined };
  if (!body) {
    if (callable.kind !== 'initializer') builder.addSelf(syntheticSelf(callable, mutates), mutates);
    else if (isClassMember(callable)) builder.addMetatype();
    builder.addParameters(syntheticParameters(callable));
    const lowerBody = intrinsicBody(builder, callable);
    if (!lowerBody && !checker.isRequirement(callable)) throw new Error(`${checker.fullNameOf(callable)} has no body`);
    return builder.finish(idOf(callable), result, lowerBody, { ...details, isTransparent: lowerBody && true });
  }
  return context.within(body, () => {
    builder.addSelf(body.self, mutates);
    builder.addParameters(body.parameters);
    if (isDerivedCaseEquality(callable)) {
      const comparison = build.operation('===', BOOL, ...builder.parameters.map(build.local));
      return builder.finish(idOf(callable), result, () => [build.returning(comparison)], HELPER);
    }
    return builder.finish(idOf(callable), result, () => lowerStatements(context, body.statements), details);
  });
}

export function lowerDefaultArguments(shared: ModuleContext, callee: checker.ValueDeclaration): FunctionUnit[] {
  if (callee.kind === 'variable' || (callee.kind === 'initializer' && callee.inherited)) return [];
  return checker.signatureOf(callee).parameters.flatMap((parameter, index) => {
    if (!parameter.hasDefault || isLazyMemberwise(callee, index)) return [];
    const context = contextFor(shared, callee);
    const lowerBody = (): Block => [
      build.returning(lowerResultOf(context, checker.defaultArgumentOf(callee as checker.Callable, index))),
    ];
    const details = { name: `default_${parameter.name}`, owner: undefined, ...HELPER };
    return [
      new FunctionBuilder(context, callee).finish(defaultArgumentId(callee, index), parameter.type, lowerBody, details),
    ];
  });
}

/** The marks of a unit that only carries code from one place to another. */
export const HELPER = {
  isTransparent: true,
  isSynthesized: true,
  isPublic: undefined,
  documentation: undefined,
} as const;
