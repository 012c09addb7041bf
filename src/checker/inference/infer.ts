import type * as syntax from '../../syntax/tree';
import { foldSequence } from '../../syntax/operators';
import { inferStatementExpression } from '../bodies/branches';

import type { Type } from '../model/types';
import { operatorsOf } from '../modules';
import { HOLE, isNever, UNKNOWN, wrappedTypeOf } from '../types/build';
import { hasHole, sameType, typeKey } from '../types/structure';
import { inferAssignment } from './assignment';
import { inferCall, inferSubscript } from './calls/call';
import { inferOperator } from './calls/operators';
import { inferCast } from './casts';
import { closeChain, hasImplicitRoot, inferImplicitMember, inferUnwrap, opensChain } from './chains';
import { inferClosure } from './closures';
import { coerce } from './coerce';
import { inferArrayLiteral, inferDictionaryLiteral, inferTernary, inferTuple } from './compounds';
import { inferKeyPath } from './key-paths';
import { inferLiteral, inferNil } from './literals';
import { inferMacro } from './macros';
import { inferMember } from './members';
import { inferIdentifier, inferSuper } from './names';
import { asUncertain, Attempt, isSound, settled, type Inferred } from './outcome';
import type { Site } from './site';
import { embeddedIn, metatype, operation } from './synthesis';

/**
 * The best reading of `node` where its context would like `hint`. A hint only guides: the result may have another
 * type, which `coerce` then converts or refuses. Each node is read once for each hint.
 */
export function infer(node: syntax.Expression, site: Site, hint: Type = HOLE): Inferred {
  const given = node.kind === 'errorExpression' ? embeddedIn(node) : undefined;
  return given ?? remembered(node, site, hint, false);
}

/** Like `infer`, for the base of a postfix expression: an optional chain stays open. */
export function inferLink(node: syntax.Expression, site: Site, hint: Type = HOLE): Inferred {
  return opensChain(node, site) ? remembered(node, site, hint, true) : infer(node, site, hint);
}

function remembered(node: syntax.Expression, site: Site, hint: Type, isLink: boolean): Inferred {
  const notes = site.notesOn(node);
  const natural = isLink ? notes.naturalLink : notes.natural;
  const isNatural = hint.kind === 'hole';
  if (natural && (isNatural || natural.isFixed || (isSound(natural) && sameType(natural.expression.type, hint)))) {
    return natural;
  }
  const key = isNatural ? '' : `${isLink ? '?' : ''}${typeKey(hint)}`;
  const known = isNatural ? undefined : notes.hinted?.get(key);
  if (known) return known;
  const reading =
    isLink || !opensChain(node, site)
      ? inferNode(node, site, hint)
      : closeChain(inferLink(node, site, wrappedTypeOf(hint) ? hint : HOLE), node, site);
  if (!isNatural) (notes.hinted ??= new Map()).set(key, reading);
  else if (isLink) notes.naturalLink = reading;
  else notes.natural = reading;
  return reading;
}

/** `node` as a value of `type`, whose holes it fills. */
export function check(node: syntax.Expression, site: Site, type: Type): Inferred {
  if (type.kind === 'unknown') return inferLoosely(node, site);
  return coerce(infer(node, site, type), type, site);
}

/** For a value that nothing follows from. Not being able to return stands in for any value. */
export function checkResult(node: syntax.Expression, site: Site, type: Type): Inferred {
  const checked = check(node, site, type);
  const natural = isSound(checked) ? undefined : infer(node, site);
  if (!natural || !isNever(natural.expression.type) || hasHole(type)) return checked;
  return { ...natural, expression: operation('upcast', natural.expression, type) };
}

const CONTEXT_FREE_FAULTS = new Set(['implicit-bridge', 'bridge-may-fail', 'no-member']);

/** For a value whose context we cannot see, and which might have made sense of it. */
export function inferLoosely(node: syntax.Expression, site: Site): Inferred {
  const inferred = infer(node, site, UNKNOWN);
  if (node.kind === 'closure') return inferred;
  // A literal that overflows its default type may be meant to have another.
  if (isSound(inferred)) return inferred.isWeak && inferred.problems.length > 0 ? asUncertain(inferred) : inferred;
  const attempt = new Attempt();
  for (const problem of inferred.problems) {
    if (CONTEXT_FREE_FAULTS.has(problem.code)) attempt.fail(problem);
    else if (problem.code === 'unsupported') attempt.doubt(problem);
    else if (problem.code !== 'cannot-infer') attempt.doubt({ ...problem, isUncertain: true });
  }
  return attempt.invalid(node, hasHole(inferred.expression.type) ? [] : [inferred.expression]);
}

function inferNode(node: syntax.Expression, site: Site, hint: Type): Inferred {
  if (hasImplicitRoot(node)) return inferImplicitMember(node, site, hint);
  switch (node.kind) {
    case 'integerLiteral':
    case 'floatLiteral':
    case 'booleanLiteral':
    case 'stringLiteral':
      return inferLiteral(node, site, hint);
    case 'nilLiteral':
      return inferNil(node, site, hint);
    case 'arrayLiteral':
      return inferArrayLiteral(node, site, hint);
    case 'dictionaryLiteral':
      return inferDictionaryLiteral(node, site, hint);
    case 'identifier':
      return inferIdentifier(node, site, hint);
    case 'super':
      return inferSuper(node, site);
    case 'typeExpression':
      return settled(metatype(site.resolve(node.type), node));
    case 'parenthesized':
      return infer(node.inner, site, hint);
    case 'tuple':
      return inferTuple(node, site, hint);
    case 'member':
      return inferMember(node, site, hint);
    case 'call':
      return inferCall(node, site, hint);
    case 'subscript':
      return inferSubscript(node, site, hint);
    case 'bindOptional':
    case 'forceUnwrap':
      return inferUnwrap(node, site, hint);
    case 'prefix':
    case 'postfix':
    case 'binary':
      return inferOperator(node, site, hint);
    case 'marked':
      return inferMarked(node, site, hint);
    case 'sequence':
      return inferSequence(node, site, hint);
    case 'assignment':
      return inferAssignment(node, site);
    case 'ternary':
      return inferTernary(node, site, hint);
    case 'cast':
      return inferCast(node, site, hint);
    case 'closure':
      return inferClosure(node, site, hint);
    case 'keyPath':
      return inferKeyPath(node, site, hint);
    case 'statementExpression':
      return inferStatementExpression(node.statement, site, hint);
    case 'macroExpansion':
      return inferMacro(node, site, hint);
    case 'regexLiteral':
      return new Attempt().doubt(site.unsupported(node, 'a regex literal')).invalid(node);
    case 'inout':
      if (hint.kind === 'unknown') return new Attempt().invalid(node, [infer(node.operand, site).expression]);
      return misplaced(node, site, "'&' can only mark the argument of an 'inout' parameter");
    case 'wildcard':
      return misplaced(node, site, "'_' can only stand in a pattern or on the left of an assignment");
    case 'keyPathRoot':
    case 'errorExpression':
      return new Attempt().invalid(node);
  }
}

function misplaced(node: syntax.Expression, site: Site, message: string): Inferred {
  const problem = site.error(node, 'invalid-expression', message, { isUncertain: node.kind === 'inout' });
  return new Attempt().fail(problem).invalid(node, [], {});
}

const foldings = new WeakMap<syntax.Sequence, ReturnType<typeof foldSequence>>();

export function folded(node: syntax.Sequence, site: Site): ReturnType<typeof foldSequence> {
  let folding = foldings.get(node);
  if (!folding) foldings.set(node, (folding = foldSequence(node, operatorsOf(site.file.module))));
  return folding;
}

function inferSequence(node: syntax.Sequence, site: Site, hint: Type): Inferred {
  const { expression, problems } = folded(node, site);
  if (problems.length === 0) return infer(expression, site, hint);
  const [{ span, message, isUnknownOperator }] = problems;
  return new Attempt()
    .doubt(site.error(span, 'invalid-operator', message, { isUncertain: isUnknownOperator }))
    .invalid(node);
}

function inferMarked(node: syntax.Marked, site: Site, hint: Type): Inferred {
  switch (node.marker) {
    case 'try':
    case 'try!': {
      site.frame.effects.throws ||= node.marker === 'try';
      const inner = infer(node.operand, site, hint);
      const mode = node.marker === 'try' ? 'plain' : 'forced';
      return {
        ...inner,
        expression: { kind: 'try', mode, operand: inner.expression, type: inner.expression.type, span: node },
      };
    }
    case 'try?': {
      const inner = infer(node.operand, site, hint);
      const { type } = inner.expression;
      const isWrapped = wrappedTypeOf(type) !== undefined || type.kind === 'unknown';
      const operand = isWrapped ? inner.expression : operation('wrap', inner.expression, site.optional(type));
      return {
        ...inner,
        isImplicitlyUnwrapped: false,
        expression: { kind: 'try', mode: 'optional', operand, type: operand.type, span: node },
      };
    }
    case 'await': {
      const wasAwaited = site.isAwaited;
      site.frame.effects.isAsync = true;
      // Top-level code prefers a synchronous overload, even under `await`.
      site.isAwaited = site.frame.isClosure || site.frame.callable !== undefined;
      const inner = infer(node.operand, site, hint);
      site.isAwaited = wasAwaited;
      return { ...inner, expression: operation('await', inner.expression, inner.expression.type, node) };
    }
    case 'consume':
    case 'copy':
      return infer(node.operand, site, hint);
    default:
      return new Attempt().doubt(site.unsupported(node, 'a parameter pack')).invalid(node);
  }
}
