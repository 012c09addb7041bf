import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { local, operation } from '../build';
import type { Block, Expression, Statement, Variable } from '../nodes';
import { integerFormatOf } from '../numbers';
import { BOOL, hasLayout, typeKey } from '../types';
import { cast } from './casts';
import type { Context } from './context';
import { lowerValue } from './expressions';
import { borrowed, owned, partOf, sourceOf, type Source } from './ownership';
import { isLocalStorage, locationOf, storable } from './storage';
import { UnsupportedConstruct } from './types';

/** Matching is a series of tests that must all hold, with the statements that bind values in between. */
export type Step = Statement | { readonly kind: 'test'; readonly condition: Expression };

const SUBJECT = 'subject';

const test = (condition: Expression): Step => ({ kind: 'test', condition });

/** Gives a variable that is being declared its first value. */
export function initialize(
  context: Context,
  declared: checker.Variable,
  value: Expression,
  source: Source,
): Statement[] {
  const location = locationOf(context, { declaration: declared, substitution: new Map() });
  const isLocal = isLocalStorage(context, declared);
  const mustOwn = declared.isMutable || !isLocal || context.escapes(declared);
  const stored = storable(context, declared, location.type, mustOwn ? owned(value, source) : borrowed(value, source));
  if (!isLocal) return [build.assign(location, stored)];
  return [build.declare({ ...context.variable(declared), isOwned: mustOwn || source === 'fresh' }, stored)];
}

/** A value that patterns can look at many times. */
export interface Subject {
  readonly value: Expression;
  readonly source: Source;
  /** The elements of a tuple that is written out, which then need not be made. */
  readonly elements?: readonly Subject[];
}

function holdSubject(context: Context, value: Expression, source: Source, steps: Step[], name = SUBJECT): Subject {
  // TypeScript remembers the cases that a variable was tested for, and rejects a second test as needless.
  if (value.kind === 'local' && source === 'stable' && !context.matched.has(value.id)) {
    context.matched.add(value.id);
    return { value, source };
  }
  const variable = context.names.variable(name, value.type);
  steps.push(
    build.declare(
      hasLayout(value.type, 'optional') ? { ...variable, isTemporary: true } : variable,
      borrowed(value, source),
    ),
  );
  context.matched.add(variable.id);
  return { value: local(variable), source: source === 'fresh' ? source : 'stable' };
}

export function lowerSubject(context: Context, node: typed.Expression, steps: Step[]): Subject {
  if (node.kind !== 'tuple') return holdSubject(context, lowerValue(context, node), sourceOf(context, node), steps);
  const elements = node.elements.map((element) => lowerSubject(context, element, steps));
  const parts = elements.map(({ value }) => build.copy(value));
  return { value: operation('tuple', context.type(node.type), ...parts), source: 'fresh', elements };
}

/** Matches a value that may be costly or unsafe to evaluate twice. */
export function matchValue(context: Context, pattern: typed.Pattern, value: Expression, source: Source): Step[] {
  if (pattern.kind === 'bind') return initialize(context, pattern.variable, value, source);
  if (pattern.kind === 'wildcard') return [];
  if (pattern.kind === 'constant' || pattern.kind === 'none') return match(context, pattern, { value, source });
  const steps: Step[] = [];
  const name =
    pattern.kind === 'some' && pattern.wrapped.kind === 'bind' ? `${pattern.wrapped.variable.name}OrNil` : SUBJECT;
  const subject = holdSubject(context, value, source, steps, name);
  return [...steps, ...match(context, pattern, subject)];
}

function matchConstant(context: Context, constant: typed.Expression, value: Expression): Expression {
  const expected = lowerValue(context, constant);
  if (expected.kind === 'constant' && typeof expected.value === 'boolean')
    return expected.value ? value : build.not(value);
  if (integerFormatOf(value.type)) return operation('===', BOOL, value, expected);
  return build.intrinsic('stringEqual', BOOL, value, expected);
}

export function match(context: Context, pattern: typed.Pattern, { value, source, elements }: Subject): Step[] {
  switch (pattern.kind) {
    case 'wildcard':
      return [];
    case 'bind':
      // A later clause may look at the subject again, so even a fresh one is not given away.
      return initialize(context, pattern.variable, value, source === 'fresh' ? 'stable' : source);
    case 'tuple':
      return pattern.elements.flatMap((element, index) => {
        if (elements) return match(context, element, elements[index]);
        const part = build.tupleElement(value, index, context.type(element.type));
        return matchValue(context, element, part, partOf(source, String(index)));
      });
    case 'case': {
      const { name } = pattern.declaration;
      const payload = pattern.payload.flatMap((element, index) =>
        matchValue(
          context,
          element,
          { kind: 'payload', name, index, type: context.type(element.type), operands: [value] },
          'stable',
        ),
      );
      return [test({ kind: 'isCase', name, type: BOOL, operands: [value] }), ...payload];
    }
    case 'some':
      return [
        test(build.not(build.isNil(value))),
        ...matchValue(context, pattern.wrapped, build.unwrap(value), source),
      ];
    case 'none':
      return [test(build.isNil(value))];
    case 'cast': {
      const target = context.type(pattern.target);
      if (typeKey(target) === typeKey(value.type)) return match(context, pattern.pattern, { value, source });
      const types = { source: pattern.type, target: pattern.target, isExact: pattern.isExact };
      if (pattern.pattern.kind === 'wildcard') return [test(cast(context, 'test', value, types))];
      const statements: Statement[] = [];
      const result = context.hold(statements, cast(context, 'conditional', value, types), 'cast');
      return [
        ...statements,
        test(build.not(build.isNil(result))),
        ...matchValue(context, pattern.pattern, build.unwrap(result), 'fresh'),
      ];
    }
    case 'constant':
      return [test(matchConstant(context, pattern.value, value))];
    case 'test':
      context.alias(pattern.variable, value);
      return [test(lowerValue(context, pattern.condition))];
    default:
      throw new UnsupportedConstruct('a pattern that could not be checked');
  }
}

export function matchExpression(context: Context, pattern: typed.Pattern, node: typed.Expression): Step[] {
  if (pattern.kind === 'wildcard') return [build.evaluate(lowerValue(context, node))];
  if (node.kind !== 'tuple' || pattern.kind !== 'tuple')
    return matchValue(context, pattern, lowerValue(context, node), sourceOf(context, node));
  const steps: Step[] = [];
  const subject = lowerSubject(context, node, steps);
  return [...steps, ...match(context, pattern, subject)];
}

export function lowerConditions(context: Context, conditions: readonly typed.Condition[]): Step[] {
  return conditions.flatMap((condition) =>
    condition.kind === 'boolean'
      ? [test(lowerValue(context, condition.value))]
      : matchExpression(context, condition.pattern, condition.value),
  );
}

export function whereClause(context: Context, condition: typed.Expression | undefined): Step[] {
  return condition ? [test(lowerValue(context, condition))] : [];
}

/** Joins the tests that follow one another. */
function merged(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    const last = result.at(-1);
    if (step.kind === 'test' && last?.kind === 'test')
      result[result.length - 1] = test(build.and(last.condition, step.condition));
    else result.push(step);
  }
  return result;
}

export const testCountOf = (steps: readonly Step[]): number =>
  merged(steps).filter((step) => step.kind === 'test').length;

/** Runs `body` where all the steps succeed. `otherwise` is repeated for each test. */
export function nested(steps: readonly Step[], body: Block, otherwise: Block = []): Block {
  return merged(steps).reduceRight<Block>(
    (inner, step) => (step.kind === 'test' ? [build.branch(step.condition, inner, otherwise)] : [step, ...inner]),
    body,
  );
}

/** Runs the steps in the enclosing block. `leave` runs where a test fails, and does not come back. */
export function inline(steps: readonly Step[], leave: () => Block): Statement[] {
  return merged(steps).map((step) => (step.kind === 'test' ? build.branch(build.not(step.condition), leave()) : step));
}

/** Declares the variables that the steps bind beforehand, so that they outlive the tests. */
export function hoisted(steps: readonly Step[], variables: Map<number, Variable>): Step[] {
  return steps.map((step) => {
    if (step.kind !== 'let' || step.variable.isTemporary || step.variable.name === SUBJECT) return step;
    variables.set(step.variable.id, { ...step.variable, isOwned: false });
    const value = step.operands[0]!;
    return build.assign(local(step.variable), value.kind === 'borrow' ? build.copy(value.operands[0]) : value);
  });
}
