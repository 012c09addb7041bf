import { genericParametersInScope } from '../declarations/generics';
import type { GenericParameter, Nominal, Program, Signature } from '../model/declarations';
import { query } from '../model/query';
import type {
  ExistentialType,
  FunctionType,
  Hole,
  Metatype,
  NominalType,
  ParameterType,
  Substitution,
  TupleType,
  Type,
  UnknownType,
} from '../model/types';
import { libraryType } from '../modules';

export const VOID: TupleType = { kind: 'tuple', elements: [] };
export const UNKNOWN: UnknownType = { kind: 'unknown' };
export const HOLE: Hole = { kind: 'hole' };
export const ANY: ExistentialType = { kind: 'existential', protocols: [], isAnyObject: false, constraints: [] };
export const ANY_OBJECT: ExistentialType = { ...ANY, isAnyObject: true };
export const NO_SUBSTITUTION: Substitution = new Map();

const plainType = query((declaration: Nominal): NominalType => ({ kind: 'nominal', declaration, arguments: [] }));

export function nominalType(declaration: Nominal, typeArguments: readonly Type[] = []): NominalType {
  return typeArguments.length === 0
    ? plainType(declaration)
    : { kind: 'nominal', declaration, arguments: typeArguments };
}

export const parameterType = query((parameter: GenericParameter): ParameterType => ({ kind: 'parameter', parameter }));

export function metatypeOf(instance: Type): Metatype {
  return { kind: 'metatype', instance };
}

export function tupleOf(types: readonly Type[]): TupleType {
  return { kind: 'tuple', elements: types.map((type) => ({ type })) };
}

export function existentialOf(protocols: readonly Nominal[]): ExistentialType {
  return { kind: 'existential', protocols, isAnyObject: false, constraints: ANY.constraints };
}

export function libraryNominal(program: Program, name: string, ...typeArguments: Type[]): NominalType {
  return nominalType(libraryType(program, name), typeArguments);
}

export function optionalOf(program: Program, wrapped: Type): NominalType {
  return libraryNominal(program, 'Optional', wrapped);
}

export function anyError(program: Program): ExistentialType {
  return existentialOf([libraryType(program, 'Error')]);
}

export function functionOf(parameters: readonly Type[], result: Type): FunctionType {
  return { kind: 'function', parameters: parameters.map((type) => ({ type })), result, isAsync: false };
}

export function functionTypeOf({ parameters, result, thrown, isAsync }: Signature): FunctionType {
  return {
    kind: 'function',
    parameters: parameters.map(({ type, isInout, isVariadic, isAutoclosure, isEscaping }) => {
      return { type, isInout, isVariadic, isAutoclosure, isEscaping };
    }),
    result,
    thrown,
    isAsync,
  };
}

/** The name of a top-level type of the library, whatever its generic arguments. */
export function libraryNameOf(type: Type): string | undefined {
  if (type.kind !== 'nominal') return undefined;
  const { file, parent, name } = type.declaration;
  return file.module.isLibrary && parent.kind === 'file' ? name : undefined;
}

export function wrappedTypeOf(type: Type): Type | undefined {
  return type.kind === 'nominal' && type.declaration.name === 'Optional' && libraryNameOf(type)
    ? type.arguments[0]
    : undefined;
}

/** The type inside all its optionals. */
export function withoutOptionals(type: Type): Type {
  const wrapped = wrappedTypeOf(type);
  return wrapped ? withoutOptionals(wrapped) : type;
}

export function isVoid(type: Type): boolean {
  return type.kind === 'tuple' && type.elements.length === 0;
}

export function isNever(type: Type): boolean {
  return libraryNameOf(type) === 'Never';
}

export function substitutionOf(type: NominalType): Substitution {
  if (type.arguments.length === 0) return NO_SUBSTITUTION;
  const parameters = genericParametersInScope(type.declaration);
  const substitution = new Map<GenericParameter, Type>();
  parameters.forEach((parameter, index) => substitution.set(parameter, type.arguments[index] ?? UNKNOWN));
  return substitution;
}
