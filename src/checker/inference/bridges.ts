import type { Diagnostic, Fix } from '../../source/diagnostic';
import type { Span } from '../../source/file';
import { bridgeConformanceOf, bridgedClassOf } from '../conformance/bridged';
import { isClassBound } from '../conformance/conforms';
import { isStandIn } from '../lookup/partial';
import type { Type } from '../model/types';
import type { Expression } from '../typed';
import { anyError, libraryNameOf, withoutOptionals, wrappedTypeOf } from '../types/build';
import { conversionBetween } from '../types/conversions';
import { describeType } from '../types/describe';
import { hasUnknown, zipParts } from '../types/structure';
import type { Site } from './site';

/** `mayFail`: back from the class through `ObjectiveCBridgeable`, whose initializer can refuse. */
export type Bridging = 'always' | 'mayFail' | 'unknown';

const COLLECTIONS = new Set(['Array', 'Set', 'Dictionary']);

/** How a plain `as` would bridge between two types that no implicit conversion relates. */
export function bridgingBetween(from: Type, to: Type, site: Site): Bridging | undefined {
  const converts = (source: Type, target: Type): boolean =>
    conversionBetween(source, target, site.environment) !== undefined;
  const wrapped = wrappedTypeOf(to);
  if (wrapped) return bridgingBetween(wrappedTypeOf(from) ?? from, wrapped, site);
  if (to.kind === 'existential' && to.isAnyObject && to.protocols.length === 0) return 'always';
  if (libraryNameOf(to) === 'NSError' && converts(from, anyError(site.program))) return 'always';
  const pairs = COLLECTIONS.has(libraryNameOf(to) ?? '') ? zipParts(from, to) : undefined;
  if (pairs) {
    const parts = pairs.map(([source, target]) =>
      converts(source, target) ? 'always' : bridgingBetween(source, target, site),
    );
    return parts.includes(undefined) ? undefined : (parts.find((part) => part !== 'always') ?? 'always');
  }
  const sourceClass = bridgedClassOf(from, site.program);
  const isObject = (type: Type): boolean => isClassBound(type, site.environment);
  if (sourceClass && isObject(to) && converts(sourceClass, to)) return hasUnknown(sourceClass) ? 'unknown' : 'always';
  const targetClass = bridgedClassOf(to, site.program);
  if (!targetClass || !isObject(from) || !converts(from, targetClass) || to.kind !== 'nominal') return undefined;
  if (hasUnknown(targetClass)) return 'unknown';
  if (COLLECTIONS.has(libraryNameOf(to) ?? '')) return to.arguments.every(holdsAnyObject) ? 'always' : undefined;
  // Many types bridge to these two, so an object may hold a value of another (SE-0139, SE-0170).
  if (['NSNumber', 'NSValue'].includes(libraryNameOf(targetClass) ?? '')) return 'mayFail';
  const conformance = bridgeConformanceOf(to, site.program)!;
  return conformance.protocol.name === 'ObjectiveCBridgeable' && !conformance.context.file.module.isLibrary
    ? 'mayFail'
    : 'always';
}

function holdsAnyObject(type: Type): boolean {
  const name = libraryNameOf(type);
  return (type.kind === 'existential' && type.protocols.length === 0) || name === 'AnyHashable' || name === 'NSObject';
}

export function replacing(span: Span, text: string, title: string, site: Site, isSafe = false): Fix {
  return { title, edits: [{ location: site.file.source.locate(span), text }], isSafe };
}

/** SE-0072: the value would do, but only with a cast. */
export function implicitBridgeProblem(expression: Expression, type: Type, site: Site): Diagnostic | undefined {
  const target = withoutOptionals(type);
  const bridging = bridgingBetween(expression.type, type, site);
  const isBoxing = target.kind === 'existential' && !bridgedClassOf(withoutOptionals(expression.type), site.program);
  if (!bridging || bridging === 'unknown' || isBoxing) return undefined;
  const written = describeType(wrappedTypeOf(expression.type) ? type : target);
  const cast = `${bridging === 'mayFail' ? 'as!' : 'as'} ${written}`;
  const message = `'${describeType(expression.type)}' does not convert to '${describeType(type)}' by itself; bridge it with '${cast}'`;
  const text = site.file.source.textOf(expression.span);
  const isSimple = /^[\w$.]+(\([^()]*\))?$/.test(text);
  const isSafe =
    bridging === 'always' &&
    isSimple &&
    /^\s*([,)\]\n;}]|\/\/|$)/.test(site.file.source.text.slice(expression.span.end, expression.span.end + 80));
  const fix = replacing(expression.span, `${isSimple ? text : `(${text})`} ${cast}`, `Add '${cast}'`, site, isSafe);
  const isUncertain =
    'reference' in expression &&
    isStandIn(expression.reference.declaration) &&
    expression.reference.declaration.file.module.isLibrary;
  return site.error(expression.span, 'implicit-bridge', message, { fixes: [fix], isUncertain });
}
