import type * as syntax from '../../syntax/tree';
import { isDesignated } from '../declarations/implicit-initializers';
import { directSuperclassOf } from '../declarations/inheritance';
import { isFailable, signatureOf } from '../declarations/signatures';
import { infer } from '../inference/infer';
import { isSound } from '../inference/outcome';
import type { Site } from '../inference/site';
import { evaluate, methodCallNode } from '../inference/synthesis';
import type { Callable } from '../model/declarations';
import { ownerOf } from '../model/inspect';
import type { Clause, Expression, Statement } from '../typed';
import { walk } from '../typed/walk';
import { anyError, VOID } from '../types/build';
import { checkFunctionBody } from './results';

/** A designated initializer that never calls `super.init` ends with a call of the one that takes no arguments. */
export function withImplicitSuperInitializer(
  statements: readonly Statement[],
  initializer: Callable,
  block: syntax.Block,
  site: Site,
): readonly Statement[] {
  const owner = ownerOf(initializer);
  if (!owner || !directSuperclassOf(owner) || !isDesignated(initializer)) return statements;
  let mayDelegate = false;
  let mayReturn = false;
  walk(statements, {
    statement(statement) {
      mayReturn ||= statement.kind === 'return' && !statement.value;
    },
    expression({ kind }) {
      mayDelegate ||= kind === 'delegation' || kind === 'invalid';
    },
  });
  if (mayDelegate) return statements;
  const span = { start: block.end - 1, end: block.end };
  const call = infer(methodCallNode({ kind: 'super', ...span }, 'init', [], span), site);
  const { expression } = call;
  const isConvenience = expression.kind === 'delegation' && !isDesignated(expression.reference.declaration);
  if (!isSound(call) || isConvenience) return statements;
  if (!mayReturn) return [...statements, evaluate(expression)];
  const exit = {};
  const frame = { callable: initializer, thrown: signatureOf(initializer).thrown, exit };
  const body = checkFunctionBody(block, site.scope, VOID, frame).statements;
  return [{ kind: 'do', target: exit, body, catches: [], isExhaustive: false, span: block }, evaluate(expression)];
}

/** `try? self.init(…)` makes the initializer fail where the other one throws. Any other expression stays as it is. */
export function statementEvaluating(expression: Expression, site: Site): Statement {
  if (expression.kind !== 'try' || expression.mode !== 'optional') return evaluate(expression);
  const { span, operand: wrapped } = expression;
  if (wrapped.kind !== 'wrap' || wrapped.operand.kind !== 'delegation') return evaluate(expression);
  if (!isFailable(site.frame.callable!)) {
    site.frame.attempt.fail(site.error(span, 'invalid-initializer', "only 'init?' can delegate with 'try?'"));
  }
  const call = evaluate({ kind: 'try', mode: 'plain', operand: wrapped.operand, type: VOID, span });
  const failure: Clause = {
    items: [{ pattern: { kind: 'wildcard', type: anyError(site.program), span } }],
    body: [{ kind: 'return', value: { kind: 'nil', type: expression.type, span }, span }],
    span,
  };
  return { kind: 'do', target: {}, body: [call], catches: [failure], isExhaustive: true, span };
}
