import { metatype, type Type } from './types';
import { copy, type Copyable } from './values';

/** `Any`, `AnyObject` or `any P`: an instance of a class or of a struct that knows its type, or else a `Box`. */
export interface Existential {
  /** The dynamic type, which is never an existential. */
  readonly $type: Type;
}

export class Box implements Existential, Copyable {
  constructor(
    readonly $type: Type,
    readonly value: unknown,
  ) {}

  $copy(): this {
    const value = copy(this.value);
    return value === this.value ? this : (new Box(this.$type, value) as this);
  }
}

/** Puts a value of the static type `type` into an existential, without copying it. */
export function erase(value: unknown, type: Type): Existential {
  if (type.kind === 'existential' || (type.kind === 'nominal' && type.declaration.isSelfDescribing)) {
    return value as Existential;
  }
  return new Box(type.kind === 'metatype' ? metatype(value as Type) : type, value);
}

/** The value in an existential, not copied. Its type is the existential's `$type`. */
export function unbox<Value>(existential: Existential): Value {
  return (existential instanceof Box ? existential.value : existential) as Value;
}

/** `type(of:)` for a value of the static type `type`. An existential stays closed, as it does in Swift's generic code. */
export function dynamicType(value: unknown, type: Type): Type {
  if (type.kind === 'metatype') return metatype(value as Type);
  return type.kind === 'nominal' && type.declaration.kind === 'class' ? (value as Existential).$type : type;
}
