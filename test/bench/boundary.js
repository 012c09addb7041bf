// The cost of a crossing, and the soak test: `node test/bench/boundary.js`.
const { execFileSync } = require('node:child_process');
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const ALLOWED_GROWTH = 1.5;
const folder = mkdtempSync(join(tmpdir(), 'swiftbridge-bench-'));
const program = join(folder, 'Kit');

try {
  const cli = join(__dirname, '../../bin/swiftbridge.js');
  const args = ['build', join(__dirname, 'boundary'), '--module-name', 'Kit', '-O', '-o', folder];
  execFileSync(process.execPath, [cli, ...args], { stdio: 'inherit' });
  execFileSync(program, { stdio: 'inherit' });

  const [short, long] = [100_000, 1_000_000].map((crossings) => {
    const megabytes = Number(execFileSync(program, [String(crossings)])) / 1024;
    console.log(`peak memory after ${crossings.toLocaleString('en')} crossings: ${megabytes.toFixed(0)} MB`);
    return megabytes;
  });
  console.log(`growth: ${(long / short).toFixed(2)} times; at most ${ALLOWED_GROWTH} is allowed`);
  process.exitCode = long / short <= ALLOWED_GROWTH ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
