export * from './mirrors';
export * from './quoting';
