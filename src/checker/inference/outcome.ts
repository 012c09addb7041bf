import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/file';
import type { Variable } from '../model/declarations';
import type { Type } from '../model/types';
import type { Expression } from '../typed';
import { UNKNOWN } from '../types/build';
import { COST } from '../types/conversions';

/** The costs of a reading whose types are not all determined, and of one that is wrong. Both outweigh every `COST`. */
export const INCOMPLETE = 2 ** 34;
export const FAILED = 2 ** 42;

/** What choosing one reading of some code brings with it. Nothing is reported until a reading is final. */
export interface Consequences {
  readonly cost: number;
  readonly problems: readonly Diagnostic[];
  /** The types that its uses suggest for closure parameters whose own types have holes. */
  readonly discoveries: readonly (readonly [Variable, Type])[];
}

export interface Traits {
  /** Its type comes from defaults alone, like a literal's, so it gives way to all other evidence. */
  readonly isWeak?: boolean;
  /** No hint could change it. */
  readonly isFixed?: boolean;
  readonly isImplicitlyUnwrapped?: boolean;
  /** What other overloads would make of it. A member that is named on it may choose one of those. */
  readonly rivalTypes?: () => readonly Type[];
}

export interface Inferred extends Consequences, Traits {
  readonly expression: Expression;
}

const NONE: readonly never[] = [];

/** Gathers the consequences of the parts of one reading. */
export class Attempt implements Consequences {
  cost = 0;
  problems: readonly Diagnostic[] = NONE;
  discoveries: Consequences['discoveries'] = NONE;

  absorb({ cost, problems, discoveries }: Consequences): this {
    this.cost += cost;
    if (problems.length > 0) this.problems = this.problems.concat(problems);
    if (discoveries.length > 0) this.discoveries = this.discoveries.concat(discoveries);
    return this;
  }

  take(inferred: Inferred): Expression {
    this.absorb(inferred);
    return inferred.expression;
  }

  fail(problem: Diagnostic, cost = FAILED): this {
    return this.absorb({ cost, problems: [problem], discoveries: NONE });
  }

  /** For what we cannot see or compile, which says nothing against the reading. */
  doubt(problem: Diagnostic): this {
    return this.fail(problem, COST.unknown);
  }

  yield(expression: Expression, traits: Traits = {}): Inferred {
    const { cost, problems, discoveries } = this;
    const { isWeak, isFixed, isImplicitlyUnwrapped, rivalTypes } = traits;
    return { expression, cost, problems, discoveries, isWeak, isFixed, isImplicitlyUnwrapped, rivalTypes };
  }

  invalid(span: Span, parts: readonly Expression[] = [], traits: Traits = FIXED, type: Type = UNKNOWN): Inferred {
    return this.yield({ kind: 'invalid', type, span, parts }, traits);
  }
}

export const FIXED: Traits = { isFixed: true };
export const WEAK: Traits = { isWeak: true };

export function settled(expression: Expression, traits: Traits = FIXED): Inferred {
  return new Attempt().yield(expression, traits);
}

export function isSound({ cost }: Consequences): boolean {
  return cost < INCOMPLETE;
}

/** The first sound reading; failing that, the least bad. */
export function firstSound<Option>(
  options: Iterable<Option>,
  read: (option: Option) => Inferred,
): Inferred | undefined {
  let best: Inferred | undefined;
  for (const option of options) {
    const reading = read(option);
    if (isSound(reading)) return reading;
    if (!best || (best.cost >= FAILED && reading.cost < FAILED)) best = reading;
  }
  return best;
}

export function asUncertain(inferred: Inferred): Inferred {
  return { ...inferred, problems: inferred.problems.map((problem) => ({ ...problem, isUncertain: true })) };
}
