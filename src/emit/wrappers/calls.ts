// Initializers, methods and the factories of enum cases: all that takes arguments and passes them on.

import {
  describeType,
  fullNameOf,
  ownGenericParameters,
  signatureOf,
  withoutOptionals,
  wrappedTypeOf,
  type Callable,
  type EnumCase,
  type Parameter,
} from '../../checker';
import {
  capitalized,
  isObstacle,
  obstacleIn,
  selectorFor,
  writtenType,
  type CallShape,
  type Obstacle,
} from '../../bridging';
import { completionOf } from './completions';
import { conversionOf, isIdentity, throwingResultOf, type Conversion } from './conversions';
import type { Draft } from './draft';
import { block, fits, identifier, list, memberName } from './swift-text';

type Called = Callable | EnumCase;

interface Forwarded {
  readonly parameter: Parameter;
  /** Its name inside the wrapper's method. */
  readonly name: string;
  readonly conversion: Conversion;
  /** Statements that must come before the call. */
  readonly setUp?: readonly string[];
}

export function callLines(called: Called, draft: Draft): string[] {
  if (called.kind !== 'case' && ownGenericParameters(called).length > 0)
    return draft.omit(called, { reason: 'it is generic' });
  const { parameters } = signatureOf(called);
  const outcomes = parameters.map((parameter, index) => forward(parameter, index, called, draft));
  const obstacle = outcomes.find((outcome, index) => isObstacle(outcome) && !parameters[index].hasDefault) as
    Obstacle | undefined;
  if (obstacle) return draft.omit(called, obstacle);
  const forwarded = outcomes.filter((outcome): outcome is Forwarded => !isObstacle(outcome));
  const lines =
    called.kind === 'initializer' ? initializerLines(called, forwarded, draft) : methodLines(called, forwarded, draft);
  if (lines.length === 0) return [];
  draft.use(...forwarded.map(({ conversion }) => conversion));
  for (const { reason } of outcomes.filter(isObstacle))
    draft.omit(called, { reason: `${reason}, so it keeps its default` });
  return lines;
}

/** `init()`, for an initializer that can be called without arguments, as Objective-C cannot do by itself. */
export function defaultsInitializerLines(initializer: Callable, draft: Draft): string[] {
  const { parameters, thrown, isAsync, result } = signatureOf(initializer);
  const isPlain = !thrown && !isAsync && !wrappedTypeOf(result) && ownGenericParameters(initializer).length === 0;
  if (!isPlain || !parameters.every(({ hasDefault }) => hasDefault) || !draft.members.claimSelector(['init'], false))
    return [];
  return [
    `/// Calls \`${fullNameOf(initializer)}\` with all its defaults.`,
    ...draft.preludeOf(initializer).filter((line) => line.startsWith('@')),
    ...block(`@objc ${draft.access}override convenience init()`, [`self.init(wrapping: ${draft.valueType}())`]),
  ];
}

function forward(parameter: Parameter, index: number, called: Called, draft: Draft): Forwarded | Obstacle {
  const given = parameter.name === '_' || parameter.name === '' ? parameter.label : parameter.name;
  const isOnly = signatureOf(called).parameters.length === 1;
  const name =
    given === undefined ? (isOnly ? 'value' : `value${index + 1}`) : given === 'wrapped' ? 'wrappedValue' : given;
  const part = `parameter '${name}'`;
  const kind = parameter.isInout
    ? 'inout'
    : parameter.isAutoclosure
      ? 'an autoclosure'
      : parameter.isVariadic
        ? 'variadic'
        : undefined;
  if (kind) return { reason: `${part} is ${kind}`, advice: 'add an overload without it' };
  if (parameter.syntax?.defaultValue?.kind === 'macroExpansion')
    return { reason: `${part} tells where a Swift caller stands`, advice: 'remove it' };
  const written = writtenType(parameter.syntax?.type, called);
  const completion = called.kind === 'function' && completionOf(name, parameter.type, written, draft.converter);
  if (completion) return { parameter: { ...parameter, isEscaping: true }, name, ...completion };
  const conversion = conversionOf(parameter.type, written, draft.converter);
  if (isObstacle(conversion)) return obstacleIn(part, parameter.type, conversion);
  return conversion.form === 'void'
    ? { reason: `${part} has no value`, advice: 'remove it' }
    : { parameter, name, conversion };
}

function declared({ parameter, name, conversion }: Forwarded, called: Called): string {
  const { label = '_' } = parameter;
  const escapes =
    conversion.form === 'closure' && (parameter.isEscaping || called.kind === 'case' || called.isImplicit);
  return `${label === name ? identifier(name) : `${label} ${identifier(name)}`}: ${escapes ? '@escaping ' : ''}${conversion.type}`;
}

function passed({ parameter, name, conversion }: Forwarded): string {
  return (parameter.label ? `${parameter.label}: ` : '') + conversion.inward(identifier(name));
}

function effectsOf(called: Called): { declared: string; marked: string } {
  const { thrown, isAsync } = signatureOf(called);
  return {
    declared: (isAsync ? ' async' : '') + (thrown ? ' throws' : ''),
    marked: (thrown ? 'try ' : '') + (isAsync ? 'await ' : ''),
  };
}

function shapeFor(name: string, called: Called, forwarded: readonly Forwarded[]): CallShape {
  const { thrown, isAsync } = signatureOf(called);
  const parameters = forwarded.map(({ parameter }) => ({
    label: parameter.label,
    isClosure: withoutOptionals(parameter.type).kind === 'function',
  }));
  return { name, parameters, throws: thrown !== undefined, isAsync };
}

/**
 * `@objc`, with a selector where the derived one would be taken or would have nameless parts.
 * Overloads that differ only in their types are told apart by those.
 */
function objcAttributeFor(
  shape: CallShape,
  forwarded: readonly Forwarded[],
  isStatic: boolean,
  draft: Draft,
): string | undefined {
  const signature = `${isStatic} ${shape.name}(${forwarded.map(({ parameter, conversion }) => `${parameter.label}: ${conversion.type}`)})`;
  if (!draft.members.claimSignature(signature)) return undefined;
  const labelled = (labelOf: (argument: Forwarded, index: number) => string | undefined): string =>
    selectorFor({
      ...shape,
      parameters: shape.parameters.map((parameter, index) => ({
        ...parameter,
        label: labelOf(forwarded[index], index),
      })),
    });
  const named = ({ parameter, name }: Forwarded, index: number): string | undefined =>
    parameter.label ?? (index > 0 || shape.name === 'init' ? name : undefined);
  const typed = (argument: Forwarded, index: number): string =>
    (argument.parameter.label ?? (index > 0 ? argument.name : '')) + typeWordOf(argument.parameter);
  const selector = draft.members.claimSelector([labelled(named), labelled(typed)], isStatic);
  return selector && (selector === selectorFor(shape) ? '@objc' : `@objc(${selector})`);
}

function typeWordOf({ type }: Parameter): string {
  const value = withoutOptionals(type);
  return capitalized(
    value.kind === 'nominal'
      ? value.declaration.name
      : value.kind === 'function'
        ? 'Block'
        : describeType(value).replace(/^any |\W/g, ''),
  );
}

const DUPLICATE = { reason: 'in Objective-C it would be the same as an earlier overload' };

function initializerLines(initializer: Callable, forwarded: readonly Forwarded[], draft: Draft): string[] {
  const { thrown, isAsync, result } = signatureOf(initializer);
  const isFailable = wrappedTypeOf(result) !== undefined;
  if (isAsync) return draft.omit(initializer, { reason: 'it is an async initializer' });
  if (thrown && isFailable) return draft.omit(initializer, { reason: 'it can both fail and throw' });
  if (forwarded.length === 0 && (thrown || isFailable))
    return draft.omit(initializer, { reason: "it can fail, and NSObject's init() cannot" });
  const attribute = objcAttributeFor(shapeFor('init', initializer, forwarded), forwarded, false, draft);
  if (!attribute) return draft.omit(initializer, DUPLICATE);

  const effects = effectsOf(initializer);
  const keywords = `${forwarded.length === 0 ? 'override ' : ''}convenience init${isFailable ? '?' : ''}`;
  const head = list(
    `${attribute} ${draft.access}${keywords}`,
    forwarded.map((argument) => declared(argument, initializer)),
    effects.declared,
    1,
  );
  const [before, after] = isFailable
    ? ['guard let wrapped = ', ' else { return nil }']
    : [`let wrapped = ${effects.marked}`, ''];
  const body = [...list(before + draft.valueType, forwarded.map(passed), after, 2), 'self.init(wrapping: wrapped)'];
  return [...draft.preludeOf(initializer), ...block(head, body)];
}

function resultOf(method: Called, draft: Draft): Conversion | Obstacle {
  const { result, thrown, isAsync } = signatureOf(method);
  const node = method.kind !== 'case' && method.syntax && 'result' in method.syntax ? method.syntax.result : undefined;
  const conversion = conversionOf(result, writtenType(node, method), draft.converter);
  const outcome = !isObstacle(conversion) && thrown && !isAsync ? throwingResultOf(result, conversion) : conversion;
  return isObstacle(outcome) ? obstacleIn('its result', result, outcome) : outcome;
}

function methodLines(method: Called, forwarded: readonly Forwarded[], draft: Draft): string[] {
  const result = resultOf(method, draft);
  if (isObstacle(result)) return draft.omit(method, result);
  const { isStatic } = method;
  const wanted = shapeFor(method.name, method, forwarded);
  const isBare = forwarded.length === 0;
  const name = isBare
    ? draft.members.claimName(method.name, isStatic, false)
    : draft.members.methodName(method.name, selectorFor(wanted));
  const attribute = isBare ? '@objc' : objcAttributeFor({ ...wanted, name }, forwarded, isStatic, draft);
  if (!attribute) return draft.omit(method, DUPLICATE);
  draft.use(result);

  const effects = effectsOf(method);
  const head = list(
    `${attribute} ${draft.access}${isStatic ? 'static ' : ''}func ${identifier(name)}`,
    forwarded.map((argument) => declared(argument, method)),
    effects.declared + (result.form === 'void' ? '' : ` -> ${result.type}`),
    1,
  );
  const callee = `${isStatic ? draft.valueType : 'wrapped'}.${memberName(method.name)}`;
  const oneLine =
    method.kind === 'case' && !method.syntax.payload ? callee : `${callee}(${forwarded.map(passed).join(', ')})`;
  const call = list(`let result = ${effects.marked}${callee}`, forwarded.map(passed), '', 2);
  const body =
    call.length === 1 &&
    result.form !== 'closure' &&
    (isIdentity(result) || fits(effects.marked + result.outward(oneLine), 2))
      ? [effects.marked + result.outward(oneLine)]
      : isIdentity(result)
        ? list(effects.marked + callee, forwarded.map(passed), '', 2)
        : [...call, `return ${result.outward('result')}`];
  const setUp = forwarded.flatMap((argument) => argument.setUp ?? []);
  // After other statements, a lone expression is no longer returned by itself.
  if (setUp.length > 0 && result.form !== 'void' && !body[0].startsWith('let ')) body[0] = `return ${body[0]}`;
  return [...draft.preludeOf(method), ...block(head, [...setUp, ...body])];
}
