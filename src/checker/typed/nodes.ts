import { query } from '../model/query';
import type { Closure, Expression } from './expressions';
import type { Body, Pattern, Statement } from './statements';
import { walk } from './walk';

/** In the order of a `walk`. */
export interface Nodes {
  readonly expressions: readonly Expression[];
  readonly closures: readonly Closure[];
  readonly statements: readonly Statement[];
  readonly patterns: readonly Pattern[];
}

/** Every node of a body. A dozen passes and rules each look for a few kinds, and need not each walk the tree. */
export const nodesOf = query((body: Body): Nodes => {
  const expressions: Expression[] = [];
  const statements: Statement[] = [];
  const patterns: Pattern[] = [];
  walk(body.statements, {
    expression: (node) => void expressions.push(node),
    statement: (node) => void statements.push(node),
    pattern: (node) => void patterns.push(node),
  });
  return { expressions, closures: expressions.filter((node) => node.kind === 'closure'), statements, patterns };
});
