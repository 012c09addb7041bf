// Turns labelled blocks and jumps back into the `if`s and loops that a person would write.

import * as build from '../build';
import type { Block, Label, NodeOf, Statement } from '../nodes';
import { breaksTo, contains, exits, mapBlocks, rewrite } from '../traverse';

const isBreakTo = (statement: Statement | undefined, label: Label): boolean =>
  statement?.kind === 'break' && statement.label.id === label.id;

/** Inlined library code has no line of its own, so it takes over that of the statement around it. */
function inPlaceOf({ at }: Statement, body: Block): Block {
  return at ? body.map((statement) => (statement.at ? statement : { ...statement, at })) : body;
}

function simplifyIf(node: NodeOf<'if'>): Block {
  const [condition] = node.operands;
  const [then, otherwise] = node.blocks;
  if (condition.kind === 'constant') return inPlaceOf(node, condition.value ? then : otherwise);
  if (then.length === 0)
    return otherwise.length === 0
      ? [{ ...build.evaluate(condition), at: node.at }]
      : [{ ...build.branch(build.not(condition), otherwise), at: node.at }];
  const [inner] = then;
  if (otherwise.length > 0 || then.length > 1 || inner.kind !== 'if' || inner.blocks[1].length > 0) return [node];
  return [{ ...build.branch(build.and(condition, inner.operands[0]), inner.blocks[0]), at: node.at }];
}

/** Removes the jumps to the end of a block that stand at its end, or can be made to. */
function withoutBreaks(body: Block, label: Label): Block {
  const index = body.findIndex(
    (statement) => statement.kind === 'if' && statement.blocks.some((arm) => isBreakTo(arm.at(-1), label)),
  );
  const last = index === -1 ? body.at(-1) : body[index];
  const leading = body.slice(0, index);
  if (isBreakTo(last, label)) return withoutBreaks(leading, label);
  if (last?.kind === 'catch' || last?.kind === 'labelled')
    return [...leading, mapBlocks(last, (arm) => withoutBreaks(arm, label))];
  if (last?.kind !== 'if') return body;
  const rest = index === -1 ? [] : body.slice(index + 1);
  // A local function in front may use what the rest declares.
  if (
    rest.length > 0 &&
    leading.some((statement) => statement.kind === 'let' && statement.operands[0]?.kind === 'closure')
  )
    return body;
  return [
    ...leading,
    ...simplifyIf(mapBlocks(last, (arm) => withoutBreaks(exits(arm) ? arm : [...arm, ...rest], label))),
  ];
}

function simplifyWhile(node: NodeOf<'while'>): Statement {
  const [first, ...rest] = node.blocks[0];
  const isCheck =
    first?.kind === 'if' &&
    first.blocks[1].length === 0 &&
    first.blocks[0].length === 1 &&
    isBreakTo(first.blocks[0][0], node.label);
  if (node.operands[0].kind !== 'constant' || !node.operands[0].value || !isCheck) return node;
  return { ...build.loop(node.label, build.not(first.operands[0]), rest), at: node.at };
}

function withoutFinalReturn(body: Block): Block {
  const last = body.at(-1);
  if (last?.kind === 'return' && last.operands.length === 0) return body.slice(0, -1);
  return last?.kind === 'if' ? [...body.slice(0, -1), ...simplifyIf(mapBlocks(last, withoutFinalReturn))] : body;
}

function reachablePart(body: Block): Block {
  const end = body.findIndex((statement) => exits([statement]));
  if (end === -1 || end === body.length - 1) return body;
  // A local function in front may mention what is declared there.
  const hasFunctions = contains(body.slice(0, end), (node) => node.kind === 'closure');
  const declarations = body
    .slice(end + 1)
    .flatMap((statement) => (hasFunctions && statement.kind === 'let' ? build.declare(statement.variable) : []));
  return [...body.slice(0, end), ...declarations, body[end]];
}

export function restructure(code: Block): Block {
  const restructured = rewrite(code, {
    expression: (node) => (node.kind === 'closure' ? mapBlocks(node, withoutFinalReturn) : node),
    statement(node) {
      if (node.kind === 'if') return simplifyIf(node);
      if (node.kind === 'while') return simplifyWhile(node);
      if (node.kind === 'finally' && node.blocks[0].length === 0) return inPlaceOf(node, node.blocks[1]);
      if (node.kind !== 'labelled') return node;
      const body = breaksTo(node.blocks[0], node.label.id) ? withoutBreaks(node.blocks[0], node.label) : node.blocks[0];
      if (breaksTo(body, node.label.id)) return { ...node, blocks: [body] };
      return inPlaceOf(node, body);
    },
    block: reachablePart,
  });
  return withoutFinalReturn(restructured);
}
