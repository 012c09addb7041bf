// A cast does at run time only what its static types leave open.

import { relationBetween } from '../../bridging';
import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import type { Expression, Statement } from '../nodes';
import { ANY, BOOL, metatypeOf, optionalOf, type Type } from '../types';
import { callLibrary } from './calls';
import { isClass, rulesFor } from './cast-rules';
import type { Context } from './context';
import { lowerBorrowed } from './ownership';
import { UnsupportedConstruct } from './types';

export interface CastTypes {
  readonly source: checker.Type;
  readonly target: checker.Type;
  readonly isExact: boolean;
}

type Mode = typed.Cast['mode'];

const ENTRY_POINTS = { test: '_isInstance', conditional: '_conditionalCast', forced: '_forcedCast' } as const;
const CONVERSION: Type = { kind: 'function', parameters: [ANY, metatypeOf(ANY)], result: optionalOf(ANY) };

function isError({ program, types }: Context, type: checker.Type): boolean {
  return checker.conformsTo(type, checker.libraryType(program, 'Error'), types.environment) !== 'no';
}

/** The value as a `target`, where every value of its type is one. */
function certainValue({ types }: Context, value: Expression, { source, target }: CastTypes): Expression | undefined {
  const kind = checker.conversionBetween(source, target, types.environment)?.kind;
  if (kind === 'identity') return build.copy(value);
  // An optional conforms only if its payload does not get there first.
  const isPlain = kind === 'upcast' ? isClass(target) : kind === 'erase' && !checker.wrappedTypeOf(source);
  return isPlain ? build.operation(kind as 'upcast' | 'erase', types.lower(target), build.copy(value)) : undefined;
}

/** Between classes, only an error can be other than it seems. */
function isClassTest(context: Context, { source, target }: CastTypes): boolean {
  return isClass(checker.wrappedTypeOf(source) ?? source) && isClass(target) && !isError(context, target);
}

function testClass(context: Context, mode: 'test' | 'conditional', value: Expression, target: Type): Expression {
  const test = (object: Expression): Expression => build.intrinsic('isKindOf', BOOL, object, build.descriptor(target));
  if (mode === 'test') return test(value);
  const statements: Statement[] = [];
  const object = context.hold(statements, value, 'object');
  const type = optionalOf(target);
  return build.block(
    statements,
    build.operation('conditional', type, test(object), build.operation('retype', type, object), build.nil(type)),
  );
}

/** Whether every `object` is of the class that `value` bridges to. */
function isBridgedClass({ program }: Context, object: checker.Type, value: checker.Type): boolean {
  const bridged = isClass(value) ? undefined : checker.bridgedClassOf(value, program);
  if (object.kind !== 'nominal' || bridged?.kind !== 'nominal' || bridged.arguments.length > 0) return false;
  return isClass(object) && checker.isSubclass(object.declaration, bridged.declaration);
}

function asBridgedClass(context: Context, object: Expression, value: checker.Type): Expression {
  return build.operation('upcast', context.type(checker.bridgedClassOf(value, context.program)!), object);
}

/** The result is a value of its own. */
export function cast(context: Context, mode: Mode, value: Expression, written: CastTypes): Expression {
  const { environment } = context.types;
  const types = {
    ...written,
    source: checker.reduce(written.source, environment),
    target: checker.reduce(written.target, environment),
  };
  const target = context.type(types.target);
  const result = { test: BOOL, conditional: optionalOf(target), forced: target }[mode];
  const after = (answer: Expression): Expression => build.block([build.evaluate(value)], answer);

  const certain = certainValue(context, value, types);
  if (certain) {
    if (mode === 'test') return after(build.boolean(true));
    return mode === 'forced' ? certain : build.operation('wrap', result, certain);
  }
  if (checker.containsType(types.target, (part) => part.kind === 'existential' && part.constraints.length > 0)) {
    const location = context.span && context.file.source.locate(context.span);
    throw new UnsupportedConstruct('a checked cast to a protocol with type arguments', location);
  }
  if (mode !== 'forced') {
    // `NSNull` casts to any optional.
    if (!checker.wrappedTypeOf(types.target) && relationBetween(types.source, types.target).kind === 'unrelated') {
      return after(mode === 'test' ? build.boolean(false) : build.nil(result));
    }
    if (isClassTest(context, types)) return testClass(context, mode, value, target);
    if (!types.isExact && isBridgedClass(context, types.source, types.target)) {
      const object = asBridgedClass(context, value, types.target);
      const bridged = callLibrary(context, '_bridgeConditionally', [target], optionalOf(target), object);
      return mode === 'test' ? build.not(build.isNil(bridged)) : bridged;
    }
  }
  const rules = callLibrary(context, rulesFor(context, types.target, types.isExact), [], CONVERSION);
  return callLibrary(context, ENTRY_POINTS[mode], [value.type, target], result, value, build.descriptor(target), rules);
}

export function lowerCast(context: Context, node: typed.Cast): Expression {
  const { mode, operand, target, isExact } = node;
  return cast(context, mode, lowerBorrowed(context, operand), { source: operand.type, target, isExact });
}

/** A plain `as`. Between a type and its own class it calls the conformance directly. */
export function lowerBridge(context: Context, { operand, type }: typed.Operation): Expression {
  const value = lowerBorrowed(context, operand);
  const target = context.type(type);
  if (isBridgedClass(context, operand.type, type)) {
    return callLibrary(context, '_bridgeUnconditionally', [target], target, asBridgedClass(context, value, type));
  }
  const bridged = checker.bridgedClassOf(operand.type, context.program);
  if (bridged && checker.sameType(bridged, type))
    return callLibrary(context, '_bridgeToClass', [value.type], target, value);
  const rules = callLibrary(context, '_coercingRules', [], CONVERSION);
  return callLibrary(context, '_forcedCast', [value.type, target], target, value, build.descriptor(target), rules);
}
