#!/usr/bin/env node
const { isMainThread } = require('node:worker_threads');
const { BUNDLES, loadBundle } = require('./load-bundle');

// Once nothing is left to do, taking the heap apart would only cost time.
if (isMainThread) process.once('beforeExit', () => process.exit());
loadBundle(isMainThread ? BUNDLES.mainThread : BUNDLES.whole).exports.main(process.argv.slice(2));
