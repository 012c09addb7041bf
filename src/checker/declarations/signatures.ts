import type * as syntax from '../../syntax/tree';
import { inferredTypeOf } from '../bodies/queries';
import { companionTypeOf, wrappedValueTypeOf } from '../derive/wrapper-types';
import { wrapperStorageOf } from '../derive/wrappers';
import { hasUnseenAttribute } from '../lookup/partial';
import { resolveParameter, resolveThrown, resolveType } from '../lookup/resolve-type';
import type {
  Binding,
  Callable,
  Context,
  EnumCase,
  Parameter,
  Signature,
  Subscript,
  Variable,
} from '../model/declarations';
import { programOf, typeContextOf } from '../model/inspect';
import { query } from '../model/query';
import type { Type } from '../model/types';
import { optionalOf, UNKNOWN, VOID, wrappedTypeOf } from '../types/build';
import { hasHole } from '../types/structure';
import { mapSignature, substitute } from '../types/substitute';
import { isImplicitlyUnwrapped } from './declare';
import { selfTypeOf } from './generics';

function parameterOf(node: syntax.Parameter, context: Context): Parameter {
  const specifiers = node.type.kind === 'attributedType' ? node.type.specifiers : [];
  const { type, isInout, isVariadic, isAutoclosure, isEscaping } = resolveParameter(node, context);
  return {
    type,
    isInout,
    isVariadic,
    isAutoclosure,
    isEscaping,
    label: node.label,
    name: node.name.text,
    syntax: node,
    hasDefault: node.defaultValue !== undefined,
    isImplicitlyUnwrapped: isImplicitlyUnwrapped(node.type),
    isConsuming: specifiers.includes('consuming') || specifiers.includes('__owned'),
  };
}

export const signatureOf = query(
  (declaration: Callable | Subscript | EnumCase): Signature => {
    switch (declaration.kind) {
      case 'case': {
        const parameters = declaration.syntax.payload?.map((node) => parameterOf(node, declaration.parent)) ?? [];
        return { parameters, result: selfTypeOf(declaration.parent), isAsync: false };
      }
      case 'subscript': {
        const { parameters, result, accessors } = declaration.syntax;
        const effects = accessors.find(({ name }) => name.text === 'get')?.effects ?? { isAsync: false };
        return writtenSignature(declaration, { parameters, result, effects });
      }
      case 'accessor':
        return accessorSignature(declaration);
      case 'initializer':
        return initializerSignature(declaration);
      default:
        return writtenSignature(declaration, declaration.syntax as syntax.FunctionDeclaration);
    }
  },
  () => ({ parameters: [], result: UNKNOWN, isAsync: false }),
);

function writtenSignature(
  declaration: Callable | Subscript,
  { parameters, result, effects }: Pick<syntax.FunctionDeclaration, 'parameters' | 'result' | 'effects'>,
): Signature {
  return {
    parameters: parameters.map((node) => parameterOf(node, declaration)),
    result: result ? resolveType(result, declaration) : VOID,
    isResultImplicitlyUnwrapped: isImplicitlyUnwrapped(result),
    thrown: resolveThrown(effects, declaration),
    isRethrowing: effects.throws === 'rethrows',
    isAsync: effects.isAsync,
  };
}

function initializerSignature(initializer: Callable): Signature {
  const context = typeContextOf(initializer);
  const self = context ? selfTypeOf(context) : UNKNOWN;
  const { inherited, memberwise = [] } = initializer;
  if (inherited) {
    const signature = mapSignature(signatureOf(inherited.declaration), (type) =>
      substitute(type, inherited.substitution),
    );
    return { ...signature, result: isFailable(initializer) ? optionalOf(programOf(initializer), self) : self };
  }
  const node = initializer.syntax as syntax.FunctionDeclaration | undefined;
  if (!node) return { parameters: memberwise.map(memberwiseParameter), result: self, isAsync: false };
  return {
    ...writtenSignature(initializer, node),
    result: node.failability ? optionalOf(programOf(initializer), self) : self,
    isResultImplicitlyUnwrapped: node.failability === '!',
  };
}

export function isFailable(initializer: Callable): boolean {
  if (initializer.inherited) return isFailable(initializer.inherited.declaration);
  return !!initializer.syntax && 'failability' in initializer.syntax && initializer.syntax.failability !== undefined;
}

function memberwiseParameter(property: Variable): Parameter {
  const { name, isImplicitlyUnwrapped } = property;
  // A result builder or a wrapper changes what the parameter takes.
  if (hasUnseenAttribute(property)) return { label: name, name, type: UNKNOWN, hasDefault: true };
  const type = typeOfVariable(property);
  return { label: name, name, type, hasDefault: hasInitialValue(property), isImplicitlyUnwrapped, isEscaping: true };
}

/** A `var` of a type that is spelled with `?` or `!`, or of a tuple of such types, needs no value. */
export function startsAsNil(node: syntax.TypeNode | undefined): boolean {
  if (node?.kind !== 'tupleType') return node?.kind === 'optionalType';
  return node.elements.length > 0 && node.elements.every(({ type }) => startsAsNil(type));
}

/** It is written with a value, or starts as nil. */
export function hasInitialValue({ binding, isMutable, attributes }: Variable): boolean {
  if (attributes.some(({ name }) => name === 'NSManaged')) return true;
  return binding?.syntax.value !== undefined || (isMutable && startsAsNil(binding?.syntax.type));
}

function accessorSignature(accessor: Callable): Signature {
  const storage = accessor.storage!;
  const node = accessor.syntax as syntax.Accessor;
  const indices = storage.kind === 'subscript' ? signatureOf(storage).parameters : [];
  const type = storage.kind === 'subscript' ? signatureOf(storage).result : typeOfVariable(storage);
  if (accessor.name === 'get' || accessor.name === '_take') {
    const { effects } = node;
    return { parameters: indices, result: type, thrown: resolveThrown(effects, accessor), isAsync: effects.isAsync };
  }
  const value: Parameter = {
    name: node.parameter?.text ?? (accessor.name === 'didSet' ? 'oldValue' : 'newValue'),
    type,
    hasDefault: false,
    isEscaping: true,
    isImplicitlyUnwrapped: storage.kind === 'variable' && storage.isImplicitlyUnwrapped,
    isConsuming: accessor.name === 'set',
  };
  return { parameters: [...indices, value], result: VOID, isAsync: false };
}

/** The written type of a binding's whole pattern. It may have holes where there is a value. */
export const annotationOf = query(
  ({ syntax: node, variables: [first] }: Binding): Type | undefined => {
    if (first?.wrapped) return companionTypeOf(first, first.wrapped);
    return node.type && first && resolveType(node.type, first.parent, { allowsHoles: node.value !== undefined });
  },
  () => UNKNOWN,
);

export function typeOfVariable(variable: Variable): Type {
  return variable.knownType ?? declaredTypeOfVariable(variable);
}

const declaredTypeOfVariable = query((variable: Variable): Type => {
  const { binding } = variable;
  if (!binding) return UNKNOWN;
  const written = annotationOf(binding);
  const isWritten = written && !hasHole(written);
  if (!isWritten && wrapperStorageOf(variable)) return wrappedValueTypeOf(variable);
  const whole = isWritten ? written : inferredTypeOf(binding);
  const type = partBoundTo(variable, binding.syntax.pattern, whole) ?? UNKNOWN;
  const needsOptional = !isWritten && variable.ownership === 'weak' && !wrappedTypeOf(type);
  return needsOptional ? optionalOf(programOf(variable), type) : type;
});

function partBoundTo(variable: Variable, pattern: syntax.Pattern, type: Type): Type | undefined {
  if (pattern.kind === 'bindingPattern') return pattern.name.text === variable.name ? type : undefined;
  if (pattern.kind === 'typedPattern') return partBoundTo(variable, pattern.pattern, type);
  if (pattern.kind !== 'tuplePattern' || type.kind !== 'tuple') return undefined;
  return pattern.elements
    .map((element, index) => partBoundTo(variable, element.pattern, type.elements[index]?.type ?? UNKNOWN))
    .find((part) => part !== undefined);
}
