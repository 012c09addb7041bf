import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { local, operation } from '../build';
import type { Block, Expression, Label, Statement, Variable } from '../nodes';
import { integerFormatOf } from '../numbers';
import { BOOL, cellOf, contentOf, hasLayout, optionalOf, VOID, type Type } from '../types';
import { enterTarget } from './branches';
import type { Context } from './context';
import { lowerValue } from './expressions';
import { lowerBorrowed, type Source } from './ownership';
import { inline, lowerConditions, matchValue, nested, whereClause } from './patterns';
import { lowerStatements } from './statements';
import { idOf } from './symbols';

const FOREVER = build.boolean(true);

export function lowerWhile(context: Context, node: typed.While): Statement {
  const label = enterTarget(context, node.target, 'loop');
  const checks = inline(lowerConditions(context, node.conditions), () => [build.breaking(label)]);
  return build.loop(label, FOREVER, [...checks, ...lowerStatements(context, node.body)]);
}

export function lowerRepeat(context: Context, node: typed.Repeat): Statement {
  const label = context.names.label(node.target.label ?? 'loop');
  const pass = context.names.label('pass');
  context.jumps.set(node.target, { break: label, continue: pass });
  const body = build.labelled(pass, lowerStatements(context, node.body));
  return build.loop(label, FOREVER, [
    body,
    build.branch(build.not(lowerValue(context, node.condition)), [build.breaking(label)]),
  ]);
}

/** The code for one element. */
function iteration(context: Context, node: typed.ForIn, element: Expression, source: Source): Block {
  const steps = [...matchValue(context, node.pattern, element, source), ...whereClause(context, node.where)];
  return nested(steps, lowerStatements(context, node.body));
}

/** The loop's own variable, which is the pattern's where that can simply share the element. */
function withElement(context: Context, node: typed.ForIn, type: Type): { variable: Variable; blocks: [Block] } {
  const { pattern } = node;
  if (pattern.kind === 'bind' && !pattern.variable.isMutable && !context.escapes(pattern.variable)) {
    const body = nested(whereClause(context, node.where), lowerStatements(context, node.body));
    return { variable: context.variable(pattern.variable), blocks: [body] };
  }
  const variable = context.names.variable(integerFormatOf(type) ? 'index' : 'element', type);
  return { variable, blocks: [iteration(context, node, local(variable), 'stable')] };
}

function lowerBounds(
  context: Context,
  range: typed.Expression,
  type: Type,
  statements: Statement[],
): [Expression, Expression] {
  const isWrittenOut =
    range.kind === 'call' &&
    ['..<', '...'].includes(range.reference.declaration.name) &&
    checker.moduleOf(range.reference.declaration).isLibrary;
  if (!isWrittenOut) {
    const value = context.hold(statements, lowerValue(context, range), 'range');
    const bound = (name: string): Expression => build.field(value, value.type, name, type);
    return [bound('lowerBound'), context.hold(statements, bound('upperBound'), 'end')];
  }
  const [start, end] = range.arguments.map((bound, index) =>
    context.hold(statements, lowerValue(context, bound), index ? 'end' : 'start'),
  );
  const failure = { ...build.trap('Range requires lowerBound <= upperBound'), at: context.at(range.span) };
  statements.push(build.branch(operation('>', BOOL, start, end), [failure]));
  return [start, end];
}

/**
 * An iterator copies its collection, which flags the storage as shared, so that every `first(where:)` would make the
 * next `append` copy the whole array. A borrowed `self` cannot change while the loop runs, so the library takes it back.
 */
function withoutSharing(context: Context, node: typed.ForIn, sequence: Expression, start: Statement): Block {
  const isBorrowed =
    node.sequence.kind === 'local' && node.sequence.variable.role === 'self' && !node.sequence.variable.isMutable;
  if (!isBorrowed || !context.shared.module.isLibrary) return [start];
  const wasShared = context.names.variable('wasShared', BOOL);
  return [
    build.declare(wasShared, build.intrinsic('isShared', BOOL, sequence)),
    start,
    build.evaluate(build.intrinsic('restoreSharing', VOID, sequence, local(wasShared))),
  ];
}

function lowerIteratorLoop(context: Context, node: typed.ForIn, label: Label): Block {
  const requirement = (protocol: string, name: string): string =>
    idOf(
      checker.requirementsOf(checker.libraryType(context.program, protocol)).find((member) => member.name === name)!,
    );
  const associated = checker
    .associatedTypesOf(checker.libraryType(context.program, 'Sequence'))
    .find(({ name }) => name === 'Iterator')!;
  const sequence = lowerBorrowed(context, node.sequence);
  const type = context.type({ kind: 'member', base: node.sequence.type, associated });
  const at = context.at(node.span);
  const made: Expression = {
    kind: 'call',
    callee: requirement('Sequence', 'makeIterator'),
    types: [sequence.type],
    type,
    operands: [sequence],
    at,
  };
  const iterator = context.names.variable('iterator', cellOf(type));
  const next = context.names.variable('next', optionalOf(context.type(node.pattern.type)));
  const advance: Expression = {
    kind: 'call',
    callee: requirement('IteratorProtocol', 'next'),
    types: [type],
    type: next.type,
    operands: [local(iterator)],
    at,
  };
  return [
    ...withoutSharing(context, node, sequence, build.declare(iterator, operation('cell', iterator.type, made))),
    build.loop(label, FOREVER, [
      build.declare(next, advance),
      build.branch(build.isNil(local(next)), [build.breaking(label)]),
      ...iteration(context, node, build.unwrap(local(next)), 'fresh'),
    ]),
  ];
}

export function lowerFor(context: Context, node: typed.ForIn): Block {
  const label = enterTarget(context, node.target, 'loop');
  const name = checker.libraryNameOf(node.sequence.type);
  const type =
    name === 'Array' || name === 'Range' || name === 'ClosedRange' ? context.type(node.sequence.type) : undefined;
  const statements: Statement[] = [];
  if (type && hasLayout(type, 'array')) {
    const array = context.hold(statements, lowerBorrowed(context, node.sequence), 'elements');
    return [...statements, { kind: 'each', label, operands: [array], ...withElement(context, node, contentOf(type)) }];
  }
  if (!type || !integerFormatOf(contentOf(type))) return lowerIteratorLoop(context, node, label);
  const operands = lowerBounds(context, node.sequence, contentOf(type), statements);
  return [
    ...statements,
    {
      kind: 'count',
      label,
      operands,
      isClosed: name === 'ClosedRange',
      ...withElement(context, node, contentOf(type)),
    },
  ];
}
