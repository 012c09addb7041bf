export * from './arrays';
export * from './basics';
export * from './dictionaries';
export * from './hashing';
export * from './sets';
export * from './sorting';
