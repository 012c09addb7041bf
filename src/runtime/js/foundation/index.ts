export * from './dates';
export * from './errors';
export * from './text';
export * from './urls';
