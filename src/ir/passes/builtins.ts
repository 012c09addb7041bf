// Operations whose types are known become JavaScript's own, and those on constants are folded.

import * as build from '../build';
import { digitsOf, intrinsic, isOperation, operation } from '../build';
import type { Comparison, Expression, Intrinsic, MachineOperator, Operation } from '../nodes';
import { boundsOf, integerFormatOf, isFloat, isSingleFloat, type IntegerFormat } from '../numbers';
import { BOOL, hasLayout, isAbstract, mayBeOptional, needsCopy, STRING, typeKey } from '../types';

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  numberEqual: '===',
  numberNotEqual: '!==',
  numberLess: '<',
  numberLessOrEqual: '<=',
  numberGreater: '>',
  numberGreaterOrEqual: '>=',
  identical: '===',
};

/** A longer concatenation stays one part of the next, or each `+` of a long chain would copy all the earlier ones. */
const MOST_JOINED_PARTS = 64;

const ARITHMETIC: Readonly<Record<string, MachineOperator>> = { Add: '+', Subtract: '-', Multiply: '*', Divide: '/' };
const BITWISE: Readonly<Record<string, MachineOperator>> = { And: '&', Or: '|', Xor: '^' };

const DIRECTED_ROUNDING = new Map([
  ['up', 'roundUp'],
  ['down', 'roundDown'],
  ['towardZero', 'towardZero'],
]);

const integerOf = (value: Expression): bigint | undefined => {
  const digits =
    integerFormatOf(value.type) || typeKey(value.type) === 'Swift._IntegerLiteral' ? digitsOf(value) : undefined;
  return digits === undefined ? undefined : BigInt(digits);
};

const fits = (value: bigint, format: IntegerFormat): boolean =>
  value >= boundsOf(format)[0] && value <= boundsOf(format)[1];

function foldInteger(name: string, [a, b]: readonly (bigint | undefined)[], format: IntegerFormat): bigint | undefined {
  if (name === 'Min' || name === 'Max') return boundsOf(format)[name === 'Min' ? 0 : 1];
  if (a === undefined) return undefined;
  if (name === 'Convert' || name === 'Truncate') return a;
  if (name === 'Negate') return -a;
  if (b === undefined) return undefined;
  if (name === 'ShiftLeft') return b >= 0 && b < 64 ? a << b : undefined;
  return { Add: a + b, Subtract: a - b, Multiply: a * b }[name];
}

/** Keeps the low bits of an exact result, for a type of at most 32 bits. */
export function wrapped(value: Expression, { bits, isSigned }: IntegerFormat): Expression {
  const apply = (operator: MachineOperator, left: Expression, right: number): Expression =>
    operation(operator, value.type, left, build.number(right, value.type));
  if (bits === 32) return apply(isSigned ? '|' : '>>>', value, 0);
  return isSigned ? apply('>>', apply('<<', value, 32 - bits), 32 - bits) : apply('&', value, 2 ** bits - 1);
}

/** For a shift by a constant that is less than the width. */
function constantDistanceOf(
  name: string,
  { type, operands }: Intrinsic,
  { bits }: IntegerFormat,
): Expression | undefined {
  const distance = name.includes('Shift') ? integerOf(operands[1]) : undefined;
  return distance !== undefined && distance >= 0 && distance < bits ? build.number(distance, type) : undefined;
}

function directSmallInteger(name: string, node: Intrinsic, format: IntegerFormat): Expression | undefined {
  const { type, operands } = node;
  if (name === 'Add' || name === 'Subtract' || name === 'Multiply') {
    // `advanced(by:)` adds an `Int`, which may be a bigint.
    if (typeKey(operands[1].type) !== typeKey(type)) return undefined;
    const bounds = boundsOf(format).map((bound) => build.number(bound, type));
    return intrinsic('inRange', type, operation(ARITHMETIC[name], type, ...operands), ...bounds);
  }
  if (name === 'WrappingAdd' || name === 'WrappingSubtract')
    return wrapped(operation(ARITHMETIC[name.slice(8)], type, ...operands), format);
  if (name === 'WrappingMultiply') return wrapped(intrinsic('multiplyLow32', type, ...operands), format);
  if (name in BITWISE) {
    const result = operation(BITWISE[name], type, ...operands);
    return format.bits === 32 && !format.isSigned ? wrapped(result, format) : result;
  }
  const distance = constantDistanceOf(name, node, format);
  if (!distance) return undefined;
  const shifted = (operator: MachineOperator): Expression => operation(operator, type, operands[0], distance);
  if (name.endsWith('ShiftLeft')) return wrapped(shifted('<<'), format);
  return shifted(format.isSigned ? '>>' : '>>>');
}

function directInteger(name: string, node: Intrinsic, format: IntegerFormat): Expression | undefined {
  const { type, operands } = node;
  const constant = foldInteger(name, operands.map(integerOf), format);
  if (constant !== undefined && fits(constant, format)) return build.number(constant, type);
  const source = operands.length === 1 ? integerFormatOf(operands[0].type) : undefined;
  if ((name === 'Convert' || name === 'Truncate') && source && boundsOf(source).every((bound) => fits(bound, format))) {
    return operation('retype', type, operands[0]);
  }
  if (!name.includes('Shift') && operands.some((operand) => typeKey(operand.type) !== typeKey(type))) return undefined;
  if (format.bits <= 32) return directSmallInteger(name, node, format);
  const signedness = build.boolean(format.isSigned);
  if (name.startsWith('Wrapping')) return intrinsic(`w${name.slice(1)}`, type, ...operands, signedness);
  if (name in BITWISE) return intrinsic(`bitwise${name}`, type, ...operands, signedness);
  const distance = constantDistanceOf(name, node, format);
  if (distance && name.endsWith('Left')) return intrinsic('shiftLeft', type, operands[0], distance, signedness);
  if (distance) return intrinsic('shiftRight', type, operands[0], distance, signedness);
  if (!format.isSigned)
    return name === 'Remainder' || name === 'Divide' ? intrinsic(name.toLowerCase(), type, ...operands) : undefined;
  if (name === 'Negate') return intrinsic('subtract', type, build.number(0, type), operands[0]);
  return name in ARITHMETIC || name === 'Remainder' ? intrinsic(name.toLowerCase(), type, ...operands) : undefined;
}

function directFloat(name: string, { type, operands }: Intrinsic): Expression | undefined {
  const rounded = (value: Expression): Expression =>
    isSingleFloat(type) ? intrinsic('roundToFloat', type, value) : value;
  if (name in ARITHMETIC) return rounded(operation(ARITHMETIC[name], type, ...operands));
  if (name === 'Negate') return operation('negate', type, ...operands);
  if (name === 'SquareRoot') return rounded(intrinsic('squareRoot', type, ...operands));
  if (name !== 'Convert') return undefined;
  const [value] = operands;
  const constant = isSingleFloat(type) ? undefined : integerOf(value);
  if (constant !== undefined) return build.number(Number(constant), type);
  if (isFloat(value.type) || (integerFormatOf(value.type)?.bits ?? 64) <= 32)
    return rounded(operation('retype', type, value));
  return isSingleFloat(type) ? undefined : integerFormatOf(value.type) && intrinsic('toDouble', type, value);
}

/** No other text is canonically equivalent to it. The three that are left out have twins outside ASCII. */
const hasOneSpelling = (value: Expression): boolean =>
  value.kind === 'constant' &&
  typeof value.value === 'string' &&
  /^[\0-\x7f]*$/.test(value.value) &&
  !/[K;`]/.test(value.value);

/** Inlining makes constants of operands that were not when the operation was chosen. */
function foldedArithmetic({ name, type, operands }: Intrinsic): Expression | undefined {
  const values = operands.map(integerOf);
  const format = integerFormatOf(type)!;
  const constant = foldInteger(name[0].toUpperCase() + name.slice(1), values, format);
  if (constant !== undefined && fits(constant, format)) return build.number(constant, type);
  const neutral = name === 'multiply' ? 1n : 0n;
  return values[1] === neutral ? operands[0] : values[0] === neutral && name !== 'subtract' ? operands[1] : undefined;
}

function directIntrinsic(node: Intrinsic): Expression | undefined {
  const { name, type, types, operands } = node;
  if (name in COMPARISONS)
    return operands.some((each) => isAbstract(each.type))
      ? undefined
      : simplifyOperation(operation(COMPARISONS[name], BOOL, ...operands) as Operation);
  if (name === 'add' || name === 'subtract' || name === 'multiply') return foldedArithmetic(node);
  const format = types.length === 1 && name.startsWith('integer') ? integerFormatOf(types[0]) : undefined;
  if (format) return directInteger(name.slice('integer'.length), node, format);
  if (types.length === 1 && name.startsWith('float') && isFloat(types[0]))
    return directFloat(name.slice('float'.length), node);
  switch (name) {
    case 'not':
      return build.not(operands[0]);
    case 'identity':
    case 'reinterpret':
      return simplifyOperation(operation('retype', type, operands[0]) as Operation);
    case 'numberZero':
      return integerFormatOf(type) || isFloat(type) ? build.number(0, type) : undefined;
    case 'isArray':
      return isAbstract(operands[0].type) || operands[0].kind !== 'local'
        ? undefined
        : build.boolean(hasLayout(operands[0].type, 'array'));
    case 'arrayCount':
      return operation('length', type, operands[0]);
    case 'floatRoundBy': {
      const rule = operands[1].kind === 'enumCase' ? DIRECTED_ROUNDING.get(operands[1].name) : undefined;
      return rule !== undefined && isFloat(type) ? intrinsic(rule, type, operands[0]) : undefined;
    }
    case 'stringConcat':
      return simplifyOperation(operation('concatenate', type, ...operands) as Operation);
    case 'stringEqual':
      return operands.some(hasOneSpelling)
        ? simplifyOperation(operation('===', BOOL, ...operands) as Operation)
        : undefined;
    default:
      return undefined;
  }
}

function foldComparison({ operator, operands: [left, right] }: Operation): boolean | undefined {
  if (left.kind !== 'constant' || right.kind !== 'constant') return undefined;
  const valueOf = (constant: typeof left): bigint | number | string =>
    integerOf(constant) ?? (digitsOf(constant) === undefined ? String(constant.value) : Number(digitsOf(constant)));
  const [a, b] = [valueOf(left), valueOf(right)];
  const results: Partial<Record<string, boolean>> = {
    '===': a === b,
    '!==': a !== b,
    '<': a < b,
    '<=': a <= b,
    '>': a > b,
    '>=': a >= b,
  };
  return results[operator];
}

/** Nobody else holds the value, or a copy of it has been made already. */
const isNew = (value: Expression): boolean =>
  value.kind === 'constant' ||
  (value.kind === 'operation' && ['array', 'tuple', 'struct', 'copy'].includes(value.operator));

function simplifyOperation(node: Operation): Expression {
  const { operator, type } = node;
  const [first, second, third] = node.operands;
  switch (operator) {
    case 'copy':
      return needsCopy(type) && !isNew(first) ? node : first;
    case 'upcast':
    case 'retype':
      if (
        first.kind === 'closure' &&
        type.kind === 'function' &&
        typeKey({ ...type, throws: false }) === typeKey({ ...first.type, throws: false })
      )
        return first;
      return typeKey(type) === typeKey(first.type)
        ? first
        : first.kind === 'constant' && operator === 'retype'
          ? { ...first, type }
          : node;
    case 'not':
      return build.not(first);
    case 'and':
    case 'or':
      return first.kind !== 'constant' ? node : first.value === (operator === 'and') ? second : first;
    case 'conditional':
      return first.kind !== 'constant' ? node : first.value ? second : third;
    case 'coalesce':
      if (first.kind === 'constant' && first.value === null) return second;
      return isOperation(first, 'wrap') ? (typeKey(type) === typeKey(first.type) ? first : first.operands[0]!) : node;
    case 'unwrap':
      return isOperation(first, 'wrap') ? first.operands[0]! : node;
    case 'isNil':
      if (isOperation(first, 'wrap') && ['constant', 'local'].includes(first.operands[0]!.kind))
        return build.boolean(false);
      return first.kind === 'constant' && !mayBeOptional(first.type) ? build.boolean(first.value === null) : node;
    case 'concatenate': {
      const parts = node.operands.flatMap((part) =>
        isOperation(part, 'concatenate') && part.operands.length < MOST_JOINED_PARTS ? part.operands : [part],
      );
      return parts.length === 1 && typeKey(parts[0].type) === typeKey(type) ? parts[0] : { ...node, operands: parts };
    }
    default: {
      const result = node.operands.length === 2 ? foldComparison(node) : undefined;
      return result === undefined ? node : build.boolean(result);
    }
  }
}

/** `_describe`, for the types that JavaScript writes as Swift does. */
export function directDescription(value: Expression): Expression | undefined {
  const isPlain =
    integerFormatOf(value.type) || ['Swift.String', 'Swift.Character', 'Swift.Bool'].includes(typeKey(value.type));
  return isPlain ? simplifyOperation(operation('concatenate', STRING, value) as Operation) : undefined;
}

export function simplifyBuiltin(node: Expression): Expression {
  if (node.kind === 'operation') return simplifyOperation(node);
  const [base] = node.operands;
  const isWrapper = node.kind === 'field' && hasLayout(node.owner, 'immutable') && isOperation(base!, 'struct');
  if (isWrapper && base!.operands.length === 1) return base!.operands[0]!;
  const direct = node.kind === 'intrinsic' ? directIntrinsic(node) : undefined;
  return direct ? (node.at && !direct.at ? { ...direct, at: node.at } : direct) : node;
}
