// Chooses how to go through a sequence, once its type is as well known as it will be.

import * as build from '../build';
import { local, operation } from '../build';
import type { Block, Call, Expression, NodeOf, Statement } from '../nodes';
import { integerFormatOf } from '../numbers';
import { BOOL, cellOf, hasLayout, isAbstract, optionalOf, VOID, type Type } from '../types';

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
