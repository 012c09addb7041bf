// Which Swift type stands for which Objective-C class.

import {
  conforms,
  defineType,
  superclassOf,
  trap,
  type Declaration,
  type Int,
  type NominalType,
  type Type,
} from '../core';
import { ask, putInt, putString, takeAddress, takeBool, takeString } from './channel';
import { Service } from './protocol';

/** A class that the module declares or imports. */
interface Registration {
  readonly type: NominalType;
  /** The GNU runtime knows a class by its name in the header, and Apple's by a mangled one. */
  readonly names: readonly string[];
  readonly isSwift: boolean;
  /** A subclass of `type` whose methods send messages, for Objective-C's subclasses. */
  readonly overrider: NominalType | null;
}

export interface NativeClass {
  readonly address: Int;
  readonly type: NominalType;
  /** The nearest class that is registered: this one, or an ancestor. */
  readonly registration: Registration;
  /** The nearest class that Swift declares, and the nearest above it that Swift does not; else zero. */
  readonly swiftClass: Int;
  readonly importedClass: Int;
  /** It or an ancestor has one that somebody wrote in Objective-C. */
  readonly hasDealloc: boolean;
}

/** As Swift calls it. */
const FOREIGN_MODULE = '__C';
const MANGLED_PREFIX = '_Tt';

const registrationsByName = /* @__PURE__ */ new Map<string, Registration>();
const registrationsByDeclaration = /* @__PURE__ */ new Map<Declaration, Registration>();
const classesByAddress = /* @__PURE__ */ new Map<Int, NativeClass>();
const classesByDeclaration = /* @__PURE__ */ new Map<Declaration, NativeClass>();
/** For each `@objc` protocol, a class whose witnesses only send messages, so that any object can borrow them. */
const messengers: { readonly names: readonly string[]; readonly type: NominalType }[] = [];

export function nativeRegisterClass(type: Type, names: string[], isSwift: boolean, overrider: Type | null): void {
  const registration = { type, names, isSwift, overrider } as Registration;
  for (const name of names) registrationsByName.set(name, registration);
  registrationsByDeclaration.set(registration.type.declaration, registration);
}

/** Where Objective-C has named the class, or `@objc(Name)` has. */
export function nativeClassName(type: Type): string | null {
  const { declaration } = type as NominalType;
  const name =
    declaration.module === FOREIGN_MODULE ? declaration.name : registrationsByDeclaration.get(declaration)?.names[0];
  return name === undefined || name.startsWith(MANGLED_PREFIX) ? null : name;
}

export function nativeRegisterProtocol(messenger: Type, names: string[]): void {
  messengers.push({ names, type: messenger as NominalType });
}

function adopt(type: NominalType, messenger: NominalType): void {
  for (const [protocol, factory] of messenger.declaration.conformances) {
    if (conforms(type, protocol)) continue;
    type.declaration.conformances.set(protocol, factory);
    type.tables[protocol.id] = undefined;
  }
}

/** Objective-C lets any object stand where a protocol is wanted, whether or not its class says that it conforms. */
export function assumeConformances(type: NominalType, wanted: Type): void {
  if (wanted.kind !== 'existential') return;
  for (const protocol of wanted.protocols) {
    if (conforms(type, protocol)) continue;
    // Those that it inherits are registered earlier, so the first that conforms is its own.
    const messenger = messengers.find((candidate) => conforms(candidate.type, protocol));
    if (messenger) adopt(type, messenger.type);
  }
}

function adoptDeclaredProtocols({ address, type }: NativeClass): void {
  const declares = (name: string): boolean =>
    ask(
      Service.conforms,
      () => {
        putInt(address);
        putString(name);
      },
      takeBool,
    );
  for (const messenger of messengers) if (messenger.names.some(declares)) adopt(type, messenger.type);
}

function defineSubclass(name: string, superclass: NominalType, { type, overrider }: Registration): NominalType {
  return defineType({
    kind: 'class',
    module: FOREIGN_MODULE,
    name,
    isSelfDescribing: true,
    implementation: (overrider ?? type).declaration.implementation,
    superclass: () => superclass,
  });
}

function describe(address: Int): NativeClass {
  const [name, superclassAddress, overridesDealloc] = ask(
    Service.describeClass,
    () => putInt(address),
    () => [takeString() as string, takeAddress(), takeBool()] as const,
  );
  const parent = superclassAddress === 0 ? undefined : classAt(superclassAddress);
  const own = registrationsByName.get(name);
  const registration = own ?? parent?.registration ?? (registrationsByName.get('NSObject') as Registration);
  return {
    address,
    type: own?.type ?? defineSubclass(name, parent?.type ?? registration.type, registration),
    registration,
    swiftClass: own?.isSwift ? address : (parent?.swiftClass ?? 0),
    importedClass: own?.isSwift && parent?.swiftClass === 0 ? superclassAddress : (parent?.importedClass ?? 0),
    hasDealloc: (overridesDealloc && !own?.isSwift) || parent?.hasDealloc === true,
  };
}

export function classAt(address: Int): NativeClass {
  const known = classesByAddress.get(address);
  if (known) return known;

  const described = describe(address);
  adoptDeclaredProtocols(described);
  // Another thread may have described it meanwhile, and a class has one type.
  const nativeClass = classesByAddress.get(address) ?? described;
  classesByAddress.set(address, nativeClass);
  classesByDeclaration.set(nativeClass.type.declaration, nativeClass);
  return nativeClass;
}

function classNamed(name: string): NativeClass | undefined {
  const address = ask(Service.findClass, () => putString(name), takeAddress);
  return address === 0 ? undefined : classAt(address);
}

/** The class of `type`, or of its nearest ancestor that has one. */
export function classFor(type: Type): NativeClass | undefined {
  for (let current = type as NominalType | undefined; current; current = superclassOf(current)) {
    const known = classesByDeclaration.get(current.declaration);
    if (known) return known;
    const names = registrationsByDeclaration.get(current.declaration)?.names;
    if (!names) continue;
    const found = names.reduce<NativeClass | undefined>((earlier, name) => earlier ?? classNamed(name), undefined);
    return found ?? trap(`the Objective-C class '${names[0]}' is not linked into this program`);
  }
  return undefined;
}

export const nativeHasClass = (type: Type): boolean => classFor(type)?.type === type;
