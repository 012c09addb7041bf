// Under `-O`, a run of wrapping and bitwise operations that fills 64 bits, as generators and hash functions do, is
// done on bare bits. Only what it starts from and what it ends with have the form of an `Int`.

import * as build from '../build';
import { digitsOf, intrinsic, operation } from '../build';
import type { Block, Expression, Intrinsic, MachineOperator, Statement } from '../nodes';
import { integerFormatOf } from '../numbers';
import { contains, isSamePlace, mapBlocks, rewrite, walk, withOperands } from '../traverse';
import { BITS, INT32, type Type } from '../types';
import { mayWrite } from './effects';
import { integerOperationOf } from './intervals';

const OPERATORS = new Map<string | undefined, MachineOperator>([
  ['wrappingAdd', '+'],
  ['wrappingSubtract', '-'],
  ['wrappingMultiply', '*'],
  ['and', '&'],
  ['or', '|'],
  ['xor', '^'],
  ['shiftLeft', '<<'],
  ['shiftRight', '>>'],
]);

/** How much of an expression is looked at to tell whether it fills 64 bits. */
const INSPECTED_NODES = 32;

const isWide = (type: Type): boolean => integerFormatOf(type)?.bits === 64;
const isSigned = (type: Type): boolean => integerFormatOf(type)!.isSigned;

/** The operands that are bits too, if the node is an operation on bits. */
function inputsOf(node: Expression): readonly Expression[] | undefined {
  if (node.kind !== 'intrinsic' || !isWide(node.type)) return undefined;
  const name = integerOperationOf(node);
  if (name === 'not' || name === 'truncate') return integerFormatOf(node.operands[0].type) && node.operands;
  if (!OPERATORS.has(name)) return undefined;
  if (!name!.startsWith('shift')) return node.operands.slice(0, 2);
  const distance = Number(digitsOf(node.operands[1]));
  return distance >= 0 && distance < 64 ? node.operands.slice(0, 1) : undefined;
}

/** What a statement gives a value to, where another mention of that can be recognized. */
function placeGivenBy(node: Statement): Expression | undefined {
  if (node.kind === 'let') return build.local(node.variable);
  return node.kind === 'assign' && isSamePlace(node.operands[0], node.operands[0]) ? node.operands[0] : undefined;
}

/** A variable or a field, and the variable that holds its present value as bits. */
interface Known {
  readonly place: Expression;
  readonly bits: Expression;
}

class Widening {
  private known: Known[] = [];
  /** The variables that may be left with no use but as bits. */
  readonly replaced = new Set<number>();

  constructor(private readonly names: build.Names) {}

  private knownBitsOf(node: Expression): Expression | undefined {
    return this.known.find(({ place }) => isSamePlace(place, node))?.bits;
  }

  /** Small values are faster as numbers, so only the signs of a large one count. */
  private fillsAllBits(root: Expression): boolean {
    if (!inputsOf(root)) return false;
    const nodes = [root];
    for (const node of nodes) if (nodes.length < INSPECTED_NODES) nodes.push(...(inputsOf(node) ?? []));
    const operations = nodes.filter(inputsOf) as Intrinsic[];
    const overflows = ({ name, type }: Intrinsic): boolean => name === 'wrappingMultiply' || !isSigned(type);
    return (
      (operations.length > 1 && operations.some(overflows)) ||
      nodes.some((node) => Math.abs(Number(digitsOf(node))) > 2 ** 32 || this.knownBitsOf(node))
    );
  }

  private bitsOf(node: Expression): Expression {
    const digits = digitsOf(node);
    if (digits) return build.number(BigInt.asUintN(64, BigInt(digits)), BITS);
    const inputs = inputsOf(node);
    if (!inputs) return this.knownBitsOf(node) ?? intrinsic('bitsOf', BITS, this.expression(node));
    const name = integerOperationOf(node as Intrinsic);
    const [left, right] = inputs.map((input) => this.bitsOf(input));
    if (name === 'truncate') return left;
    if (name === 'not') return cut(operation('^', BITS, left, build.number(2n ** 64n - 1n, BITS)));
    const first = name === 'shiftRight' && isSigned(node.type) ? cut(left, 'cutSigned') : left;
    return cut(operation(OPERATORS.get(name)!, BITS, first, right ?? this.bitsOf(node.operands[1]!)));
  }

  private expression(node: Expression): Expression {
    if (node.kind === 'closure') return mapBlocks(node, (body) => this.block(body));
    if (this.fillsAllBits(node)) return valueOfBits(this.bitsOf(node), node.type);
    return (node.kind === 'intrinsic' ? this.narrowing(node) : undefined) ?? this.withWideOperands(node);
  }

  /** An operation that makes a small number of bits, which then need not become an `Int` first. */
  private narrowing(node: Intrinsic): Expression | undefined {
    const [first, second] = node.operands;
    if (!first || !(this.fillsAllBits(first) || this.knownBitsOf(first))) return undefined;
    const name = integerOperationOf(node);
    if (name === 'truncate' && !isWide(node.type))
      return withOperands(node, [intrinsic('lowWordOfBits', INT32, this.bitsOf(first))]);
    if (name !== 'remainder' || isSigned(first.type)) return undefined;
    return { ...intrinsic('remainderOfBits', node.type, this.bitsOf(first), this.expression(second)), at: node.at };
  }

  private withWideOperands<Kind extends Expression | Statement>(node: Kind): Kind {
    const operands = (node.operands as readonly Expression[]).map((operand) => this.expression(operand));
    return withOperands(node, operands);
  }

  private statement(node: Statement): Block {
    const value = node.operands.at(-1);
    // An array that is made unique holds what it held.
    if (node.kind === 'assign' && build.isOperation(value!, 'own')) return [node];
    const writes = (node.operands as readonly Expression[]).some(mayWrite);
    if (writes || node.blocks) this.known = [];
    const place = placeGivenBy(node);
    if (!place || !value || !this.fillsAllBits(value)) {
      const result = mapBlocks(this.withWideOperands(node), (body) => this.block(body));
      this.forget(node);
      return [result];
    }
    const bits = this.names.temporary('bits', BITS);
    const computed = { ...build.declare(bits, this.bitsOf(value)), at: node.at };
    this.forget(node);
    this.known.push({ place, bits: build.local(bits) });
    if (node.kind === 'let') this.replaced.add(node.variable.id);
    return [computed, withOperands(node, [...node.operands.slice(0, -1), valueOfBits(build.local(bits), value.type)])];
  }

  /** Two paths may lead to one field, so only a write to an integer variable is sure to leave the others alone. */
  private forget({ kind, operands: [target] }: Statement): void {
    if (kind !== 'assign') return;
    const isAlone = target!.kind === 'local' && isWide(target!.type);
    const isLocalOutside = (place: Expression): boolean => place.kind === 'local' && target!.kind === 'field';
    this.known = this.known.filter(({ place }) =>
      isAlone ? !contains(place, (part) => part.kind === 'local' && isSamePlace(part, target!)) : isLocalOutside(place),
    );
  }

  block(body: Block): Block {
    const outer = this.known;
    this.known = [];
    const statements = body.flatMap((statement) => this.statement(statement));
    this.known = outer;
    return statements.filter(
      (statement, index) => !isOverwritten(statement, statements[index + 1], statements[index + 2]),
    );
  }
}

const cut = (bits: Expression, how = 'cutUnsigned'): Expression => intrinsic(how, BITS, build.number(64, INT32), bits);

const valueOfBits = (bits: Expression, type: Type): Expression =>
  intrinsic(isSigned(type) ? 'signedOfBits' : 'unsignedOfBits', type, bits);

const storesBits = (node: Statement | undefined): boolean =>
  node?.kind === 'assign' &&
  node.operands[1].kind === 'intrinsic' &&
  node.operands[1].name.endsWith('signedOfBits') &&
  node.operands[1].operands[0].kind === 'local';

/** In `x ^= x << 13; x ^= x >> 7`, nothing looks at the first value but as bits. */
function isOverwritten(store: Statement, between: Statement | undefined, next: Statement | undefined): boolean {
  if (!storesBits(store) || !storesBits(next) || between!.kind !== 'let') return false;
  const readsValue = contains(between!, (node) => node.kind === 'intrinsic' && node.name === 'bitsOf');
  return between!.variable.type === BITS && !readsValue && isSamePlace(store.operands[0]!, next!.operands[0]!);
}

export function widen(code: Block, names: build.Names): Block {
  if (!contains(code, (node) => node.kind === 'intrinsic' && !!inputsOf(node))) return code;
  const widening = new Widening(names);
  const result = widening.block(code);
  const unused = widening.replaced;
  walk(result, (node) => void (node.kind === 'local' && unused.delete(node.id)));
  return rewrite(result, { statement: (node) => (node.kind === 'let' && unused.has(node.variable.id) ? [] : node) });
}
