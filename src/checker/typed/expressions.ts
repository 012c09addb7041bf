import type { Span } from '../../source/file';
import type {
  Callable,
  EnumCase,
  Reference,
  Subscript as SubscriptDeclaration,
  ValueDeclaration,
  Variable,
} from '../model/declarations';
import type { ExistentialType, FunctionType, Type } from '../model/types';
import type { Statement } from './statements';

/**
 * A checked expression. Overloads are resolved and every conversion is a node. Operators are calls; key paths,
 * references to functions, literals of the user's types and conversions of tuples, functions and collections have
 * become closures and calls.
 */
export type Expression =
  | IntegerLiteral
  | FloatLiteral
  | BooleanLiteral
  | StringLiteral
  | Interpolation
  | Typed<'nil'>
  | ArrayLiteral
  | Tuple
  | TupleElement
  | Local
  | Property
  | Subscript
  | Call
  | Apply
  | Delegation
  | EnumValue
  | Closure
  | MetatypeValue
  | Operation
  | Open
  | Cast
  | Assignment
  | Conditional
  | Try
  | Block
  | SelectorValue
  | DynamicMember
  /** An argument that the call leaves out: see `defaultArgumentOf`. */
  | Typed<'defaultArgument'>
  /** `_` as the target of an assignment. */
  | Typed<'discard'>
  | Invalid;

export interface Typed<Kind extends string> {
  readonly kind: Kind;
  readonly type: Type;
  /** In the file of the enclosing `Body`. */
  readonly span: Span;
}

/** Its type is one of the library's integer types, or `_IntegerLiteral`, and the value fits. */
export interface IntegerLiteral extends Typed<'integer'> {
  readonly value: bigint;
}

/** Its type is one of the library's floating-point types; a `Float`'s value is already rounded. */
export interface FloatLiteral extends Typed<'float'> {
  readonly value: number;
}

export interface BooleanLiteral extends Typed<'boolean'> {
  readonly value: boolean;
}

/** A `String` or a `Character`. */
export interface StringLiteral extends Typed<'string'> {
  readonly value: string;
}

/** Joins `String`s. A value of another type arrives in a call of the library's `_describe`. */
export interface Interpolation extends Typed<'interpolation'> {
  readonly parts: readonly Expression[];
}

/** An `Array`; also the arguments of a variadic parameter. */
export interface ArrayLiteral extends Typed<'array'> {
  readonly elements: readonly Expression[];
}

export interface Tuple extends Typed<'tuple'> {
  readonly elements: readonly Expression[];
}

export interface TupleElement extends Typed<'tupleElement'> {
  readonly base: Expression;
  readonly index: number;
}

/** A parameter, `self`, or a local variable without accessors. */
export interface Local extends Typed<'local'> {
  readonly variable: Variable;
}

interface MemberUse<Member extends ValueDeclaration> {
  /**
   * Absent for what is global or local. For a static member or an initializer, a metatype. For a member of a protocol
   * or its extension, of the type that stands for `Self`, which is never an existential: see `Open`.
   */
  readonly base?: Expression;
  readonly reference: Reference<Member>;
  /** Written with `super`: no dynamic dispatch. */
  readonly isSuper?: boolean;
}

/** A member, a global, or a local variable with accessors. */
export interface Property extends Typed<'property'>, MemberUse<Variable> {
  /** Inside its own observers or its type's initializers: the storage itself, without observers or overrides. */
  readonly isDirect?: boolean;
}

export interface Subscript extends Typed<'subscript'>, MemberUse<SubscriptDeclaration> {
  readonly arguments: readonly Expression[];
}

/** A function, method, operator or initializer, with exactly one argument for each parameter. */
export interface Call extends Typed<'call'>, MemberUse<Callable> {
  readonly arguments: readonly Expression[];
}

/** A call of a function value. */
export interface Apply extends Typed<'apply'> {
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
}

/** `self.init(…)` or `super.init(…)`. Its type is `Void`; where the callee returns nil, so does the caller. */
export interface Delegation extends Typed<'delegation'> {
  readonly reference: Reference<Callable>;
  readonly isSuper: boolean;
  /** The callee can fail and the caller cannot, so nil traps. */
  readonly isForced: boolean;
  readonly arguments: readonly Expression[];
}

/** A case of any enum but `Optional`, with one argument for each parameter of its payload. */
export interface EnumValue extends Typed<'enumValue'> {
  readonly reference: Reference<EnumCase>;
  readonly arguments: readonly Expression[];
}

export interface Closure extends Typed<'closure'> {
  readonly type: FunctionType;
  /** The capture list: evaluated when the closure is made. All other variables are shared with their scope. */
  readonly captures: readonly { readonly variable: Variable; readonly value: Expression }[];
  readonly parameters: readonly Variable[];
  readonly body: readonly Statement[];
  /** The checker wrote it, so a `try` or `await` around it covers its body. */
  readonly isImplicit?: boolean;
}

/** `T.self`. */
export interface MetatypeValue extends Typed<'metatype'> {
  readonly instance: Type;
}

/**
 * - `inout`: an argument that names a place.
 * - `wrap`: `T` to `T?`.
 * - `erase`: to an existential, from a concrete type or another existential.
 * - `upcast`: the type changes and the value does not: to a superclass, between metatypes, between tuple labels, to a
 *   function type that only adds `throws`, from `Never`, from an opaque result's underlying type.
 * - `bridge`: a plain `as` that crosses a bridge, in either direction and at any depth, or boxes into `AnyObject`.
 * - `optionalChain`: nil if a `bindOptional` inside meets nil, else its operand, which has the same optional type.
 * - `bindOptional`, `forceUnwrap`: postfix `?` and `!`. Places, where their operand is one.
 * - `dynamicType`: `type(of:)`.
 * - `await`: only a marker; the calls inside tell whether they suspend.
 */
export interface Operation extends Typed<
  | 'inout'
  | 'wrap'
  | 'erase'
  | 'upcast'
  | 'bridge'
  | 'optionalChain'
  | 'bindOptional'
  | 'forceUnwrap'
  | 'dynamicType'
  | 'await'
> {
  readonly operand: Expression;
}

/**
 * The value in an existential, or the type in an existential metatype; a place, where its operand is one. Its type is
 * an `opened` generic parameter (or that parameter's metatype), which the rest of the statement may mention.
 */
export interface Open extends Typed<'open'> {
  readonly operand: Expression;
  readonly existential: ExistentialType;
}

/** `is`, `as?` and `as!`. */
export interface Cast extends Typed<'cast'> {
  readonly mode: 'test' | 'conditional' | 'forced';
  readonly operand: Expression;
  readonly target: Type;
  /** It never bridges: a `really_` form, or any cast under `non-bridging-casts`. */
  readonly isExact: boolean;
  readonly operatorSpan: Span;
}

/** The target is a place, `discard`, or a tuple of those. In an initializer it may be the first value of a `let`. */
export interface Assignment extends Typed<'assign'> {
  readonly target: Expression;
  readonly value: Expression;
}

export interface Conditional extends Typed<'conditional'> {
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

/** `plain` is only a marker. The operand of `optional` already has the optional type of the whole. */
export interface Try extends Typed<'try'> {
  readonly mode: 'plain' | 'optional' | 'forced';
  readonly operand: Expression;
}

/** Statements that end, on each path that ends normally, in a `yield`: `if` and `switch` as values, and temporaries. */
export interface Block extends Typed<'block'> {
  readonly statements: readonly Statement[];
}

/** `#selector(…)`. */
export interface SelectorValue extends Typed<'selector'> {
  readonly declaration: ValueDeclaration;
  readonly isSetter: boolean;
}

/**
 * An optional requirement, or a member found through `AnyObject`: looked up in the object by its selector. The type is
 * the optional of the property's type, or of the method's function type.
 */
export interface DynamicMember extends Typed<'dynamicMember'> {
  readonly base: Expression;
  readonly declaration: Callable | Variable;
}

/** What could not be checked, with those of its parts that could. A module that builds has none. */
export interface Invalid extends Typed<'invalid'> {
  readonly parts: readonly Expression[];
}
