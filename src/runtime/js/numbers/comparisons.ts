import type { Int } from '../core';

// An integer has one form for each value, so JavaScript's comparisons are Swift's, for floats too.

export const numberEqual = (a: Int, b: Int): boolean => a === b;
export const numberNotEqual = (a: Int, b: Int): boolean => a !== b;
export const numberLess = (a: Int, b: Int): boolean => a < b;
export const numberLessOrEqual = (a: Int, b: Int): boolean => a <= b;
export const numberGreater = (a: Int, b: Int): boolean => a > b;
export const numberGreaterOrEqual = (a: Int, b: Int): boolean => a >= b;

/** As the getter of an instance property, it is also given `self`. */
export const numberZero: (self?: unknown) => number = () => 0;
export const identity = <Value>(value: Value): Value => value;
