import { unsupported, type Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import type { ResultCollector } from '../bodies/results';
import { environmentOf } from '../declarations/generics';
import { resolveType } from '../lookup/resolve-type';
import { nearestMeaning, type Meaning } from '../lookup/value-names';
import type { Callable, Context, Declaration, File, Program, Scope, Variable } from '../model/declarations';
import { fileOf } from '../model/inspect';
import { append } from '../model/query';
import type { Environment, Type } from '../model/types';
import { errorAt, type DiagnosticDetails } from '../findings';
import type { JumpTarget } from '../typed';
import { libraryNominal, optionalOf } from '../types/build';
import { reduce } from '../types/reduce';
import { Attempt, type Inferred } from './outcome';

/** One function or closure, while its statements are checked. */
export interface Frame {
  /** For a closure, the one around it. */
  readonly callable?: Callable;
  readonly isClosure: boolean;
  /** Absent where `return` cannot stand. */
  readonly results?: ResultCollector;
  /** The type of its `throws(E)`. */
  readonly thrown?: Type;
  /** What a bare `return` leaves instead of the function, where code has to follow the body. */
  readonly exit?: JumpTarget;
  readonly attempt: Attempt;
  /** What a closure's effects are inferred from. */
  readonly effects: { throws: boolean; isAsync: boolean };
}

export type VariableDetails = Partial<
  Pick<Variable, 'parent' | 'role' | 'isMutable' | 'isInout' | 'isNonEscaping' | 'isImplicitlyUnwrapped' | 'ownership'>
>;

export interface Enclosing {
  readonly target: JumpTarget;
  readonly kind: 'loop' | 'switch' | 'labelled';
  readonly outer?: Enclosing;
}

/** What is known of one expression so far. */
class Notes {
  /** Its reading without a hint, as a whole and as a link of an open optional chain. */
  natural: Inferred | undefined;
  naturalLink: Inferred | undefined;
  hinted: Map<string, Inferred> | undefined;
  /** For a name: what it means here; `null` for nothing. */
  meaning: Meaning | null | undefined;
  /** The type that it spells; `null` for none. */
  namedType: Type | null | undefined;
}

/** A place in a body: the names in scope there, and the readings of its expressions so far. */
export class Site {
  readonly file: File;
  readonly program: Program;
  readonly environment: Environment;
  private notes: Map<syntax.Expression, Notes> | undefined;
  /** Under an `await`, which favours asynchronous overloads. */
  isAwaited = false;

  constructor(
    readonly scope: Scope,
    readonly frame: Frame,
    readonly enclosing?: Enclosing,
  ) {
    this.file = fileOf(scope);
    this.program = this.file.module.program;
    this.environment = environmentOf(scope);
  }

  static within(context: Context, frame: Partial<Frame> = {}): Site {
    const effects = { throws: false, isAsync: false };
    const { callable, isClosure = false, results, thrown, exit } = frame;
    return new Site(newScope(context), { callable, isClosure, results, thrown, exit, attempt: new Attempt(), effects });
  }

  nested(enclosing = this.enclosing, frame = this.frame): Site {
    return new Site(newScope(this.scope), frame, enclosing);
  }

  notesOn(node: syntax.Expression): Notes {
    let notes = (this.notes ??= new Map()).get(node);
    if (!notes) this.notes.set(node, (notes = new Notes()));
    return notes;
  }

  /** Notes are only of use within one statement. */
  forgetNotes(): void {
    this.notes = undefined;
  }

  /** The nearest thing that has the name. */
  meaningOf(node: syntax.Identifier): Meaning | undefined {
    const notes = this.notesOn(node);
    if (notes.meaning === undefined) notes.meaning = nearestMeaning(node.name, this.scope) ?? null;
    return notes.meaning ?? undefined;
  }

  introduce(declaration: Declaration): void {
    if (declaration.name !== '_') append(this.scope.names, declaration.name, declaration);
  }

  /** A variable that no name refers to until it is introduced. */
  variable(name: string, nameSpan: Span, type: Type, details?: VariableDetails): Variable {
    return {
      kind: 'variable',
      name,
      nameSpan,
      parent: details?.parent ?? this.scope,
      file: this.file,
      attributes: [],
      modifiers: [],
      role: details?.role ?? 'local',
      isMutable: details?.isMutable ?? false,
      isStatic: false,
      knownType: type,
      isInout: details?.isInout,
      isNonEscaping: details?.isNonEscaping,
      isImplicitlyUnwrapped: details?.isImplicitlyUnwrapped,
      ownership: details?.ownership,
    };
  }

  reduce(type: Type): Type {
    return reduce(type, this.environment);
  }

  resolve(node: syntax.TypeNode): Type {
    return this.reduce(resolveType(node, this.scope, { allowsHoles: true }));
  }

  library(name: string, ...typeArguments: Type[]): Type {
    return libraryNominal(this.program, name, ...typeArguments);
  }

  optional(wrapped: Type): Type {
    return optionalOf(this.program, wrapped);
  }

  error(span: Span, code: string, message: string, details?: DiagnosticDetails): Diagnostic {
    return errorAt(this.file, span, code, message, details);
  }

  unsupported(span: Span, construct: string): Diagnostic {
    return unsupported(this.file.source.locate(span), construct);
  }
}

export function newScope(parent: Context): Scope {
  return { kind: 'scope', parent, names: new Map() };
}
