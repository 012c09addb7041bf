export * from './bits';
export * from './comparisons';
export * from './float-layout';
export * from './floats';
export * from './integer-arithmetic';
export * from './integer-format';
export * from './maths';
export * from './text';
