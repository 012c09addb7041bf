// Under `-O` the commonest uses of arrays are written out. A shared helper meets arrays of every kind, and the engine
// then compiles it to be slow for all of them.

import * as build from '../build';
import { assign, operation } from '../build';
import type { Expression, Intrinsic, Statement } from '../nodes';
import { isFloat } from '../numbers';
import { contentOf, INT, needsCopy, VOID } from '../types';

class Expansion {
  readonly statements: Statement[] = [];

  constructor(
    readonly node: Intrinsic,
    private readonly names: build.Names,
  ) {}

  hold(value: Expression, wish: string): Expression {
    return this.names.hold(wish, value, this.statements);
  }

  checked(array: Expression, index: Expression): Expression {
    return { ...build.intrinsic('checkedIndex', INT, index, operation('length', INT, array)), at: this.node.at };
  }

  /** The array in a cell, once nobody shares it. */
  writable(cell: Expression): Expression {
    const place = build.cellValue(cell);
    this.statements.push(assign(place, operation('own', place.type, place)));
    return this.hold(place, 'array');
  }

  store(target: Expression, value: Expression): Expression {
    this.statements.push(assign(target, value));
    return build.NOTHING;
  }
}

const element = (array: Expression, index: Expression): Expression =>
  operation('element', contentOf(array.type), array, index);

/** Each is given the intrinsic's operands in variables. */
const EXPANSIONS = new Map<string, (code: Expansion, ...operands: Expression[]) => Expression>([
  ['elementAt', (code, array, index) => element(array, code.checked(array, index))],
  ['arrayGet', (code, array, index) => build.copy(element(array, code.checked(array, index)))],
  ['arrayAppend', (code, cell, value) => operation('push', VOID, code.writable(cell), value)],
  ['arrayPop', (code, cell) => operation('pop', code.node.type, code.writable(cell))],
  [
    'arrayWithRoom',
    ({ node: { type } }, count) =>
      isFloat(contentOf(type)) ? build.intrinsic('floatsWithRoom', type, count) : operation('withRoom', type, count),
  ],
  [
    'arrayInitialize',
    (code, cell, index, value) => code.store(element(build.cellValue(cell), build.asNumber(index)), value),
  ],
  [
    'arraySet',
    (code, cell, index, value) => {
      const array = code.writable(cell);
      return code.store(element(array, code.hold(code.checked(array, index), 'index')), value);
    },
  ],
  [
    'arraySwap',
    (code, cell, ...indices) => {
      const array = code.writable(cell);
      const [left, right] = indices.map((index) => element(array, code.hold(code.checked(array, index), 'index')));
      const displaced = code.hold(left, 'displaced');
      code.store(left, right);
      return code.store(right, displaced);
    },
  ],
]);

/** Undefined for any other intrinsic. */
export function expandArrayAccess(node: Intrinsic, names: build.Names): Expression | undefined {
  if (node.name === 'arrayCopyRange' && !needsCopy(contentOf(node.type))) return { ...node, name: 'arraySlice' };
  const expand = EXPANSIONS.get(node.name);
  if (!expand) return undefined;
  const code = new Expansion(node, names);
  const operands = node.operands.map((operand, position) => code.hold(operand, position === 0 ? 'array' : 'index'));
  return build.block(code.statements, expand(code, ...operands));
}
