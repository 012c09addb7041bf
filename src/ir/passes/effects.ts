// What evaluating an expression can observe or change, which decides how far it may be moved.

import { isOperation } from '../build';
import type { Block, Expression } from '../nodes';
import { walk } from '../traverse';

/** The locals that get a value anywhere but in their declaration. */
export function assignedVariablesOf(code: Block): Set<number> {
  const assigned = new Set<number>();
  walk(code, (node) => {
    let target = node.kind === 'assign' ? node.operands[0] : undefined;
    while (target?.kind === 'operation' && target.operator === 'unwrap') target = target.operands[0];
    if (target?.kind === 'local') assigned.add(target.id);
  });
  return assigned;
}

/** It has the same value wherever it is evaluated. */
export function isStable(value: Expression, assigned: ReadonlySet<number>): boolean {
  switch (value.kind) {
    case 'constant':
    case 'descriptor':
    case 'closure':
      return true;
    case 'local':
      return !assigned.has(value.id);
    case 'enumCase':
      return value.operands.length === 0;
    case 'operation':
      return (
        (['tuple', 'upcast', 'retype'].includes(value.operator) ||
          (value.operator === 'wrap' && value.operands[0].kind === 'constant')) &&
        value.operands.length <= (value.operator === 'tuple' ? 0 : 1) &&
        value.operands.every((operand) => isStable(operand, assigned))
      );
    default:
      return false;
  }
}

export const Effect = { none: 0, reads: 1, traps: 2, writes: 3 } as const;

const TRAPPING_INTRINSICS =
  /^(add|subtract|multiply|divide|remainder|inRange|elementAt|checkedIndex|nonNil|(integer|float)[A-Z]\w*)$/;
const READING_INTRINSICS =
  /^(multiplyLow32|toDouble|round[A-Z]\w*|towardZero|squareRoot|stringEqual|stringLess|string(Start|End)Index|stringIsEmpty|tableCount|dictionaryFoundValue|loadWeak|(wrapping|bitwise|shift)[A-Z]\w*|isKindOf|number[A-Z]\w*)$/;

/** The effect of a node, apart from those of its operands. */
export function ownEffectOf(value: Expression, assigned: ReadonlySet<number>): number {
  switch (value.kind) {
    case 'call':
    case 'apply':
    case 'block':
    case 'borrow':
      return Effect.writes;
    case 'global':
      return value.isLazy ? Effect.writes : Effect.reads;
    case 'intrinsic':
      return READING_INTRINSICS.test(value.name)
        ? Effect.reads
        : TRAPPING_INTRINSICS.test(value.name)
          ? Effect.traps
          : Effect.writes;
    case 'local':
      return assigned.has(value.id) ? Effect.reads : Effect.none;
    case 'field':
    case 'tupleElement':
      return Effect.reads;
    case 'operation':
      if (['push', 'pop', 'copy', 'own'].includes(value.operator)) return Effect.writes;
      return ['cellValue', 'element', 'length'].includes(value.operator) ? Effect.reads : Effect.none;
    default:
      return Effect.none;
  }
}

export function effectOf(value: Expression, assigned: ReadonlySet<number>): number {
  let effect = ownEffectOf(value, assigned);
  for (const operand of value.operands)
    if (effect < Effect.writes) effect = Math.max(effect, effectOf(operand, assigned));
  return effect;
}

export const NO_VARIABLES: ReadonlySet<number> = new Set();

/** The node itself may write something that a program can see, which neither a copy nor a trap does. */
export function visiblyWrites(node: Expression): boolean {
  const isHarmless = isOperation(node, 'copy') || (node.kind === 'intrinsic' && node.name === 'trap');
  return !isHarmless && ownEffectOf(node, NO_VARIABLES) === Effect.writes;
}

export const mayWrite = (value: Expression): boolean => effectOf(value, NO_VARIABLES) === Effect.writes;
