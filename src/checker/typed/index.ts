export type * from './expressions';
export type * from './statements';
