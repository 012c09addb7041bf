import type { Span } from '../../../source/file';
import type * as syntax from '../../../syntax/tree';
import type { Parameter } from '../../model/declarations';
import { withoutOptionals } from '../../types/build';
import { argumentTypeOf } from '../../types/specialization';

export interface CallForm {
  /** For messages. */
  readonly name: string;
  readonly arguments: readonly syntax.Argument[];
  readonly span: Span;
  /** An operator's `inout` operand has no `&`. */
  readonly isOperator?: boolean;
  /** Called through a compound name, which has spelled the labels already. */
  readonly ignoresLabels?: boolean;
}

export interface Mismatch {
  readonly span: Span;
  readonly message: string;
}

function takesClosure(parameter: Parameter): boolean {
  const { kind } = withoutOptionals(argumentTypeOf(parameter));
  return kind === 'function' || kind === 'unknown' || (!parameter.hasDefault && !parameter.isVariadic);
}

/** The arguments that go to each parameter; or, since most overloads fail and few are explained, how to learn why not. */
export function matchArguments(
  parameters: readonly Parameter[],
  form: CallForm,
): syntax.Argument[][] | (() => Mismatch) {
  const given = form.arguments;
  const groups: syntax.Argument[][] = [];
  let next = 0;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index];
    const argument = next < given.length ? given[next] : undefined;
    const isOptional = parameter.hasDefault || parameter.isVariadic;
    const matches =
      argument?.isTrailing && !argument.label
        ? takesClosure(parameter) && !(isOptional && isNeededLater(parameters.slice(index + 1), given.at(next + 1)))
        : argument && (form.ignoresLabels || argument.label?.text === parameter.label);
    if (argument && matches) {
      const group = [given[next++]];
      while (parameter.isVariadic && next < given.length && !given[next].label && !given[next].isTrailing)
        group.push(given[next++]);
      groups.push(group);
    } else if (isOptional) {
      groups.push([]);
    } else {
      return unmatched.bind(undefined, parameters, index, argument, form);
    }
  }
  return next === given.length ? groups : leftOver.bind(undefined, given[next], form);
}

function leftOver(argument: syntax.Argument, form: CallForm): Mismatch {
  const label = argument.label ? ` '${argument.label.text}:'` : '';
  return { span: argument, message: `'${form.name}' takes no argument${label} here` };
}

/** A trailing closure passes over a defaulted parameter when a later one would otherwise go without. */
function isNeededLater(later: readonly Parameter[], following: syntax.Argument | undefined): boolean {
  for (const parameter of later) {
    if (following && parameter.label === following.label?.text) return false;
    if (!parameter.hasDefault && !parameter.isVariadic) return true;
  }
  return false;
}

function unmatched(
  parameters: readonly Parameter[],
  index: number,
  argument: syntax.Argument | undefined,
  form: CallForm,
): Mismatch {
  const [parameter, ...later] = parameters.slice(index);
  const wanted = parameter.label ? `'${parameter.label}:'` : `'${parameter.name}'`;
  if (!argument || (argument.label && later.some(({ label }) => label === argument.label!.text))) {
    return { span: form.span, message: `the call of '${form.name}' lacks the argument ${wanted}` };
  }
  if (!argument.label) return { span: argument, message: `this argument of '${form.name}' needs the label ${wanted}` };
  const expected = parameter.label ? `the label ${wanted}` : 'no label';
  return { span: argument.label, message: `'${form.name}' takes ${expected} here, not '${argument.label.text}:'` };
}
