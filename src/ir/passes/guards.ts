// Builds `tests ? fast : slow` out of operands that have to be evaluated once, and in their order.

import * as build from '../build';
import { asNumber, intrinsic, operation } from '../build';
import type { Expression, MachineOperator, Statement, Variable } from '../nodes';
import { BOOL, DOUBLE, typeKey, type Type } from '../types';
import { isWithin, overlap, SAFE, WORD, type Interval } from './intervals';

export interface Bounded {
  readonly value: Expression;
  readonly interval: Interval;
}

/** The variables in which one function keeps values while a statement runs. The next statement uses them again. */
export class Scratch {
  private readonly pools = new Map<string, { readonly variables: Variable[]; used: number }>();

  constructor(private readonly names: build.Names) {}

  take(type: Type): Expression {
    const key = typeKey(type);
    const pool = this.pools.get(key) ?? { variables: [], used: 0 };
    this.pools.set(key, pool);
    return build.local((pool.variables[pool.used++] ??= this.names.temporary('held', type)));
  }

  release(): void {
    for (const pool of this.pools.values()) pool.used = 0;
  }

  declarations(): Statement[] {
    return [...this.pools.values()].flatMap(({ variables }) => variables.map((variable) => build.declare(variable)));
  }
}

export const numeral = (value: number): Expression => build.number(value, DOUBLE);

/** An operator of JavaScript's, on values that are `number`s. */
export function machine(operator: MachineOperator, left: Expression | number, right: Expression | number): Expression {
  const [a, b] = [left, right].map((side) => (typeof side === 'number' ? numeral(side) : side));
  return operation(operator, /^([<>]=?|[=!]==)$/.test(operator) ? BOOL : DOUBLE, a, b);
}

export class Guard {
  private readonly stores: Expression[] = [];
  private readonly tests: Expression[] = [];
  /** Some operand can never pass its test. */
  private isHopeless = false;

  constructor(private readonly scratch: Scratch) {}

  /** Evaluates the value now, for use later. */
  hold(value: Expression): Expression {
    const variable = this.scratch.take(value.type);
    this.stores.push(operation('store', value.type, variable, value));
    return variable;
  }

  require(test: Expression): void {
    this.tests.push(test);
  }

  /** An integer that has been held, as a `number` in `domain`. */
  number({ value, interval }: Bounded, domain = SAFE): Expression {
    const [min, max] = overlap(interval, domain);
    this.isHopeless ||= min > max;
    if (!isWithin(interval, SAFE)) this.require(operation('isNumber', BOOL, value));
    const number = asNumber(value);
    let known = overlap(interval, SAFE);
    // For a value that has always been a word, engines drop this test altogether.
    if (domain[1] === WORD[1] && !isWithin(known, WORD)) {
      this.require(machine('===', machine('|', number, 0), number));
      known = overlap(known, WORD);
    }
    this.bound(number, number, known, domain);
    return number;
  }

  /** What arithmetic on numbers gives, where that is in `domain` and so has not been rounded. */
  result({ value, interval }: Bounded, domain: Interval): Expression {
    if (isWithin(interval, domain)) return value;
    const variable = this.scratch.take(DOUBLE);
    const store = operation('store', DOUBLE, variable, value);
    // Unlike a comparison with such a bound, this costs nothing while the result is a word.
    const isSafeTest = domain[1] === SAFE[1] && !isWithin(interval, SAFE);
    if (isSafeTest) this.require(intrinsic('isSafe', BOOL, store));
    this.bound(isSafeTest ? variable : store, variable, isSafeTest ? overlap(interval, SAFE) : interval, domain);
    return variable;
  }

  private bound(first: Expression, again: Expression, known: Interval, [min, max]: Interval): void {
    if (known[0] < min) this.require(machine('>=', first, min));
    if (known[1] > max) this.require(machine('<=', known[0] < min ? again : first, max));
  }

  choose(fast: Expression, slow: Expression): Expression {
    let choice = this.isHopeless ? slow : ({ ...fast, type: slow.type } as Expression);
    if (!this.isHopeless && this.tests.length > 0)
      choice = operation('conditional', slow.type, this.tests.reduce(build.and), choice, slow);
    return this.after(choice);
  }

  after(value: Expression): Expression {
    return this.stores.length === 0 ? value : operation('sequence', value.type, ...this.stores, value);
  }
}
