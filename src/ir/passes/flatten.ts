// JavaScript has no statements inside expressions, so they move in front of the statement that holds them.

import * as build from '../build';
import type { Block, Expression, Operation, Statement } from '../nodes';
import { isShortCircuit, mapBlocks, withOperands } from '../traverse';
import { assignedVariablesOf, isStable } from './effects';

export function flatten(code: Block, names: build.Names): Block {
  const assigned = assignedVariablesOf(code);

  /** What was evaluated before some statements has to keep the value that it had then. */
  const operandsOf = (operands: readonly Expression[], before: Statement[]): Expression[] => {
    const result: Expression[] = [];
    let settled = 0;
    for (const operand of operands) {
      const statements: Statement[] = [];
      const value = expression(operand, statements);
      for (; statements.length > 0 && settled < result.length; settled++) {
        if (isStable(result[settled], assigned)) continue;
        const variable = names.temporary('operand', result[settled].type);
        before.push(build.declare(variable, result[settled]));
        result[settled] = build.local(variable);
      }
      for (const statement of statements) before.push(statement);
      result.push(value);
    }
    return result;
  };

  const lazily = (node: Operation, before: Statement[]): Expression => {
    const first = expression(node.operands[0], before);
    const arms = node.operands.slice(1).map((operand) => {
      const statements: Statement[] = [];
      return { statements, value: expression(operand, statements) };
    });
    if (arms.every(({ statements }) => statements.length === 0))
      return withOperands(node, [first, ...arms.map(({ value }) => value)]);
    const variable = names.temporary('result', node.type);
    const result = build.local(variable);
    assigned.add(variable.id);
    const [then, otherwise] = arms.map(({ statements, value }) => [...statements, build.assign(result, value)]);
    if (node.operator === 'conditional') before.push(build.declare(variable), build.branch(first, then, otherwise));
    else if (node.operator === 'coalesce') {
      const optional = names.temporary('optional', first.type);
      const present = [build.assign(result, build.unwrap(build.local(optional)))];
      before.push(
        build.declare(optional, first),
        build.declare(variable),
        build.branch(build.isNil(build.local(optional)), then, present),
      );
    } else
      before.push(
        build.declare(variable, first),
        build.branch(node.operator === 'and' ? result : build.not(result), then),
      );
    return result;
  };

  const expression = (node: Expression, before: Statement[]): Expression => {
    if (node.kind === 'closure') return mapBlocks(node, block);
    if (node.kind === 'block') {
      for (const statement of block(node.blocks[0])) before.push(statement);
      return expression(node.operands[0], before);
    }
    if (node.operands.length === 0) return node;
    return isShortCircuit(node)
      ? lazily(node as Operation, before)
      : withOperands(node, operandsOf(node.operands, before));
  };

  const statement = (node: Statement): Block => {
    const before: Statement[] = [];
    let flat: Statement;
    if (node.kind === 'assign') {
      const target = expression(node.operands[0], before);
      flat = withOperands(node, [target, expression(node.operands[1], before)]);
    } else flat = mapBlocks(withOperands(node, operandsOf(node.operands, before)), block);
    const located = node.at ? before.map((each) => (each.at ? each : { ...each, at: node.at })) : before;
    if (flat.kind !== 'while' || before.length === 0) return [...located, flat];
    const leave = build.branch(build.not(flat.operands[0]), [build.breaking(flat.label)]);
    return [{ ...build.loop(flat.label, build.boolean(true), [...located, leave, ...flat.blocks[0]]), at: node.at }];
  };

  const block = (body: Block): Block => body.flatMap(statement);
  return block(code);
}
