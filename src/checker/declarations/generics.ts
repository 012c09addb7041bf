import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { childTypeNodes } from '../lookup/type-nodes';
import type { Context, Declaration, Extension, GenericParameter, Nominal } from '../model/declarations';
import { fileOf, hasModifier } from '../model/inspect';
import { query } from '../model/query';
import type { Requirement, Type } from '../model/types';
import { nominalType, parameterType } from '../types/build';
import { extendedNominalOf } from './extensions';

export { environmentOf } from './requirements';

export function makeParameter(
  name: string,
  nameSpan: Span,
  parent: Context,
  role: GenericParameter['role'],
  details?: Pick<GenericParameter, 'bound' | 'intrinsicRequirements'>,
): GenericParameter {
  const file = fileOf(parent);
  return { kind: 'genericParameter', name, nameSpan, parent, file, attributes: [], modifiers: [], role, ...details };
}

export const protocolSelfOf = query((protocol: Nominal) =>
  makeParameter('Self', protocol.nameSpan, protocol, 'protocolSelf'),
);

export const dynamicSelfOf = query((nominal: Nominal): GenericParameter => {
  const intrinsicRequirements = (): Requirement[] => [
    { kind: 'superclass', subject: parameterType(parameter), superclass: declaredTypeOf(nominal) },
  ];
  const parameter = makeParameter('Self', nominal.nameSpan, nominal, 'dynamicSelf', { intrinsicRequirements });
  return parameter;
});

/** The nodes `some P` in a type. */
function opaqueNodesIn(node: syntax.TypeNode): syntax.PrefixedType[] {
  if (node.kind === 'namedType' && !node.base && !node.genericArguments) return [];
  const inner = childTypeNodes(node).flatMap(opaqueNodesIn);
  return node.kind === 'prefixedType' && node.prefix === 'some' ? [node, ...inner] : inner;
}

export const ownGenericParameters = query((owner: Declaration | Context): readonly GenericParameter[] => {
  if (owner.kind === 'protocol') return [protocolSelfOf(owner)];
  if (owner.kind === 'initializer' && owner.inherited) return ownGenericParameters(owner.inherited.declaration);
  if (owner.kind === 'case' || owner.kind === 'associatedtype' || !('syntax' in owner)) return [];
  const node = owner.syntax;
  if (!node || !('genericParameters' in node)) return [];
  const declared = node.genericParameters.map(({ name, bound }) =>
    makeParameter(name.text, name, owner, 'declared', { bound }),
  );
  const opaque = 'parameters' in node ? node.parameters.flatMap((parameter) => opaqueNodesIn(parameter.type)) : [];
  return [
    ...declared,
    ...opaque.map((some) =>
      makeParameter(owner.file.source.textOf(some), some, owner, 'declared', { bound: some.base }),
    ),
  ];
});

export function genericParameterNamed(owner: Declaration | Context, name: string): GenericParameter | undefined {
  const own = ownGenericParameters(owner);
  return own.length === 0 ? undefined : own.find((parameter) => parameter.name === name);
}

/** The context whose generic parameters `entity` inherits. */
export function genericParentOf(entity: Declaration | Context): Context | undefined {
  if (entity.kind === 'extension') return extendedNominalOf(entity);
  return entity.kind === 'protocol' ? undefined : entity.parent;
}

export const genericParametersInScope = query((entity: Declaration | Context): readonly GenericParameter[] => {
  const parent = genericParentOf(entity);
  const outer = parent ? genericParametersInScope(parent) : [];
  const own = ownGenericParameters(entity);
  return own.length === 0 ? outer : [...outer, ...own];
});

/** A struct, enum or class applied to its own generic parameters. */
export const declaredTypeOf = query((nominal: Nominal) =>
  nominalType(nominal, genericParametersInScope(nominal).map(parameterType)),
);

/** The type of `self` in an instance member. */
export function selfTypeOf(context: Nominal | Extension): Type {
  const nominal = context.kind === 'extension' ? extendedNominalOf(context) : context;
  if (!nominal) return { kind: 'unknown', name: context.name };
  return nominal.kind === 'protocol' ? parameterType(protocolSelfOf(nominal)) : declaredTypeOf(nominal);
}

/** What the name `Self` stands for: in a class that may have subclasses, the run-time class. */
export function writtenSelfOf(context: Nominal | Extension): Type {
  const type = selfTypeOf(context);
  if (type.kind !== 'nominal' || type.declaration.kind !== 'class' || hasModifier(type.declaration, 'final'))
    return type;
  return parameterType(dynamicSelfOf(type.declaration));
}
