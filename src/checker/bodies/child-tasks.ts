import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { callLibrary } from '../inference/calls/library';
import { check } from '../inference/infer';
import type { Inferred } from '../inference/outcome';
import type { Site } from '../inference/site';
import { bind, implicitClosure, local } from '../inference/synthesis';
import type { Variable } from '../model/declarations';
import type { Type } from '../model/types';
import type { Statement } from '../typed';
import { anyError, functionOf } from '../types/build';
import { errorsThrownBy } from './catches';

const childTasks = new WeakMap<Variable, { readonly task: Variable; readonly canThrow: boolean }>();

/** `async let name = value` starts a task, and each use of the name waits for it. */
export function startChildTask(name: syntax.Name, node: syntax.Expression, type: Type, site: Site): Statement {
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
  const task = site.variable(name.text, name, started.type);
  const variable = site.variable(name.text, name, value.type);
  childTasks.set(variable, {
    task,
    canThrow: errorsThrownBy([{ kind: 'return', value, span: node }], site).length > 0,
  });
  site.introduce(variable);
  return bind(task, started);
}

export function childTaskOf(variable: Variable, span: Span, site: Site): Inferred | undefined {
  const child = childTasks.get(variable);
  return (
    child && callLibrary(child.canThrow ? '_throwingChildValue' : '_childValue', [local(child.task, span)], span, site)
  );
}
