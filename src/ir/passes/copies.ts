// Inlining shows that many a copy is only looked at, and is gone before anything is written. Such a copy is dropped:
// that of an array would make the next write to the original copy every element.

import { isOperation } from '../build';
import type { Block, Expression, Node, Statement } from '../nodes';
import { contains, isLoop, rewrite, walk, withOperands } from '../traverse';
import { hasLayout, needsCopy } from '../types';
import { assignedVariablesOf, mayWrite, visiblyWrites } from './effects';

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

function writes(node: Node): boolean {
  if (node.kind === 'assign') {
    const [target] = node.operands;
    const isWhole = target.kind === 'field' ? hasLayout(target.owner, 'class') : target.kind === 'global';
    // Anywhere but in a local, a struct may be replaced by writing into the old one.
    return target.kind !== 'local' && (!isWhole || needsCopy(target.type));
  }
  return 'type' in node && visiblyWrites(node);
}

/** Follows a variable, and those that hold its parts, up to their last use. */
class Lifetime {
  private readonly aliases = new Set<number>();
  private remainingUses = 0;
  /** The value is kept or changed, or something is written while it is in use. */
  private needsItsCopy = false;

  constructor(
    private readonly uses: ReadonlyMap<number, number>,
    private readonly assigned: ReadonlySet<number>,
  ) {}

  isOnlyLookedAt(id: number, following: Block): boolean {
    this.follow(id);
    this.visitAll(following);
    return !this.needsItsCopy && this.remainingUses === 0;
  }

  private follow(id: number): void {
    this.aliases.add(id);
    this.remainingUses += this.uses.get(id) ?? 0;
    this.needsItsCopy ||= this.assigned.has(id);
  }

  private readonly isAlias = (node: Node): boolean => node.kind === 'local' && this.aliases.has(node.id);

  private visitAll(statements: Block): void {
    for (const statement of statements) {
      if (this.needsItsCopy || this.remainingUses === 0) return;
      // A use in a loop comes again, and so lasts as long as the loop does.
      const extension = Number(isLoop(statement));
      this.remainingUses += extension;
      this.visit(statement);
      this.remainingUses -= extension;
    }
  }

  /** Tells whether the node's value lies in the variable. */
  private visit(node: Node): boolean {
    if (this.isAlias(node)) return (this.remainingUses--, true);
    const runsOutOfOrder = ['closure', 'catch', 'finally'].includes(node.kind);
    this.needsItsCopy ||= runsOutOfOrder || (node.kind === 'assign' && contains(node.operands[0], this.isAlias));
    const [isInside, ...others] = (node.operands as readonly Expression[]).map((operand) => this.visit(operand));
    this.needsItsCopy ||= others.includes(true);
    if (!isInside) {
      this.needsItsCopy ||= this.remainingUses > 0 && writes(node);
      for (const body of node.blocks ?? []) this.visitAll(body);
    } else if (node.kind === 'let') this.follow(node.variable.id);
    else this.needsItsCopy ||= mayIndexWrite(node) || !(onlyLooks(node) || isPartOfOperand(node));
    return isInside && isPartOfOperand(node) && !onlyLooks(node);
  }
}

export function dropCopies(code: Block): Block {
  if (!contains(code, (node) => isOperation(node, 'copy'))) return code;
  const assigned = assignedVariablesOf(code);
  const uses = new Map<number, number>();
  walk(code, (node) => void (node.kind === 'local' && uses.set(node.id, (uses.get(node.id) ?? 0) + 1)));
  const withoutCopy = (statement: Statement, index: number, body: Block): Statement => {
    if (statement.kind !== 'let') return statement;
    const bare = withOperands(statement, statement.operands.map(uncopied));
    if (bare === statement) return statement;
    const following = body.slice(index + 1, index + 1 + REACH);
    return new Lifetime(uses, assigned).isOnlyLookedAt(statement.variable.id, following) ? bare : statement;
  };
  return rewrite(code, {
    expression: (node) => (isOneOf(node, 'length', 'isNil') ? withOperands(node, [uncopied(node.operands[0]!)]) : node),
    block: (body) => body.map(withoutCopy),
  });
}
