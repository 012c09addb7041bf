// Builds dist/. A step runs only when what it reads has changed.
// `--check-only` stops once `check` and `header` work, without compiling the standard library.
const { isAscii } = require('node:buffer');
const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { BUNDLES, CODE_CACHES } = require('../bin/load-bundle');

const ROOT = path.join(__dirname, '..');
const STAMPS = 'dist/.build/stamps.json';
const PUBLIC_TYPES = ['src/index.ts', 'src/report/json-types.ts'];
const LIBRARY_TOOL = 'dist/prepare-library.js';

/** Most commands use none of these, and loading them takes as long as checking a small file. */
const loadedOnFirstUse = {
  name: 'loaded-on-first-use',
  setup(build) {
    build.onResolve({ filter: /^node:(child_process|os|tty)$/ }, ({ path: name, namespace }) =>
      namespace === 'lazy' ? undefined : { path: name, namespace: 'lazy' },
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path: name }) => {
      const getters = Object.keys(require(name)).map((key) => `get ${key}() { return require('${name}').${key}; }`);
      return { contents: `module.exports = { ${getters.join(', ')} };` };
    });
  },
};

/** Bundles `entry`, and returns the project's files that went into it. */
async function bundle(entry, outfile, options = {}) {
  const { metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['esbuild'],
    // A script with cached code cannot use import().
    supported: { 'dynamic-import': false },
    metafile: true,
    plugins: [loadedOnFirstUse],
    logLevel: 'error',
    ...options,
  });
  return Object.keys(metafile.inputs).filter((input) => /^(src|grammar)\//.test(input));
}

/** In the form that bin/load-bundle.js takes. */
async function bundleCommandLine(outfile, external) {
  await bundle('src/cli/program.ts', outfile, {
    external: ['esbuild', ...external],
    banner: { js: '(function (module, require, __filename, __dirname) {' },
    footer: { js: '})' },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  // esbuild escapes all else, but leaves regular expressions as they are.
  if (!isAscii(fs.readFileSync(outfile))) throw new Error(`${outfile} is not ASCII`);
}

function filesAt(place) {
  if (!fs.statSync(place).isDirectory()) return [place];
  return fs
    .readdirSync(place)
    .sort()
    .flatMap((name) => filesAt(path.join(place, name)));
}

/** Runs `action` unless it last succeeded on the same `inputs`, which are files and folders. */
async function step(name, inputs, action) {
  const hash = createHash('sha1').update(process.version);
  for (const file of [__filename, ...inputs].flatMap(filesAt)) hash.update(file).update(fs.readFileSync(file));
  const digest = hash.digest('hex');
  const stamps = fs.existsSync(STAMPS) ? JSON.parse(fs.readFileSync(STAMPS, 'utf8')) : {};
  if (stamps[name] === digest) return;
  fs.mkdirSync(path.dirname(STAMPS), { recursive: true });
  fs.writeFileSync(STAMPS, JSON.stringify({ ...stamps, [name]: undefined }));
  await action();
  fs.writeFileSync(STAMPS, JSON.stringify({ ...stamps, [name]: digest }));
}

function copyRuntime() {
  fs.rmSync('dist/runtime', { recursive: true, force: true });
  fs.cpSync('src/runtime', 'dist/runtime', { recursive: true });
}

/** The public types refer to nothing else, so each file's declarations can be made without type-checking. */
function writeDeclarations() {
  const { transpileDeclaration } = require('typescript');
  for (const fileName of PUBLIC_TYPES) {
    const output = fileName.replace(/^src(.*)\.ts$/, 'dist$1.d.ts');
    fs.mkdirSync(path.dirname(output), { recursive: true });
    fs.writeFileSync(output, transpileDeclaration(fs.readFileSync(fileName, 'utf8'), { fileName }).outputText);
  }
}

/** Without the caches the command line only starts more slowly, so a failure here does not fail the build. */
function writeCodeCaches() {
  for (const command of Object.keys(CODE_CACHES))
    spawnSync(process.execPath, ['scripts/write-code-cache.js', command, 'scripts/warm-up.swift'], { stdio: 'ignore' });
}

async function main() {
  process.chdir(ROOT);
  // V8 would take a stale cache for any bundle of the same length.
  for (const cache of Object.values(CODE_CACHES)) fs.rmSync(cache, { force: true });
  const [toolSources] = await Promise.all([
    bundle('src/driver/prepare-library.ts', LIBRARY_TOOL),
    // What a module imports with import() is wrapped to load late, with all that it imports, and V8 then runs it slower.
    bundleCommandLine(BUNDLES.mainThread, ['../watch', '../../lsp/server']),
    bundleCommandLine(BUNDLES.whole, []),
  ]);
  const libraryTool = () => require(path.join(ROOT, LIBRARY_TOOL));
  await step('runtime', ['src/runtime'], copyRuntime);
  await step('index', ['src/stdlib', 'src/syntax', 'grammar/swift', 'src/checker/library-index.ts'], () =>
    libraryTool().writeLibraryIndexes(),
  );
  if (process.argv.includes('--check-only')) return;
  await step('precompile', ['src/stdlib', ...toolSources], () => libraryTool().precompileLibrary());
  await Promise.all([
    bundle('src/index.ts', 'dist/index.js'),
    bundle('src/driver/run/worker.ts', 'dist/worker.js'),
    bundle('src/runtime/js/index.ts', 'dist/runtime.js'),
  ]);
  await step('declarations', PUBLIC_TYPES, writeDeclarations);
  writeCodeCaches();
}

main().catch((error) => {
  // esbuild has already printed its errors.
  if (!error.errors) console.error(error.constructor.name === 'UsageError' ? error.message : error);
  process.exitCode = 1;
});
