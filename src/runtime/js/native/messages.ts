// The intrinsics with which generated glue writes and reads messages.

import { trapOnFailedCast } from '../casts';
import {
  conforms,
  libraryNameOf,
  isSubclass,
  superclassOf,
  trap,
  type Int,
  type NominalType,
  type Type,
} from '../core';
import { putDouble, putInt } from './channel';
import { assumeConformances, classAt } from './classes';
import { handleAt, type Instance } from './handles';
import { trapOnMissingHalf } from './objects';
import { takeReceiver, type Receiver } from './receivers';

export const nativePutInteger = (value: unknown): void => putInt(value as Int);
export const nativePutReal = (value: unknown): void => putDouble(value as number);

export const nativeIsLibraryObject = (object: Instance): boolean => libraryNameOf(object.$type) !== undefined;

/** Lightweight generics are erased, so only the declarations count. */
function descendsFrom(type: Type, { declaration }: NominalType): boolean {
  for (let current: Type | undefined = type; current; current = superclassOf(current)) {
    if (current.kind === 'nominal' && current.declaration === declaration) return true;
  }
  return false;
}

function mayStandFor(wanted: Type, type: NominalType): boolean {
  if (wanted.kind === 'nominal') return descendsFrom(type, wanted);
  if (wanted.kind !== 'existential' || (wanted.superclass && !isSubclass(type, wanted.superclass))) return false;
  assumeConformances(type, wanted);
  return wanted.protocols.every((protocol) => conforms(type, protocol));
}

/** The object, if it may stand where Objective-C has promised a `wanted`. */
export function nativeAssume(wanted: Type, object: Instance): Instance | null {
  return object.$type === wanted || mayStandFor(wanted, object.$type as NominalType) ? object : null;
}

function findPeer(address: Int, wanted: Type): Receiver {
  const handle = handleAt(address) ?? trapOnMissingHalf();
  return { value: nativeAssume(wanted, handle.object) ?? trapOnFailedCast(handle.object, wanted), handle };
}

function findSubclass(address: Int, wanted: Type): Receiver {
  const type = address === 0 ? undefined : classAt(address).type;
  const isRight = type && descendsFrom(type, wanted as NominalType);
  return { value: isRight ? type : trap('the thunk of a class method was given another class'), handle: undefined };
}

export const nativeTakePeer = (wanted: Type): unknown => takeReceiver(wanted, findPeer);
export const nativeTakeSubclass = (wanted: Type): unknown => takeReceiver(wanted, findSubclass);

let superReceiver: unknown;
let superSelector = '';

/** Objective-C's dispatch has chosen Swift's method, so an overrider must not send this message back. */
export function nativeBeginSuperCall(receiver: unknown, selector: string): void {
  superReceiver = receiver;
  superSelector = selector;
}

export function nativeIsSuperCall(receiver: unknown, selector: string): boolean {
  const isSuperCall = superReceiver === receiver && superSelector === selector;
  superReceiver = undefined;
  return isSuperCall;
}
