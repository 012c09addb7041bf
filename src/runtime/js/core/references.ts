import { trap } from './errors';

/** What a `weak` or `unowned` variable holds in place of an object. */
export interface Weak<Referent> {
  deref(): Referent | undefined;
}

/** An object that dies by other rules than the collector's, as an Objective-C one does, has a handle that knows them. */
export interface WeaklyReferenced {
  $weak?: Weak<object>;
  $handle?: { makeWeak(): Weak<object> | undefined };
}

export function weak<Referent>(object: Referent | null): Weak<Referent> | null {
  if (object === null) return null;
  const referent = object as WeaklyReferenced;
  return (referent.$weak ??= referent.$handle?.makeWeak() ?? new WeakRef(referent)) as Weak<Referent>;
}

export function loadWeak<Referent>(reference: Weak<Referent> | null): Referent | null {
  return reference?.deref() ?? null;
}

export function loadUnowned<Referent>(reference: Weak<Referent> | null): Referent {
  if (reference === null) return null as Referent;
  return reference.deref() ?? trap('Attempted to read an unowned reference but the object was already deallocated');
}
