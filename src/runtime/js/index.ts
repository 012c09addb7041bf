// All that compiled code may import. An `@_intrinsic` names one of these exports.
export * from './core';
export * from './casts';
export * from './collections';
export * from './concurrency';
export * from './foundation';
export * from './native';
export * from './numbers';
export * from './printing';
export * from './strings';
