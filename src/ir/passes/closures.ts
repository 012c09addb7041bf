// Under `-O`, a closure that inlining has left with one use, a call, is not made: its body stands in for the call.

import type * as build from '../build';
import type { Block, Closure, Node } from '../nodes';
import { rewrite, walk } from '../traverse';
import { assignedVariablesOf } from './effects';
import { applyBody } from './inline';

/** Gives back `code` itself where there is nothing to do. */
export function inlineClosures(code: Block, names: build.Names): Block {
  const closures = new Map<number, Closure>();
  const uses = new Map<number, number>();
  const called = new Set<number>();
  /** The statements of a call in these would come to stand before the target of an assignment is found. */
  const late = new Set<Node>();
  walk(code, (node) => {
    const [first] = node.operands;
    if (node.kind === 'let' || node.kind === 'local') {
      const id = node.kind === 'let' ? node.variable.id : node.id;
      uses.set(id, (uses.get(id) ?? 0) + 1);
      // A local function has a name of the user's, and may call itself.
      if (node.kind === 'let' && node.variable.isTemporary && first?.kind === 'closure') closures.set(id, first);
    } else if (node.kind === 'apply' && !node.isAsync && first!.kind === 'local' && !late.has(node))
      called.add(first!.id);
    else if (node.kind === 'assign' && first!.operands.some(({ kind }) => kind !== 'local'))
      walk(node, (inner) => void late.add(inner));
  });
  const assigned = closures.size > 0 ? assignedVariablesOf(code) : undefined;
  for (const [id, { type, typeParameters = [] }] of closures) {
    const isPlain = !type.isAsync && typeParameters.length === 0 && !assigned!.has(id);
    if (!isPlain || uses.get(id) !== 2 || !called.has(id)) closures.delete(id);
  }
  if (closures.size === 0) return code;
  return rewrite(code, {
    expression(node) {
      const [callee, ...operands] = node.kind === 'apply' ? node.operands : [];
      const closure = callee?.kind === 'local' ? closures.get(callee.id) : undefined;
      return closure ? applyBody(closure.parameters, closure.blocks[0], operands, node.type, names) : node;
    },
    statement(node) {
      if (node.kind !== 'let' || !closures.has(node.variable.id)) return node;
      // By now, the closures inside this one have been inlined.
      closures.set(node.variable.id, node.operands[0] as Closure);
      return [];
    },
  });
}
