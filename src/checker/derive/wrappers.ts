// `@Wrapper var x = value` is a stored `_x = Wrapper(wrappedValue: value)`, with `x` and `$x` computed from it.

import { isAccessible } from '../declarations/access';
import type * as syntax from '../../syntax/tree';
import { extensionsOf } from '../declarations/extensions';
import { ancestryOf } from '../declarations/inheritance';
import { writtenMembersNamed, initializersOf } from '../declarations/member-table';
import { declaredMembersOf } from '../declarations/members';
import { signatureOf } from '../declarations/signatures';
import { isMutating, isSettable } from '../declarations/storage';
import { nominalsNamedBy } from '../lookup/nominal-names';
import type { AccessorKind, Binding, Callable, Nominal, Parameter, Variable } from '../model/declarations';
import { attributeOf, programOf } from '../model/inspect';
import { revisable } from '../modules';
import { query } from '../model/query';
import { SyntaxBuilder } from './synthetic-syntax';

export interface Wrapper {
  readonly attribute: syntax.Attribute;
  readonly type: syntax.TypeNode;
  readonly nominal: Nominal;
}

export type WrapperProperty = 'wrappedValue' | 'projectedValue';

/** The outermost first. */
export const wrappersOf = query((variable: Variable): readonly Wrapper[] =>
  variable.attributes.flatMap((attribute) => {
    const { type } = attribute;
    const nominal = type && variable.binding && nominalsNamedBy(type, variable.parent).nominals[0];
    return nominal && attributeOf(nominal, 'propertyWrapper') ? [{ attribute, type, nominal }] : [];
  }),
);

export function propertyOfWrapper(wrapper: Nominal, name: WrapperProperty): Variable | undefined {
  const members = ancestryOf(wrapper).flatMap((nominal) => writtenMembersNamed(nominal, name));
  return members.find((member): member is Variable => member.kind === 'variable' && !member.isStatic);
}

/** `_x`. */
export function wrapperStorageOf(variable: Variable): Variable | undefined {
  return variable.attributes.length > 0 ? storageOf(variable) : undefined;
}

const storageOf = query((variable: Variable): Variable | undefined => {
  if (wrappersOf(variable).length === 0) return undefined;
  const build = new SyntaxBuilder(variable.nameSpan);
  const name = `_${variable.name}`;
  const storage = companion(variable, name, build.binding(name, initialWrapperOf(variable), []));
  const kept = variable.modifiers.filter((modifier) => modifier.name === 'static');
  return Object.assign(storage, { modifiers: [...kept, build.modifier('private')] });
});

/** `$x`. */
export const wrapperProjectionOf = query((variable: Variable): Variable | undefined => {
  const [outermost] = wrappersOf(variable);
  if (!outermost || !propertyOfWrapper(outermost.nominal, 'projectedValue')) return undefined;
  const name = `$${variable.name}`;
  const accessors = accessorsThrough(variable, [outermost], 'projectedValue');
  return companion(variable, name, new SyntaxBuilder(variable.nameSpan).binding(name, undefined, accessors));
});

export function wrapperCompanionsOf(variable: Variable): Variable[] {
  const storage = wrapperStorageOf(variable);
  const projection = storage && wrapperProjectionOf(variable);
  return [storage, projection].filter((each) => each !== undefined);
}

export const wrapperCompanionsIn = revisable(programOf, (nominal: Nominal): readonly Variable[] =>
  [nominal, ...extensionsOf(nominal)]
    .flatMap(declaredMembersOf)
    .flatMap((member) => (member.kind === 'variable' ? wrapperCompanionsOf(member) : [])),
);

function companion(wrapped: Variable, name: string, bindingSyntax: syntax.Binding): Variable {
  const binding: Binding = { syntax: bindingSyntax, variables: [] };
  const { parent, file, nameSpan, role, isStatic, modifiers } = wrapped;
  const place = { parent, file, nameSpan, role, isStatic, modifiers, attributes: [] };
  const variable: Variable = { kind: 'variable', name, ...place, isMutable: true, isImplicit: true, binding, wrapped };
  binding.variables.push(variable);
  return variable;
}

export function wrapperAccessorOf(variable: Variable, kind: AccessorKind): Callable | undefined {
  return wrapperStorageOf(variable) && wrapperAccessorsOf(variable).find(({ name }) => name === kind);
}

const wrapperAccessorsOf = query((variable: Variable): Callable[] =>
  accessorsThrough(variable, wrappersOf(variable), 'wrappedValue').map((node) => {
    const { parent, file, nameSpan, isStatic } = variable;
    const place = { parent, file, nameSpan, isStatic, attributes: [], modifiers: node.modifiers };
    return { kind: 'accessor', name: node.name.text, ...place, syntax: node, storage: variable, isImplicit: true };
  }),
);

function accessorsThrough(variable: Variable, wrappers: readonly Wrapper[], name: WrapperProperty): syntax.Accessor[] {
  // From the inside out: what reading and writing the innermost value need of each wrapper around it.
  let canSet = true;
  let getMutates = false;
  let setMutates = true;
  for (const { nominal } of wrappers.toReversed()) {
    const property = propertyOfWrapper(nominal, name);
    if (!property) continue;
    const mutates = (isWritten: boolean): boolean =>
      isMutating(property, 'get') || (isWritten && isMutating(property, 'set'));
    canSet &&= !setMutates || (isSettable(property) && isAccessible(property, variable.parent, true));
    getMutates = mutates(getMutates);
    setMutates = mutates(setMutates);
  }
  const build = new SyntaxBuilder(variable.nameSpan);
  const place = build.path(`_${variable.name}`, ...wrappers.map(() => name));
  const isInValue = variable.parent.kind === 'struct' && !variable.isStatic;
  const getter = build.accessor('get', place, isInValue && getMutates ? ['mutating'] : []);
  return canSet ? [getter, build.accessor('set', place, isInValue && !setMutates ? ['nonmutating'] : [])] : [getter];
}

/** `Outer(wrappedValue: Inner(wrappedValue: value, …), …)`. */
export function wrapValue(variable: Variable, value: syntax.Expression): syntax.Expression {
  return wrappersOf(variable).reduceRight((inner, wrapper) => construct(wrapper, inner), value);
}

function construct({ attribute, type }: Wrapper, value?: syntax.Expression): syntax.Expression {
  const build = new SyntaxBuilder(attribute);
  const leading = value ? [build.argument('wrappedValue', value)] : [];
  return build.call({ kind: 'typeExpression', type, ...build.span }, [...leading, ...(attribute.arguments ?? [])]);
}

function initializerParametersOf({ nominal }: Wrapper): (readonly Parameter[])[] {
  return initializersOf(nominal).map((initializer) => signatureOf(initializer).parameters);
}

/** Whether the attribute's own arguments are enough to make the wrapper. */
export function isMadeWithoutValue(wrapper: Wrapper): boolean {
  const labels = (wrapper.attribute.arguments ?? []).map(({ label }) => label?.text);
  return initializerParametersOf(wrapper).some(
    (parameters) =>
      parameters.every(({ label, hasDefault }) => hasDefault || labels.includes(label)) &&
      labels.every((given) => parameters.some(({ label }) => label === given)),
  );
}

export function acceptsWrappedValue(variable: Variable): boolean {
  return wrappersOf(variable).every((wrapper) =>
    initializerParametersOf(wrapper).some(
      (parameters) =>
        parameters.find(({ label, hasDefault }) => label === 'wrappedValue' || !hasDefault)?.label === 'wrappedValue',
    ),
  );
}

function initialWrapperOf(variable: Variable): syntax.Expression | undefined {
  const { value, type } = variable.binding!.syntax;
  if (value) return wrapValue(variable, value);
  const [outermost] = wrappersOf(variable);
  if (isMadeWithoutValue(outermost)) return construct(outermost);
  if (type?.kind !== 'optionalType' || !acceptsWrappedValue(variable)) return undefined;
  return wrapValue(variable, { kind: 'nilLiteral', start: type.start, end: type.end });
}
