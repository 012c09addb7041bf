// Builds dist/. A step runs only when what it reads has changed.
// `--check-only` stops once `check` and `header` work, without compiling the standard library.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { CODE_CACHE } = require('../bin/load-bundle');

const ROOT = path.join(__dirname, '..');
const STAMPS = 'dist/.build/stamps.json';
const LIBRARY_TOOL = 'dist/prepare-library.js';

/** Bundles `entry`, and returns the project's files that went into it. */
async function bundle(entry, outfile) {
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
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs).filter((input) => !input.includes('node_modules'));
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

async function main() {
  process.chdir(ROOT);
  // V8 would take a stale cache for any bundle of the same length.
  fs.rmSync(CODE_CACHE, { force: true });
  const [, toolSources] = await Promise.all([
    bundle('src/cli/program.ts', 'dist/cli.js'),
    bundle('src/driver/prepare-library.ts', LIBRARY_TOOL),
  ]);
  const libraryTool = () => require(path.join(ROOT, LIBRARY_TOOL));
  await step('runtime', ['src/runtime'], copyRuntime);
  await step('index', ['src/stdlib', 'src/syntax', 'grammar/swift', 'src/checker/library-index.ts'], () =>
    libraryTool().writeLibraryIndexes(),
  );
  if (process.argv.includes('--check-only')) return;
  await step('precompile', ['src/stdlib', ...toolSources], () => libraryTool().precompileLibrary?.());
}

main().catch((error) => {
  // esbuild has already printed its errors.
  if (!error.errors) console.error(error.constructor.name === 'UsageError' ? error.message : error);
  process.exitCode = 1;
});
