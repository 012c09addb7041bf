import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { conformsTo } from '../conformance/conforms';
import { associatedTypesOf, requirementsOf } from '../conformance/protocols';
import { protocolSelfOf } from '../declarations/generics';
import type { Callable } from '../model/declarations';
import type { Type } from '../model/types';
import { libraryType } from '../modules';
import type { Expression } from '../typed';
import { HOLE, libraryNameOf, VOID, withoutOptionals, wrappedTypeOf } from '../types/build';
import { COST } from '../types/conversions';
import { describeType } from '../types/describe';
import { hasHole, sameType } from '../types/structure';
import { memberOf } from '../types/substitute';
import { inferInterpolation } from './interpolation';
import { Attempt, INCOMPLETE, WEAK, type Inferred } from './outcome';
import type { Site } from './site';
import { metatype } from './synthesis';

type Literal = syntax.NumberLiteral | syntax.BooleanLiteral | syntax.StringLiteral;

const KINDS = {
  integerLiteral: { natural: 'Int', protocol: 'ExpressibleByIntegerLiteral', builtIn: '_IntegerLiteral' },
  floatLiteral: { natural: 'Double', protocol: 'ExpressibleByFloatLiteral', builtIn: 'Double' },
  booleanLiteral: { natural: 'Bool', protocol: 'ExpressibleByBooleanLiteral', builtIn: 'Bool' },
  stringLiteral: { natural: 'String', protocol: 'ExpressibleByStringLiteral', builtIn: 'String' },
} as const;

export function isScalarLiteral(node: syntax.Expression): node is Literal {
  return node.kind in KINDS;
}

export function conformsToLibrary(type: Type, protocol: string, site: Site): boolean {
  return conformsTo(type, libraryType(site.program, protocol), site.environment) === 'yes';
}

/** `Type(xLiteral: argument)`, through the one requirement of a literal protocol. */
export function callLiteralInitializer(
  type: Type,
  protocolName: string,
  argument: Expression,
  span: Span,
  site: Site,
): Expression {
  const protocol = libraryType(site.program, protocolName);
  const declaration = requirementsOf(protocol)[0] as Callable;
  const reference = { declaration, substitution: new Map([[protocolSelfOf(protocol), type]]) };
  return { kind: 'call', base: metatype(type, span), reference, arguments: [argument], type, span };
}

/** The associated types of a literal protocol, for `type`. */
export function literalTypesOf(type: Type, protocolName: string, site: Site): Type[] {
  return associatedTypesOf(libraryType(site.program, protocolName)).map((associated) =>
    site.reduce(memberOf(type, associated)),
  );
}

let graphemes: Intl.Segmenter | undefined;

function isOneCharacter(text: string): boolean {
  // Starting the segmenter takes as long as checking a small file.
  if (/^[ -~]{2}/.test(text)) return false;
  return [...(graphemes ??= new Intl.Segmenter()).segment(text)].length === 1;
}

/** The protocol through which `type` takes this literal. */
export function literalProtocolFor(node: Literal, type: Type, site: Site): string | undefined {
  const names: string[] = [KINDS[node.kind].protocol];
  if (node.kind === 'stringLiteral') {
    const [text] = node.segments;
    if (node.segments.length !== 1 || typeof text !== 'string') names[0] = 'ExpressibleByStringInterpolation';
    else if (text.length > 0 && text.length < 64)
      names.push('ExpressibleByExtendedGraphemeClusterLiteral', 'ExpressibleByUnicodeScalarLiteral');
  }
  const name = names.find((one) => conformsToLibrary(type, one, site));
  if (name && name !== names[0] && node.kind === 'stringLiteral') {
    const text = node.segments[0] as string;
    if ([...text].length > 1 && (name === names[2] || !isOneCharacter(text))) return undefined;
  }
  return name;
}

export function inferLiteral(node: Literal, site: Site, hint: Type): Inferred {
  const natural = site.library(KINDS[node.kind].natural);
  const wanted = withoutOptionals(hint);
  const isOther =
    !sameType(wanted, natural) && !hasHole(wanted) && literalProtocolFor(node, wanted, site) !== undefined;
  const type = isOther ? wanted : natural;
  const attempt = new Attempt();
  if (isOther)
    attempt.cost +=
      COST.otherLiteralType + (node.kind === 'integerLiteral' && libraryNameOf(type) === 'Double' ? 0 : 1);
  if (node.kind === 'stringLiteral' && node.segments.some((segment) => typeof segment !== 'string')) {
    return attempt.yield(inferInterpolation(node, type, site, attempt), WEAK);
  }
  return attempt.yield(literalOfType(node, type, site, attempt), WEAK);
}

function literalOfType(node: Literal, type: Type, site: Site, attempt: Attempt): Expression {
  const direct = directLiteral(node, type, site, attempt);
  if (direct) return direct;
  const { protocol, builtIn } = KINDS[node.kind];
  const through = protocol.replace('ExpressibleBy', '_ExpressibleByBuiltin');
  if (conformsToLibrary(type, through, site)) {
    return callLiteralInitializer(
      type,
      through,
      directLiteral(node, site.library(builtIn), site, attempt)!,
      node,
      site,
    );
  }
  const name = literalProtocolFor(node, type, site);
  const [inner] = name ? literalTypesOf(type, name, site) : [];
  if (!name || !inner || sameType(inner, type)) return { kind: 'invalid', parts: [], type, span: node };
  return callLiteralInitializer(type, name, literalOfType(node, inner, site, attempt), node, site);
}

function directLiteral(node: Literal, type: Type, site: Site, attempt: Attempt): Expression | undefined {
  const name = libraryNameOf(type) ?? '';
  const common = { type, span: node };
  if (node.kind === 'booleanLiteral')
    return name === 'Bool' ? { kind: 'boolean', value: node.value, ...common } : undefined;
  if (node.kind === 'stringLiteral') {
    return name === 'String' || name === 'Character'
      ? { kind: 'string', value: node.segments.join(''), ...common }
      : undefined;
  }
  if (name === 'Double' || name === 'CGFloat' || name === 'Float') {
    const value = node.kind === 'integerLiteral' ? Number(integerValue(node.text)) : floatValue(node.text);
    return { kind: 'float', value: name === 'Float' ? Math.fround(value) : value, ...common };
  }
  const width = /^(U?)Int(8|16|32|64|)$/.exec(name);
  if (node.kind !== 'integerLiteral' || (!width && name !== '_IntegerLiteral')) return undefined;
  const value = integerValue(node.text);
  if (width && (width[1] ? BigInt.asUintN : BigInt.asIntN)(Number(width[2] || 64), value) !== value) {
    // Swift finds this only after choosing the type, so it must not steer the choice.
    attempt.fail(
      site.error(node, 'literal-overflow', `the literal ${node.text} does not fit in '${describeType(type)}'`),
      0,
    );
  }
  return { kind: 'integer', value, ...common };
}

function integerValue(text: string): bigint {
  return text.startsWith('-') ? -BigInt(text.slice(1)) : BigInt(text);
}

function floatValue(text: string): number {
  const hexadecimal = /^(-?)0x([\da-f]+)\.?([\da-f]*)p([+-]?\d+)$/i.exec(text);
  if (!hexadecimal) return Number(text);
  const [, sign, whole, fraction, exponent] = hexadecimal;
  const significand = Number(BigInt(`0x${whole}${fraction}`)) / 16 ** fraction.length;
  return (sign ? -significand : significand) * 2 ** Number(exponent);
}

export function inferNil(node: Span, site: Site, hint: Type): Inferred {
  const attempt = new Attempt();
  if (!wrappedTypeOf(hint) && hint.kind !== 'hole' && conformsToLibrary(hint, 'ExpressibleByNilLiteral', site)) {
    attempt.cost += COST.otherLiteralType;
    const unit: Expression = { kind: 'tuple', elements: [], type: VOID, span: node };
    return attempt.yield(callLiteralInitializer(hint, 'ExpressibleByNilLiteral', unit, node, site), WEAK);
  }
  if (hint.kind === 'unknown') return attempt.invalid(node, [], WEAK);
  if (!wrappedTypeOf(hint) && hint.kind !== 'hole') {
    const message = `'nil' is no value of '${describeType(hint)}', which is not optional`;
    // A closure that is to give an existential may give an optional, which then goes inside.
    const isUncertain = site.frame.isClosure && hint.kind === 'existential';
    return attempt.fail(site.error(node, 'type-mismatch', message, { isUncertain })).invalid(node, [], WEAK, hint);
  }
  const type = wrappedTypeOf(hint) ? hint : site.optional(HOLE);
  if (hasHole(type))
    attempt.fail(
      site.error(node, 'cannot-infer', "nothing here tells the type of 'nil'", { isUncertain: true }),
      INCOMPLETE,
    );
  return attempt.yield({ kind: 'nil', type, span: node }, WEAK);
}
