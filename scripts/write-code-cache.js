// Runs the command line on its arguments, and saves the code that V8 compiled on the way, for later runs to start from.
const { writeFileSync } = require('node:fs');
const { BUNDLES, CODE_CACHES, loadBundle } = require('../bin/load-bundle');

const { exports: cli, script } = loadBundle(BUNDLES.mainThread);
process.on('exit', () => writeFileSync(CODE_CACHES[process.argv[2]], script.createCachedData()));
cli.main(process.argv.slice(2));
