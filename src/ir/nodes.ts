import type { FunctionType, Type } from './types';

// Every node keeps its expressions in `operands` and its statements in `blocks`, so one traversal serves all.
// Operands are evaluated in order. Nothing is copied, boxed or checked unless a node says so.

export interface SourcePoint {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Variable {
  /** Unique in its function, closures included. */
  readonly id: number;
  /** A wish: the emitter spells it. */
  readonly name: string;
  readonly type: Type;
  /** Nobody else holds its value, which its last use may therefore take without a copy. */
  readonly isOwned?: boolean;
  /** The compiler introduced it, so a pass may remove it without making the output harder to follow. */
  readonly isTemporary?: boolean;
}

export interface Label {
  readonly id: number;
  readonly name: string;
}

export type Block = readonly Statement[];
export type Node = Expression | Statement;

interface Shape<Kind extends string, Operands extends readonly Expression[], Blocks extends readonly Block[] = []> {
  readonly kind: Kind;
  readonly operands: Readonly<Operands>;
  readonly blocks?: Readonly<Blocks>;
  /** Absent in the library, so that a trap is reported at the user's line. */
  readonly at?: SourcePoint;
}

type Valued<Kind extends string, Operands extends readonly Expression[] = []> = Shape<Kind, Operands> & {
  readonly type: Type;
};

type One = [Expression];

export type Expression =
  | Constant
  | (Valued<'local'> & { readonly id: number })
  /** Reading a lazy one may run its initializer. */
  | (Valued<'global'> & { readonly id: string; readonly isLazy: boolean })
  | FieldAccess
  | (Valued<'tupleElement', One> & { readonly index: number })
  | (Valued<'enumCase', Expression[]> & { readonly name: string })
  | (Valued<'isCase', One> & { readonly name: string })
  | (Valued<'payload', One> & { readonly name: string; readonly index: number })
  /** The metatype value of `types[0]`. */
  | (Valued<'descriptor'> & { readonly types: readonly [Type] })
  | Call
  | Apply
  | Intrinsic
  | Operation
  | Closure
  | BlockExpression
  /** The value at a path that may change: a copy, unless nothing can write to `path` while the value is in use. */
  | (Valued<'borrow', One> & { readonly path: string });

/** Null is nil. A number is held as its text, which JSON keeps exactly whatever its size. */
export interface Constant extends Valued<'constant'> {
  readonly value: string | boolean | null | { readonly digits: string };
}

export interface FieldAccess extends Valued<'field', One> {
  /** The struct or class that declares it. */
  readonly owner: Type;
  readonly name: string;
}

/** Calls a function, a virtual method if the callee has a slot, or a witness if the callee is a requirement. */
export interface Call extends Valued<'call', Expression[]> {
  readonly callee: string;
  /** One for each of the callee's type parameters. */
  readonly types: readonly Type[];
  readonly isSuper?: boolean;
  readonly isAsync?: boolean;
}

/** Calls the first operand. `types` are for a generic local function. */
export interface Apply extends Valued<'apply', Expression[]> {
  readonly types?: readonly Type[];
  readonly isAsync?: boolean;
}

/** Calls an export of the runtime with the descriptors of `types`, then the operands. */
export interface Intrinsic extends Valued<'intrinsic', Expression[]> {
  readonly name: string;
  readonly types: readonly Type[];
  readonly isAsync?: boolean;
}

/** JavaScript's own operators, on values for which they mean the same as Swift's. */
export type MachineOperator = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>' | '>>>' | Comparison;
export type Comparison = '===' | '!==' | '<' | '<=' | '>' | '>=';

export type Operator =
  | MachineOperator
  | 'negate'
  | 'not'
  /** These four evaluate a later operand only if they need it. */
  | 'and'
  | 'or'
  | 'coalesce'
  | 'conditional'
  | 'concatenate'
  /** A value from its parts. A `blank` struct or an `allocate`d object still has to be given its fields. */
  | 'array'
  | 'tuple'
  | 'struct'
  | 'blank'
  | 'allocate'
  | 'cell'
  /** Places. `element` takes an index that is known to be valid. */
  | 'cellValue'
  | 'element'
  | 'length'
  | 'push'
  | 'pop'
  /** An array of the given length, whose elements are yet to be assigned. */
  | 'withRoom'
  | 'copy'
  /** An array or tuple that nobody shares. */
  | 'own'
  | 'wrap'
  /** Of an optional that is known not to be nil. A place, where optionals do not nest. */
  | 'unwrap'
  | 'isNil'
  | 'erase'
  | 'unbox'
  /** The descriptor in an existential or an object. */
  | 'typeOf'
  /** The same value under another type. */
  | 'upcast'
  | 'retype'
  /** Only in written-out fast paths. `store` assigns to a local and gives the value; `sequence` gives its last operand. */
  | 'store'
  | 'sequence'
  | 'isNumber'
  | 'markShared';

export interface Operation extends Valued<'operation', Expression[]> {
  readonly operator: Operator;
}

export interface Closure extends Shape<'closure', [], [Block]> {
  readonly type: FunctionType;
  readonly typeParameters?: readonly string[];
  readonly parameters: readonly Variable[];
  readonly blocks: readonly [Block];
}

/** Runs the statements, then gives its operand. They may jump out. `flatten` removes it before code is emitted. */
export interface BlockExpression extends Shape<'block', One, [Block]> {
  readonly type: Type;
  readonly blocks: readonly [Block];
}

type Compound<Kind extends string, Operands extends readonly Expression[], Blocks extends readonly Block[]> = Shape<
  Kind,
  Operands,
  Blocks
> & { readonly blocks: Readonly<Blocks> };

export type Statement =
  | Let
  /** Target, then value. The target's own operands are stable: it does not matter when they are evaluated. */
  | (Shape<'assign', [Expression, Expression]> & {
      /** The target is known to hold a value already. */ readonly isReplacing?: boolean;
    })
  | Shape<'evaluate', One>
  | Compound<'if', One, [Block, Block]>
  | (Compound<'while', One, [Block]> & { readonly label: Label })
  /** From the first operand up to the second, which is stable. */
  | (Compound<'count', [Expression, Expression], [Block]> &
      Iteration & {
        readonly isClosed: boolean;
        /** The counter is known to stay a safe integer. */
        readonly isSafe?: boolean;
      })
  /** Over an array that does not change meanwhile. */
  | (Compound<'each', One, [Block]> & Iteration)
  /** Over any sequence, with the requirements that do it and the iterator's type. It becomes one of the other loops. */
  | (Compound<'iterate', One, [Block]> &
      Iteration & {
        readonly makeIterator: string;
        readonly next: string;
        /** The sequence cannot change while the loop runs, and its iterator does not outlive the loop. */
        readonly isSteady: boolean;
        readonly types: readonly [Type];
      })
  | (Compound<'labelled', [], [Block]> & { readonly label: Label })
  | (Shape<'break' | 'continue', []> & { readonly label: Label })
  | Shape<'return', [] | One>
  | Shape<'throw', One>
  /** The second block runs, with the error in `variable`, if the first throws a Swift error. */
  | (Compound<'catch', [], [Block, Block]> & { readonly variable: Variable })
  /** The second block runs however the first ends, unless it traps. */
  | Compound<'finally', [], [Block, Block]>
  /** Marks a write to `path`, for the pass that resolves `borrow`s. */
  | (Shape<'access', []> & { readonly path: string });

export interface Let extends Shape<'let', [] | One> {
  readonly variable: Variable;
}

interface Iteration {
  readonly label: Label;
  readonly variable: Variable;
}

export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };
