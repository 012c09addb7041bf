export * from './durations';
export * from './scheduler';
