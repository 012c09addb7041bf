const { existsSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '..', 'dist', 'cli.js');
const CODE_CACHE = `${BUNDLE}.cache`;

/** Loads the command line with V8's compiled code for it, where the build left some. Another Node just ignores that. */
function loadBundle() {
  if (!existsSync(BUNDLE)) {
    console.error('error: swiftbridge is not built yet; run `npm install` and `npm run build`');
    process.exit(2);
  }
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(BUNDLE, 'utf8')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, BUNDLE, dirname(BUNDLE));
  return { exports: loaded.exports, script };
}

module.exports = { CODE_CACHE, loadBundle };
