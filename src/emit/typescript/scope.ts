import type { Program } from '../../ir';
import type { Label, SourcePoint, Variable } from '../../ir/nodes';
import { typeKey, VOID, type Type } from '../../ir/types';
import type { TypeUnit, Unit } from '../../ir/units';
import type { Output, OutputFile } from './output';

/** What holds throughout one function or closure. */
export interface Frame {
  readonly result: Type;
  /** A setter may not return a value, not even one that never comes. */
  readonly isSetter?: boolean;
  readonly assigned: ReadonlySet<number>;
  /** The labels that a jump had to name, with their spelling. */
  readonly labels: Map<number, string>;
  readonly labelNames: Set<string>;
  /** The last Swift line seen, which also stands for the library code that was inlined after it. */
  at?: SourcePoint;
}

/** The names that are visible at one place in an output file. */
export class Scope {
  private readonly variables = new Map<number, string>();
  private readonly typeNames = new Map<string, string>();
  private readonly taken = new Set<string>();
  /** The code that TypeScript takes to be one particular literal here, and would not compare with another. */
  readonly narrowed: Set<string>;

  constructor(
    readonly output: Output,
    readonly file: OutputFile,
    private readonly parent?: Scope,
    readonly frame: Frame = { result: VOID, assigned: new Set(), labels: new Map(), labelNames: new Set() },
    /** The innermost loop, which a jump need not name. */
    readonly loop?: Label,
    /** A bare `break` would leave a `switch`, and not the loop. */
    readonly isInSwitch = false,
  ) {
    this.narrowed = new Set(parent?.narrowed);
  }

  get program(): Program {
    return this.output.linked.program;
  }

  block(loop?: Label): Scope {
    return new Scope(this.output, this.file, this, this.frame, loop ?? this.loop, !loop && this.isInSwitch);
  }

  clause(): Scope {
    return new Scope(this.output, this.file, this, this.frame, this.loop, true);
  }

  function(frame: Omit<Frame, 'labels' | 'labelNames'>): Scope {
    return new Scope(this.output, this.file, this, { ...frame, labels: new Map(), labelNames: new Set() });
  }

  private isTaken(name: string): boolean {
    return this.taken.has(name) || !!this.parent?.isTaken(name);
  }

  freshName(wish: string): string {
    const name = this.output.localName(wish, (candidate) => this.isTaken(candidate));
    this.taken.add(name);
    return name;
  }

  declare({ id, name }: Variable, spelling = this.freshName(name === '_' ? 'unused' : name)): string {
    this.variables.set(id, spelling);
    return spelling;
  }

  variable(id: number): string {
    const name = this.variables.get(id) ?? this.parent?.variable(id);
    if (name === undefined) throw new Error(`the variable %${id} is used out of its scope`);
    return name;
  }

  /** Names a type parameter or an associated type. A parameter's descriptor goes by the same name. */
  declareType(type: Type): string {
    const name = this.freshName(
      typeKey(type)
        .replace(/^Self\./, '')
        .replaceAll('.', ''),
    );
    this.typeNames.set(typeKey(type), name);
    return name;
  }

  aliasType(type: Type, name: string): void {
    this.typeNames.set(typeKey(type), name);
  }

  typeName(type: Type): string | undefined {
    return this.typeNames.get(typeKey(type)) ?? this.parent?.typeName(type);
  }

  runtime(name: string): string {
    const local = this.output.claim(`runtime ${name}`, name);
    this.file.runtimeValues.set(local, name);
    return local;
  }

  runtimeType(name: string): string {
    const local = this.output.claim(`runtime ${name}`, name);
    this.file.runtimeTypes.set(local, name);
    return local;
  }

  private imported(unit: Unit, name: string, isTypeOnly = false): string {
    if (this.output.fileOf(unit) !== this.file)
      this.file.imports.set(name, isTypeOnly && this.file.imports.get(name) !== false);
    return name;
  }

  /** The top-level name of a function, a global, a protocol or a type. */
  reference(unit: Unit, isTypeOnly = false): string {
    if ('fields' in unit) this.output.types.add(unit);
    return this.imported(unit, this.output.nameOf(unit), isTypeOnly);
  }

  declaration(unit: TypeUnit): string {
    return this.imported(unit, this.output.descriptorNameOf(unit));
  }

  mark(point: SourcePoint | undefined): string {
    return this.file.marks.mark(point);
  }
}
