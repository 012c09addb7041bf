import type * as syntax from '../../syntax/tree';
import { check, infer } from '../inference/infer';
import { Attempt, isSound, type Inferred } from '../inference/outcome';
import { Site, type Enclosing } from '../inference/site';
import type { Type } from '../model/types';
import type { Clause, Condition, Expression, If, Statement, Switch } from '../typed';
import { HOLE, UNKNOWN, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { isStandIn } from '../lookup/partial';
import { annotationIn, PatternChecker } from './patterns';
import { ResultCollector } from './results';
import { checkBlock } from './statements';

type BlockChecker = (block: syntax.Block, site: Site) => Statement[];

export function enclosedBy(kind: Enclosing['kind'], label: syntax.Name | undefined, site: Site): Enclosing {
  return { kind, target: { label: label?.text }, outer: site.enclosing };
}

export function checkBoolean(node: syntax.Expression, site: Site): Expression {
  return site.frame.attempt.take(check(node, site, site.library('Bool')));
}

/** What they bind comes into the scope of `site`. */
export function checkConditions(nodes: readonly syntax.Condition[], site: Site): Condition[] {
  return nodes.map((node): Condition => {
    switch (node.kind) {
      case 'booleanCondition':
        return { kind: 'boolean', value: checkBoolean(node.value, site) };
      case 'availabilityCondition':
        return {
          kind: 'boolean',
          value: { kind: 'boolean', value: !node.isUnavailable, type: site.library('Bool'), span: node },
        };
      case 'caseCondition': {
        const value = site.frame.attempt.take(infer(node.value, site));
        return { kind: 'match', pattern: new PatternChecker(site).checkAndBind(node.pattern, value.type), value };
      }
      case 'optionalCondition':
        return checkOptionalBinding(node, site);
    }
  });
}

function checkOptionalBinding(node: Extract<syntax.Condition, { kind: 'optionalCondition' }>, site: Site): Condition {
  const { attempt } = site.frame;
  const annotation = annotationIn(node.pattern, site);
  const inferred =
    annotation.kind === 'hole'
      ? infer(node.value, site, site.optional(HOLE))
      : check(node.value, site, site.optional(annotation));
  const value = attempt.take(inferred);
  const type = wrappedTypeOf(value.type);
  if (!type && value.type.kind !== 'unknown' && isSound(inferred)) {
    const message = `a conditional binding needs an optional value, not '${describeType(value.type)}'`;
    const source = 'operand' in value ? value.operand : value;
    const isUncertain =
      'reference' in source &&
      (isStandIn(source.reference.declaration) || source.reference.declaration.file.module.isLibrary);
    attempt.fail(site.error(node.value, 'type-mismatch', message, { isUncertain }));
  }
  const wrapped = new PatternChecker(site).checkAndBind(node.pattern, type ?? UNKNOWN);
  return { kind: 'match', pattern: { kind: 'some', wrapped, type: value.type, span: node.pattern }, value };
}

export function checkIf(node: syntax.IfStatement, outer: Site, checkBranch: BlockChecker = checkBlock): If {
  const enclosing = enclosedBy('labelled', node.label, outer);
  const site = outer.nested(enclosing);
  const conditions = checkConditions(node.conditions, site);
  const then = checkBranch(node.then, site.nested());
  // An `else if` declares nothing itself, and a scope for each would make every lookup in a long chain slower.
  const isChained = node.otherwise?.statements.length === 1 && node.otherwise.statements[0].kind === 'if';
  const rest = isChained ? new Site(outer.scope, outer.frame, enclosing) : outer.nested(enclosing);
  const otherwise = node.otherwise && checkBranch(node.otherwise, rest);
  return { kind: 'if', target: enclosing.target, conditions, then, otherwise, span: node };
}

export function checkItems(node: syntax.Clause, type: Type, site: Site): Clause['items'] {
  if (node.items.length === 0) return [{ pattern: { kind: 'wildcard', type, span: node } }];
  const patterns = new PatternChecker(site);
  return node.items.map(({ pattern, where }) => ({
    pattern: patterns.checkAndBind(pattern, type),
    where: where && checkBoolean(where, site),
  }));
}

export function checkSwitch(node: syntax.SwitchStatement, outer: Site, checkBranch: BlockChecker = checkBlock): Switch {
  const enclosing = enclosedBy('switch', node.label, outer);
  const subject = outer.frame.attempt.take(infer(node.subject, outer));
  const cases = node.cases.map((clause): Clause => {
    const site = outer.nested(enclosing);
    return {
      items: checkItems(clause, subject.type, site),
      body: checkBranch(clause.body, site.nested()),
      span: clause,
    };
  });
  return { kind: 'switch', target: enclosing.target, subject, cases, span: node };
}

/** SE-0380: each branch is one expression, or does not go on. */
export function isExpressionLike(
  statement: syntax.Statement,
): statement is syntax.IfStatement | syntax.SwitchStatement {
  if (statement.kind !== 'if' && statement.kind !== 'switch') return false;
  const blocks =
    statement.kind === 'if' ? [statement.then, statement.otherwise] : statement.cases.map(({ body }) => body);
  const isValue = (block?: syntax.Block): boolean =>
    block?.statements.length === 1 &&
    (block.statements[0].kind === 'expression' || isExpressionLike(block.statements[0]));
  const leaves = (block?: syntax.Block): boolean => /^(throw|fallthrough)$/.test(block?.statements.at(-1)?.kind ?? '');
  const values = blocks.map(isValue);
  return !statement.label && values.includes(true) && blocks.every((block, index) => values[index] || leaves(block));
}

export function inferStatementExpression(
  node: syntax.IfStatement | syntax.SwitchStatement,
  outer: Site,
  hint: Type,
): Inferred {
  const attempt = new Attempt();
  const { kind } = node;
  if (!isExpressionLike(node)) {
    const message = `each branch of this '${kind}' must be one expression, and together they must cover every case`;
    return attempt.fail(outer.error(node, 'invalid-expression', message, { isUncertain: true })).invalid(node);
  }
  const results = new ResultCollector(hint);
  const checkBranching = (statement: syntax.IfStatement | syntax.SwitchStatement, site: Site): Statement =>
    statement.kind === 'if' ? checkIf(statement, site, checkBranch) : checkSwitch(statement, site, checkBranch);
  const checkBranch: BlockChecker = (block, site) => {
    const [only] = block.statements;
    if (block.statements.length !== 1) return checkBlock(block, site);
    if (only.kind === 'expression') return [{ kind: 'yield', value: results.take(only.expression, site), span: only }];
    return isExpressionLike(only) ? [checkBranching(only, site)] : checkBlock(block, site);
  };
  const statement = checkBranching(node, outer.nested(outer.enclosing, { ...outer.frame, attempt }));
  const { type, isSettled } = results.conclude(node, attempt);
  if (!isSettled) return inferStatementExpression(node, outer, type);
  return attempt.yield({ kind: 'block', statements: [statement], type, span: node }, { isWeak: results.isWeak });
}
