import { genericParametersInScope, ownGenericParameters } from '../declarations/generics';
import { ownerOf } from '../model/inspect';
import type { ExistentialType, FunctionType, NominalType, Requirement, Type } from '../model/types';
import { libraryNameOf } from './build';

/** As a person would write it in Swift. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case 'nominal':
      return describeNominal(type);
    case 'tuple':
      if (type.elements.length === 0) return 'Void';
      return `(${type.elements.map(({ label, type }) => (label ? `${label}: ` : '') + describeType(type)).join(', ')})`;
    case 'function':
      return describeFunction(type);
    case 'metatype':
      return `${type.instance.kind === 'existential' ? describeType(type.instance) : describeOperand(type.instance)}.Type`;
    case 'existential':
      return describeExistential(type);
    case 'parameter':
    case 'opaque':
      return type.parameter.name;
    case 'member':
      return `${describeOperand(type.base)}.${type.associated.name}`;
    case 'unknown':
      return (type.name ?? '_') + describeArguments(type.arguments ?? []);
    case 'hole':
      return '_';
  }
}

function describeOperand(type: Type): string {
  const text = describeType(type);
  return type.kind === 'function' || /^(any|some) /.test(text) ? `(${text})` : text;
}

function describeArguments(types: readonly Type[]): string {
  return types.length === 0 ? '' : `<${types.map(describeType).join(', ')}>`;
}

function describeNominal(type: NominalType): string {
  const [first, second] = type.arguments;
  const name = libraryNameOf(type);
  if (name === 'Optional') return `${describeOperand(first)}?`;
  if (name === 'Array') return `[${describeType(first)}]`;
  if (name === 'Dictionary') return `[${describeType(first)}: ${describeType(second)}]`;
  const { declaration } = type;
  const own = type.arguments.slice(type.arguments.length - ownGenericParameters(declaration).length);
  const owner = ownerOf(declaration);
  const outer = owner && type.arguments.slice(0, genericParametersInScope(owner).length);
  const prefix = outer ? `${describeNominal({ kind: 'nominal', declaration: owner, arguments: outer })}.` : '';
  return prefix + declaration.name + describeArguments(own);
}

function describeFunction({ parameters, isAsync, thrown, result }: FunctionType): string {
  const written = parameters.map(({ type, isInout, isVariadic }) => {
    if (isVariadic && type.kind === 'nominal') return `${describeType(type.arguments[0])}...`;
    return (isInout ? 'inout ' : '') + describeType(type);
  });
  const throws = !thrown ? '' : thrown.kind === 'existential' ? ' throws' : ` throws(${describeType(thrown)})`;
  return `(${written.join(', ')})${isAsync ? ' async' : ''}${throws} -> ${describeType(result)}`;
}

function describeExistential({ protocols, superclass, isAnyObject, constraints }: ExistentialType): string {
  if (protocols.length === 0 && !superclass) return isAnyObject ? 'AnyObject' : 'Any';
  const parts = protocols.map((protocol) => {
    const owner = ownerOf(protocol);
    return owner ? `${owner.name}.${protocol.name}` : protocol.name;
  });
  if (parts.length > 0) parts[0] += describeArguments(constraints.map((constraint) => constraint.type));
  if (superclass) parts.unshift(describeType(superclass));
  if (isAnyObject) parts.push('AnyObject');
  return `any ${parts.join(' & ')}`;
}

export function describeRequirement(requirement: Requirement): string {
  const subject = `'${describeType(requirement.subject)}'`;
  switch (requirement.kind) {
    case 'conformance':
      return `${subject} conforms to '${requirement.protocol.name}'`;
    case 'superclass':
      return `${subject} inherits from '${describeType(requirement.superclass)}'`;
    case 'sameType':
      return `${subject} is '${describeType(requirement.other)}'`;
    default:
      return `${subject} is a class`;
  }
}
