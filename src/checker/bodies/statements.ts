import type * as syntax from '../../syntax/tree';
import { isFailable } from '../declarations/signatures';
import { coerce } from '../inference/coerce';
import { check, infer, inferLoosely } from '../inference/infer';
import { isSound } from '../inference/outcome';
import { newScope, Site } from '../inference/site';
import { evaluate } from '../inference/synthesis';
import type { Statement } from '../typed';
import { anyError, isVoid, UNKNOWN, VOID, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { hasHole } from '../types/structure';
import { checkBoolean, checkConditions, checkIf, checkSwitch, enclosedBy } from './branches';
import { checkDo } from './catches';
import { statementEvaluating } from './implicit-delegation';
import { checkVariables, hoistDeclarations } from './locals';
import { checkFor } from './loops';

/** Its declarations come into the scope of `site`. */
export function checkBlock(block: syntax.Block, site: Site): Statement[] {
  const hoisted = hoistDeclarations(block.statements, site);
  const statements: Statement[] = [];
  for (const node of block.statements) {
    const checked = hoisted?.get(node) ?? checkStatement(node, site);
    if (Array.isArray(checked)) checked.forEach((statement) => statements.push(statement));
    else statements.push(checked);
  }
  // The parser has skipped something here, which may have been anything.
  return block.hasErrors
    ? [...statements, evaluate({ kind: 'invalid', parts: [], type: UNKNOWN, span: block })]
    : statements;
}

export function checkStatement(node: syntax.Statement, site: Site): Statement | Statement[] {
  const { attempt } = site.frame;
  site.forgetNotes();
  switch (node.kind) {
    case 'expression': {
      const natural = infer(node.expression, site);
      const asVoid = isSound(natural) ? natural : infer(node.expression, site, VOID);
      return statementEvaluating(attempt.take(isSound(asVoid) ? asVoid : natural), site);
    }
    case 'variable':
      return checkVariables(node, site);
    case 'if':
      return checkIf(node, site);
    case 'switch':
      return checkSwitch(node, site);
    case 'guard': {
      // What the conditions bind is not in scope in the `else` block.
      const otherwise = checkBlock(node.otherwise, site.nested());
      return { kind: 'guard', conditions: checkConditions(node.conditions, site), otherwise, span: node };
    }
    case 'while': {
      const enclosing = enclosedBy('loop', node.label, site);
      const inner = site.nested(enclosing);
      const conditions = checkConditions(node.conditions, inner);
      return {
        kind: 'while',
        target: enclosing.target,
        conditions,
        body: checkBlock(node.body, inner.nested()),
        span: node,
      };
    }
    case 'repeat': {
      const enclosing = enclosedBy('loop', node.label, site);
      const body = checkBlock(node.body, site.nested(enclosing));
      return {
        kind: 'repeat',
        target: enclosing.target,
        body,
        condition: checkBoolean(node.condition, site),
        span: node,
      };
    }
    case 'for':
      return checkFor(node, site);
    case 'do':
      return checkDo(node, site);
    case 'defer':
      return {
        kind: 'defer',
        body: checkBlock(
          node.body,
          new Site(newScope(site.scope), { ...site.frame, isClosure: true, results: undefined }),
        ),
        span: node,
      };
    case 'return':
      return checkReturn(node, site);
    case 'throw':
      return checkThrow(node, site);
    case 'break':
    case 'continue':
      return checkJump(node, site);
    case 'fallthrough':
      return { kind: 'fallthrough', span: node };
    case 'yield':
    case 'discard':
      attempt.doubt(site.unsupported(node, `a '${node.kind}' statement`));
      return evaluate({ kind: 'invalid', parts: [], type: UNKNOWN, span: node });
    default:
      return [];
  }
}

function checkReturn(node: syntax.ReturnStatement, site: Site): Statement | Statement[] {
  const { attempt, results, callable, isClosure, exit } = site.frame;
  const bare: Statement = { kind: 'return', span: node };
  const refuse = (message: string): Statement => {
    attempt.fail(site.error(node, 'invalid-return', message));
    return { ...bare, value: { kind: 'invalid', parts: [], type: UNKNOWN, span: node } };
  };
  if (!results) return refuse("'return' can only stand in a function or closure");
  if (callable?.kind === 'initializer' && !isClosure && node.value) {
    if (node.value.kind !== 'nilLiteral') return refuse("an initializer can only return 'nil'");
    if (!isFailable(callable)) return refuse("only a failable initializer, 'init?', can return 'nil'");
    return { ...bare, value: { kind: 'nil', type: site.optional(VOID), span: node.value } };
  }
  if (exit) return { kind: 'break', target: exit, span: node };
  const { type } = results;
  if (!node.value) {
    const mayBeVoid = isVoid(type) || hasHole(type) || type.kind === 'unknown';
    if (!mayBeVoid && isVoid(wrappedTypeOf(type) ?? type))
      return { ...bare, value: results.take({ ...node, kind: 'tuple', elements: [] }, site) };
    return mayBeVoid ? bare : refuse(`this 'return' needs a value of type '${describeType(type)}'`);
  }
  return { ...bare, value: results.take(node.value, site) };
}

function checkThrow(node: syntax.ThrowStatement, site: Site): Statement {
  const { attempt, effects, thrown } = site.frame;
  const existential = anyError(site.program);
  effects.throws = true;
  const typed =
    thrown?.kind === 'unknown'
      ? inferLoosely(node.value, site)
      : check(node.value, site, thrown && !hasHole(thrown) ? thrown : existential);
  return { kind: 'throw', value: attempt.take(coerce(typed, existential, site)), span: node };
}

function checkJump(node: syntax.JumpStatement, site: Site): Statement | Statement[] {
  for (let enclosing = site.enclosing; enclosing; enclosing = enclosing.outer) {
    const isNamed = node.target ? enclosing.target.label === node.target.text : enclosing.kind !== 'labelled';
    if (isNamed && (node.kind === 'break' || enclosing.kind === 'loop'))
      return { kind: node.kind, target: enclosing.target, span: node };
    if (isNamed && node.target && enclosing.kind === 'labelled') {
      site.frame.attempt.doubt(site.unsupported(node, "a 'continue' that repeats a labelled 'do'"));
      return evaluate({ kind: 'invalid', parts: [], type: UNKNOWN, span: node });
    }
  }
  const wanted = node.target
    ? `a statement labelled '${node.target.text}'`
    : node.kind === 'break'
      ? "a loop or a 'switch'"
      : 'a loop';
  site.frame.attempt.fail(site.error(node, 'invalid-jump', `this '${node.kind}' is not inside ${wanted}`));
  return evaluate({ kind: 'invalid', parts: [], type: UNKNOWN, span: node });
}
