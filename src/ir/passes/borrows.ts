// A borrowed value becomes a copy only where its variable may be written to while the value is in use.

import { copy } from '../build';
import type { Block, Expression, Node, Statement } from '../nodes';
import { contains, rewrite, walk, withOperands } from '../traverse';
import { needsCopy } from '../types';
import { mapCode, type Unit } from '../units';
import { isLocalPath, Writes } from './writes';

const rootOf = (path: string): string => path.slice(0, path.indexOf('/'));

/** The statements up to the last that uses the variable, or another that may share a part of its value. */
function lifetimeOf(variable: number, following: Block): Block {
  const aliases = new Set([variable]);
  const mentionsAlias = (node: Node): boolean =>
    contains(node, (part) => part.kind === 'local' && aliases.has(part.id));
  let end = 0;
  following.forEach((statement, index) => {
    if (!mentionsAlias(statement)) return;
    end = index + 1;
    walk(statement, (node) => {
      const holder = node.kind === 'let' ? node.variable : undefined;
      if (holder && !holder.isOwned && needsCopy(holder.type) && mentionsAlias(node)) aliases.add(holder.id);
    });
  });
  return following.slice(0, end);
}

function resolveIn(code: Block, writes: Writes): Block {
  const writtenByClosures = new Set<string>();
  walk(code, (node) => {
    if (node.kind !== 'closure') return true;
    walk(node, (inner) => void (inner.kind === 'access' && writtenByClosures.add(rootOf(inner.path))));
    return false;
  });
  const resolve = (value: Expression, during: () => readonly Node[]): Expression => {
    if (value.kind !== 'borrow') return value;
    const isReachable = !isLocalPath(value.path) || writtenByClosures.has(rootOf(value.path));
    return writes.reaches(during(), value.path, isReachable) ? copy(value.operands[0]) : value.operands[0];
  };
  const resolveLets = (statements: Block, last: readonly Statement[]): Block =>
    statements.map((statement, index) => {
      if (statement.kind !== 'let') return statement;
      const during = (): Block => lifetimeOf(statement.variable.id, [...statements.slice(index + 1), ...last]);
      return withOperands(
        statement,
        statement.operands.map((value) => resolve(value, during)),
      );
    });

  const resolved = rewrite(code, {
    expression(node) {
      if (node.kind === 'block' || node.kind === 'borrow') return node;
      return withOperands(
        node,
        node.operands.map((operand) => resolve(operand, () => [node])),
      );
    },
    // Anything else that receives a borrowed value keeps it for a time that is not known.
    statement: (node) =>
      node.kind === 'let'
        ? node
        : withOperands(
            node,
            (node.operands as readonly Expression[]).map((value) =>
              value.kind === 'borrow' ? copy(value.operands[0]) : value,
            ),
          ),
  });
  const descend = <Kind extends Node>(node: Kind): Kind => {
    const operands = (node.operands as readonly Expression[]).map(descend);
    const last: Statement[] = node.kind === 'block' ? [{ kind: 'evaluate', operands: [node.operands[0]] }] : [];
    const blocks = (node.blocks as readonly Block[] | undefined)?.map((body) => resolveLets(body, last).map(descend));
    return blocks ? { ...node, operands, blocks } : withOperands(node, operands);
  };
  return rewrite(resolveLets(resolved, []).map(descend), { statement: (node) => (node.kind === 'access' ? [] : node) });
}

export function resolveBorrows(units: readonly Unit[], isLibrary: boolean): Unit[] {
  const writes = new Writes(units, isLibrary);
  return units.map((unit) => mapCode(unit, (code) => resolveIn(code, writes)));
}
