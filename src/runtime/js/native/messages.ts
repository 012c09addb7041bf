// The intrinsics with which generated glue writes and reads messages.

import { conforms, libraryNameOf, isSubclass, superclassOf, type Int, type NominalType, type Type } from '../core';
import { channel } from './channel';
import { assumeConformances } from './classes';
import type { Instance } from './handles';

export const nativeBegin = (callout: Int): void => channel().begin(callout as number);
export const nativeSend = (): void => channel().send();
export const nativeEnd = (): void => channel().end();

export const nativePutInteger = (value: unknown): void => channel().putInt(value as Int);
export const nativePutBool = (value: boolean): void => channel().putInt(value ? 1 : 0);
export const nativePutReal = (value: unknown): void => channel().putDouble(value as number);
export const nativePutString = (value: string | null): void => channel().putString(value);
export const nativePutBytes = (value: readonly number[]): void => channel().putBytes(value);

export const nativeTakeSigned = (): Int => channel().takeInt();
export const nativeTakeUnsigned = (): Int => channel().takeInt(true);
export const nativeTakeBool = (): boolean => channel().takeInt() !== 0;
export const nativeTakeReal = (): number => channel().takeDouble();
export const nativeTakeString = (): string | null => channel().takeString();
export const nativeTakeBytes = (): number[] => channel().takeBytes();

export const nativeIsLibraryObject = (object: Instance): boolean => libraryNameOf(object.$type) !== undefined;

/** Lightweight generics are erased, so only the declarations count. */
function descendsFrom(type: Type, { declaration }: NominalType): boolean {
  for (let current: Type | undefined = type; current; current = superclassOf(current)) {
    if (current.kind === 'nominal' && current.declaration === declaration) return true;
  }
  return false;
}

/** The object, if it may stand where Objective-C has promised a `wanted`. */
export function nativeAssume(wanted: Type, object: Instance): Instance | null {
  const type = object.$type as NominalType;
  if (wanted.kind === 'nominal') return descendsFrom(type, wanted) ? object : null;
  if (wanted.kind !== 'existential' || (wanted.superclass && !isSubclass(type, wanted.superclass))) return null;
  assumeConformances(type, wanted);
  return wanted.protocols.every((protocol) => conforms(type, protocol)) ? object : null;
}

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
