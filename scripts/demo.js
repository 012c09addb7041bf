// `npm run demo`: Objective-C calls a Swift model, and then `check` catches a mistake in it.
const { spawnSync } = require('node:child_process');
const { join } = require('node:path');
const colors = require('picocolors');

const ROOT = join(__dirname, '..');
const CAFE = 'fixtures/demo/cafe';

function step({ title, args, expectedStatus = 0, excerpt }) {
  const command = [...args, '--module-name', 'Cafe'];
  console.log(`\n${colors.bold(title)}\n${colors.dim(`$ swiftbridge ${command.join(' ')}`)}\n`);
  const stdio = ['ignore', excerpt ? 'pipe' : 'inherit', 'inherit'];
  const { status, stdout } = spawnSync(process.execPath, ['bin/swiftbridge.js', ...command], { cwd: ROOT, stdio });
  if (status !== expectedStatus) {
    console.error(`error: that step ended with status ${status}, not ${expectedStatus}`);
    process.exit(2);
  }
  if (excerpt) console.log(excerpt.exec(stdout.toString())[0]);
}

step({
  title: '1. A struct (Money) and an enum with payloads (Discount) are bridged, so Objective-C sees this class.',
  args: ['header', CAFE],
  excerpt: /@interface Bill[^]*?@end/,
});
step({
  title: '2. The Swift is compiled to TypeScript and C thunks. clang builds main.m, which calls it.',
  args: ['run', CAFE],
});
step({
  title: '3. A second struct bridges to the same class, so a cast could mean either. `check` catches that.',
  args: ['check', CAFE, 'fixtures/demo/mistake'],
  expectedStatus: 1,
});
