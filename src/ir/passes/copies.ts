// Inlining shows that many a copy is only looked at, and is gone before anything is written. Such a copy is dropped:
// that of an array would make the next write to the original copy every element.

import { isOperation } from '../build';
import type { Block, Expression, Node, Statement } from '../nodes';
import { contains, rewrite, walk, withOperands } from '../traverse';
import { hasLayout, needsCopy } from '../types';
import { assignedVariablesOf, Effect, mayWrite, NO_VARIABLES, ownEffectOf } from './effects';

/** How many statements a copy may live for. */
const REACH = 16;

const isOneOf = (node: Node, ...operators: string[]): boolean =>
  node.kind === 'operation' && operators.includes(node.operator);

/** Its value is that of its first operand, or a part of it. */
const isPartOfOperand = (node: Node): boolean =>
  node.kind === 'field' ||
  node.kind === 'tupleElement' ||
  isOneOf(node, 'element', 'unwrap', 'wrap') ||
  (node.kind === 'intrinsic' && node.name === 'nonNil');

/** It keeps nothing of its first operand. */
const onlyLooks = (node: Node): boolean =>
  isOneOf(node, 'length', 'isNil', 'copy') ||
  (node.kind === 'intrinsic' && node.name === 'tableCount') ||
  (isPartOfOperand(node) && !needsCopy((node as Expression).type));

const mayIndexWrite = (node: Node): boolean => node.operands.slice(1).some(mayWrite);

/** The value without the copy that it ends in, if it does. */
function uncopied(value: Expression): Expression {
  const [first, ...rest] = value.operands as readonly Expression[];
  if (isOperation(value, 'copy')) return first;
  if (isOperation(value, 'conditional')) return withOperands(value, [first, ...rest.map(uncopied)]);
  const isLookedInto = isPartOfOperand(value) && !mayIndexWrite(value);
  return isLookedInto ? withOperands(value, [uncopied(first), ...rest]) : value;
}

class Copies {
  private readonly uses = new Map<number, number>();
  private readonly assigned: Set<number>;

  constructor(code: Block) {
    this.assigned = assignedVariablesOf(code);
    walk(code, (node) => void (node.kind === 'local' && this.uses.set(node.id, (this.uses.get(node.id) ?? 0) + 1)));
  }

  /** Whether the statements are done with a variable, and those that hold its parts, before they write anything. */
  private isOnlyLookedAt(id: number, following: Block): boolean {
    const aliases = new Set<number>();
    let remaining = 0;
    const alias = (other: number): boolean => {
      aliases.add(other);
      remaining += this.uses.get(other) ?? 0;
      return !this.assigned.has(other);
    };
    const isAlias = (node: Node): boolean => node.kind === 'local' && aliases.has(node.id);
    /** Undefined where the node is at fault; else whether its value lies in the variable. */
    const visit = (node: Node): boolean | undefined => {
      if (isAlias(node)) return (remaining--, true);
      if (node.kind === 'closure' || (node.blocks && node.kind !== 'if')) return undefined;
      if (node.kind === 'assign' && contains(node.operands[0], isAlias)) return undefined;
      const inside = (node.operands as readonly Expression[]).map(visit);
      if (inside.includes(undefined) || inside.lastIndexOf(true) > 0) return undefined;
      if (inside[0] && node.kind === 'let') return alias(node.variable.id) ? false : undefined;
      if (inside[0] && mayIndexWrite(node)) return undefined;
      if (inside[0]) return onlyLooks(node) ? false : isPartOfOperand(node) || undefined;
      if (remaining > 0 && writes(node)) return undefined;
      for (const statement of node.blocks?.flat() ?? [])
        if (remaining > 0 && visit(statement) === undefined) return undefined;
      return false;
    };
    if (!alias(id)) return false;
    for (const statement of following) if (remaining > 0 && visit(statement) === undefined) return false;
    return remaining === 0;
  }

  block(body: Block): Block {
    return body.map((statement, index): Statement => {
      const value = statement.kind === 'let' ? statement.operands[0] : undefined;
      const bare = value && uncopied(value);
      if (bare === value || statement.kind !== 'let') return statement;
      const following = body.slice(index + 1, index + 1 + REACH);
      return this.isOnlyLookedAt(statement.variable.id, following) ? withOperands(statement, [bare!]) : statement;
    });
  }
}

function writes(node: Node): boolean {
  if (node.kind === 'assign') {
    const [target] = node.operands;
    const isWhole = target.kind === 'field' ? hasLayout(target.owner, 'class') : target.operands.length === 0;
    return !isWhole || needsCopy(target.type);
  }
  return (
    'type' in node && !isOperation(node, 'copy') && !isTrap(node) && ownEffectOf(node, NO_VARIABLES) === Effect.writes
  );
}

const isTrap = (node: Expression): boolean => node.kind === 'intrinsic' && node.name === 'trap';

export function dropCopies(code: Block): Block {
  if (!contains(code, (node) => isOperation(node, 'copy'))) return code;
  const copies = new Copies(code);
  return rewrite(code, {
    expression: (node) => (isOneOf(node, 'length', 'isNil') ? withOperands(node, [uncopied(node.operands[0]!)]) : node),
    block: (body) => copies.block(body),
  });
}
