// Lookup by selector, with no Objective-C runtime. A class that exposes members conforms to the library's
// `_SelectorTable`, so the linker drops the tables of a program that never looks anything up.

import { isImported, methodsOf, selectorOf, type ObjCMethod } from '../../bridging';
import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Expression, Statement } from '../nodes';
import { ANY, BOOL, contentOf, optionalOf, STRING, type FunctionType, type Type } from '../types';
import { conformanceId, type Unit } from '../units';
import { callLibrary } from './calls';
import { makeClosure } from './closures';
import { Context, type ModuleContext } from './context';
import { lowerValue } from './expressions';
import { HELPER, syntheticParameters, syntheticVariable, use } from './functions';
import { lowerOwned } from './ownership';
import { lowerAssignment } from './places';
import { idOf } from './symbols';
import { TypeLowering, UnsupportedConstruct } from './types';

const ANY_OBJECT: Type = { kind: 'existential', protocols: [], isAnyObject: true };

function selectorText(declaration: checker.ValueDeclaration, isSetter = false): Expression {
  const selector = selectorOf(declaration, isSetter);
  if (!selector) throw new UnsupportedConstruct(`the selector of '${declaration.name}', which Objective-C cannot see,`);
  return build.string(selector);
}

export function lowerSelector(context: Context, node: typed.SelectorValue): Expression {
  const name = selectorText(node.declaration, node.isSetter);
  return callLibrary(context, 'NSSelectorFromString', [], context.type(node.type), name);
}

export function lowerDynamicMember(context: Context, { base, declaration, type }: typed.DynamicMember): Expression {
  const object = build.operation('retype', ANY_OBJECT, lowerValue(context, base));
  const result = context.type(type);
  const lookUp = declaration.kind === 'variable' ? '_dynamicProperty' : '_dynamicMethod';
  return callLibrary(context, lookUp, [contentOf(result)], result, object, selectorText(declaration));
}

/** A closure that uses the member on `self`, with dynamic dispatch. */
function boundMethod(context: Context, { declaration, role }: ObjCMethod, self: checker.Variable): Expression {
  const owner = checker.ownerOf(declaration)!;
  const substitution = new Map(
    checker.genericParametersInScope(owner).map((each) => [each, checker.parameterType(each)]),
  );
  const member = { base: use(self), span: self.nameSpan };
  const closure = (type: checker.Type, parameters: checker.Variable[], lowerBody: () => Statement[]): Expression =>
    makeClosure(context, context.type(type) as FunctionType, parameters, lowerBody);

  if (declaration.kind === 'variable') {
    const type = checker.typeOfVariable(declaration);
    const target: typed.Property = { kind: 'property', reference: { declaration, substitution }, type, ...member };
    if (role === 'getter')
      return closure(checker.functionOf([], type), [], () => [build.returning(lowerOwned(context, target))]);
    const value = syntheticVariable(declaration, 'newValue', type);
    return closure(checker.functionOf([type], checker.VOID), [value], () => [
      ...lowerAssignment(context, { kind: 'assign', target, value: use(value), type: checker.VOID, span: member.span }),
    ]);
  }
  const method = declaration as checker.Callable;
  const signature = checker.signatureOf(method);
  const parameters = syntheticParameters(method);
  const call: typed.Call = {
    kind: 'call',
    reference: { declaration: method, substitution },
    arguments: parameters.map(use),
    type: signature.result,
    ...member,
  };
  return closure(checker.functionTypeOf(signature), parameters, () => {
    const result = lowerOwned(context, call);
    return [checker.isVoid(signature.result) ? build.evaluate(result) : build.returning(result)];
  });
}

/** Instance methods and properties. Those of imported classes are Objective-C's to answer for. */
function exposedMethodsOf(nominal: checker.Nominal): ObjCMethod[] {
  if (!checker.hasReferenceSemantics(nominal) || isImported(nominal)) return [];
  return checker
    .allMembersOf(nominal)
    .filter(checker.isValueDeclaration)
    .filter(({ kind, isStatic }) => !isStatic && (kind === 'function' || kind === 'variable'))
    .flatMap(methodsOf);
}

/** The conformance and its one witness; nothing for a type that exposes no member. */
export function lowerSelectorTable(shared: ModuleContext, nominal: checker.Nominal): Unit[] {
  const methods = exposedMethodsOf(nominal);
  if (methods.length === 0) return [];
  const result = optionalOf(ANY);
  const types = new TypeLowering(checker.genericParametersInScope(nominal), checker.environmentOf(nominal), ['Self']);
  const context = new Context(shared, types, nominal.file, { resultType: result });
  const object = context.names.variable('object', ANY_OBJECT);
  const selector = context.names.variable('selector', STRING);
  const self = syntheticVariable(nominal, 'self', checker.selfTypeOf(nominal));
  const instance = context.names.variable('instance', context.type(checker.selfTypeOf(nominal)));
  context.alias(self, build.local(instance));
  const body = [
    build.declare(instance, build.operation('retype', instance.type, build.local(object))),
    ...methods.map((method) => {
      const erased = build.operation('erase', ANY, boundMethod(context, method, self));
      const isWanted = build.operation('===', BOOL, build.local(selector), build.string(method.selector));
      return build.branch(isWanted, [build.returning(build.operation('wrap', result, erased))]);
    }),
    build.returning(build.nil(result)),
  ];

  const protocol = checker.libraryType(context.program, '_SelectorTable');
  const [requirement] = checker.requirementsOf(protocol);
  const id = conformanceId(idOf(nominal), idOf(protocol));
  const witness = `${id}/${idOf(requirement)}`;
  const module = shared.module.name;
  const table = { conditions: [], associatedTypes: {}, witnesses: { [idOf(requirement)]: witness } };
  const signature = { typeParameters: types.parameters, parameters: [object, selector], result };
  return [
    { kind: 'conformance', id, module, name: nominal.name, type: idOf(nominal), protocol: idOf(protocol), ...table },
    { kind: 'function', id: witness, module, name: requirement.name, ...signature, body, ...HELPER },
  ];
}
