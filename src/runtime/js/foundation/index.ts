export * from './dates';
export * from './errors';
export * from './patterns';
export * from './text';
export * from './urls';
