// Structs and tuples, seen alike as a row of parts.

import * as build from '../build';
import type { Expression } from '../nodes';
import type { Program } from '../program';
import type { Type } from '../types';

export interface Part {
  readonly name: string;
  readonly type: Type;
  readonly isMutable?: boolean;
}

export function partsOfType(type: Type, program: Program): Part[] {
  if (type.kind === 'tuple')
    return type.elements.map((element, index) => ({ name: `element${index}`, type: element, isMutable: true }));
  return type.kind === 'nominal'
    ? program.type(type.id).fields.map((field) => ({ ...field, type: program.inContextOf(type, field.type) }))
    : [];
}

export function projection(base: Expression, { name, type }: Part, index: number): Expression {
  return base.type.kind === 'tuple' ? build.tupleElement(base, index, type) : build.field(base, base.type, name, type);
}

export const assembled = (type: Type, values: readonly Expression[]): Expression =>
  build.operation(type.kind === 'tuple' ? 'tuple' : 'struct', type, ...values);
