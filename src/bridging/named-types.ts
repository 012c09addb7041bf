// Representability of the types that have names: the module's, the library's and those that we cannot see.

import {
  ancestryOf,
  casesOf,
  hasReferenceSemantics,
  inheritedTypesOf,
  membersNamed,
  qualifiedNameOf,
  typeOfVariable,
  type Nominal,
  type NominalType,
  type Type,
  type UnknownType,
} from '../checker';
import { bridgeOf, bridgedClassNameOf } from './bridges';
import { hasSwiftGenerics, isGeneric, isImported } from './declarations';
import type { ObjCType, ObjectType, ScalarType } from './model';
import { hasObjCAttribute, objectiveCAncestryOf, objectiveCNameOf } from './names';
import { typeObstacle, type Obstacle } from './obstacles';
import { protocolListOf } from './protocol-lists';
import { isProtocolName, sdkNameOf, sdkTypeNamed, withoutSdkModule, type SdkType } from './sdk/types';
import { writtenNameOf, writtenPartsOf, writtenType, type WrittenType } from './written-types';

export function objectType(swift: Type, crossing: ObjectType['crossing'], rest: Partial<ObjectType>): ObjectType {
  return { kind: 'object', swift, nullability: 'nonnull', crossing, protocols: [], arguments: [], ...rest };
}

/** The name of a type that comes from Apple: one of the library's, or one that we cannot see. */
export function foreignNameOf(type: Type): string | undefined {
  if (type.kind === 'unknown') return type.name && withoutSdkModule(type.name);
  return type.kind === 'nominal' && type.declaration.file.module.isLibrary
    ? qualifiedNameOf(type.declaration)
    : undefined;
}

export function representNominal(type: NominalType, written?: WrittenType): ObjCType | Obstacle {
  const { declaration } = type;
  const name = foreignNameOf(type);
  if (name === 'AnyHashable') return objectType(type, 'any', { className: 'NSObject' });
  if (name === 'Selector') return { kind: 'selector', swift: type, nullability: 'nonnull' };
  const known = name === undefined ? undefined : sdkTypeNamed(name);
  if (known) return representSdkType(type, spelledAsWritten(known, written));
  if (hasReferenceSemantics(declaration)) return representClass(type);
  const raw = hasObjCAttribute(declaration) || isImported(declaration) ? rawTypeOf(declaration) : undefined;
  if (raw) return { kind: 'enum', swift: type, name: objectiveCNameOf(declaration), declaration, raw };
  if (isImported(declaration)) return representImportedValue(type);
  return representBridged(type) ?? valueTypeObstacle(type);
}

/** `TimeInterval` and `CInt` are aliases, and the header keeps them. */
function spelledAsWritten(known: SdkType, written: WrittenType | undefined): SdkType {
  const alias = sdkTypeNamed(writtenNameOf(written) ?? '');
  if (known.kind === 'scalar' && alias?.kind === 'scalar' && alias.primitive === known.primitive) return alias;
  return known.kind === 'struct' && alias?.kind === 'struct' && alias.name.slice(2) === known.name.slice(2)
    ? alias
    : known;
}

function representSdkType(type: Type, known: SdkType): ObjCType | Obstacle {
  switch (known.kind) {
    case 'scalar':
      return { ...known, swift: type };
    case 'struct':
      return { kind: 'struct', swift: type, name: known.name };
    case 'bridged':
    case 'class':
      return objectType(type, known.kind === 'class' ? 'reference' : 'bridged', {
        className: known.name,
        isTypedef: known.isTypedef,
      });
    case 'protocol':
      return objectType(type, 'reference', { protocols: [known.name] });
    case 'swift':
      return swiftOnlyObstacle(type);
  }
}

function representClass(type: NominalType): ObjCType | Obstacle {
  const { declaration } = type;
  if (objectiveCAncestryOf(declaration) === 'no' && !hasObjCAttribute(declaration)) {
    const advice = declaration.file.module.isLibrary
      ? 'wrap it in a class'
      : `make '${declaration.name}' inherit from NSObject`;
    return representBridged(type) ?? typeObstacle(type, 'is a class that does not inherit from NSObject', advice);
  }
  if (ancestryOf(declaration).some(hasSwiftGenerics)) {
    return typeObstacle(type, 'is a generic class, or inherits from one', 'use a superclass that is not generic');
  }
  return objectType(type, 'reference', { className: objectiveCNameOf(declaration) });
}

/** A C struct, or a typed string constant (`NS_TYPED_ENUM`). */
function representImportedValue(type: NominalType): ObjCType {
  const name = objectiveCNameOf(type.declaration);
  const rawValue = rawValueTypeOf(type.declaration);
  return rawValue && foreignNameOf(rawValue) === 'String'
    ? objectType(type, 'bridged', { className: name, isTypedef: true })
    : { kind: 'struct', swift: type, name };
}

function representBridged(type: NominalType): ObjCType | undefined {
  const bridge = bridgeOf(type.declaration);
  return bridge && objectType(type, 'bridged', { className: bridgedClassNameOf(bridge) });
}

function swiftOnlyObstacle(type: Type): Obstacle {
  return typeObstacle(type, 'exists only in Swift', 'use a Foundation type, or wrap it in a class');
}

function valueTypeObstacle(type: NominalType): Obstacle {
  const { declaration } = type;
  if (declaration.file.module.isLibrary) {
    return swiftOnlyObstacle(type);
  }
  const bridgeIt = `bridge '${declaration.name}' to a class ('swiftbridge wrap --bridge' writes one)`;
  if (isGeneric(declaration))
    return typeObstacle(type, `is a generic ${declaration.kind} with no bridge`, 'hold it in a class');
  if (declaration.kind === 'struct') return typeObstacle(type, 'is a struct with no bridge', bridgeIt);
  if (casesOf(declaration).some(({ syntax }) => syntax.payload)) {
    return typeObstacle(type, 'is an enum with payloads and no bridge', bridgeIt);
  }
  const advice = `mark '${declaration.name}' @objc${rawTypeOf(declaration) ? '' : " and give it the raw type 'Int'"}`;
  return typeObstacle(type, 'is an enum that is not @objc', advice);
}

function rawValueTypeOf(nominal: Nominal): Type | undefined {
  if (nominal.kind === 'enum') return inheritedTypesOf(nominal)[0]?.type;
  const rawValue = membersNamed(nominal, 'rawValue').find((member) => member.kind === 'variable');
  return rawValue && typeOfVariable(rawValue);
}

/** The integer type of an enum's or an option set's raw values. One that we cannot see is taken for `NSInteger`. */
export function rawTypeOf(nominal: Nominal): ScalarType | undefined {
  const type = rawValueTypeOf(nominal);
  if (!type) return undefined;
  const known = sdkTypeNamed(foreignNameOf(type) ?? '') ?? (type.kind === 'unknown' ? sdkTypeNamed('Int') : undefined);
  const written = nominal.kind === 'enum' ? writtenType(nominal.syntax.inherited[0], nominal) : undefined;
  const spelled = known && spelledAsWritten(known, written);
  return spelled?.kind === 'scalar' && spelled.primitive.includes('int') ? { ...spelled, swift: type } : undefined;
}

/** A name that the table of SDK types lacks is taken for an object's. */
export function representUnknown(type: UnknownType, written?: WrittenType): ObjCType | Obstacle {
  if (written?.node.kind === 'compositionType') {
    const names = writtenPartsOf(written).flatMap((part) => writtenNameOf(part) ?? []);
    const parts = names.filter((name) => name !== 'AnyObject' && name !== 'Sendable');
    const className = parts.length > 1 && !isProtocolName(parts[0]) ? sdkNameOf(parts.shift()!) : undefined;
    return objectType(type, 'reference', { className, protocols: protocolListOf(parts) });
  }
  const name = type.name ?? writtenNameOf(written);
  if (name === undefined) return objectType(type, 'reference', {});
  const known = sdkTypeNamed(name);
  if (known) return representSdkType(type, known);
  if (written?.isAny || isProtocolName(name)) return objectType(type, 'reference', { protocols: [sdkNameOf(name)] });
  return objectType(type, 'reference', { className: sdkNameOf(name) });
}
