import type { Block, Expression, Label, Operator, Statement, Variable } from './nodes';
import { BOOL, contentOf, DOUBLE, metatypeOf, needsCopy, NEVER, STRING, VOID, type Type } from './types';

export function operation(operator: Operator, type: Type, ...operands: Expression[]): Expression {
  return { kind: 'operation', operator, type, operands };
}

export function intrinsic(name: string, type: Type, ...operands: Expression[]): Expression {
  return { kind: 'intrinsic', name, type, types: [], operands };
}

export const isOperation = (node: Expression | Statement, operator: Operator): boolean =>
  node.kind === 'operation' && node.operator === operator;

export const NOTHING = operation('tuple', VOID);

export const boolean = (value: boolean): Expression => ({ kind: 'constant', value, type: BOOL, operands: [] });
export const string = (value: string, type: Type = STRING): Expression => ({
  kind: 'constant',
  value,
  type,
  operands: [],
});
export const nil = (type: Type): Expression => ({ kind: 'constant', value: null, type, operands: [] });

export function number(value: number | bigint, type: Type): Expression {
  return { kind: 'constant', value: { digits: Object.is(value, -0) ? '-0' : String(value) }, type, operands: [] };
}

/** The text of a number that is a constant. */
export function digitsOf(expression: Expression): string | undefined {
  return expression.kind === 'constant' && typeof expression.value === 'object' ? expression.value?.digits : undefined;
}

export const local = ({ id, type }: Variable): Expression => ({ kind: 'local', id, type, operands: [] });

export const descriptor = (type: Type): Expression => ({
  kind: 'descriptor',
  types: [type],
  type: metatypeOf(type),
  operands: [],
});

export function field(base: Expression, owner: Type, name: string, type: Type): Expression {
  return { kind: 'field', owner, name, type, operands: [base] };
}

export function tupleElement(base: Expression, index: number, type: Type): Expression {
  return { kind: 'tupleElement', index, type, operands: [base] };
}

export const copy = (value: Expression): Expression =>
  needsCopy(value.type) ? operation('copy', value.type, value) : value;
/** An integer that is known to be a `number`. */
export const asNumber = (value: Expression): Expression =>
  value.kind === 'constant' || value.type === DOUBLE ? value : operation('retype', DOUBLE, value);
export const cellValue = (cell: Expression): Expression => operation('cellValue', contentOf(cell.type), cell);
export const isNil = (optional: Expression): Expression => operation('isNil', BOOL, optional);
export const unwrap = (optional: Expression): Expression => operation('unwrap', contentOf(optional.type), optional);
export const forceUnwrap = (optional: Expression): Expression => unwrap(intrinsic('nonNil', optional.type, optional));
export const and = (left: Expression, right: Expression): Expression => operation('and', BOOL, left, right);
export const or = (left: Expression, right: Expression): Expression => operation('or', BOOL, left, right);
export const trap = (message: string): Statement => evaluate(intrinsic('trap', NEVER, string(message)));

export function not(condition: Expression): Expression {
  if (condition.kind === 'constant') return boolean(!condition.value);
  return isOperation(condition, 'not') ? (condition.operands[0] as Expression) : operation('not', BOOL, condition);
}

export function block(statements: Block, value: Expression = NOTHING): Expression {
  return statements.length === 0 ? value : { kind: 'block', type: value.type, blocks: [statements], operands: [value] };
}

export function declare(variable: Variable, value?: Expression): Statement {
  return { kind: 'let', variable, operands: value ? [value] : [] };
}

export const assign = (target: Expression, value: Expression): Statement => ({
  kind: 'assign',
  operands: [target, value],
});
export const evaluate = (value: Expression): Statement => ({ kind: 'evaluate', operands: [value] });
export const returning = (value?: Expression): Statement => ({ kind: 'return', operands: value ? [value] : [] });
export const breaking = (label: Label): Statement => ({ kind: 'break', label, operands: [] });
export const labelled = (label: Label, body: Block): Statement => ({
  kind: 'labelled',
  label,
  operands: [],
  blocks: [body],
});

export function branch(condition: Expression, then: Block, otherwise: Block = []): Statement {
  return { kind: 'if', operands: [condition], blocks: [then, otherwise] };
}

export function loop(label: Label, condition: Expression, body: Block): Statement {
  return { kind: 'while', label, operands: [condition], blocks: [body] };
}

/** Hands out the ids of one function's variables and labels. */
export class Names {
  constructor(private next = 0) {}

  variable(name: string, type: Type, isOwned?: boolean): Variable {
    return { id: this.next++, name, type, isOwned };
  }

  temporary(name: string, type: Type, isOwned?: boolean): Variable {
    return { id: this.next++, name, type, isOwned, isTemporary: true };
  }

  /** Adds the declaration of a new temporary with that value to `statements`, and gives the temporary. */
  hold(name: string, value: Expression, statements: Statement[]): Expression {
    const variable = this.temporary(name, value.type);
    statements.push(declare(variable, value));
    return local(variable);
  }

  label(name: string): Label {
    return { id: this.next++, name };
  }

  /** Sets `count` ids aside, and gives the first. */
  reserve(count: number): number {
    return (this.next += count) - count;
  }
}
