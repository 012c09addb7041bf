const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '..', 'dist');
/** The main thread's lacks the language server and `--watch`, which always move to a thread with a deep stack. */
const BUNDLES = { mainThread: join(DIST, 'cli.js'), whole: join(DIST, 'cli-whole.js') };
const CODE_CACHE = `${BUNDLES.mainThread}.cache`;

/** Loads the command line with V8's compiled code for it, where the build left some. Another Node just ignores that. */
function loadBundle(bundle) {
  if (!existsSync(bundle)) {
    console.error('error: swiftbridge is not built yet; run `npm install` and `npm run build`');
    process.exit(2);
  }
  const cachedData = existsSync(`${bundle}.cache`) ? readFileSync(`${bundle}.cache`) : undefined;
  // The build writes a function, in ASCII, so that the text need be neither decoded nor wrapped.
  const script = new Script(readFileSync(bundle).toString('latin1'), { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, bundle, DIST);
  return { exports: loaded.exports, script };
}

module.exports = { BUNDLES, CODE_CACHE, loadBundle };
