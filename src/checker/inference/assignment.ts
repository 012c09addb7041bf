import type * as syntax from '../../syntax/tree';
import { isSettable } from '../declarations/storage';
import type { Type } from '../model/types';
import type { Expression } from '../typed';
import { HOLE, VOID } from '../types/build';
import { fillHoles } from '../types/join';
import { hasHole } from '../types/structure';
import { closeChain, opensChain } from './chains';
import { check, infer, inferLink } from './infer';
import { Attempt, FIXED, isSound, settled, type Inferred } from './outcome';
import type { Site } from './site';

function inferTarget(node: syntax.Expression, site: Site, hint: Type): Inferred {
  if (node.kind === 'wildcard') return settled({ kind: 'discard', type: hint, span: node }, {});
  if (node.kind !== 'tuple') return inferLink(node, site, hint);
  const attempt = new Attempt();
  const elements = node.elements.map(({ value }, index) =>
    attempt.take(inferTarget(value, site, hint.kind === 'tuple' ? (hint.elements[index]?.type ?? HOLE) : hint)),
  );
  return attempt.yield({
    kind: 'tuple',
    elements,
    type: { kind: 'tuple', elements: elements.map(({ type }) => ({ type })) },
    span: node,
  });
}

/** Of subscripts that differ in their results, one that can be set. */
function settableTarget(node: syntax.Expression, site: Site): Inferred {
  const natural = inferTarget(node, site, HOLE);
  const canSet = ({ expression }: Inferred): boolean =>
    expression.kind !== 'subscript' || isSettable(expression.reference.declaration);
  if (canSet(natural)) return natural;
  const rivals = natural.rivalTypes?.().map((type) => inferTarget(node, site, type)) ?? [];
  return rivals.find((rival) => isSound(rival) && canSet(rival)) ?? natural;
}

export function inferAssignment(node: syntax.Assignment, site: Site): Inferred {
  let target = settableTarget(node.target, site);
  let value = check(node.value, site, target.expression.type);
  if (hasHole(target.expression.type)) {
    target = inferTarget(node.target, site, fillHoles(target.expression.type, value.expression.type));
  } else if (!isSound(value) && !target.isFixed) {
    // The value may choose among overloaded subscripts.
    const chosen = inferTarget(node.target, site, infer(node.value, site).expression.type);
    const again = check(node.value, site, chosen.expression.type);
    if (isSound(chosen) && isSound(again)) [target, value] = [chosen, again];
  }
  const attempt = new Attempt();
  const assignment: Expression = {
    kind: 'assign',
    target: attempt.take(target),
    value: attempt.take(value),
    type: VOID,
    span: node,
  };
  const inferred = attempt.yield(assignment, FIXED);
  return opensChain(node.target, site) ? closeChain(inferred, node, site) : inferred;
}
