// Objects that cross by reference: finding each one's other half, or making it.

import { allocate, classOf, trap, type Int, type NominalType, type Type, type Weak } from '../core';
import { ask, channel, holdings, putInt, putString, takeAddress, takeBool, takeIf, type Channel } from './channel';
import { classAt, classFor, type NativeClass } from './classes';
import {
  borrow,
  addHandle,
  handleAt,
  release,
  keepHandle,
  liveAddressOf,
  markKept,
  type Handle,
  type Instance,
} from './handles';
import { REFERENCE_TAG, Service } from './protocol';

/** Objective-C has allocated an object, and a Swift initializer is making its other half. */
interface Construction {
  readonly line: Channel;
  readonly address: Int;
  readonly nativeClass: NativeClass;
  readonly type: Type;
  /** Set where a superclass's initializer has called another on the same object. */
  readonly earlier: Handle | undefined;
  isClaimed: boolean;
  /** A barrier gave up before it could tell whether the instance was stored. */
  mustBeKept?: boolean;
}

export const constructions: Construction[] = [];

function makeWeak(this: Handle): Weak<object> | undefined {
  // A kept peer lives exactly as long as its script half.
  if (this.isPeer && this.isKept) return undefined;
  if (this.isDeallocating) return { deref: () => undefined };
  const reference = ask(Service.makeWeak, () => putInt(liveAddressOf(this)), takeTagged) as Instance;
  keepHandle(reference.$handle as Handle);
  return { deref: () => ask(Service.loadWeak, () => putInt(addressOf(reference)), takeTagged) };
}

function bind(object: Instance, address: Int, nativeClass: NativeClass | undefined): Handle {
  const isPeer = nativeClass?.swiftClass !== 0;
  const handle: Handle = {
    address,
    nativeClass,
    isPeer,
    object,
    isKept: false,
    borrowers: 0,
    isDeallocating: false,
    isSettling: false,
    makeWeak,
  };
  addHandle(handle);
  return (object.$handle = handle);
}

function findHandle(address: Int, classAddress: Int): Handle | undefined {
  const known = handleAt(address);
  // Another thread may have put a new object where one was being deallocated.
  return known?.isDeallocating && known.nativeClass && known.nativeClass.address !== classAddress ? undefined : known;
}

/** There is none for a peer, whose script half only an initializer can make. */
function makeProxy(address: Int, classAddress: Int): Handle | undefined {
  const nativeClass = classAt(classAddress);
  if (nativeClass.swiftClass !== 0) return undefined;
  // Looking up the class may have let another thread make the proxy.
  return findHandle(address, classAddress) ?? bind(allocate<Instance>(nativeClass.type), address, nativeClass);
}

/** The object at the next address in the message, unless it is a peer with no script half. */
function takeInstance(): Instance | undefined {
  const address = takeAddress();
  const classAddress = takeAddress();
  const handle = findHandle(address, classAddress) ?? makeProxy(address, classAddress);
  if (handle) borrow(handle);
  return handle?.object;
}

function takeTagged(): Instance | undefined {
  return takeBool() ? takeInstance() : undefined;
}

export const trapOnMissingHalf = (): never =>
  trap('an instance of a Swift class was used before its initializer, or after its end');

/** Takes nothing, unless what comes next is an object by reference. */
export function nativeTakeReference(): Instance | null {
  return takeIf(REFERENCE_TAG) ? (takeInstance() ?? trapOnMissingHalf()) : null;
}

const prototypeOf = (type: Type): object => classOf<{ prototype: object }>(type).prototype;

function becomeInstanceOf(object: Instance, { type }: NativeClass): void {
  if ((object.$type as NominalType).declaration === type.declaration) return;
  Object.setPrototypeOf(object, prototypeOf(type));
  Object.assign(object, { $type: type });
}

/**
 * The object's handle, if it has one. The first instance of a class under construction that needs a handle gets the
 * allocated object's: no earlier moment can be known, and until then nothing could tell the difference.
 */
export function handleOf(object: Instance): Handle | undefined {
  if (object.$handle || constructions.length === 0) return object.$handle;
  const line = channel();
  const construction = constructions.findLast((candidate) => candidate.line === line);
  if (!construction || construction.isClaimed || construction.type !== object.$type) return undefined;

  construction.isClaimed = true;
  becomeInstanceOf(object, construction.nativeClass);
  if (construction.earlier) return (object.$handle = construction.earlier);
  const handle = bind(object, construction.address, construction.nativeClass);
  borrow(handle);
  if (construction.mustBeKept) keepHandle(handle);
  // The initializer may have handed out weak references already.
  if (object.$weak) Object.assign(object.$weak, handle.makeWeak());
  return handle;
}

/** Returns whether the allocated object's class is one that Objective-C derived from Swift's. */
export function nativeBeginConstruction(): boolean {
  const line = channel();
  const address = takeAddress();
  const nativeClass = classAt(takeAddress());
  const { registration } = nativeClass;
  const overrider = nativeClass.type === registration.type ? null : registration.overrider;
  const known = handleAt(address);
  const earlier = known?.isDeallocating ? undefined : known;
  // An initializer in an extension of an imported class makes an object of its own.
  const isClaimed = nativeClass.swiftClass === 0;
  constructions.push({ line, address, nativeClass, type: overrider ?? registration.type, earlier, isClaimed });
  return overrider !== null;
}

export function nativeEndConstruction(object: Instance | null): void {
  const line = channel();
  const address = object ? addressOf(object) : 0;
  const index = constructions.findLastIndex((candidate) => candidate.line === line);
  const [{ earlier }] = constructions.splice(index, 1);
  if (earlier && object) Object.assign(earlier.object, object);
  putInt(address);
}

function allocateNative({ address }: NativeClass): Int {
  return ask(Service.allocate, () => putInt(address), takeAddress);
}

/** Pairs an object that Swift made with a new native one, whose only reference the script owns. */
function attachPeer(object: Instance, address: Int, nativeClass?: NativeClass): Handle {
  // Another thread may have been quicker.
  if (object.$handle) {
    release([address]);
    return object.$handle;
  }
  const handle = bind(object, address, nativeClass);
  markKept(handle);
  return handle;
}

function makePeer(object: Instance): Handle {
  const nativeClass = classFor(object.$type);
  if (nativeClass && nativeClass.swiftClass !== 0) return attachPeer(object, allocateNative(nativeClass), nativeClass);
  const box = ask(Service.makeBox, undefined, takeAddress);
  return attachPeer(object, box);
}

function addressOf(object: Instance): Int {
  const handle = handleOf(object) ?? makePeer(object);
  if (handle.isKept) holdings().sent.push(object);
  return liveAddressOf(handle);
}

export function nativePutAddress(object: Instance): void {
  const address = addressOf(object);
  putInt(address);
}

export function nativeHasPeer(object: Instance): boolean {
  return handleOf(object) !== undefined;
}

/** `putContents` writes the error's domain, code and dictionary. */
export function nativeMakeErrorPeer(error: Instance, putContents: () => void): void {
  attachPeer(error, ask(Service.makeError, putContents, takeAddress));
}

function putReceiver(address: Int, overridden?: NativeClass): void {
  putInt(address);
  putInt(overridden?.swiftClass ?? 0);
  putInt(overridden?.importedClass ?? 0);
}

/** @param skipsSwift The call has passed Swift's overrides already, as one that reaches an imported member has. */
export function nativePutReceiver(object: Instance, skipsSwift: boolean): void {
  putReceiver(addressOf(object), skipsSwift ? object.$handle?.nativeClass : undefined);
}

function requiredClassFor(type: Type): NativeClass {
  return classFor(type) ?? trap(`'${(type as NominalType).declaration.name}' has no Objective-C class`);
}

export function nativePutClassReceiver(type: Type, skipsSwift: boolean): void {
  const nativeClass = requiredClassFor(type);
  putReceiver(nativeClass.address, skipsSwift ? nativeClass : undefined);
}

/** The receiver of an imported convenience initializer, which owns it. */
export function nativePutAllocated(type: Type): void {
  putReceiver(allocateNative(requiredClassFor(type)));
}

/** The receiver of an imported designated initializer. An initializer consumes a reference, so it gets its own. */
export function nativePutUninitialized(object: Instance): void {
  const nativeClass = requiredClassFor(object.$type);
  if (nativeClass.swiftClass === 0) return putReceiver(allocateNative(nativeClass));
  const address = addressOf(object);
  ask(Service.retain, () => putInt(address));
  putReceiver(address, nativeClass);
}

/** Makes `object` stand for what its imported initializer returned. Returns false for nil. */
export function nativeTakeInitialized(object: Instance): boolean {
  if (!takeBool()) return false;
  const address = takeAddress();
  const nativeClass = classAt(takeAddress());
  if (object.$handle) {
    return object.$handle.address === address || trap('the initializer of an imported superclass replaced self');
  }

  becomeInstanceOf(object, nativeClass);
  borrow(bind(object, address, nativeClass));
  return true;
}

const observedTypes = /* @__PURE__ */ new Map<Type, Type>();

export function nativeRegisterObserved(type: Type, observed: Type): void {
  observedTypes.set(type, observed);
}

export function willObserve(address: Int): void {
  const object = handleAt(address)?.object;
  const observed = object && observedTypes.get(object.$type);
  if (observed) Object.setPrototypeOf(object, prototypeOf(observed));
}

export function nativePutClass(type: Type | null): void {
  const address = type === null ? 0 : requiredClassFor(type).address;
  putInt(address);
}

export function nativeTakeClass(): Type | null {
  const address = takeAddress();
  return address === 0 ? null : classAt(address).type;
}

export function nativeResponds(object: Instance, selector: string): boolean {
  const address = addressOf(object);
  return ask(
    Service.responds,
    () => {
      putInt(address);
      putString(selector);
    },
    takeBool,
  );
}
