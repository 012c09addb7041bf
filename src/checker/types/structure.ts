import { query } from '../model/query';
import type { MemberType, NominalType, OpaqueType, ParameterType, Type } from '../model/types';

/** A type that stands for another at run time, and is known only by its requirements. */
export type AbstractType = ParameterType | MemberType | OpaqueType;

export function isAbstract(type: Type): type is AbstractType {
  return type.kind === 'parameter' || type.kind === 'member' || type.kind === 'opaque';
}

let identities = 0;
const identityOf = query<object, number>(() => ++identities);

/** Equal for two types exactly when they are the same. Associated types of one name are one. */
export function typeKey(type: Type): string {
  switch (type.kind) {
    case 'nominal':
      return identityOf(type.declaration) + keyOfArguments(type.arguments);
    case 'tuple':
      return `(${type.elements.map(({ label, type }) => `${label ?? ''}:${typeKey(type)}`).join()})`;
    case 'function': {
      const parameters = type.parameters.map(
        ({ type, isInout, isVariadic }) => `${isInout ? '&' : ''}${typeKey(type)}${isVariadic ? '*' : ''}`,
      );
      const effects = `${type.isAsync ? 'a' : ''}${type.thrown ? `!${typeKey(type.thrown)}` : ''}`;
      return `{${parameters.join()}|${effects}|${typeKey(type.result)}}`;
    }
    case 'metatype':
      return `${typeKey(type.instance)}^`;
    case 'existential': {
      const parts = type.protocols.map((protocol) => `${identityOf(protocol)}`).sort();
      if (type.superclass) parts.push(typeKey(type.superclass));
      if (type.isAnyObject) parts.push('o');
      for (const constraint of type.constraints)
        parts.push(`${constraint.associated.name}=${typeKey(constraint.type)}`);
      return `[${parts.join('&')}]`;
    }
    case 'parameter':
      return `${identityOf(type.parameter)}`;
    case 'member':
      return `${typeKey(type.base)}.${type.associated.name}`;
    case 'opaque':
      return identityOf(type.parameter) + keyOfArguments(type.arguments);
    case 'unknown':
      return `?${type.name ?? ''}${keyOfArguments(type.arguments ?? [])}`;
    case 'hole':
      return '_';
  }
}

function keyOfArguments(types: readonly Type[]): string {
  return types.length === 0 ? '' : `<${types.map(typeKey).join()}>`;
}

export function sameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left.kind === 'nominal' && right.kind === 'nominal') {
    return (
      left.declaration === right.declaration &&
      left.arguments.every((argument, index) => sameType(argument, right.arguments[index]))
    );
  }
  if (left.kind === 'parameter' && right.kind === 'parameter') return left.parameter === right.parameter;
  return left.kind === right.kind && typeKey(left) === typeKey(right);
}

export function containsType(type: Type, predicate: (part: Type) => boolean): boolean {
  if (predicate(type)) return true;
  switch (type.kind) {
    case 'nominal':
    case 'opaque':
      return type.arguments.some((argument) => containsType(argument, predicate));
    case 'tuple':
      return type.elements.some((element) => containsType(element.type, predicate));
    case 'function':
      return (
        type.parameters.some((parameter) => containsType(parameter.type, predicate)) ||
        containsType(type.result, predicate) ||
        (type.thrown !== undefined && containsType(type.thrown, predicate))
      );
    case 'metatype':
      return containsType(type.instance, predicate);
    case 'existential':
      return (
        (type.superclass !== undefined && containsType(type.superclass, predicate)) ||
        type.constraints.some((constraint) => containsType(constraint.type, predicate))
      );
    case 'member':
      return containsType(type.base, predicate);
    default:
      return false;
  }
}

/** A struct, enum or class without generic arguments. Most types are, and it has no parts to look into. */
export function isPlain(type: Type): boolean {
  return type.kind === 'nominal' && type.arguments.length === 0;
}

const isHole = (type: Type): boolean => type.kind === 'hole';
const isUnknown = (type: Type): boolean => type.kind === 'unknown';

export function hasHole(type: Type): boolean {
  return !isPlain(type) && containsType(type, isHole);
}

export function hasUnknown(type: Type): boolean {
  return !isPlain(type) && containsType(type, isUnknown);
}

/** `type` with each direct part transformed; the same object where none changes. */
export function mapParts(type: Type, transform: (part: Type) => Type): Type {
  if (type.kind === 'nominal') return mapArguments(type, transform);
  let isChanged = false;
  const visit = (part: Type): Type => {
    const result = transform(part);
    isChanged ||= result !== part;
    return result;
  };
  const rebuilt = rebuild(type, visit);
  return isChanged ? rebuilt : type;
}

function mapArguments(type: NominalType, transform: (part: Type) => Type): Type {
  let changed: Type[] | undefined;
  for (let index = 0; index < type.arguments.length; index++) {
    const argument = transform(type.arguments[index]);
    if (argument !== type.arguments[index]) (changed ??= type.arguments.slice())[index] = argument;
  }
  return changed ? { kind: 'nominal', declaration: type.declaration, arguments: changed } : type;
}

function rebuild(type: Type, visit: (part: Type) => Type): Type {
  switch (type.kind) {
    case 'opaque':
      return { ...type, arguments: type.arguments.map(visit) };
    case 'tuple':
      return { kind: 'tuple', elements: type.elements.map(({ label, type }) => ({ label, type: visit(type) })) };
    case 'function':
      return {
        kind: 'function',
        parameters: type.parameters.map((parameter) => ({ ...parameter, type: visit(parameter.type) })),
        result: visit(type.result),
        thrown: type.thrown && thrownType(visit(type.thrown)),
        isAsync: type.isAsync,
      };
    case 'metatype':
      return { kind: 'metatype', instance: visit(type.instance) };
    case 'existential':
      if (!type.superclass && type.constraints.length === 0) return type;
      return {
        ...type,
        superclass: type.superclass && (visit(type.superclass) as NominalType),
        constraints: type.constraints.map((constraint) => ({ ...constraint, type: visit(constraint.type) })),
      };
    case 'member':
      return { ...type, base: visit(type.base) };
    default:
      return type;
  }
}

/** `throws(Never)` is no `throws` at all. */
export function thrownType(type: Type): Type | undefined {
  const isNever =
    type.kind === 'nominal' && type.declaration.name === 'Never' && type.declaration.file.module.isLibrary;
  return isNever ? undefined : type;
}

/** Pairs the direct parts of two types of one shape; absent where the shapes differ. Labels and effects are not compared. */
export function zipParts(left: Type, right: Type): [Type, Type][] | undefined {
  const zip = (lefts: readonly Type[], rights: readonly Type[]): [Type, Type][] | undefined =>
    lefts.length === rights.length ? lefts.map((type, index) => [type, rights[index]]) : undefined;
  const types = (parts: readonly { readonly type: Type }[]): Type[] => parts.map((part) => part.type);
  if (left.kind === 'nominal' && right.kind === 'nominal') {
    return left.declaration === right.declaration ? zip(left.arguments, right.arguments) : undefined;
  }
  if (left.kind === 'opaque' && right.kind === 'opaque') {
    return left.parameter === right.parameter ? zip(left.arguments, right.arguments) : undefined;
  }
  if (left.kind === 'tuple' && right.kind === 'tuple') return zip(types(left.elements), types(right.elements));
  if (left.kind === 'metatype' && right.kind === 'metatype') return [[left.instance, right.instance]];
  if (left.kind === 'function' && right.kind === 'function') {
    if (left.parameters.some(({ isInout }, index) => !isInout !== !right.parameters[index]?.isInout)) return undefined;
    return zip([...types(left.parameters), left.result], [...types(right.parameters), right.result]);
  }
  if (left.kind === 'existential' && right.kind === 'existential') {
    const isAlike = sameType({ ...left, constraints: [] }, { ...right, constraints: [] });
    return isAlike ? zip(types(left.constraints), types(right.constraints)) : undefined;
  }
  return sameType(left, right) ? [] : undefined;
}
