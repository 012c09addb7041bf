#!/usr/bin/env node
const { isMainThread } = require('node:worker_threads');
const { BUNDLES, CODE_CACHES, loadBundle } = require('./load-bundle');

const args = process.argv.slice(2);
if (isMainThread) {
  // Once nothing is left to do, taking the heap apart would only cost time.
  process.once('beforeExit', () => process.exit());
  const cache = args[0] === 'run' || args[0] === 'build' ? CODE_CACHES.run : CODE_CACHES.check;
  loadBundle(BUNDLES.mainThread, cache).exports.main(args);
} else loadBundle(BUNDLES.whole).exports.main(args);
