// The values that an integer expression can have, as far as its form and its type tell.

import { digitsOf } from '../build';
import type { Expression, Intrinsic } from '../nodes';
import { integerFormatOf } from '../numbers';
import type { Type } from '../types';

/** Both ends are included. An end beyond the safe integers is infinite. */
export type Interval = readonly [min: number, max: number];

export const SAFE: Interval = [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
export const WORD: Interval = [-(2 ** 31), 2 ** 31 - 1];
export const ANY_VALUE: Interval = [-Infinity, Infinity];
const ARRAY_LENGTH: Interval = [0, 2 ** 32 - 1];

export const isWithin = (inner: Interval, outer: Interval): boolean => inner[0] >= outer[0] && inner[1] <= outer[1];
export const overlap = (a: Interval, b: Interval): Interval => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];

/** A finite end is exact, so one that may have been rounded is given up. */
function spanning(...values: number[]): Interval {
  const [min, max] = [Math.min(...values), Math.max(...values)];
  return [min < SAFE[0] ? -Infinity : Math.min(min, SAFE[1]), max > SAFE[1] ? Infinity : Math.max(max, SAFE[0])];
}

export function intervalOfType(type: Type): Interval {
  const format = integerFormatOf(type);
  if (!format) return ANY_VALUE;
  const limit = 2 ** (format.isSigned ? format.bits - 1 : format.bits);
  return spanning(format.isSigned ? -limit : 0, limit - 1);
}

export const sumOf = (a: Interval, b: Interval): Interval => spanning(a[0] + b[0], a[1] + b[1]);
export const differenceOf = (a: Interval, b: Interval): Interval => spanning(a[0] - b[1], a[1] - b[0]);
export const productOf = (a: Interval, b: Interval): Interval =>
  spanning(...a.flatMap((x) => b.map((y) => (x === 0 || y === 0 ? 0 : x * y))));

/** The values of a loop's counter. From an array's length or less, leaving the safe integers takes 2^53 rounds: months. */
export const counterOf = (start: Interval, end: Interval): Interval => [
  start[0],
  start[1] <= ARRAY_LENGTH[1] ? Math.min(end[1], SAFE[1]) : end[1],
];

/** The operation that an intrinsic does on integers of a known type, under one name for the runtime's several. */
export function integerOperationOf({ name, types }: Intrinsic): string | undefined {
  if (types.length > 0 && !integerFormatOf(types[0])) return undefined;
  return name.replace(/^(?:integer|bitwise)(.)/, (_, initial: string) => initial.toLowerCase());
}

function intervalOfOperation(node: Intrinsic, [a, b]: readonly Interval[]): Interval {
  const unlessWrapped = (exact: Interval): Interval =>
    isWithin(exact, overlap(SAFE, intervalOfType(node.type))) ? exact : ANY_VALUE;
  switch (integerOperationOf(node)) {
    case 'add':
      return sumOf(a, b);
    case 'subtract':
      return differenceOf(a, b);
    case 'multiply':
      return productOf(a, b);
    case 'wrappingAdd':
      return unlessWrapped(sumOf(a, b));
    case 'wrappingSubtract':
      return unlessWrapped(differenceOf(a, b));
    case 'wrappingMultiply':
      return unlessWrapped(productOf(a, b));
    case 'divide':
    case 'shiftRight':
      return b[0] >= 0 ? spanning(0, ...a) : ANY_VALUE;
    case 'remainder': {
      const largest = Math.max(-b[0], b[1], 1) - 1;
      return overlap(spanning(0, ...a), [-largest, largest]);
    }
    case 'and':
      return a[0] < 0 && b[0] < 0 ? ANY_VALUE : [0, Math.min(a[0] < 0 ? Infinity : a[1], b[0] < 0 ? Infinity : b[1])];
    case 'convert':
      return a;
    case 'checkedIndex':
      return ARRAY_LENGTH;
    default:
      return ANY_VALUE;
  }
}

/** @param operands The intervals of the node's operands. */
export function intervalOf(node: Expression, operands: readonly Interval[]): Interval {
  if (!integerFormatOf(node.type)) return ANY_VALUE;
  let own = ANY_VALUE;
  if (node.kind === 'constant') own = spanning(Number(digitsOf(node)));
  else if (node.kind === 'intrinsic') own = intervalOfOperation(node, operands);
  else if (node.kind === 'operation') {
    if (node.operator === 'length') own = ARRAY_LENGTH;
    else if (node.operator === 'retype') own = operands[0];
    else if (node.operator === 'conditional') own = spanning(...operands[1], ...operands[2]);
  }
  return overlap(own, intervalOfType(node.type));
}
