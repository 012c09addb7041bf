export * from './characters';
export * from './encodings';
export { stringAppend, stringLast, stringWithoutLast } from './endings';
export * from './format';
export * from './ordering';
export * from './scalars';
export * from './searching';
