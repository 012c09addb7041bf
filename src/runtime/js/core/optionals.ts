import { trap } from './errors';

// `T?` is `T | null`. Only where `T` may be optional itself do `some` and `unwrap` have work to do.

/** A nil inside `depth` optionals that are not nil. There is one instance for each depth. */
class NestedNil {
  private outer: NestedNil | undefined;

  constructor(readonly inner: NestedNil | null) {}

  wrapped(): NestedNil {
    return (this.outer ??= new NestedNil(this));
  }
}

const SOME_NIL = /* @__PURE__ */ new NestedNil(null);

export function some<Wrapped>(value: Wrapped): Wrapped | null {
  if (value === null) return SOME_NIL as Wrapped;
  return value instanceof NestedNil ? (value.wrapped() as Wrapped) : value;
}

/** The inverse of `some`, for an optional that is known not to be nil. */
export function unwrap<Wrapped>(optional: Wrapped | null): Wrapped {
  return (optional instanceof NestedNil ? optional.inner : optional) as Wrapped;
}

/** The check of a postfix `!`. */
export function nonNil<Wrapped>(optional: Wrapped | null): Wrapped {
  return optional === null ? trap('Unexpectedly found nil while unwrapping an Optional value') : optional;
}
