// A cell or a struct under construction that is only ever taken apart becomes plain variables.

import * as build from '../build';
import { isOperation } from '../build';
import type { Block, Expression, Variable } from '../nodes';
import type { Program } from '../program';
import { rewrite, walk } from '../traverse';
import { contentOf, type NominalType } from '../types';

function candidatesIn(code: Block): Map<number, Variable> {
  const candidates = new Map<number, Variable>();
  const escaped = new Set<number>();
  walk(code, (node) => {
    const [first] = node.operands;
    if (node.kind === 'let' && first && (isOperation(first, 'cell') || isOperation(first, 'blank')))
      candidates.set(node.variable.id, node.variable);
    if (node.kind === 'local') escaped.add(node.id);
    const whole = node.kind === 'return' && first && isOperation(first, 'wrap') ? first.operands[0] : first;
    if (whole?.kind !== 'local') return true;
    return !(
      node.kind === 'field' ||
      isOperation(node, 'cellValue') ||
      (node.kind === 'return' && whole.type.kind !== 'cell')
    );
  });
  for (const id of escaped) candidates.delete(id);
  return candidates;
}

export function replaceWithScalars(code: Block, names: build.Names, program: Program): Block {
  const parts = new Map<number, Variable[]>();
  for (const [id, { name, type, isTemporary }] of candidatesIn(code)) {
    if (type.kind === 'cell')
      parts.set(id, [{ ...names.variable(isTemporary ? 'value' : name, contentOf(type)), isTemporary }]);
    else {
      const { fields } = program.type((type as NominalType).id);
      parts.set(
        id,
        fields.map((field) => names.temporary(field.name, program.inContextOf(type as NominalType, field.type))),
      );
    }
  }
  if (parts.size === 0) return code;
  const partsOf = (value: Expression | undefined): Variable[] | undefined =>
    value?.kind === 'local' ? parts.get(value.id) : undefined;
  const assembled = (value: Expression): Expression => {
    if (isOperation(value, 'wrap')) return build.operation('wrap', value.type, assembled(value.operands[0]!));
    const fields = partsOf(value);
    return fields ? build.operation('struct', value.type, ...fields.map(build.local)) : value;
  };
  return rewrite(code, {
    expression(node) {
      const variables = partsOf(node.operands[0]);
      if (variables && node.kind === 'field') return build.local(variables.find(({ name }) => name === node.name)!);
      return variables && isOperation(node, 'cellValue') ? build.local(variables[0]) : node;
    },
    statement(node) {
      if (node.kind === 'return' && node.operands[0]) return { ...node, operands: [assembled(node.operands[0])] };
      const variables = node.kind === 'let' ? parts.get(node.variable.id) : undefined;
      return (
        variables?.map((variable) => ({ ...build.declare(variable, node.operands[0]!.operands[0]), at: node.at })) ??
        node
      );
    },
  });
}
