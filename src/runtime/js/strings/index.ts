export * from './characters';
export * from './encodings';
export * from './format';
export * from './ordering';
export * from './scalars';
export * from './searching';
