const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
/** The main thread's lacks the language server and `--watch`, which always move to a thread with a deep stack. */
const BUNDLES = { mainThread: join(DIST, 'cli.js'), whole: join(DIST, 'cli-whole.js') };
/** V8's compiled code for what each of these commands needs. Loading more would take longer than a small check. */
const CODE_CACHES = { check: join(DIST, 'check.cache'), run: join(DIST, 'run.cache') };

/** Loads the command line, with the code cache where the build left one. Another Node just ignores that. */
function loadBundle(bundle, cache) {
  if (!existsSync(bundle)) {
    console.error('error: swiftbridge is not built yet; run `npm install` and `npm run build`');
    process.exit(2);
  }
  const cachedData = cache && existsSync(cache) ? readFileSync(cache) : undefined;
  // The build writes a function, in ASCII, so that the text need be neither decoded nor wrapped.
  const script = new Script(readFileSync(bundle).toString('latin1'), { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, bundle, DIST);
  return { exports: loaded.exports, script };
}

module.exports = { BUNDLES, CODE_CACHES, loadBundle };
