// Under `-O` the commonest uses of arrays are written out. A shared helper meets arrays of every kind, and the engine
// then compiles it to be slow for all of them.

import * as build from '../build';
import { assign, operation } from '../build';
import type { Expression, Intrinsic, Statement } from '../nodes';
import { contentOf, INT } from '../types';

/** Undefined for any other intrinsic. */
export function expandArrayAccess({ name, operands, at }: Intrinsic, names: build.Names): Expression | undefined {
  if (name !== 'elementAt' && name !== 'arraySwap') return undefined;
  const statements: Statement[] = [];
  const hold = (value: Expression, wish: string): Expression => {
    const variable = names.temporary(wish, value.type);
    statements.push(build.declare(variable, value));
    return build.local(variable);
  };
  const checked = (array: Expression, index: Expression): Expression => ({
    ...build.intrinsic('checkedIndex', INT, index, operation('length', INT, array)),
    at,
  });
  const element = (array: Expression, index: Expression): Expression =>
    operation('element', contentOf(array.type), array, index);
  const [first, ...indices] = operands.map((operand, position) => hold(operand, position === 0 ? 'array' : 'index'));
  if (name === 'elementAt') return build.block(statements, element(first, checked(first, indices[0])));

  const place = build.cellValue(first);
  statements.push(assign(place, operation('own', place.type, place)));
  const array = hold(place, 'array');
  const [left, right] = indices.map((index) => element(array, hold(checked(array, index), 'index')));
  const displaced = hold(left, 'displaced');
  return build.block([...statements, assign(left, right), assign(right, displaced)]);
}
