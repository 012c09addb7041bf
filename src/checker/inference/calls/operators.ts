import type * as syntax from '../../../syntax/tree';
import { conformancesInherited } from '../../conformance/declared';
import { requirementsOf } from '../../conformance/protocols';
import { valueMembers } from '../../lookup/members';
import { canUse } from '../../lookup/scopes';
import { globalOperatorsNamed } from '../../lookup/value-names';
import type { ValueDeclaration } from '../../model/declarations';
import { hasModifier, parameterSyntaxOf } from '../../model/inspect';
import type { Type } from '../../model/types';
import { libraryNameOf, withoutOptionals, wrappedTypeOf } from '../../types/build';
import { conversionBetween } from '../../types/conversions';
import { hasHole, hasUnknown, sameType } from '../../types/structure';
import { closeChain, opensChain, hasImplicitRoot } from '../chains';
import { infer, inferLink, inferLoosely } from '../infer';
import { Attempt, FAILED, FIXED, INCOMPLETE, isSound, WEAK, type Inferred } from '../outcome';
import type { Site } from '../site';
import { argumentNode, metatype, withoutParentheses } from '../synthesis';
import { freeCallee, type Callee } from './callees';
import { callLibrary } from './library';
import { resolveCall, type Resolution } from './resolve';
import { alternativesTo, distinct } from './strategies';
import { needsContext } from './solve';

type Operator = syntax.Unary | syntax.Binary;

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '>', '<=', '>=', '~=', '&&', '||']);

/**
 * The candidates are the operators of the operands' own types, and the global ones. Unlike Swift, we never search all
 * types for one that a literal could take, so the work is linear.
 */
export function inferOperator(node: Operator, site: Site, hint: Type): Inferred {
  const operands = node.kind === 'binary' ? [node.left, node.right] : [node.operand];
  const isAssignment = node.kind === 'binary' && node.isAssignment;
  if (node.kind === 'binary') readLeftSpine(node, site);
  const naturals = operands.flatMap((operand, index) => {
    if (needsContext(operand)) return [];
    return [(isAssignment && index === 0) || node.kind === 'postfix' ? inferLink(operand, site) : infer(operand, site)];
  });
  const inferred =
    comparisonWithNil(node, site) ??
    withUnknownOperand(node, operands, naturals, site) ??
    resolveOperator(node, operands, naturals, site, hint);
  return isAssignment && opensChain(operands[0], site) ? closeChain(inferred, node, site) : inferred;
}

/** Reads a long sum from its first term on, so that its length costs no depth. */
function readLeftSpine(node: syntax.Binary, site: Site): void {
  const spine: syntax.Expression[] = [];
  for (let left = node.left; left.kind === 'binary' && !site.notesOn(left).natural; left = left.left) spine.push(left);
  for (const left of spine.reverse()) infer(left, site);
}

/** Any optional compares with `nil`, whether or not what it wraps is `Equatable`. */
function comparisonWithNil(node: Operator, site: Site): Inferred | undefined {
  const name = node.operator.text;
  if (node.kind !== 'binary' || !/^[=!]==?$/.test(name)) return undefined;
  const isNil = (operand: syntax.Expression): boolean => withoutParentheses(operand).kind === 'nilLiteral';
  const other = isNil(node.right) ? node.left : isNil(node.left) ? node.right : undefined;
  const value = other && infer(other, site);
  if (!value || !wrappedTypeOf(value.expression.type) || !isSound(value)) return undefined;
  const test = callLibrary(name.startsWith('=') ? '_isNil' : '_isNotNil', [value.expression], node, site);
  return new Attempt().absorb(value).yield(test.expression, FIXED);
}

function withUnknownOperand(
  node: Operator,
  operands: readonly syntax.Expression[],
  naturals: readonly Inferred[],
  site: Site,
): Inferred | undefined {
  const name = node.operator.text;
  const isUnknown = ({ expression, isWeak }: Inferred): boolean =>
    !isWeak && withoutOptionals(expression.type).kind === 'unknown';
  const unknown = naturals.find((natural) => isUnknown(natural) && (natural.isFixed || isSound(natural)));
  if (!unknown) return undefined;
  const attempt = new Attempt();
  const parts = operands.map((operand) => {
    const natural = needsContext(operand) ? undefined : inferLink(operand, site);
    return attempt.take(natural && (natural.isFixed || isSound(natural)) ? natural : inferLoosely(operand, site));
  });
  // A query library may give `==` any result, so even a comparison is only taken for a `Bool` by `&&`, `||` and `!`.
  const isLogical =
    COMPARISONS.has(name) && /^[&|]/.test(name) && parts.some(({ type }) => libraryNameOf(type) === 'Bool');
  return attempt.invalid(node, parts, FIXED, isLogical ? site.library('Bool') : undefined);
}

function resolveOperator(
  node: Operator,
  operands: readonly syntax.Expression[],
  naturals: readonly Inferred[],
  site: Site,
  hint: Type,
): Inferred {
  const name = node.operator.text;
  const typesOf = (readings: readonly Inferred[]): Type[] =>
    readings
      .filter(({ cost }) => cost < FAILED)
      .flatMap(({ expression: { type } }) => (wrappedTypeOf(type) ? [type, withoutOptionals(type)] : [type]));
  const strong = typesOf(naturals.filter(({ isWeak }) => !isWeak));
  if (operands.some((operand) => withoutParentheses(operand).kind === 'keyPath'))
    strong.push(site.library('AnyKeyPath'));
  const weak = typesOf(naturals.filter(({ isWeak }) => isWeak));
  const wanted = withoutOptionals(hint);
  const isLeftOpen = naturals.length === 0 || naturals[0].isWeak || !isSound(naturals[0]);
  const suggested =
    isLeftOpen && wanted.kind !== 'hole' ? [wanted, ...(wanted.kind === 'nominal' ? wanted.arguments : [])] : [];
  const fits = (declaration: ValueDeclaration): boolean =>
    parameterSyntaxOf(declaration)?.length === operands.length &&
    (node.kind === 'binary' || hasModifier(declaration, node.kind)) &&
    canUse(declaration, site.scope);
  const globals = globalOperatorsNamed(name, site.scope).filter(fits).map(freeCallee);
  const membersOf = (type: Type): readonly ValueDeclaration[] => valueMembers(type, name, site.environment);
  const resolveOn = (types: readonly Type[], lookUp = membersOf): Resolution => {
    const members = distinct(types).flatMap((type): Callee[] => {
      if (type.kind === 'existential') return [];
      const base = metatype(type, node.operator);
      return lookUp(type)
        .filter(fits)
        .map((declaration) => ({ declaration, base }));
    });
    const form = { name, arguments: operands.map((operand) => argumentNode(operand)), span: node, isOperator: true };
    return resolveCall([...members, ...globals], form, site, hint);
  };
  let resolution = resolveOn([...strong, ...weak, ...suggested]);
  if (!isSound(resolution) && weak.length > 0) {
    const others = weak.flatMap((type) => alternativesTo(type, [...strong, ...suggested], site));
    const again = others.length > 0 ? resolveOn(others) : resolution;
    if (isSound(again)) resolution = again;
  }
  // An inherited operator takes the superclass, but its requirement takes `Self`, which `object == .shared` and
  // `number == 3` need.
  if (!isSound(resolution) && (operands.some(hasImplicitRoot) || (weak.length > 0 && strong.some(isClassType)))) {
    const again = resolveOn(strong, (type) => requirementsNamed(name, type));
    if (isSound(again)) resolution = again;
  }
  // The left operand may have an overload with the wanted type, as `substring + "!"` has for `String`.
  const isUnwanted =
    wanted.kind === 'nominal' && !conversionBetween(resolution.expression.type, hint, site.environment);
  if (isUnwanted && !isLeftOpen && !naturals[0].isFixed) {
    const again = resolveOn([wanted]);
    if (isSound(again) && sameType(again.expression.type, wanted)) return { ...again, isFixed: false };
  }
  if (
    resolution.cost >= FAILED &&
    strong.length === 0 &&
    weak.some(hasHole) &&
    naturals.every(({ cost }) => cost < FAILED)
  ) {
    const attempt = naturals.reduce((sum, natural) => sum.absorb(natural), new Attempt());
    return attempt
      .absorb({ cost: INCOMPLETE, problems: [], discoveries: [] })
      .invalid(node, [], WEAK, { kind: 'hole' });
  }
  const owner = resolution.fit?.callee.base;
  const isChosenWeakly =
    owner?.kind === 'metatype' && !COMPARISONS.has(name) && !strong.some((type) => sameType(type, owner.instance));
  if (isChosenWeakly || (strong.length === 0 && !COMPARISONS.has(name)))
    return { ...resolution, isWeak: true, isFixed: false };
  return strong.some(hasUnknown) || isLeftOpen || !naturals[0].isFixed
    ? { ...resolution, isFixed: resolution.isFixed && COMPARISONS.has(name) }
    : resolution;
}

function isClassType(type: Type): boolean {
  return type.kind === 'nominal' && type.declaration.kind === 'class';
}

function requirementsNamed(name: string, type: Type): ValueDeclaration[] {
  const protocols = type.kind === 'nominal' ? [...conformancesInherited(type.declaration).keys()] : [];
  return protocols.flatMap(requirementsOf).filter((requirement) => requirement.name === name);
}
