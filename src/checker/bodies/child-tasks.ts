import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { namesBoundBy } from '../declarations/declare';
import { callLibrary } from '../inference/calls/library';
import { check } from '../inference/infer';
import type { Inferred } from '../inference/outcome';
import type { Site } from '../inference/site';
import { bind, implicitClosure, local } from '../inference/synthesis';
import type { Variable } from '../model/declarations';
import type { Type } from '../model/types';
import type { Expression, Pattern, Statement } from '../typed';
import { anyError, functionOf } from '../types/build';
import { errorsThrownBy } from '../validate/throwing';
import { PatternChecker } from './patterns';

interface ChildValue {
  readonly task: Variable;
  readonly canThrow: boolean;
  /** The tuple elements that lead from the task's value to the variable's. */
  readonly path: readonly number[];
}

const childTasks = new WeakMap<Variable, ChildValue>();

/** `async let name = value` starts a task, each use of the name waits for it, and it ends with its scope. */
export function startChildTask(pattern: syntax.Pattern, node: syntax.Expression, type: Type, site: Site): Statement[] {
  const { effects, attempt } = site.frame;
  const inner = site.nested(undefined, { ...site.frame, effects: { ...effects } });
  inner.isAwaited = effects.isAsync = true;
  const value = attempt.take(check(node, inner, type));
  const body = implicitClosure(
    { ...functionOf([], value.type), isAsync: true, thrown: anyError(site.program) },
    [],
    value,
  );
  const started = callLibrary('_startChildTask', [body], node, site).expression;
  const task = site.variable(namesBoundBy(pattern)[0]?.name.text ?? '_', pattern, started.type);
  const canThrow = errorsThrownBy([{ kind: 'return', value, span: node }]).length > 0;
  const record = (part: Pattern, path: readonly number[]): void => {
    if (part.kind === 'bind') childTasks.set(part.variable, { task, canThrow, path });
    if (part.kind === 'tuple') part.elements.forEach((element, index) => record(element, [...path, index]));
  };
  record(new PatternChecker(site, { role: 'local' }).checkAndBind(pattern, value.type), []);
  const { expression } = callLibrary('_endChildTask', [local(task, node)], node, site);
  const ending: Statement = { kind: 'expression', expression, span: node };
  return [bind(task, started), { kind: 'defer', body: [ending], isImplicit: true, span: node }];
}

export function childTaskOf(variable: Variable, span: Span, site: Site): Inferred | undefined {
  const child = childTasks.get(variable);
  if (!child) return undefined;
  const whole = callLibrary(
    child.canThrow ? '_throwingChildValue' : '_childValue',
    [local(child.task, span)],
    span,
    site,
  );
  const element = (base: Expression, index: number): Expression =>
    base.type.kind === 'tuple'
      ? { kind: 'tupleElement', base, index, type: base.type.elements[index].type, span }
      : base;
  return { ...whole, expression: child.path.reduce(element, whole.expression) };
}
