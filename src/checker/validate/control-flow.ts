import type { Span } from '../../source/file';
import type { Clause, Condition, Do, Expression, JumpTarget, Pattern, Statement } from '../typed';
import { forEachChild, forEachPatternChild, type Visitor } from '../typed/walk';
import { isNever } from '../types/build';

/** What is known at a point that can be reached. Each tracked variable is one bit of the masks. */
export interface State {
  /** Without a value on some path to here. */
  readonly unset: bigint;
  /** Assigned on some path to here. */
  readonly set: bigint;
  /** The last statement called something that we cannot see, which may never return. */
  readonly isDoubtful?: boolean;
}

type Reach = State | undefined;

function join(first: Reach, second: Reach): Reach {
  if (!first || !second) return first ?? second;
  if (first.isDoubtful || second.isDoubtful) return first.isDoubtful ? second : first;
  return { unset: first.unset | second.unset, set: first.set | second.set };
}

/** Follows every path through one function's statements. It does not enter closures. */
export abstract class ControlFlow {
  protected state: Reach = { unset: 0n, set: 0n };
  private readonly breaks = new Map<JumpTarget, Reach>();
  private readonly continues = new Map<JumpTarget, Reach>();
  private thrown: Reach;
  private fallenThrough: Reach;
  private readonly children: Visitor = {
    expression: (child) => this.evaluate(child),
    pattern: (child) => forEachPatternChild(child, this.children),
  };

  /** The bits that have been handed out so far. */
  protected abstract get trackedBits(): bigint;
  protected abstract declare(pattern: Pattern): void;
  protected abstract returns(span: Span, value: Expression | undefined): void;
  protected abstract guardFallsThrough(span: Span): void;

  protected get isCertainlyReached(): boolean {
    return this.state !== undefined && !this.state.isDoubtful;
  }

  protected run(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (!this.state) return;
      if (this.state.isDoubtful) this.state = { ...this.state, isDoubtful: false };
      this.step(statement);
    }
  }

  protected evaluate(expression: Expression): void {
    switch (expression.kind) {
      case 'block':
        return this.run(expression.statements);
      case 'conditional':
        this.evaluate(expression.condition);
        return this.either(
          () => this.evaluate(expression.then),
          () => this.evaluate(expression.otherwise),
        );
      case 'optionalChain':
        return this.perhaps(() => this.evaluate(expression.operand));
      case 'try':
        if (expression.mode === 'optional') return this.perhaps(() => this.evaluate(expression.operand));
        if (expression.mode === 'plain') this.thrown = join(this.thrown, this.state);
        return this.evaluate(expression.operand);
      case 'closure':
        return expression.captures.forEach(({ value }) => this.evaluate(value));
      default:
        forEachChild(expression, this.children);
        if (isNever(expression.type)) this.state = undefined;
    }
  }

  protected perhaps(branch: () => void): void {
    this.either(branch, () => {});
  }

  private either(first: () => void, second: () => void): void {
    const before = this.state;
    first();
    const afterFirst = this.state;
    this.state = before;
    second();
    this.state = join(afterFirst, this.state);
  }

  private step(statement: Statement): void {
    switch (statement.kind) {
      case 'expression':
      case 'yield': {
        const expression = statement.kind === 'expression' ? statement.expression : statement.value;
        this.evaluate(expression);
        if (this.state && expression.type.kind === 'unknown') this.state = { ...this.state, isDoubtful: true };
        return;
      }
      case 'binding':
        return statement.value ? this.evaluate(statement.value) : this.declare(statement.pattern);
      case 'guard': {
        const failed = this.test(statement.conditions);
        const passed = this.state;
        this.runFrom(failed, statement.otherwise);
        if (this.isCertainlyReached) this.guardFallsThrough(statement.span);
        this.state = passed;
        return;
      }
      case 'if': {
        const failed = this.test(statement.conditions);
        const afterThen = this.runFrom(this.state, statement.then);
        this.state = join(afterThen, this.runFrom(failed, statement.otherwise ?? []));
        return this.land(this.breaks, statement.target);
      }
      case 'switch':
        this.evaluate(statement.subject);
        this.state = this.runClauses(this.state, statement.cases);
        return this.land(this.breaks, statement.target);
      case 'while':
        return this.loop(statement.target, () => {
          const failed = this.test(statement.conditions);
          this.runLoopBody(statement.body, statement.target);
          return failed;
        });
      case 'repeat':
        return this.loop(statement.target, () => {
          this.runLoopBody(statement.body, statement.target);
          return this.test([{ kind: 'boolean', value: statement.condition }]);
        });
      case 'for':
        this.evaluate(statement.sequence);
        return this.loop(statement.target, () => {
          const exhausted = this.state;
          if (statement.where) this.evaluate(statement.where);
          this.runLoopBody(statement.body, statement.target);
          return exhausted;
        });
      case 'do':
        return this.runDo(statement);
      case 'return':
        if (statement.value) this.evaluate(statement.value);
        if (this.state) this.returns(statement.span, statement.value);
        break;
      case 'throw':
        this.evaluate(statement.value);
        this.thrown = join(this.thrown, this.state);
        break;
      case 'break':
      case 'continue': {
        const jumps = statement.kind === 'break' ? this.breaks : this.continues;
        jumps.set(statement.target, join(jumps.get(statement.target), this.state));
        break;
      }
      case 'fallthrough':
        this.fallenThrough = join(this.fallenThrough, this.state);
        break;
      case 'defer':
      case 'declaration':
        return;
    }
    this.state = undefined;
  }

  private runFrom(start: Reach, statements: readonly Statement[]): Reach {
    this.state = start;
    this.run(statements);
    return this.state;
  }

  /** Goes on where the conditions hold, and returns the state where one does not. */
  private test(conditions: readonly Condition[]): Reach {
    let failed: Reach;
    for (const { kind, value } of conditions) {
      this.evaluate(value);
      if (kind === 'match' || value.kind !== 'boolean' || !value.value) failed = join(failed, this.state);
    }
    return failed;
  }

  private land(jumps: Map<JumpTarget, Reach>, target: JumpTarget): void {
    this.state = join(this.state, jumps.get(target));
    jumps.delete(target);
  }

  private runLoopBody(body: readonly Statement[], target: JumpTarget): void {
    this.run(body);
    this.land(this.continues, target);
  }

  /** @param iterate Runs one iteration, and returns the state in which the loop ends by itself. */
  private loop(target: JumpTarget, iterate: () => Reach): void {
    const entry = this.state;
    const outerBits = this.trackedBits;
    let exit = iterate();
    // A second iteration can differ only by what the first one assigned.
    if (entry && this.state && (this.state.set & ~entry.set & outerBits) !== 0n) {
      this.state = join(entry, this.state);
      exit = iterate();
    }
    this.state = exit;
    this.land(this.breaks, target);
  }

  private runClauses(entry: Reach, clauses: readonly Clause[]): Reach {
    const outerFallenThrough = this.fallenThrough;
    this.fallenThrough = undefined;
    let exit: Reach;
    for (const clause of clauses) {
      this.state = entry;
      for (const { pattern, where } of clause.items) {
        this.children.pattern?.(pattern);
        if (where) this.evaluate(where);
      }
      const start = join(this.state, this.fallenThrough);
      this.fallenThrough = undefined;
      exit = join(exit, this.runFrom(start, clause.body));
    }
    this.fallenThrough = outerFallenThrough;
    return exit;
  }

  private runDo({ body, catches, isExhaustive, target }: Do): void {
    const outerThrown = this.thrown;
    this.thrown = undefined;
    const afterBody = this.runFrom(this.state, body);
    const caught = this.thrown;
    this.thrown = isExhaustive && catches.length > 0 ? outerThrown : join(outerThrown, caught);
    this.state = join(afterBody, this.runClauses(caught, catches));
    this.land(this.breaks, target);
  }
}
