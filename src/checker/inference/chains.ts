// Postfix expressions whose meaning depends on the whole chain: `a?.b.c` and `.a.b()`.

import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { environmentOf, protocolSelfOf } from '../declarations/generics';
import { valueMembers } from '../lookup/members';
import { isStandIn } from '../lookup/partial';
import { ownerOf } from '../model/inspect';
import type { ExistentialType, Type } from '../model/types';
import type { Expression } from '../typed';
import { HOLE, parameterType, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { reduce } from '../types/reduce';
import { isAbstract, mapParts } from '../types/structure';
import { inferDynamicMember } from './dynamic-members';
import { infer, inferLink } from './infer';
import { Attempt, firstSound, INCOMPLETE, isSound, WEAK, type Inferred } from './outcome';
import { typeNamedBy } from './type-expressions';
import type { Site } from './site';
import { embed, metatype, operation } from './synthesis';

export function baseOf(node: syntax.Expression): syntax.Expression | undefined {
  switch (node.kind) {
    case 'member':
    case 'subscript':
      return node.base;
    case 'call':
      return node.callee;
    case 'bindOptional':
    case 'forceUnwrap':
    case 'postfix':
      return node.operand;
    default:
      return undefined;
  }
}

/** Nearly every chain is shorter, and needs nothing remembered. */
const SHORT_CHAIN = 32;

/** Finds the last link of a chain that is `wanted`. Each link asks, so in a long chain the answers are remembered. */
function linkFinder(
  isWanted: (link: syntax.Expression) => boolean,
): (node: syntax.Expression) => syntax.Expression | undefined {
  const answers = new WeakMap<syntax.Expression, syntax.Expression | undefined>();
  return (node) => {
    let link: syntax.Expression | undefined = node;
    for (let count = 0; link && count < SHORT_CHAIN; count++, link = baseOf(link)) if (isWanted(link)) return link;
    const passed: syntax.Expression[] = [];
    for (; link && !answers.has(link) && !isWanted(link); link = baseOf(link)) passed.push(link);
    const found = link && answers.has(link) ? answers.get(link) : link;
    for (const each of passed) answers.set(each, found);
    return found;
  };
}

const firstLinkOf = linkFinder((link) => !baseOf(link));
const lastOptionalOf = linkFinder(({ kind }) => kind === 'bindOptional');

export const rootOf = (node: syntax.Expression): syntax.Expression => firstLinkOf(node)!;

/** A copy of the chain in which `replacement` stands for the link `replaced`. */
export function withLink(
  node: syntax.Expression,
  replaced: syntax.Expression,
  replacement: syntax.Expression,
): syntax.Expression {
  if (node === replaced) return replacement;
  const base = withLink(baseOf(node)!, replaced, replacement);
  if (node.kind === 'call') return { ...node, callee: base };
  return ('operand' in node ? { ...node, operand: base } : { ...node, base }) as syntax.Expression;
}

/** It holds a postfix `?`, which the end of the chain has to close. */
export function opensChain(node: syntax.Expression, site: Site): boolean {
  const link = lastOptionalOf(node);
  // `Int?.none` only looks like a chain.
  return link !== undefined && !hasImplicitRoot(link) && !typeNamedBy(link, site);
}

export function closeChain(inner: Inferred, span: Span, site: Site): Inferred {
  const { expression } = inner;
  if (expression.type.kind === 'unknown') return inner;
  const operand = wrappedTypeOf(expression.type)
    ? expression
    : operation('wrap', expression, site.optional(expression.type));
  return {
    ...inner,
    isImplicitlyUnwrapped: false,
    expression: operation('optionalChain', operand, operand.type, span),
  };
}

export function inferUnwrap(node: syntax.Unwrap, site: Site, hint: Type): Inferred {
  const inner =
    inferDynamicMember(node.operand, site) ??
    inferLink(node.operand, site, hint.kind === 'hole' || hint.kind === 'unknown' ? hint : site.optional(hint));
  const attempt = new Attempt();
  const operand = optionalIfCoalesced(attempt.take(inner), site);
  if (operand.kind === 'delegation' && node.kind === 'forceUnwrap')
    return attempt.yield({ ...operand, isForced: true }, inner);
  const wrapped = wrappedTypeOf(operand.type);
  if (wrapped)
    return attempt.yield(operation(node.kind, operand, wrapped, node), { ...inner, isImplicitlyUnwrapped: false });
  if (operand.type.kind !== 'unknown' && isSound(inner)) {
    const message = `'${describeType(operand.type)}' is not optional, so it cannot be unwrapped`;
    const isUncertain = 'reference' in operand && isStandIn(operand.reference.declaration);
    attempt.fail(site.error(node, 'type-mismatch', message, { isUncertain }));
  }
  return attempt.invalid(node, [operand]);
}

/** `a ?? b` has an overload that gives the same value as an optional. */
function optionalIfCoalesced(value: Expression, site: Site): Expression {
  const isCoalesced = value.kind === 'call' && value.reference.declaration.name === '??' && !wrappedTypeOf(value.type);
  return isCoalesced ? operation('wrap', value, site.optional(value.type)) : value;
}

export function hasImplicitRoot(node: syntax.Expression): boolean {
  return rootOf(node).kind === 'member';
}

export function inferImplicitMember(node: syntax.Expression, site: Site, hint: Type): Inferred {
  const root = rootOf(node) as syntax.Member;
  const name = root.name.text;
  const on = (base: Type): Inferred => {
    const explicit = withLink(node, root, { ...root, base: embed(metatype(base, root.name)) });
    const inferred = infer(explicit, site, hint);
    return { ...inferred, isFixed: false, isWeak: true };
  };
  const bases: Type[] = [];
  for (let base: Type | undefined = hint; base; base = wrappedTypeOf(base)) {
    bases.push(...(base.kind === 'existential' ? conformersOffering(name, base, site) : [base]));
  }
  const innermost = bases.at(-1) ?? hint;
  if (innermost.kind === 'hole' && !(bases.length > 1 && (name === 'some' || name === 'none'))) {
    const problem = site.error(root.name, 'cannot-infer', `nothing here tells which type '.${name}' belongs to`, {
      isUncertain: true,
    });
    return new Attempt().fail(problem, INCOMPLETE).invalid(node, [], WEAK, HOLE);
  }
  const offering = bases.filter((base) =>
    valueMembers(base, name, site.environment).some((member) => member.isStatic || name === 'init'),
  );
  // `.init` means the wrapped type's, though `Optional` has one too.
  const tried = name === 'init' ? offering.reverse() : offering;
  return firstSound(tried.length > 0 ? tried : [innermost], on)!;
}

/** `extension Style where Self == Plain { static var plain }` lets `.plain` stand for any `Style`. */
function conformersOffering(name: string, type: ExistentialType, site: Site): Type[] {
  const conformers = valueMembers(type, name, site.environment).flatMap((member) => {
    const owner = ownerOf(member);
    if (owner?.kind !== 'protocol' || !member.isStatic) return [];
    const self = reduce(parameterType(protocolSelfOf(owner)), environmentOf(member));
    return isAbstract(self) ? [] : [mapParts(self, (part) => (isAbstract(part) ? HOLE : part))];
  });
  return conformers.length > 0 ? conformers : [type];
}
