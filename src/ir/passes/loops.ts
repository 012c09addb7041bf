// Chooses how to go through a sequence, once its type is as well known as it will be.

import * as build from '../build';
import { local, operation } from '../build';
import type { Block, Call, Expression, NodeOf, Statement } from '../nodes';
import { integerFormatOf } from '../numbers';
import { BOOL, cellOf, contentOf, hasLayout, INT, isAbstract, optionalOf, VOID, type Type } from '../types';

const PAIRED_FIELDS = new Map([
  ['Swift.EnumeratedSequence', ['_base']],
  ['Swift.Zip2Sequence', ['_sequence1', '_sequence2']],
]);

/** `Range` and `ClosedRange`, over one of the library's integers. */
function countedElementOf(type: Type): Type | undefined {
  const isRange = type.kind === 'nominal' && (type.id === 'Swift.Range' || type.id === 'Swift.ClosedRange');
  return isRange && integerFormatOf(type.arguments[0]) ? type.arguments[0] : undefined;
}

/** An iterator flags its collection as shared, so that every `first(where:)` would make the next insertion copy it. */
function withoutSharing(sequence: Expression, start: Statement, names: build.Names): Block {
  if (!isAbstract(sequence.type) && !hasLayout(sequence.type, 'shared')) return [start];
  const wasShared = names.variable('wasShared', BOOL);
  return [
    build.declare(wasShared, build.intrinsic('isShared', BOOL, sequence)),
    start,
    build.evaluate(build.intrinsic('restoreSharing', VOID, sequence, local(wasShared))),
  ];
}

/** `enumerated()` of an array and `zip` of two count their way through, and hold copies of what they go through. */
function countedPairs(node: NodeOf<'iterate'>, names: build.Names): Block | undefined {
  const { label, variable, blocks, at } = node;
  const { type } = node.operands[0];
  if (type.kind !== 'nominal' || !type.arguments.every((base) => hasLayout(base, 'array'))) return undefined;
  const fields = PAIRED_FIELDS.get(type.id);
  if (!fields) return undefined;
  const [pairs, end, index] = [
    names.temporary('pairs', type),
    names.temporary('end', INT),
    names.variable('position', INT),
  ];
  const arrays = type.arguments.map((base) => names.temporary('array', base));
  const [first, second] = arrays.map((array) => operation('length', INT, local(array)));
  const count = second ? operation('conditional', INT, operation('<', BOOL, first, second), first, second) : first;
  const elements = arrays.map((array) =>
    build.copy(operation('element', contentOf(array.type), local(array), build.asNumber(local(index)))),
  );
  const pair = operation('tuple', variable.type, ...(second ? elements : [local(index), ...elements]));
  const body = [build.declare(variable, pair), ...blocks[0]];
  const statements: Block = [
    build.declare(pairs, node.operands[0]),
    ...arrays.map((array, side) => build.declare(array, build.field(local(pairs), type, fields[side], array.type))),
    build.declare(end, count),
    {
      kind: 'count',
      label,
      variable: index,
      isClosed: false,
      isSafe: true,
      operands: [build.number(0, INT), local(end)],
      blocks: [body],
    },
  ];
  return statements.map((each) => ({ ...each, at }));
}

export function expandIteration(
  node: NodeOf<'iterate'>,
  names: build.Names,
  simplify: (call: Call) => Expression,
): Block {
  const {
    label,
    variable,
    blocks,
    at,
    operands: [sequence],
  } = node;
  if (hasLayout(sequence.type, 'array')) return [{ kind: 'each', label, variable, blocks, at, operands: [sequence] }];
  const element = countedElementOf(sequence.type);
  if (element) {
    const [range, end] = [names.temporary('range', sequence.type), names.temporary('end', element)];
    const bound = (name: string): Expression => build.field(local(range), range.type, name, element);
    const isClosed = (sequence.type as Type & { kind: 'nominal' }).id === 'Swift.ClosedRange';
    const count: Statement = {
      kind: 'count',
      label,
      variable,
      blocks,
      at,
      isClosed,
      operands: [bound('lowerBound'), local(end)],
    };
    return [{ ...build.declare(range, sequence), at }, build.declare(end, bound('upperBound')), count];
  }
  const pairs = countedPairs(node, names);
  if (pairs) return pairs;
  const [type] = node.types;
  const iterator = names.variable('iterator', cellOf(type));
  const next = names.temporary('next', optionalOf(variable.type));
  const made = simplify({
    kind: 'call',
    callee: node.makeIterator,
    types: [sequence.type],
    type,
    operands: [sequence],
    at,
  });
  const advance = simplify({
    kind: 'call',
    callee: node.next,
    types: [type],
    type: next.type,
    operands: [local(iterator)],
    at,
  });
  const body = [
    build.declare(next, advance),
    build.branch(build.isNil(local(next)), [build.breaking(label)]),
    build.declare(variable, build.unwrap(local(next))),
    ...blocks[0],
  ];
  const start = build.declare(iterator, operation('cell', iterator.type, made));
  return [
    ...(node.isSteady ? withoutSharing(sequence, start, names) : [start]),
    build.loop(label, build.boolean(true), body),
  ].map((each) => ({ ...each, at }));
}
