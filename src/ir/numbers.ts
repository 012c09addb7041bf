import type { Type } from './types';

export interface IntegerFormat {
  readonly bits: number;
  readonly isSigned: boolean;
}

const INTEGER_FORMATS = new Map<string, IntegerFormat>(
  ['', '8', '16', '32', '64'].flatMap((width) => [
    [`Swift.Int${width}`, { bits: Number(width || 64), isSigned: true }],
    [`Swift.UInt${width}`, { bits: Number(width || 64), isSigned: false }],
  ]),
);

export function integerFormatOf(type: Type): IntegerFormat | undefined {
  return type.kind === 'nominal' ? INTEGER_FORMATS.get(type.id) : undefined;
}

export function boundsOf({ bits, isSigned }: IntegerFormat): readonly [min: bigint, max: bigint] {
  const limit = 1n << BigInt(isSigned ? bits - 1 : bits);
  return [isSigned ? -limit : 0n, limit - 1n];
}

export const isSingleFloat = (type: Type): boolean => type.kind === 'nominal' && type.id === 'Swift.Float';

export function isFloat(type: Type): boolean {
  return (
    type.kind === 'nominal' &&
    (isSingleFloat(type) || type.id === 'Swift.Double' || /^(Swift|Foundation)\.CGFloat$/.test(type.id))
  );
}
