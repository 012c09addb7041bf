module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.(ts|m?js)$': '<rootDir>/test/support/transform.js' },
  // Chevrotain and its dependencies ship only ES modules; the built bundle needs no transform.
  transformIgnorePatterns: ['/node_modules/(?!(chevrotain|@chevrotain|lodash-es)/)', '<rootDir>/dist/'],
  moduleNameMapper: { '^@chevrotain/(.*)$': '<rootDir>/node_modules/@chevrotain/$1/lib/src/api.js' },
  testTimeout: 120_000,
  // Concurrent tests are processes of the command line.
  maxConcurrency: require('node:os').availableParallelism(),
};
