// `if`, `guard`, `switch` and `do`.

import type { typed } from '../../checker';
import * as build from '../build';
import type { Block, Label, Statement, Variable } from '../nodes';
import { exits } from '../traverse';
import { ANY_ERROR } from '../types';
import type { Context } from './context';
import {
  hoisted,
  inline,
  lowerConditions,
  lowerSubject,
  match,
  nested,
  testCountOf,
  whereClause,
  type Step,
  type Subject,
} from './patterns';
import { lowerStatements } from './statements';

export function enterTarget(context: Context, target: typed.JumpTarget, name: string): Label {
  const label = context.names.label(target.label ?? name);
  context.jumps.set(target, { break: label, continue: label });
  return label;
}

const leaving = (body: Block, label: Label): Block => (exits(body) ? body : [...body, build.breaking(label)]);

/** `if steps { body } else { otherwise }`, at the end of the block that `done` labels. */
function choose(context: Context, steps: readonly Step[], body: Block, otherwise: Block, done: Label): Block {
  const count = testCountOf(steps);
  if (count <= 1 || otherwise.length === 0) return nested(steps, body, otherwise);
  // What the steps declare must not reach `otherwise`, whose own variables it could be confused with.
  return [build.labelled(context.names.label('attempt'), nested(steps, leaving(body, done))), ...otherwise];
}

export function lowerIf(context: Context, node: typed.If): Statement | Block {
  const done = enterTarget(context, node.target, 'branch');
  const steps = lowerConditions(context, node.conditions);
  const then = lowerStatements(context, node.then);
  const choice = choose(context, steps, then, lowerStatements(context, node.otherwise ?? []), done);
  // A label that nothing can use is searched for all the same, which would make a chain of `else if` quadratic.
  return node.target.label === undefined && testCountOf(steps) <= 1 ? choice : build.labelled(done, choice);
}

const isBrief = (body: readonly typed.Statement[]): boolean =>
  body.length === 1 &&
  (body[0].kind === 'break' || body[0].kind === 'continue' || (body[0].kind === 'return' && isSimple(body[0].value)));

const isSimple = (value?: typed.Expression): boolean =>
  !value || ['nil', 'boolean', 'integer', 'float', 'string', 'local'].includes(value.kind);

export function lowerGuard(context: Context, node: typed.Guard): Block {
  const steps = lowerConditions(context, node.conditions);
  const otherwise = (): Block => lowerStatements(context, node.otherwise);
  if (testCountOf(steps) === 1 || isBrief(node.otherwise)) return inline(steps, otherwise);
  const variables = new Map<number, Variable>();
  const passed = context.names.label('guard');
  const attempt = nested(hoisted(steps, variables), [build.breaking(passed)]);
  return [
    ...[...variables.values()].map((variable) => build.declare(variable)),
    build.labelled(passed, [...attempt, ...otherwise()]),
  ];
}

/** The steps that select a clause. Its items bind the same variables. */
function clauseSteps(context: Context, clause: typed.Clause, subject: Subject): Step[] {
  const items = clause.items.map(({ pattern, where }) => [
    ...match(context, pattern, subject),
    ...whereClause(context, where),
  ]);
  if (items.length === 1) return items[0];
  const variables = new Map<number, Variable>();
  const conditions = items.map((steps) => {
    if (steps.every((step) => step.kind === 'test'))
      return steps.map((step) => step.condition).reduce(build.and, build.boolean(true));
    const isMatch = context.names.temporary('isMatch', build.boolean(true).type);
    const attempt = nested(hoisted(steps, variables), [build.assign(build.local(isMatch), build.boolean(true))]);
    return build.block([build.declare(isMatch, build.boolean(false)), ...attempt], build.local(isMatch));
  });
  return [
    ...[...variables.values()].map((variable) => build.declare(variable)),
    { kind: 'test', condition: conditions.reduce(build.or) },
  ];
}

function lowerClauses(
  context: Context,
  clauses: readonly typed.Clause[],
  subject: Subject,
  unmatched: Block,
  done: Label,
): Block {
  const bodyOf = (index: number): Block =>
    context.withExits({ ...context.exits, fallthrough: () => leaving(bodyOf(index + 1), done) }, () =>
      lowerStatements(context, clauses[index].body),
    );
  const arms = clauses.map((clause, index) => ({ steps: clauseSteps(context, clause, subject), body: bodyOf(index) }));
  return arms.reduceRight((otherwise, { steps, body }) => choose(context, steps, body, otherwise, done), unmatched);
}

export function lowerSwitch(context: Context, node: typed.Switch): Statement {
  const done = enterTarget(context, node.target, 'cases');
  const steps: Step[] = [];
  const subject = lowerSubject(context, node.subject, steps);
  const unmatched = [build.trap('a switch met a value that none of its cases matches')];
  return build.labelled(done, nested(steps, lowerClauses(context, node.cases, subject, unmatched, done)));
}

export function lowerDo(context: Context, node: typed.Do): Statement {
  const done = enterTarget(context, node.target, 'scope');
  const body = lowerStatements(context, node.body);
  if (node.catches.length === 0) return build.labelled(done, body);
  const variable = context.names.variable('thrown', ANY_ERROR);
  const value = build.local(variable);
  const handler = lowerClauses(
    context,
    node.catches,
    { value, source: 'stable' },
    [{ kind: 'throw', operands: [value] }],
    done,
  );
  return build.labelled(done, [{ kind: 'catch', variable, operands: [], blocks: [body, handler] }]);
}
