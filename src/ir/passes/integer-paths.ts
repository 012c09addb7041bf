// For each operation on integers: when JavaScript's own operators give its result, and how.

import { intrinsic, operation } from '../build';
import type { Expression, MachineOperator } from '../nodes';
import { integerFormatOf } from '../numbers';
import { contentOf, DOUBLE, type Type } from '../types';
import { wrapped } from './builtins';
import { machine, type Bounded, type Guard } from './guards';
import {
  ANY_VALUE,
  differenceOf,
  intervalOfType,
  isWithin,
  overlap,
  productOf,
  SAFE,
  sumOf,
  WORD,
  type Interval,
} from './intervals';

/** Gives the result as a `number`, and tells the guard what that takes. */
export type FastPath = (guard: Guard, type: Type, ...operands: Bounded[]) => Expression;

const NATURAL_WORD: Interval = [0, WORD[1]];
const POSITIVE_WORD: Interval = [1, WORD[1]];
const UNSIGNED_WORD: Interval = [0, 2 ** 32 - 1];

const domainOf = (type: Type): Interval => overlap(intervalOfType(type), SAFE);
const safePartOf = ({ interval }: Bounded): Interval => overlap(interval, SAFE);

const add: FastPath = (guard, type, a, b) => {
  const value = machine('+', guard.number(a), guard.number(b));
  return guard.result({ value, interval: sumOf(safePartOf(a), safePartOf(b)) }, domainOf(type));
};

const subtract: FastPath = (guard, type, a, b) => {
  const value = machine('-', guard.number(a), guard.number(b));
  return guard.result({ value, interval: differenceOf(safePartOf(a), safePartOf(b)) }, domainOf(type));
};

const multiply: FastPath = (guard, type, a, b) => {
  const product = machine('*', guard.number(a), guard.number(b));
  const [x, y] = [a.interval[0], b.interval[0]];
  // Zero times a negative number is -0, which adding zero turns into 0.
  const value = x > 0 || y > 0 || (x === 0 && y === 0) ? product : machine('+', product, 0);
  return guard.result({ value, interval: productOf(safePartOf(a), safePartOf(b)) }, domainOf(type));
};

/** `(a * b + c) % m`, whose dividend is seldom a word. Engines would call `fmod` for it. */
const productRemainder: FastPath = (guard, type, a, b, c, m) => {
  const product = { value: multiply(guard, type, a, b), interval: productOf(safePartOf(a), safePartOf(b)) };
  const hasAddend = !isWithin(c.interval, [0, 0]);
  const dividend = hasAddend ? add(guard, type, { ...product, interval: safePartOf(product) }, c) : product.value;
  const divisor = guard.number(m, POSITIVE_WORD);
  const quotient = intrinsic('towardZero', DOUBLE, machine('/', dividend, divisor));
  return machine('|', machine('-', dividend, machine('*', quotient, divisor)), 0);
};

/** An engine divides as integers only what it can see to be words. */
const divide: FastPath = (guard, _, a, b) => {
  const [dividend, divisor] = [guard.number(a, WORD), guard.number(b, POSITIVE_WORD)].map((number) =>
    number.kind === 'constant' ? number : machine('|', number, 0),
  );
  return machine('|', machine('/', dividend, divisor), 0);
};

const onWords =
  (operator: MachineOperator): FastPath =>
  (guard, _, a, b) =>
    machine(operator, guard.number(a, WORD), guard.number(b, WORD));

/** The low 32 bits of any safe integer are exact, and a small mask keeps no others. */
const and: FastPath = (guard, type, a, b) => {
  const isMaskedTo = (domain: Interval): boolean => [a, b].some(({ interval }) => isWithin(interval, domain));
  if (!isMaskedTo(UNSIGNED_WORD)) return onWords('&')(guard, type, a, b);
  const masked = machine('&', guard.number(a), guard.number(b));
  return isMaskedTo(NATURAL_WORD) ? masked : machine('>>>', masked, 0);
};

const not: FastPath = (guard, type, a) => {
  const format = integerFormatOf(type)!;
  if (format.bits <= 32) return wrapped(machine('^', guard.number(a), -1), format);
  const value = machine('^', guard.number(a, WORD), -1);
  return guard.result({ value, interval: WORD }, domainOf(type));
};

const shiftLeft: FastPath = (guard, type, a, distance) => {
  const format = integerFormatOf(type)!;
  const number = guard.number(a);
  if (format.bits <= 32) return wrapped(machine('<<', number, guard.number(distance, [0, format.bits - 1])), format);
  const value = machine('*', number, machine('<<', 1, guard.number(distance, [0, 30])));
  return guard.result({ value, interval: productOf(safePartOf(a), [1, 2 ** 30]) }, domainOf(type));
};

const shiftRight: FastPath = (guard, type, a, distance) => {
  const [least, most] = distance.interval;
  // What is left of a safe integer after so long a shift is a word.
  if (least === most && least >= 22 && least < 64 && !isWithin(a.interval, [WORD[0], UNSIGNED_WORD[1]]))
    return machine('|', intrinsic('roundDown', DOUBLE, machine('/', guard.number(a), 2 ** least)), 0);
  const isUnsigned = isWithin(a.interval, UNSIGNED_WORD);
  const number = guard.number(a, isUnsigned ? SAFE : WORD);
  const places = guard.number(distance, [0, Math.min(integerFormatOf(type)!.bits, 32) - 1]);
  return machine(isUnsigned ? '>>>' : '>>', number, places);
};

const convert: FastPath = (guard, type, a) => guard.number(a, domainOf(type));

const truncate: FastPath = (guard, type, a) => {
  const format = integerFormatOf(type)!;
  return format.bits <= 32 ? wrapped(guard.number(a), format) : convert(guard, type, a);
};

const absolute: FastPath = (guard, type, a) => {
  const number = guard.number(a, [-domainOf(type)[1], SAFE[1]]);
  return operation('conditional', DOUBLE, machine('<', number, 0), machine('-', 0, number), number);
};

const fromFloat: FastPath = (guard, type, { value }) =>
  machine('|', guard.result({ value, interval: ANY_VALUE }, overlap(domainOf(type), WORD)), 0);

const FAST_PATHS: Readonly<Record<string, FastPath>> = {
  add,
  subtract,
  multiply,
  productRemainder,
  step: (guard, type, a, b) => add(guard, contentOf(type), a, b),
  wrappingAdd: add,
  wrappingSubtract: subtract,
  wrappingMultiply: multiply,
  divide,
  remainder: (guard, _, a, b) => machine('%', guard.number(a, NATURAL_WORD), guard.number(b, POSITIVE_WORD)),
  isMultiple: (guard, _, a, b) =>
    machine('===', machine('%', guard.number(a, NATURAL_WORD), guard.number(b, POSITIVE_WORD)), 0),
  distance: (guard, type, from, to) => subtract(guard, type, to, from),
  and,
  or: onWords('|'),
  xor: onWords('^'),
  not,
  shiftLeft,
  shiftRight,
  maskingShiftLeft: shiftLeft,
  maskingShiftRight: shiftRight,
  convert,
  clamp: convert,
  toDouble: convert,
  truncate,
  absolute,
  magnitude: absolute,
  fromFloat,
  // The operand is unchecked arithmetic, which its type does not bound.
  inRange: (guard, type, { value }) => machine('+', guard.result({ value, interval: ANY_VALUE }, domainOf(type)), 0),
};

export const fastPathOf = (name: string | undefined): FastPath | undefined =>
  name && Object.hasOwn(FAST_PATHS, name) ? FAST_PATHS[name] : undefined;
