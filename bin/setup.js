// Makes a checkout ready: npm packages, system packages, the build. Installing swiftbridge as a dependency never runs it.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const ROOT = join(__dirname, '..');

/** Each Debian package, with a command that succeeds when what we need of it is there. */
const SYSTEM_PACKAGES = {
  clang: 'command -v clang',
  make: 'command -v make',
  'pkg-config': 'command -v pkg-config',
  gobjc: 'test -e "$(gcc -print-file-name=libobjc.so)"',
  'libgnustep-base-dev': 'test -e "$(gnustep-config --variable=GNUSTEP_SYSTEM_HEADERS)/Foundation/Foundation.h"',
  'libjavascriptcoregtk-4.1-dev': 'pkg-config --exists javascriptcoregtk-4.1',
  'libblocksruntime-dev': 'test -e "$(gcc -print-file-name=libBlocksRuntime.so)"',
  // The tests' sanitizers.
  'libclang-rt-dev': 'echo "int main;" | clang -x c -w -fsanitize=address,undefined - -o /dev/null',
};

const succeeds = (command) => spawnSync('sh', ['-c', command], { stdio: 'ignore' }).status === 0;

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', env }).status === 0;
}

function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function installNpmPackages() {
  const { dependencies, devDependencies } = require('../package.json');
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(join(ROOT, 'node_modules', name)))) return;
  console.log('Installing the npm packages.');
  if (!run('npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund')) stop('`npm ci` failed');
}

function installSystemPackages() {
  if (process.platform === 'darwin') {
    if (!succeeds('xcrun --find clang')) stop('clang is missing. Install it with:\n\n    xcode-select --install\n');
    return;
  }
  const missing = Object.keys(SYSTEM_PACKAGES).filter((name) => !succeeds(SYSTEM_PACKAGES[name]));
  if (missing.length === 0) return;
  const install = ['apt-get', 'install', '-y', '--no-install-recommends', ...missing];
  const advice = `Objective-C programs need system packages that are missing. On Debian or Ubuntu, run:\n\n    sudo ${install.join(' ')}\n`;
  const isRoot = process.getuid?.() === 0;
  if (!succeeds('command -v apt-get') || !(isRoot || succeeds('sudo -n true'))) stop(advice);
  console.log(`Installing the system packages that Objective-C programs need: ${missing.join(', ')}.`);
  const asRoot = isRoot ? [] : ['sudo', '-n', 'env', 'DEBIAN_FRONTEND=noninteractive'];
  // One unreachable source makes the update fail, though the packages may well come from another.
  run(...asRoot, 'apt-get', 'update', '-qq');
  if (!run(...asRoot, ...install)) stop(advice);
}

installNpmPackages();
if (!run(process.execPath, 'scripts/build.js')) process.exit(2);
installSystemPackages();
