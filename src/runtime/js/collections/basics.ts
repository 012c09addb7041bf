import { Trap } from '../core';

export const not = (operand: boolean): boolean => !operand;

export const identical = (a: unknown, b: unknown): boolean => a === b;

export function failCheck(heading: string, message: string): never {
  throw new Trap(message ? `${heading}: ${message}` : heading);
}
