import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { local, operation } from '../build';
import type { Block, Expression, Label, Statement, Variable } from '../nodes';
import { integerFormatOf } from '../numbers';
import { BOOL, hasLayout, type Type } from '../types';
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

/** The bounds of a range of integers that is written out, which then need not be made. */
function writtenBoundsOf(range: typed.Expression): readonly typed.Expression[] | undefined {
  if (range.kind !== 'call' || range.arguments.length !== 2) return undefined;
  const { declaration } = range.reference;
  const isRange = ['..<', '...'].includes(declaration.name) && checker.moduleOf(declaration).isLibrary;
  return isRange && /^U?Int\d*$/.test(checker.libraryNameOf(range.arguments[0].type) ?? '')
    ? range.arguments
    : undefined;
}

function lowerCountedLoop(
  context: Context,
  node: typed.ForIn,
  bounds: readonly typed.Expression[],
  label: Label,
): Block {
  const statements: Statement[] = [];
  const [start, end] = bounds.map((bound, index) =>
    context.hold(statements, lowerValue(context, bound), index ? 'end' : 'start'),
  );
  const upper = bounds[1].kind === 'property' ? bounds[1].reference.declaration : undefined;
  const isOrdered = build.digitsOf(start) === '0' && upper?.name === 'count' && checker.moduleOf(upper).isLibrary;
  const failure = { ...build.trap('Range requires lowerBound <= upperBound'), at: context.at(node.sequence.span) };
  if (!isOrdered) statements.push(build.branch(operation('>', BOOL, start, end), [failure]));
  const isClosed = checker.libraryNameOf(node.sequence.type) === 'ClosedRange';
  return [
    ...statements,
    { kind: 'count', label, operands: [start, end], isClosed, ...withElement(context, node, start.type) },
  ];
}

export function lowerFor(context: Context, node: typed.ForIn): Block {
  const label = enterTarget(context, node.target, 'loop');
  const bounds = writtenBoundsOf(node.sequence);
  if (bounds) return lowerCountedLoop(context, node, bounds, label);
  const statements: Statement[] = [];
  const sequence = context.hold(statements, lowerBorrowed(context, node.sequence), 'elements');
  const loop = { label, operands: [sequence] as const, ...withElement(context, node, context.type(node.pattern.type)) };
  if (hasLayout(sequence.type, 'array')) return [...statements, { kind: 'each', ...loop }];
  const protocol = (name: string): checker.Nominal => checker.libraryType(context.program, name);
  const requirement = (owner: string, name: string): string =>
    idOf(checker.requirementsOf(protocol(owner)).find((member) => member.name === name)!);
  const associated = checker.associatedTypesOf(protocol('Sequence')).find(({ name }) => name === 'Iterator')!;
  const iterator = context.type({ kind: 'member', base: node.sequence.type, associated });
  const requirements = {
    makeIterator: requirement('Sequence', 'makeIterator'),
    next: requirement('IteratorProtocol', 'next'),
  };
  const variable = node.sequence.kind === 'local' ? node.sequence.variable : undefined;
  const isSteady = context.shared.module.isLibrary && variable?.role === 'self' && !variable.isMutable;
  return [...statements, { kind: 'iterate', ...loop, ...requirements, isSteady, types: [iterator] }];
}
