// Under `-O`, the usual case of arithmetic, indexing and copying is written out in place, and the runtime is called
// for the rest. An engine learns the types of each operator in the text, so a helper that all the program shares has
// soon met every type, and is compiled to be slow for all. No pass runs after this one.

import * as build from '../build';
import { asNumber, intrinsic, isOperation, operation } from '../build';
import type { Block, Expression, Intrinsic, Statement } from '../nodes';
import { isLoop, isSamePlace, mapBlocks, withOperands } from '../traverse';
import { DOUBLE, hasLayout, isAbstract, needsCopy, VOID } from '../types';
import { simplifyBuiltin } from './builtins';
import { assignedVariablesOf, mayWrite } from './effects';
import { Guard, machine, Scratch, type Bounded } from './guards';
import { fastPathOf } from './integer-paths';
import { ANY_VALUE, counterOf, integerOperationOf, intervalOf, isWithin, SAFE, type Interval } from './intervals';

/** Engines give up on optimizing a huge function. */
const SITES_PER_FUNCTION = 600;

interface Frame {
  readonly scratch: Scratch;
  sites: number;
  /** The code here may run many times. */
  isRepeated: boolean;
}

const isIntrinsic = (node: Expression, name: string): node is Intrinsic =>
  node.kind === 'intrinsic' && node.name === name;

/** The runtime is told where a string grows, so that it can keep track of its end. */
function appending(node: Statement): Statement {
  if (node.kind !== 'assign' || !isOperation(node.operands[1], 'concatenate')) return node;
  const [target, { type, operands }] = node.operands;
  const [text, ...rest] = operands as readonly Expression[];
  if (rest.length === 0 || !isSamePlace(target, text)) return node;
  const suffix = simplifyBuiltin(operation('concatenate', type, ...rest));
  return withOperands(node, [target, intrinsic('stringAppend', type, text, suffix)]);
}

class FastPaths {
  private readonly assigned: Set<number>;
  private readonly intervals = new Map<number, Interval>();
  private frame!: Frame;

  constructor(
    code: Block,
    private readonly names: build.Names,
  ) {
    this.assigned = assignedVariablesOf(code);
  }

  function(body: Block, isRepeated: boolean): Block {
    const outer = this.frame;
    const frame = (this.frame = { scratch: new Scratch(this.names), sites: 0, isRepeated });
    const statements = this.block(body);
    this.frame = outer;
    return [...frame.scratch.declarations(), ...statements];
  }

  private block(body: Block): Block {
    return body.map((statement) => this.statement(statement));
  }

  private statement(original: Statement): Statement {
    const { frame } = this;
    const node = frame.isRepeated ? appending(original) : original;
    const wasRepeated = frame.isRepeated;
    frame.isRepeated ||= isLoop(node);
    frame.scratch.release();
    const operands = (node.operands as readonly Expression[]).map((operand, index) =>
      node.kind === 'assign' && index === 0 ? this.withFastOperands(operand) : this.expression(operand),
    );
    const values = operands.map(({ value }) => value);
    let result = withOperands(node, values);
    if (node.kind === 'let') this.intervals.set(node.variable.id, operands[0]?.interval ?? ANY_VALUE);
    else if (node.kind === 'count') {
      const interval = counterOf(operands[0].interval, operands[1].interval);
      this.intervals.set(node.variable.id, interval);
      if (isWithin(interval, SAFE)) result = { ...result, isSafe: true } as Statement;
    }
    result = mapBlocks(result, (body) => this.block(body));
    frame.isRepeated = wasRepeated;
    return result;
  }

  private withFastOperands(node: Expression): Bounded {
    const operands = (node.operands as readonly Expression[]).map((operand) => this.expression(operand));
    const values = operands.map(({ value }) => value);
    const intervals = operands.map(({ interval }) => interval);
    return { value: withOperands(node, values), interval: intervalOf(node, intervals) };
  }

  private expression(node: Expression): Bounded {
    if (node.kind === 'closure')
      return { value: mapBlocks(node, (body) => this.function(body, true)), interval: ANY_VALUE };
    const known = node.kind === 'local' && !this.assigned.has(node.id) ? this.intervals.get(node.id) : undefined;
    if (known && known !== ANY_VALUE) return { value: node, interval: known };
    const isWorthIt = this.frame.isRepeated && this.frame.sites < SITES_PER_FUNCTION;
    return (isWorthIt ? this.writtenOut(node) : undefined) ?? this.withFastOperands(node);
  }

  private writtenOut(node: Expression): Bounded | undefined {
    if (node.kind === 'intrinsic') return node.name === 'checkedIndex' ? this.index(node) : this.arithmetic(node);
    return isOperation(node, 'copy') ? this.shared(node) : undefined;
  }

  /** Starts a guard, and gives the operands in a form that it may repeat. */
  private guarding(operands: readonly Expression[]): { guard: Guard; held: Bounded[] } {
    this.frame.sites++;
    const guard = new Guard(this.frame.scratch);
    const isSteady = (operand: Expression, later: readonly Expression[]): boolean =>
      operand.kind === 'constant' ||
      (operand.kind === 'local' && (!this.assigned.has(operand.id) || !later.some(mayWrite)));
    const held = operands.map((operand, index) => {
      const { value, interval } = this.expression(operand);
      return { value: isSteady(operand, operands.slice(index + 1)) ? value : guard.hold(value), interval };
    });
    return { guard, held };
  }

  /** A remainder of a product is one operation, because the product alone may take a `bigint`. */
  private fused(node: Intrinsic): Intrinsic {
    if (node.name !== 'remainder') return node;
    const [dividend, divisor] = node.operands;
    const [product, addend] = isIntrinsic(dividend, 'add') ? dividend.operands : [dividend, build.number(0, node.type)];
    if (!isIntrinsic(product, 'multiply')) return node;
    if ([addend, divisor].some(mayWrite)) return node;
    return { ...node, name: 'productRemainder', operands: [...product.operands, addend, divisor] };
  }

  private arithmetic(original: Intrinsic): Bounded | undefined {
    const node = this.fused(original);
    const path = fastPathOf(integerOperationOf(node));
    if (!path || isAbstract(node.type)) return undefined;
    const { guard, held } = this.guarding(node.operands);
    const values = held.map(({ value }) => value);
    const intervals = held.map(({ interval }) => interval);
    return {
      value: guard.choose(path(guard, node.type, ...held), withOperands(node, values)),
      interval: intervalOf(original, node === original ? intervals : [ANY_VALUE, intervals.at(-1)!]),
    };
  }

  private index(node: Intrinsic): Bounded {
    const { guard, held } = this.guarding(node.operands);
    const [index, count] = held;
    if (index.interval[0] < 0) guard.require(machine('>=', index.value, 0));
    guard.require(machine('<', index.value, count.value));
    // The whole is a `number`, as the call was: TypeScript takes no bigint for an index.
    const failure = { ...intrinsic('indexOutOfRange', DOUBLE), at: node.at };
    return {
      value: guard.choose(asNumber(index.value), failure),
      interval: intervalOf(node, [index.interval, count.interval]),
    };
  }

  private shared(node: Expression): Bounded | undefined {
    const { type } = node;
    if (!hasLayout(type, 'array') && type.kind !== 'tuple') return undefined;
    const { guard, held } = this.guarding(node.operands);
    const [{ value }] = held;
    // The flag takes more memory than a short tuple does.
    if (type.kind === 'tuple' && !type.elements.some(needsCopy)) {
      const elements = type.elements.map((element, index) => build.tupleElement(value, index, element));
      return { value: guard.after(operation('tuple', type, ...elements)), interval: ANY_VALUE };
    }
    const flagged = operation('sequence', type, operation('markShared', VOID, value), value);
    return { value: guard.after(flagged), interval: ANY_VALUE };
  }
}

/** @param runsOnce Outside its loops and closures, the code is not worth the longer text. */
export const writeOutFastPaths = (code: Block, names: build.Names, runsOnce: boolean): Block =>
  new FastPaths(code, names).function(code, !runsOnce);
