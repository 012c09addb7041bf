// Under `-O`, an array of constants that is only gone through or passed on, such as a list of directions, is made once.

import * as build from '../build';
import type { Block, Expression, Node } from '../nodes';
import type { Program } from '../program';
import { rewrite, withOperands } from '../traverse';
import { isConcrete } from '../types';
import type { Unit } from '../units';

const isConstant = (value: Expression): boolean =>
  value.kind === 'constant' ||
  ((value.kind === 'enumCase' || build.isOperation(value, 'tuple')) && value.operands.every(isConstant));

const isTable = (value: Expression): boolean =>
  build.isOperation(value, 'array') &&
  value.operands.length > 1 &&
  value.operands.every(isConstant) &&
  isConcrete(value.type);

export function hoistConstants(code: Block, within: Unit, program: Program): Block {
  let count = 0;
  const hoisted = (value: Expression): Expression => {
    if (!isTable(value)) return value;
    const { type } = value;
    const id = `${within.id}#constant${count++}`;
    // Flagged as shared, it is safe even from a callee that keeps it and writes to it.
    const initializer = [build.returning(build.intrinsic('share', type, value))];
    program.add({ kind: 'global', id, module: within.module, name: 'constants', type, isMutable: false, initializer });
    return { kind: 'global', id, isLazy: true, type, operands: [] };
  };
  const withHoisted = <Kind extends Node>(node: Kind): Kind =>
    node.kind === 'each' || node.kind === 'call'
      ? withOperands(node, (node.operands as readonly Expression[]).map(hoisted))
      : node;
  return rewrite(code, { expression: withHoisted, statement: withHoisted });
}
