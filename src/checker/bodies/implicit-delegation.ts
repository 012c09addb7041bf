import type * as syntax from '../../syntax/tree';
import { isDesignated } from '../declarations/implicit-initializers';
import { directSuperclassOf } from '../declarations/inheritance';
import { infer } from '../inference/infer';
import { isSound } from '../inference/outcome';
import type { Site } from '../inference/site';
import { evaluate, methodCallNode } from '../inference/synthesis';
import type { Callable } from '../model/declarations';
import { ownerOf } from '../model/inspect';
import type { Statement } from '../typed';
import { walk } from '../typed/walk';

/** A designated initializer that never calls `super.init` ends with a call of the one that takes no arguments. */
export function withImplicitSuperInitializer(
  statements: readonly Statement[],
  initializer: Callable,
  block: syntax.Block,
  site: Site,
): readonly Statement[] {
  const owner = ownerOf(initializer);
  if (owner?.kind !== 'class' || !directSuperclassOf(owner) || !isDesignated(initializer)) return statements;
  let mayDelegate = false;
  walk(statements, {
    expression({ kind }) {
      mayDelegate ||= kind === 'delegation' || kind === 'invalid';
    },
  });
  if (mayDelegate) return statements;
  const span = { start: block.end - 1, end: block.end };
  const call = infer(methodCallNode({ kind: 'super', ...span }, 'init', [], span), site);
  const { expression } = call;
  const isConvenience = expression.kind === 'delegation' && !isDesignated(expression.reference.declaration);
  return isSound(call) && !isConvenience ? [...statements, evaluate(expression)] : statements;
}
