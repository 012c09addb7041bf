// The values of constant expressions, for `#if`, enumerators and macros.

import type { Expression } from './tree';

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const WORD_BITS = 64n;

export function unescape(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|[0-7]{1,3}|[^])/g, (_, escape: string) => {
    if (/^[xu]./.test(escape)) return String.fromCharCode(parseInt(escape.slice(1), 16));
    return /^[0-7]/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape);
  });
}

function integerOf(text: string): bigint | undefined {
  const digits = text.replace(/[uUlL]+$/, '');
  if (/^0[0-7]+$/.test(digits)) return BigInt(`0o${digits}`);
  return /^(?:0[xX][\da-fA-F]+|0[bB][01]+|\d+)$/.test(digits) ? BigInt(digits) : undefined;
}

type Result = bigint | boolean | undefined;

const UNARY: Record<string, (a: bigint) => Result> = {
  '+': (a) => a,
  '-': (a) => -a,
  '~': (a) => ~a,
  '!': (a) => a === 0n,
};

const BINARY: Record<string, (a: bigint, b: bigint) => Result> = {
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<<': (a, b) => (b >= 0n && b < WORD_BITS ? a << b : undefined),
  '>>': (a, b) => (b >= 0n && b < WORD_BITS ? a >> b : undefined),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '|': (a, b) => a | b,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '||': (a, b) => a !== 0n || b !== 0n,
};

/** The expression's value, if it is an integer. */
export function evaluate(expression: Expression, valueOf: (name: string) => bigint | undefined): bigint | undefined {
  switch (expression.kind) {
    case 'number':
      return integerOf(expression.text);
    case 'character':
      return [...unescape(expression.text.slice(1, -1))].reduce(
        (code, character) => (code << 8n) | BigInt(character.charCodeAt(0)),
        0n,
      );
    case 'string':
      return undefined;
    case 'name':
      return valueOf(expression.text);
    case 'operation': {
      const values = expression.operands.map((operand) => evaluate(operand, valueOf));
      if (!values.every((value) => value !== undefined)) return undefined;
      const [a, b, c] = values;
      if (values.length === 3) return a === 0n ? c : b;
      const result = values.length === 1 ? UNARY[expression.operator](a) : BINARY[expression.operator](a, b);
      return result === undefined ? undefined : BigInt(result);
    }
  }
}
