import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/file';
import { asAncestor } from '../declarations/inheritance';
import { isPartlyKnown, isStandIn } from '../lookup/partial';
import type { Variable } from '../model/declarations';
import type { FunctionType, NominalType, TupleType, Type } from '../model/types';
import type { Expression } from '../typed';
import { functionOf, libraryNameOf, withoutOptionals, wrappedTypeOf } from '../types/build';
import { conversionBetween, COST, tupleShuffle, type Conversion } from '../types/conversions';
import { describeType } from '../types/describe';
import { fillHoles } from '../types/join';
import { containsType, hasHole, hasUnknown, sameType } from '../types/structure';
import { implicitBridgeProblem } from './bridges';
import { callInitializer, callLibrary } from './calls/library';
import { existentialIn } from './existentials';
import { Attempt, isSound, type Inferred } from './outcome';
import type { Site } from './site';
import { after, bindPattern, implicitClosure, local, operation } from './synthesis';

/** `inferred` as a value of `wanted`, or with the problem that says why not. */
export function coerce(inferred: Inferred, wanted: Type, site: Site): Inferred {
  const { expression } = inferred;
  if (wanted.kind === 'hole' || expression.type === wanted) return inferred;
  const attempt = new Attempt().absorb(inferred);
  const traits = { isWeak: inferred.isWeak };
  if (hasHole(expression.type) && !isSound(inferred)) return inferred;
  const type = hasHole(wanted) ? completed(wanted, expression.type) : wanted;
  const conversion = conversionBetween(expression.type, type, site.environment);
  if (conversion) {
    attempt.cost += conversion.cost;
    return attempt.yield(apply(conversion, expression, type, site), traits);
  }
  const wrapped = inferred.isImplicitlyUnwrapped ? wrappedTypeOf(expression.type) : undefined;
  if (wrapped) {
    attempt.cost += COST.force;
    return coerce(attempt.yield(operation('forceUnwrap', expression, wrapped)), wanted, site);
  }

  if (isSound(inferred))
    attempt.fail(implicitBridgeProblem(expression, type, site) ?? mismatch(expression, type, site));
  return attempt.invalid(expression.span, [expression], traits, hasHole(type) ? undefined : type);
}

function completed(wanted: Type, actual: Type): Type {
  const wrapped = wrappedTypeOf(wanted);
  const ancestor = wanted.kind === 'nominal' && actual.kind === 'nominal' && asAncestor(actual, wanted.declaration);
  if (!wrapped || wrappedTypeOf(actual)) return fillHoles(wanted, ancestor || actual);
  return { ...(wanted as NominalType), arguments: [completed(wrapped, actual)] };
}

function mismatch(expression: Expression, type: Type, site: Site): Diagnostic {
  const [from, to] = [describeType(expression.type), describeType(type)];
  const wrapped = wrappedTypeOf(expression.type);
  const needsUnwrapping = wrapped && conversionBetween(wrapped, type, site.environment);
  const isInner = type.kind === 'parameter' && type.parameter.role === 'opened';
  const message = isInner
    ? `this must have the very type that is inside the '${to}', which is not known here`
    : needsUnwrapping
      ? `a value of optional type '${from}' must be unwrapped before it is used as '${to}'`
      : `cannot convert a value of type '${from}' to '${to}'`;
  return site.error(expression.span, 'type-mismatch', message, {
    isUncertain: mayConvertUnseen(expression, type, site),
  });
}

const LITERALS = new Set(['integer', 'float', 'string', 'boolean', 'array', 'interpolation']);

/** Something that we cannot see might make the conversion work, or give the expression another type. */
function mayConvertUnseen(expression: Expression, type: Type, site: Site): boolean {
  const isPartial = (part: Type): boolean => isPartlyKnown(part, site.scope, site.environment);
  const target = withoutOptionals(type);
  if (hasUnknown(type) || hasUnknown(expression.type)) return true;
  if (containsType(type, (part) => part.kind === 'existential') && containsType(expression.type, isPartial))
    return true;
  if (existentialIn(expression.type)?.protocols.some(({ file }) => file.isGenerated)) return true;
  if (LITERALS.has(expression.kind))
    return target.kind === 'nominal' && target.declaration.file.module.name !== 'Swift' && isPartial(target);
  const value = 'operand' in expression && expression.kind !== 'cast' ? expression.operand : expression;
  if (!('reference' in value)) return value !== expression && mayConvertUnseen(value, type, site);
  const { declaration } = value.reference;
  // An overload that we lack could have had the wanted result.
  return (
    isStandIn(declaration) || (value.kind === 'call' && declaration.file.module.isLibrary && !wrappedTypeOf(value.type))
  );
}

/** Absent where there is no implicit conversion. */
export function convert(expression: Expression, type: Type, site: Site): Expression | undefined {
  const conversion = conversionBetween(expression.type, type, site.environment);
  return conversion && apply(conversion, expression, type, site);
}

function apply({ kind }: Conversion, expression: Expression, type: Type, site: Site): Expression {
  switch (kind) {
    case 'identity':
      return sameType(expression.type, type) || hasHole(type) ? expression : operation('upcast', expression, type);
    case 'unknown':
      return { kind: 'invalid', parts: [expression], type, span: expression.span };
    case 'upcast':
      return sameType(expression.type, type) ? expression : operation('upcast', expression, type);
    case 'erase':
      return operation('erase', expression, type);
    case 'wrap':
      return operation('wrap', convert(expression, wrappedTypeOf(type)!, site)!, type);
    case 'optional': {
      const wrapped = convert(
        operation('bindOptional', expression, wrappedTypeOf(expression.type)!),
        wrappedTypeOf(type)!,
        site,
      )!;
      return operation('optionalChain', operation('wrap', wrapped, type), type);
    }
    case 'tuple':
      return convertTuple(expression, type as TupleType, site);
    case 'function':
      return convertFunction(expression, type as FunctionType, site);
    case 'collection':
      return convertCollection(expression, type as NominalType, site);
    case 'anyHashable':
    case 'float':
      return callInitializer(type, expression, site);
  }
}

function convertTuple(expression: Expression, type: TupleType, site: Site): Expression {
  const { span } = expression;
  const source = expression.type as TupleType;
  const parts = source.elements.map((element) => site.variable('element', span, element.type));
  const elements = tupleShuffle(source, type)!.map((from, to) =>
    convert(local(parts[from], span), type.elements[to].type, site)!,
  );
  const pattern = {
    kind: 'tuple',
    elements: parts.map((part) => bindPattern(part, span)),
    type: source,
    span,
  } as const;
  return after([{ kind: 'binding', pattern, value: expression, span }], { kind: 'tuple', elements, type, span });
}

export function parametersFor(type: FunctionType, span: Span, site: Site): Variable[] {
  return type.parameters.map(({ type, isInout }, index) =>
    site.variable(`$${index}`, span, type, { role: 'parameter', isInout, isMutable: !!isInout }),
  );
}

export function forwarded(parameter: Variable, span: Span): Expression {
  const value = local(parameter, span);
  return parameter.isInout ? operation('inout', value, value.type) : value;
}

function convertFunction(expression: Expression, type: FunctionType, site: Site): Expression {
  const { span } = expression;
  const source = expression.type as FunctionType;
  const callee = site.variable('function', span, source);
  const parameters = parametersFor(type, span, site);
  const supplied =
    source.parameters.length === parameters.length
      ? parameters.map((parameter) => forwarded(parameter, span))
      : (type.parameters[0].type as TupleType).elements.map((element, index): Expression => ({
          kind: 'tupleElement',
          base: local(parameters[0], span),
          index,
          type: element.type,
          span,
        }));
  const converted = supplied.map((value, index) => convert(value, source.parameters[index].type, site) ?? value);
  const call: Expression = {
    kind: 'apply',
    callee: local(callee, span),
    arguments: converted,
    type: source.result,
    span,
  };
  const result = convert(call, type.result, site) ?? operation('upcast', call, type.result);
  const closure = implicitClosure({ ...type, thrown: source.thrown && type.thrown }, parameters, result, [
    { variable: callee, value: expression },
  ]);
  return sameType(closure.type, type) ? closure : operation('upcast', closure, type);
}

function convertCollection(expression: Expression, type: NominalType, site: Site): Expression {
  const { span } = expression;
  const source = expression.type as NominalType;
  const converters = source.arguments.map((from, index) => {
    const element = site.variable('element', span, from, { role: 'parameter' });
    return implicitClosure(
      functionOf([from], type.arguments[index]),
      [element],
      convert(local(element, span), type.arguments[index], site)!,
    );
  });
  return callLibrary(`_convert${libraryNameOf(type)}`, [expression, ...converters], span, site).expression;
}
