// The last use of a variable that owns its value takes the value instead of copying it.

import { isOperation } from '../build';
import type { Block, Expression, Node, Variable } from '../nodes';
import { isLoop, variablesOf } from '../traverse';
import { needsCopy } from '../types';
import { mapCode, type Unit } from '../units';

interface Life {
  /** The innermost loop or closure around the declaration. */
  readonly region: Node | undefined;
  readonly closure: Node | undefined;
  /** A closure or a `defer` may look at it later than its place in the code suggests. */
  isPinned: boolean;
  /** Another variable may share its value. */
  isAliased: boolean;
  lastUse?: {
    readonly copy?: Node;
    readonly statement: Node;
    readonly isShared: boolean;
    readonly region: Node | undefined;
  };
  readonly returned: Node[];
}

interface Position {
  readonly region?: Node;
  readonly closure?: Node;
  readonly statement?: Node;
  readonly isInCleanUp?: boolean;
  /** The value ends up in a variable, uncopied. */
  readonly isKept?: boolean;
}

const PRESERVING = ['unwrap', 'wrap', 'upcast', 'erase'] as const;

/** The variable whose whole value an expression is. */
function wholeVariable(value: Expression): number | undefined {
  if (value.kind === 'local') return value.id;
  return PRESERVING.some((operator) => isOperation(value, operator)) ? wholeVariable(value.operands[0]!) : undefined;
}

function findMoves(code: Block, parameters: readonly Variable[]): Set<Node> {
  const lives = new Map<number, Life>();
  const early = new Set<number>();
  /** The statements that have other statements inside their expressions, which all count as one. */
  const compound = new Set<Node>();
  const isInExpression = ({ statement }: Position): boolean => statement !== undefined && compound.has(statement);
  const declare = ({ id, isOwned }: Variable, { region, closure }: Position): void => {
    // A variable that is mentioned before its declaration belongs to a local function too.
    if (isOwned)
      lives.set(id, { region, closure, isPinned: early.has(id) || lives.has(id), isAliased: false, returned: [] });
  };

  const use = (id: number, position: Position, copy?: Node): void => {
    const life = lives.get(id);
    if (!life) return void early.add(id);
    const statement = position.statement!;
    life.isPinned ||= position.closure !== life.closure || !!position.isInCleanUp;
    life.isAliased ||= !copy && !!position.isKept;
    const isShared = life.lastUse?.statement === statement;
    life.lastUse = { copy, statement, isShared, region: position.region };
    if (copy && statement.kind === 'return' && wholeCopy(statement.operands[0]!) === copy) life.returned.push(copy);
  };
  const visit = (node: Node, outer: Position): void => {
    const moved = isOperation(node, 'copy') ? wholeVariable(node.operands[0]!) : undefined;
    if (moved !== undefined) return use(moved, outer, node);
    if (node.kind === 'local') return use(node.id, outer);
    const isStatement = !('type' in node);
    let position: Position = isStatement
      ? { ...outer, statement: outer.statement && isInExpression(outer) ? outer.statement : node }
      : outer;
    if (isStatement)
      position = {
        ...position,
        isKept: node.kind === 'let' ? needsCopy(node.variable.type) : node.kind === 'each' || node.kind === 'iterate',
      };
    else if (isOperation(node, 'copy') || isOperation(node, 'cell')) position = { ...position, isKept: false };

    if (node.kind === 'block') {
      compound.add(position.statement!);
      for (const statement of node.blocks[0]) visit(statement, position);
    }

    for (const operand of node.operands)
      visit(operand, node.kind === 'while' ? { ...position, region: node } : position);
    if (node.kind === 'block') return;
    let inner: Position = {
      ...position,
      statement: isStatement && isInExpression(outer) ? position.statement : undefined,
    };
    if (isLoop(node)) inner = { ...inner, region: node };
    if (node.kind === 'closure') inner = { region: node, closure: node };
    for (const variable of variablesOf(node)) declare(variable, inner);
    node.blocks?.forEach((body, index) => {
      for (const statement of body)
        visit(statement, node.kind === 'finally' && index === 1 ? { ...inner, isInCleanUp: true } : inner);
    });
  };

  for (const parameter of parameters) declare(parameter, {});
  for (const statement of code) visit(statement, {});
  const moves = new Set<Node>();
  for (const { region, isPinned, isAliased, lastUse, returned } of lives.values()) {
    if (isPinned) continue;
    for (const copy of returned) moves.add(copy);
    if (lastUse?.copy && !isAliased && !lastUse.isShared && lastUse.region === region) moves.add(lastUse.copy);
  }
  return moves;
}

function wholeCopy(value: Expression): Expression {
  return PRESERVING.some((operator) => isOperation(value, operator)) ? wholeCopy(value.operands[0]!) : value;
}

export function moveLastUses<Kind extends Unit>(unit: Kind): Kind {
  return mapCode(unit, (code, parameters) => {
    const moves = findMoves(code, parameters);
    const apply = <Each extends Node>(node: Each): Each => {
      if (moves.has(node)) return node.operands[0] as Each;
      const blocks = (node.blocks as readonly Block[] | undefined)?.map((body) => body.map(apply));
      return { ...node, operands: (node.operands as readonly Expression[]).map(apply), ...(blocks && { blocks }) };
    };
    return moves.size > 0 ? code.map(apply) : code;
  });
}
