import { asAncestor } from '../declarations/inheritance';
import { typeOfVariable } from '../declarations/signatures';
import { resolveType } from '../lookup/resolve-type';
import type { GenericParameter, Variable } from '../model/declarations';
import { ownerOf } from '../model/inspect';
import type { Type } from '../model/types';
import { HOLE, substitutionOf, UNKNOWN } from '../types/build';
import { zipParts } from '../types/structure';
import { substitute } from '../types/substitute';
import { genericParametersInScope } from '../declarations/generics';
import { propertyOfWrapper, type WrapperProperty, wrappersOf, wrapperStorageOf } from './wrappers';

/** The type of `_x` or `$x`. That of `_x` has holes where only its initial value can tell. */
export function companionTypeOf(companion: Variable, wrapped: Variable): Type {
  const storage = wrapperStorageOf(wrapped)!;
  if (companion !== storage) return typeOfProperty(typeOfVariable(storage), 'projectedValue');
  const annotation = wrapped.binding!.syntax.type;
  const resolve = (node: NonNullable<typeof annotation>): Type =>
    resolveType(node, wrapped.parent, { allowsHoles: true });
  return wrappersOf(wrapped).reduceRight(
    (inner, { type }) => wrapperAround(inner, resolve(type)),
    annotation ? resolve(annotation) : HOLE,
  );
}

/** The type of a wrapped property that is written without one. */
export function wrappedValueTypeOf(wrapped: Variable): Type {
  const storageType = typeOfVariable(wrapperStorageOf(wrapped)!);
  return wrappersOf(wrapped).reduce((outer) => typeOfProperty(outer, 'wrappedValue'), storageType);
}

function typeOfProperty(wrapper: Type, name: WrapperProperty): Type {
  if (wrapper.kind !== 'nominal') return UNKNOWN;
  const property = propertyOfWrapper(wrapper.declaration, name);
  const owner = property && asAncestor(wrapper, ownerOf(property)!);
  return owner ? substitute(typeOfVariable(property), substitutionOf(owner)) : UNKNOWN;
}

/** Fills those of the wrapper's holes that follow from the type of its `wrappedValue`. */
function wrapperAround(value: Type, wrapper: Type): Type {
  if (wrapper.kind !== 'nominal') return wrapper;
  const property = propertyOfWrapper(wrapper.declaration, 'wrappedValue');
  const found = new Map<GenericParameter, Type>();
  const match = (declared: Type, actual: Type): void => {
    if (declared.kind === 'parameter') found.set(declared.parameter, actual);
    else for (const pair of zipParts(declared, actual) ?? []) match(...pair);
  };
  if (property) match(typeOfVariable(property), value);
  const parameters = genericParametersInScope(wrapper.declaration);
  const fill = (given: Type, index: number): Type =>
    given.kind === 'hole' ? (found.get(parameters[index]) ?? (value.kind === 'unknown' ? value : given)) : given;
  return { ...wrapper, arguments: wrapper.arguments.map(fill) };
}
