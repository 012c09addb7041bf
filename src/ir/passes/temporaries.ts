// Puts the values of the compiler's temporaries back where they are used, where the order of evaluation allows.

import * as build from '../build';
import { isOperation } from '../build';
import type { Block, Expression, Let, Node, NodeOf, Statement, Variable } from '../nodes';
import { contains, exits, isShortCircuit, mapBlocks, rewrite, walk, withOperands } from '../traverse';
import { containsType, type Type } from '../types';
import { simplifyBuiltin } from './builtins';
import { assignedVariablesOf, Effect, effectOf, isStable, ownEffectOf } from './effects';

const isLocal = (node: Node, id: number): boolean => node.kind === 'local' && node.id === id;
const mentions = (code: Node | Block, id: number): boolean => contains(code, (node) => isLocal(node, id));

/** How many statements a value is carried past in search of its use. */
const REACH = 12;
/** How deep in an expression it is looked for, so that a long row of declarations does not become one tower. */
const DEPTH = 48;
/** How many statements may stand between a declaration and the assignment that joins it. */
const JOINING_REACH = 64;

/** Tells which variables may go, if their values can be put in their place. */
function removableIn(code: Block, assigned: ReadonlySet<number>, takesAll: boolean): (variable: Variable) => boolean {
  /** Variables that a type refers to, and subjects whose case TypeScript has to remember. */
  const pinned = new Set<number>();
  const pin = (part: Type): boolean => (part.kind === 'opened' && pinned.add(part.variable), false);
  walk(code, (node) => {
    if (node.kind === 'payload' && node.operands[0].kind === 'local') pinned.add(node.operands[0].id);
    else if (isOperation(node, 'erase')) containsType(node.operands[0]!.type, pin);
    if ('types' in node) for (const type of node.types ?? []) containsType(type, pin);
  });
  return ({ id, isTemporary }) => (isTemporary || takesAll) && !assigned.has(id) && !pinned.has(id);
}

interface Variables {
  readonly assigned: ReadonlySet<number>;
  isRemovable(variable: Variable): boolean;
}

/** A value that is the same wherever it stands, as most arguments of an inlined call are, replaces its variable. */
function withoutStableValues(code: Block, { assigned, isRemovable }: Variables): Block {
  const values = new Map<number, Expression>();
  /** A local function may use a variable that is declared after it. */
  const used = new Set<number>();
  return rewrite(code, {
    expression(node) {
      if (node.kind !== 'local') return values.size > 0 ? simplifyBuiltin(node) : node;
      used.add(node.id);
      return values.get(node.id) ?? node;
    },
    statement(node) {
      const [value] = node.operands;
      if (node.kind !== 'let' || !value || !isRemovable(node.variable) || used.has(node.variable.id)) return node;
      if (!isStable(value, assigned) || contains(value, ({ kind }) => kind === 'closure')) return node;
      values.set(node.variable.id, value);
      return [];
    },
  });
}

class Forwarding {
  private readonly assigned: ReadonlySet<number>;
  private readonly uses = new Map<number, number>();
  private readonly captured = new Set<number>();
  /** Classes, which a call may name twice: to find its member, and as that member's `Self`. */
  private readonly repeated = new Set<number>();

  /** A variable may have become a constant, which another round can remove. */
  hasDroppedAssignment = false;

  constructor(
    code: Block,
    private readonly variables: Variables,
  ) {
    this.assigned = variables.assigned;
    walk(code, (node) => {
      if (node.kind === 'local') this.uses.set(node.id, (this.uses.get(node.id) ?? 0) + 1);
      else if (node.kind === 'closure')
        walk(node.blocks[0], (inner) => void (inner.kind === 'local' && this.captured.add(inner.id)));
      else if (node.kind === 'call' && node.operands[0]?.kind === 'local' && node.operands[0].type.kind === 'metatype')
        this.repeated.add(node.operands[0].id);
    });
  }

  /** The statement with `value` in place of the variable, if nothing that is evaluated earlier can tell the difference. */
  private substituteFirst(statement: Statement, id: number, value: Expression): Statement | undefined {
    const effect = effectOf(value, this.assigned);
    let isBlocked = false;
    let isDone = false;
    const visit = (node: Expression, depth: number): Expression => {
      isBlocked ||= depth > DEPTH;
      if (isBlocked || isDone) return node;
      if (isLocal(node, id)) return ((isDone = true), value);
      const isLazy = isShortCircuit(node);
      const operands = (node.operands as readonly Expression[]).map((operand, index) => {
        isBlocked ||= isLazy && index > 0 && !isDone && effect > Effect.reads;
        return visit(operand, depth + 1);
      });
      isBlocked ||= !isDone && !this.commutes(effect, ownEffectOf(node, this.assigned));
      return isDone ? simplifyBuiltin(withOperands(node, operands)) : node;
    };
    const operands = (statement.operands as readonly Expression[]).map((operand, index) => {
      if (statement.kind === 'while' || (statement.kind === 'count' && index === 1)) return operand;
      const isTarget = statement.kind === 'assign' && index === 0;
      return isTarget
        ? withOperands(
            operand,
            (operand.operands as readonly Expression[]).map((part) => visit(part, 1)),
          )
        : visit(operand, 0);
    });
    return isDone ? withOperands(statement, operands) : undefined;
  }

  private commutes(first: number, second: number): boolean {
    return first === Effect.none || second === Effect.none || Math.max(first, second) < Effect.writes;
  }

  private passes(value: Expression, statement: Statement): boolean {
    const effect = effectOf(value, this.assigned);
    if (statement.kind === 'assign' && isOperation(statement.operands[1], 'own')) return effect < Effect.writes;
    return (
      statement.kind === 'let' &&
      statement.operands.every((other) => this.commutes(effect, effectOf(other, this.assigned)))
    );
  }

  /** The statements that follow a declaration, changed so that they do without it. */
  private without({ variable, operands: [value] }: Let, rest: Statement[]): Statement[] | undefined {
    const { id } = variable;
    if (!value || !this.variables.isRemovable(variable)) return undefined;
    const count = this.uses.get(id) ?? 0;
    if (count === 0) return [build.evaluate(value), ...rest];
    const extent = value.kind === 'local' ? this.extentOf(id, rest) : 0;
    if (value.kind === 'local' && extent > 0 && this.isUnchangedIn(rest.slice(0, extent), value.id, id))
      return [...this.renamed(rest.slice(0, extent), id, value), ...rest.slice(extent)];
    for (let index = 0; count === 1 && !this.repeated.has(id) && index < Math.min(rest.length, REACH); index++) {
      const changed = this.substituteFirst(rest[index], id, value);
      if (changed) return rest.with(index, changed);
      if (!this.passes(value, rest[index])) break;
    }
    return undefined;
  }

  /** How many of the statements it takes to hold all the uses of a variable; 0 if they do not. */
  private extentOf(id: number, statements: Block): number {
    let remaining = this.uses.get(id) ?? 0;
    const last = statements.findIndex((statement) => {
      walk(statement, (node) => void (isLocal(node, id) && remaining--));
      return remaining === 0;
    });
    return last + 1;
  }

  private isUnchangedIn(extent: Block, source: number, id: number): boolean {
    if (this.captured.has(source) || this.captured.has(id)) return false;
    // An assignment takes effect after all that it evaluates.
    return !assignedVariablesOf(extent.at(-1)!.kind === 'assign' ? extent.slice(0, -1) : extent).has(source);
  }

  private renamed(extent: Block, id: number, source: NodeOf<'local'>): Block {
    this.uses.set(source.id, this.uses.get(source.id)! + this.uses.get(id)! - 1);
    if (this.repeated.has(id)) this.repeated.add(source.id);
    return rewrite(extent, { expression: (node) => (isLocal(node, id) ? source : simplifyBuiltin(node)) });
  }

  block(body: Block): Block {
    let rest: Statement[] = [];
    for (const statement of body.toReversed()) {
      const shortened = statement.kind === 'let' ? this.without(statement, rest) : undefined;
      if (shortened) rest = shortened;
      else rest.unshift(statement);
    }
    return rest.flatMap((statement) => this.withoutNeedlessWork(statement));
  }

  private withoutNeedlessWork(statement: Statement): Statement[] {
    const [first, second] = statement.operands;
    if (statement.kind === 'assign' && second!.kind === 'local' && isLocal(first!, second!.id)) {
      this.hasDroppedAssignment = true;
      return [];
    }
    if (
      statement.kind !== 'evaluate' ||
      (ownEffectOf(first!, this.assigned) > Effect.reads && !isOperation(first!, 'copy'))
    )
      return [statement];
    if (isShortCircuit(first!)) return [statement];
    return (first!.operands as readonly Expression[]).flatMap((operand) =>
      this.withoutNeedlessWork({ ...statement, operands: [operand] }),
    );
  }
}

/** The value that a block does nothing but give to the variable. */
function soleValue(body: Block, id: number): Expression | undefined {
  const [only] = body;
  return body.length === 1 && only.kind === 'assign' && isLocal(only.operands[0], id) ? only.operands[1] : undefined;
}

/** The block with `return value` for each final `variable = value`, if every path that reaches its end has one. */
function returningInstead(body: Block, id: number): Block | undefined {
  const last = body.at(-1);
  const leading = body.slice(0, -1);
  if (last?.kind === 'assign' && isLocal(last.operands[0], id))
    return [...leading, { ...build.returning(last.operands[1]), at: last.at }];
  if (last?.kind !== 'if' && last?.kind !== 'catch') return exits(body) ? body : undefined;
  const arms = last.blocks.map((arm) => returningInstead(arm, id));
  return arms.every((arm) => arm) ? [...leading, mapBlocks(last, () => arms.shift()!)] : undefined;
}

/** Joins a temporary's declaration with the statement that gives it its value. */
function joinDeclaration(declaration: Let, rest: Block): Block | undefined {
  const {
    variable,
    operands: [initial],
  } = declaration;
  const { id } = variable;
  const index =
    variable.isTemporary && (!initial || initial.kind === 'constant')
      ? rest.slice(0, JOINING_REACH).findIndex((statement) => mentions(statement, id))
      : -1;
  if (index === -1) return undefined;
  const next = rest[index];
  let value = soleValue([next], id);
  if (next.kind === 'if') {
    const [then, otherwise] = next.blocks.map((arm) => (arm.length === 0 ? initial : soleValue(arm, id)));
    value = then && otherwise && build.operation('conditional', variable.type, next.operands[0], then, otherwise);
  }
  if (value && !mentions(value, id)) return rest.with(index, { ...build.declare(variable, value), at: next.at });
  const following = rest[index + 1];
  const isReturned = following?.kind === 'return' && following.operands[0] && isLocal(following.operands[0], id);
  const returned = isReturned ? returningInstead([next], id) : undefined;
  return returned && !mentions(returned, id) ? rest.toSpliced(index, 2, ...returned) : undefined;
}

function joinDeclarations(body: Block): Block {
  let rest: Statement[] = [];
  for (const statement of body.toReversed()) {
    const joined = statement.kind === 'let' ? joinDeclaration(statement, rest) : undefined;
    if (joined) rest = [...joined];
    else rest.unshift(statement);
  }
  return rest;
}

/** @param takesAll The user's variables may go too. */
export function removeTemporaries(code: Block, takesAll: boolean): Block {
  const joined = rewrite(code, { block: joinDeclarations });
  const assigned = assignedVariablesOf(joined);
  const variables = { assigned, isRemovable: removableIn(joined, assigned, takesAll) };
  const plain = withoutStableValues(joined, variables);
  const forwarding = new Forwarding(plain, variables);
  const result = rewrite(plain, { block: (body) => forwarding.block(body) });
  return takesAll && forwarding.hasDroppedAssignment ? removeTemporaries(result, takesAll) : result;
}
