// Representability: the Objective-C type for a Swift type, or why there is none.

import {
  isVoid,
  libraryNameOf,
  wrappedTypeOf,
  type ExistentialType,
  type FunctionType,
  type Metatype,
  type NominalType,
  type ParameterType,
  type Type,
} from '../checker';
import { isImported } from './declarations';
import type { Nullability, ObjCType, ObjectType } from './model';
import { foreignNameOf, objectType, representNominal, representUnknown } from './named-types';
import { isObjCProtocol } from './names';
import { allOrObstacle, isObstacle, typeObstacle, type Obstacle } from './obstacles';
import { protocolListOf } from './protocol-lists';
import { sdkTypeNamed } from './sdk/types';
import { writtenPartsOf, type WrittenType } from './written-types';

export type Representation = ObjCType | Obstacle;

export function objectiveCTypeOf(type: Type, written?: WrittenType): Representation {
  const wrapped = wrappedTypeOf(type);
  if (wrapped) return representOptional(type, objectiveCTypeOf(wrapped, writtenPartsOf(written)[0]));
  switch (type.kind) {
    case 'nominal':
      return representGeneric(type, written) ?? checkArguments(type, representNominal(type, written));
    case 'unknown':
      return representGeneric(type, written) ?? representUnknown(type, written);
    case 'existential':
      return representExistential(type);
    case 'metatype':
      return representMetatype(type, written);
    case 'function':
      return representFunction(type, written);
    case 'tuple':
      return typeObstacle(type, 'is a tuple', 'use a class, or separate values');
    case 'parameter':
      return representParameter(type);
    case 'opaque':
      return typeObstacle(type, 'is an opaque type', 'name a class or an @objc protocol');
    default:
      return typeObstacle(type, 'depends on a generic parameter', 'name a class or an @objc protocol');
  }
}

/** For a method, which may return nothing, or never. */
export function objectiveCResultOf(type: Type, written?: WrittenType): Representation {
  return libraryNameOf(type) === 'Never' ? { kind: 'void', swift: type } : representUnlessVoid(type, written);
}

function representUnlessVoid(type: Type, written?: WrittenType): Representation {
  return isVoid(type) ? { kind: 'void', swift: type } : objectiveCTypeOf(type, written);
}

export function withNullability(type: ObjCType, nullability: Nullability): ObjCType {
  return 'nullability' in type ? { ...type, nullability } : type;
}

function representOptional(type: Type, wrapped: Representation): Representation {
  if (isObstacle(wrapped)) return wrapped;
  if (!('nullability' in wrapped)) {
    const advice = wrapped.kind === 'struct' ? "use 'NSValue?'" : "use 'NSNumber?'";
    return typeObstacle(type, 'is an optional that is not a pointer in Objective-C', `${advice}, or drop the '?'`);
  }
  if (wrapped.nullability !== 'nonnull') return typeObstacle(type, 'is a nested optional', "drop one '?'");
  return { ...wrapped, nullability: 'nullable', swift: type };
}

const COLLECTION_CLASSES = new Map([
  ['Array', 'NSArray'],
  ['Dictionary', 'NSDictionary'],
  ['Set', 'NSSet'],
]);
const TYPED_POINTERS = ['UnsafePointer', 'UnsafeMutablePointer', 'AutoreleasingUnsafeMutablePointer'];
const UNBRIDGED_SCALARS = ['ObjCBool', 'Unicode.Scalar'];
const RAW_POINTERS = ['UnsafeRawPointer', 'UnsafeMutableRawPointer', 'OpaquePointer', 'NSZone'];

/** The library's collections and pointers. */
function representGeneric(
  type: Type & { arguments?: readonly Type[] },
  written?: WrittenType,
): Representation | undefined {
  const name = foreignNameOf(type) ?? '';
  const typeArguments = type.arguments ?? [];
  const parts = writtenPartsOf(written);
  const className = COLLECTION_CLASSES.get(name);
  if (className) {
    const elements = allOrObstacle(typeArguments.map((argument, index) => representElement(argument, parts[index])));
    if (isObstacle(elements)) return elements;
    return objectType(type, 'bridged', { className, arguments: lightweightGenericsOf(name, elements) });
  }
  if (name === 'Unmanaged' && typeArguments.length === 1) {
    const instance = objectiveCTypeOf(typeArguments[0], parts[0]);
    return isObstacle(instance) || instance.kind !== 'object'
      ? instance
      : { ...instance, swift: type, isUnretained: true };
  }
  if (name === 'NSErrorPointer') return { kind: 'errorPointer', swift: type };
  const isTyped = TYPED_POINTERS.includes(name) && typeArguments.length === 1;
  if (!isTyped && !RAW_POINTERS.includes(name)) return undefined;
  const pointee: Representation = isTyped
    ? representUnlessVoid(typeArguments[0], parts[0])
    : { kind: 'void', swift: type };
  if (isObstacle(pointee)) return pointee;
  const isConverted =
    pointee.kind === 'object'
      ? pointee.crossing !== 'reference'
      : pointee.kind === 'block' && parts[0]?.node.kind === 'functionType' && !parts[0].convention;
  if (isConverted) {
    return typeObstacle(type, 'points to a value that crosses only by copy', 'point to an object or a C type instead');
  }
  const isConst = name === 'UnsafePointer' || name === 'UnsafeRawPointer';
  return { kind: 'pointer', swift: type, nullability: 'nonnull', pointee, isConst };
}

/** A generic type crosses its bridge only if its arguments could stand in a collection. */
function checkArguments(type: NominalType, represented: Representation): Representation {
  if (isObstacle(represented) || represented.kind !== 'object' || represented.crossing !== 'bridged')
    return represented;
  return type.arguments.map((argument) => representElement(argument)).find(isObstacle) ?? represented;
}

/** None where they would say nothing. A key that may be any object is one that can be copied. */
function lightweightGenericsOf(collection: string, elements: ObjCType[]): ObjCType[] {
  const isPlain = (element: ObjCType, className?: string): boolean =>
    element.kind === 'object' && element.className === className && element.protocols.length === 0;
  const [first, value] = elements;
  if (!first || isPlain(first, collection === 'Array' ? undefined : 'NSObject')) {
    return !value || isPlain(value) ? [] : [objectType(first.swift, 'any', { protocols: ['NSCopying'] }), value];
  }
  return elements;
}

/** Foundation's collections hold only objects. */
function representElement(type: Type, written?: WrittenType): Representation {
  if (wrappedTypeOf(type)) {
    return typeObstacle(type, 'is an optional in a collection', "leave out the nils, or use 'NSNull' in '[Any]'");
  }
  const element = objectiveCTypeOf(type, written);
  if (isObstacle(element) || (element.kind === 'object' && !element.isUnretained) || element.kind === 'class')
    return element;
  if (element.kind === 'block' && written?.convention === 'block') return element;
  if (element.kind === 'scalar' && !UNBRIDGED_SCALARS.includes(foreignNameOf(type) ?? ''))
    return objectType(type, 'bridged', { className: 'NSNumber' });
  const known = element.kind === 'struct' ? sdkTypeNamed(element.name) : undefined;
  if (known?.kind === 'struct' && known.isBoxed) return objectType(type, 'bridged', { className: 'NSValue' });
  const advice = element.kind === 'enum' ? 'collect the raw values instead' : 'wrap each element in a class';
  return typeObstacle(type, 'is not an object, so no Objective-C collection can hold it', advice);
}

function representExistential(type: ExistentialType): ObjectType | Obstacle {
  const protocols = type.protocols.filter(
    (protocol) => !(protocol.name === 'Sendable' && protocol.file.module.isLibrary),
  );
  const [only] = protocols;
  if (protocols.length === 1 && !type.superclass && only.name === 'Error' && only.file.module.isLibrary) {
    return objectType(type, 'error', { className: 'NSError' });
  }
  const swiftOnly = protocols.find((protocol) => !isObjCProtocol(protocol));
  if (swiftOnly) {
    return {
      reason: `'${swiftOnly.name}' is a protocol that is not @objc`,
      advice: swiftOnly.file.module.isLibrary ? 'use a class or an @objc protocol' : `mark '${swiftOnly.name}' @objc`,
      blocker: { ...type, protocols: [swiftOnly], superclass: undefined, isAnyObject: false },
    };
  }
  const superclass = type.superclass && representNominal(type.superclass);
  if (superclass && isObstacle(superclass)) return superclass;
  const isAny = protocols.length === 0 && !superclass && !type.isAnyObject;
  return objectType(type, isAny ? 'any' : 'reference', {
    className: superclass?.kind === 'object' ? superclass.className : undefined,
    protocols: protocolListOf(protocols),
  });
}

function representMetatype(type: Metatype, written?: WrittenType): Representation {
  const instance = objectiveCTypeOf(type.instance, writtenPartsOf(written)[0]);
  if (isObstacle(instance)) return instance;
  if (instance.kind !== 'object' || instance.crossing !== 'reference') {
    return typeObstacle(type, 'is the type of something other than a class', "use 'AnyClass'");
  }
  const { className, protocols } = instance;
  return { kind: 'class', swift: type, nullability: 'nonnull', className, protocols };
}

function representFunction(type: FunctionType, written?: WrittenType): Representation {
  if (type.thrown) return typeObstacle(type, 'throws, as no block can', "pass an 'Error?' instead");
  if (type.isAsync) return typeObstacle(type, 'is async, as no block can be', 'give it a completion handler instead');
  if (type.parameters.some(({ isInout, isVariadic }) => isInout || isVariadic)) {
    return typeObstacle(type, 'has an inout or variadic parameter', 'use a pointer or an array');
  }
  const parts = writtenPartsOf(written);
  const parameters = allOrObstacle(
    type.parameters.map((parameter, index) => objectiveCTypeOf(parameter.type, parts[index])),
  );
  if (isObstacle(parameters)) return parameters;
  const result = representUnlessVoid(type.result, parts[parameters.length]);
  if (isObstacle(result)) return result;
  return {
    kind: 'block',
    swift: type,
    nullability: 'nonnull',
    parameters: parameters.map((parameter, index) => markNoEscape(parameter, type.parameters[index].isEscaping)),
    result,
    isNoEscape: false,
    isFunctionPointer: written?.convention === 'c',
  };
}

/** For a parameter's type. An optional closure always escapes. */
export function markNoEscape(type: ObjCType, isEscaping: boolean | undefined): ObjCType {
  const isNoEscape = type.kind === 'block' && type.nullability === 'nonnull' && !type.isFunctionPointer && !isEscaping;
  return isNoEscape ? { ...type, isNoEscape } : type;
}

function representParameter(type: ParameterType): Representation {
  const { role } = type.parameter;
  if (role === 'dynamicSelf' || role === 'protocolSelf') return objectType(type, 'reference', { isInstanceType: true });
  // Objective-C's lightweight generics stand for objects, and are erased.
  if (isImported(type.parameter)) return objectType(type, 'reference', {});
  return typeObstacle(type, 'is a generic parameter', "use a class, an @objc protocol or 'Any'");
}
