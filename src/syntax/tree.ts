// The syntax tree is plain JSON data, so that the standard library's can be stored and read back piece by piece.
// The parser has already dropped inactive `#if` branches, and the backticks around names.
export type * from './nodes/common';
export type * from './nodes/declarations';
export type * from './nodes/expressions';
export type * from './nodes/patterns';
export type * from './nodes/statements';
export type * from './nodes/types';
