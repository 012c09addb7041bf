import type * as syntax from '../../syntax/tree';
import { checkFunctionBody } from '../bodies/results';
import { isImplicitlyUnwrapped } from '../declarations/declare';
import { resolveParameter, resolveThrown } from '../lookup/resolve-type';
import type { Variable } from '../model/declarations';
import type { FunctionParameter, FunctionType, Type } from '../model/types';
import type { Closure, Statement } from '../typed';
import { walk } from '../typed/walk';
import { anyError, HOLE, UNKNOWN, withoutOptionals, wrappedTypeOf, isVoid } from '../types/build';
import { COST } from '../types/conversions';
import { describeType } from '../types/describe';
import { fillHoles } from '../types/join';
import { hasHole, sameType, hasUnknown } from '../types/structure';
import { convert } from './coerce';
import { infer } from './infer';
import { Attempt, INCOMPLETE, type Inferred } from './outcome';
import type { Site } from './site';
import { bindPattern, identifierNode, local, nameNode } from './synthesis';

export function inferClosure(node: syntax.Closure, site: Site, hint: Type): Inferred {
  const wanted = withoutOptionals(hint);
  const expected = wanted.kind === 'function' ? wanted : undefined;
  const open = wanted.kind === 'unknown' ? UNKNOWN : HOLE;
  const written = node.parameters ?? anonymousParameters(node, expected);
  const [only] = expected?.parameters.length === 1 ? expected.parameters : [];
  // `{ key, value in … }` may take a tuple apart.
  const isSplat =
    written.length > 1 &&
    only !== undefined &&
    !only.isInout &&
    (only.type.kind === 'tuple' || only.type.kind === 'unknown');
  const supplied: readonly FunctionParameter[] | undefined = !isSplat
    ? expected?.parameters
    : only.type.kind === 'tuple'
      ? only.type.elements
      : written.map(() => only);
  if (supplied && supplied.length !== written.length && !(written.length === 0 && isVoidOnly(supplied))) {
    const count = `${supplied.length} argument${supplied.length === 1 ? '' : 's'}`;
    const message = `a closure of type '${describeType(wanted)}' takes ${count}, but this one uses ${written.length}`;
    return new Attempt().fail(site.error(node, 'type-mismatch', message)).invalid(node, [], { isWeak: true });
  }
  let parameters = (written.length === 0 && supplied ? supplied : written).map(
    (parameter, index): FunctionParameter => {
      const given = supplied?.[index] ?? { type: open };
      if (!('name' in parameter) || !parameter.type) return { type: given.type, isInout: given.isInout };
      const own = resolveParameter({ type: parameter.type, isVariadic: parameter.isVariadic }, site.scope, {
        allowsHoles: true,
      });
      return { ...own, type: fillHoles(site.reduce(own.type), given.type) };
    },
  );
  const result = node.result
    ? fillHoles(site.resolve(node.result), expected?.result ?? HOLE)
    : (expected?.result ?? open);
  const read = (): Reading =>
    readClosure(node, site, { written, parameters, result, expected, tuple: isSplat ? only.type : undefined });
  let reading = read();
  while (parameters.some(({ type }) => hasHole(type))) {
    const { variables, inferred } = reading;
    const learned = parameters.map((parameter, index) => {
      const uses = inferred.discoveries.filter(([variable]) => variable === variables[index]).map(([, type]) => type);
      return {
        ...parameter,
        type: [...uses, ...sameAsResult(parameter, expected, inferred)].reduce(fillHoles, parameter.type),
      };
    });
    if (learned.every(({ type }, index) => sameType(type, parameters[index].type)))
      return undetermined(node, inferred, site);
    parameters = learned;
    reading = read();
  }
  return reading.inferred;
}

function isVoidOnly(parameters: readonly FunctionParameter[]): boolean {
  return parameters.length === 1 && parameters[0].type.kind === 'tuple' && parameters[0].type.elements.length === 0;
}

/** An accumulator has the type of the result, if it was left open in the same way. */
function sameAsResult(
  { type }: FunctionParameter,
  expected: FunctionType | undefined,
  { expression }: Inferred,
): Type[] {
  return expected && sameType(expected.result, type) && expression.type.kind === 'function'
    ? [expression.type.result]
    : [];
}

function undetermined(node: syntax.Closure, { expression }: Inferred, site: Site): Inferred {
  const message = "nothing here tells the types of this closure's parameters";
  const problem = site.error(node, 'cannot-infer', message, { isUncertain: true });
  return new Attempt().fail(problem, INCOMPLETE).invalid(node, [], { isWeak: true }, expression.type);
}

function anonymousParameters(node: syntax.Closure, expected: FunctionType | undefined): syntax.ClosureParameter[] {
  const { start } = node;
  const [only] = expected?.parameters.length === 1 ? expected.parameters : [];
  const isSplat = node.anonymousParameterCount > 1 && only?.type.kind === 'tuple';
  const hasUnknownParameter =
    expected?.parameters.some(({ type }) => type.kind === 'unknown') && node.anonymousParameterCount > 0;
  const length =
    hasUnknownParameter && !isSplat
      ? Math.max(expected!.parameters.length, node.anonymousParameterCount)
      : node.anonymousParameterCount;
  return Array.from({ length }, (_, index) => ({
    name: nameNode(`$${index}`, { start, end: start }),
    start,
    end: start,
  }));
}

interface Shape {
  readonly written: readonly syntax.ClosureParameter[];
  readonly parameters: readonly FunctionParameter[];
  readonly result: Type;
  readonly expected?: FunctionType;
  /** The one parameter that `parameters` are the elements of. */
  readonly tuple?: Type;
}

interface Reading {
  readonly inferred: Inferred;
  readonly variables: readonly Variable[];
}

function readClosure(
  node: syntax.Closure,
  outer: Site,
  { written, parameters, result, expected, tuple }: Shape,
): Reading {
  const attempt = new Attempt();
  const site = outer.nested();
  const captures = node.captures.map((capture) => checkCapture(capture, outer, site, attempt));
  const variables = parameters.map(({ type, isInout }, index) => {
    const { name = nameNode('_', node), type: annotation } = written[index] ?? {};
    // A context that we cannot see may pass it 'inout'.
    const isMutable = !!isInout || (type.kind === 'unknown' && !annotation);
    const details = { isInout, isMutable, isImplicitlyUnwrapped: isImplicitlyUnwrapped(annotation) };
    const variable = site.variable(name.text, name, type, { role: tuple ? 'local' : 'parameter', ...details });
    site.introduce(variable);
    return variable;
  });
  const declared = node.effects && resolveThrown(node.effects, site.scope);
  const frame = { callable: outer.frame.callable, isClosure: true, thrown: declared ?? expected?.thrown };
  const checked = checkFunctionBody(node.body, site.scope, result, frame);
  attempt.absorb(checked);
  if (!isVoid(checked.result) && !hasUnknown(checked.result) && !returnsValue(checked.statements))
    attempt.cost += COST.disfavored;
  const typedThrow = expected?.thrown && !hasHole(expected.thrown) ? expected.thrown : anyError(site.program);
  const type: FunctionType = {
    kind: 'function',
    parameters: tuple
      ? [
          {
            type:
              tuple.kind === 'tuple'
                ? { ...tuple, elements: tuple.elements.map((one, index) => ({ ...one, type: parameters[index].type })) }
                : tuple,
          },
        ]
      : parameters,
    result: checked.result,
    thrown: declared ?? (checked.effects.throws ? typedThrow : undefined),
    isAsync: !!(node.effects?.isAsync || checked.effects.isAsync || expected?.isAsync),
  };
  const closure: Closure = {
    kind: 'closure',
    type,
    captures,
    parameters: variables,
    body: checked.statements,
    span: node,
  };
  return { inferred: attempt.yield(tuple ? takingTuple(closure, site) : closure), variables };
}

function returnsValue(statements: readonly Statement[]): boolean {
  let returns = false;
  walk(statements, { statement: ({ kind }) => !(returns ||= kind === 'return'), expression: () => false });
  return returns;
}

function takingTuple(closure: Closure, site: Site): Closure {
  const { span } = closure;
  const [{ type }] = closure.type.parameters;
  const whole = site.variable('element', span, type, { role: 'parameter' });
  const elements = closure.parameters.map((variable) => bindPattern(variable, variable.nameSpan));
  const binding: Statement = {
    kind: 'binding',
    pattern: { kind: 'tuple', elements, type, span },
    value: local(whole, span),
    span,
  };
  return { ...closure, parameters: [whole], body: [binding, ...closure.body] };
}

function checkCapture(capture: syntax.Capture, outer: Site, site: Site, attempt: Attempt): Closure['captures'][number] {
  const { name, ownership } = capture;
  const inferred = infer(capture.value ?? identifierNode(name.text, name), outer);
  const own = attempt.take(inferred);
  const isWrapped = ownership === 'weak' && !wrappedTypeOf(own.type) && own.type.kind !== 'unknown';
  const value = isWrapped ? convert(own, site.optional(own.type), site)! : own;
  const variable = site.variable(name.text, name, value.type, { ownership });
  site.introduce(variable);
  return { variable, value };
}
