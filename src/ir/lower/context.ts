import * as checker from '../../checker';
import type { typed } from '../../checker';
import type { Span } from '../../source/file';
import { declare, local, Names } from '../build';
import type { Block, Expression, Label, SourcePoint, Statement, Variable } from '../nodes';
import type { Type } from '../types';
import { factsOf } from './captures';
import type { Hierarchy } from './hierarchy';
import type { TypeLowering } from './types';

/** What all the units of one module share while they are lowered. */
export interface ModuleContext {
  readonly module: checker.Module;
  readonly hierarchy: Hierarchy;
  /** The script's side of the Objective-C boundary, in a module that has one. */
  readonly glue?: checker.File;
}

export function sourcePoint(file: checker.File, span: Span): SourcePoint | undefined {
  if (file.module.isLibrary) return undefined;
  const { file: source, start } = file.source.locate(span);
  return { file: source.path, ...source.positionAt(start) };
}

/** Where the statements that leave a construct lead. A closure starts with none. */
export interface Exits {
  /** In an initializer: what a `return` without a value gives. */
  readonly finishedValue?: () => Expression;
  readonly resultType: Type;
  readonly optionalChain?: Label;
  readonly yield?: { readonly result: Expression };
  readonly fallthrough?: () => Block;
}

/** The state of lowering one unit, with the closures in it. */
export class Context {
  readonly names = new Names();
  readonly jumps = new Map<typed.JumpTarget, { readonly break: Label; readonly continue: Label }>();
  /** The constants that hold local functions and the accessors of local variables, by the id of each. */
  readonly localFunctions = new Map<string, Variable>();
  /** A script's globals that nothing else uses, and that can therefore be locals. */
  readonly localGlobals = new Set<checker.Variable>();
  /** The locals whose enum case has been tested already. */
  readonly matched = new Set<number>();
  /** The steps of a write-back that are left out when the call throws. */
  readonly skippedOnThrow = new Set<Statement>();
  /** `self`, where it is a struct that changes in place. */
  inPlaceSelf?: Variable;
  /** In an initializer. */
  initialized?: { readonly self: Expression; readonly metatype?: Expression };
  /** The innermost statement, for a report of what cannot be compiled. */
  span?: Span;

  private readonly places = new Map<checker.Variable, Expression>();
  private readonly variables = new Map<checker.Variable, Variable>();
  private readonly escaping = new Set<checker.Variable>();

  constructor(
    readonly shared: ModuleContext,
    readonly types: TypeLowering,
    public file: checker.File,
    public exits: Exits,
  ) {}

  get program(): checker.Program {
    return this.shared.module.program;
  }

  type(type: checker.Type): Type {
    return this.types.lower(type);
  }

  at(span: Span): SourcePoint | undefined {
    return sourcePoint(this.file, span);
  }

  /** Lowers a body that belongs to another declaration as a part of this unit. */
  within<Result>(body: typed.Body, lower: () => Result): Result {
    const { file } = this;
    for (const variable of factsOf(body).escaping) this.escaping.add(variable);
    this.file = body.file;
    const result = lower();
    this.file = file;
    return result;
  }

  withExits<Result>(exits: Exits, lower: () => Result): Result {
    const outer = this.exits;
    this.exits = exits;
    const result = lower();
    this.exits = outer;
    return result;
  }

  escapes(variable: checker.Variable): boolean {
    return this.escaping.has(variable);
  }

  /** The IR's variable for a local one. It exists from its first mention, which a local function may make early. */
  variable(declared: checker.Variable): Variable {
    let variable = this.variables.get(declared);
    if (!variable) {
      const type = this.type(checker.typeOfVariable(declared));
      const stored: Type = declared.ownership ? { kind: 'weak', value: type } : type;
      this.variables.set(declared, (variable = this.names.variable(declared.name, stored, declared.isMutable)));
    }
    return variable;
  }

  /** Where a local variable's value is kept. */
  placeOf(declared: checker.Variable): Expression {
    return this.places.get(declared) ?? local(this.variable(declared));
  }

  alias(declared: checker.Variable, place: Expression): void {
    this.places.set(declared, place);
  }

  /** Evaluates `value` once, at the end of `statements`, and gives an expression that is good from then on. */
  hold(statements: Statement[], value: Expression, name = 'value', isOwned = false): Expression {
    if (value.kind === 'constant' || value.kind === 'descriptor') return value;
    const variable = this.names.temporary(name, value.type, isOwned);
    statements.push(declare(variable, value));
    return local(variable);
  }
}
