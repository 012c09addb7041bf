import { trap } from './errors';

/** What a `weak` or `unowned` variable holds in place of an object. */
export interface Weak<Referent> {
  deref(): Referent | undefined;
}

/** An object that dies by other rules than the collector's, as an Objective-C one does, brings its own `$weak`. */
export interface WeaklyReferenced {
  $weak?: Weak<object>;
}

export function weak<Referent>(object: Referent | null): Weak<Referent> | null {
  if (object === null) return null;
  return ((object as WeaklyReferenced).$weak ??= new WeakRef(object as object)) as Weak<Referent>;
}

export function loadWeak<Referent>(reference: Weak<Referent> | null): Referent | null {
  return reference?.deref() ?? null;
}

export function loadUnowned<Referent>(reference: Weak<Referent> | null): Referent {
  if (reference === null) return null as Referent;
  return reference.deref() ?? trap('Attempted to read an unowned reference but the object was already deallocated');
}
