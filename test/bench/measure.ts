import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const CLI = join(ROOT, 'bin', 'swiftbridge.js');
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'swiftbridge-bench-')));

process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export type Command = readonly string[];

export const node = (...args: string[]): Command => [process.execPath, ...args];

export const swiftbridge = (...args: string[]): Command => node(CLI, ...args);

export function scratchFile(name: string, text: string): string {
  const path = join(SCRATCH, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** A check that finds errors has still done its work; any other failure ends the benchmark. */
export function run([program, ...args]: Command): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0 && !(status === 1 && args.includes('check'))) {
    throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  }
  return { stdout, stderr };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median milliseconds of each contender's commands. They take turns, so that a busy machine slows all alike. */
export function race(rounds: number, ...contenders: (readonly Command[])[]): number[] {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((commands, index) => {
      const start = performance.now();
      commands.forEach(run);
      times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}

export function peakMegabytes(...args: string[]): number {
  const reporter = `process.on('exit', () => console.error(process.resourceUsage().maxRSS)); require(process.argv[1])`;
  return (
    Number(
      run(node('-e', reporter, CLI, ...args))
        .stderr.trim()
        .split('\n')
        .at(-1),
    ) / 1024
  );
}

export function printRow(what: string, figure: number, unit: string, target: number, detail = ''): void {
  const written = `${figure.toFixed(figure < 20 ? 2 : 0)}${unit}`;
  const verdict = `${figure <= target ? 'within' : 'OVER'} ${target}${unit}`;
  console.log(`${what.padEnd(58)} ${written.padStart(8)}  ${verdict.padEnd(14)} ${detail}`.trimEnd());
}

export function printRatio(what: string, [ours, peers]: readonly number[], target: number, unit = 'ms'): void {
  printRow(what, ours / peers, '×', target, `${ours.toFixed(0)} ${unit} against ${peers.toFixed(0)} ${unit}`);
}

export function printSkipped(what: string, reason: string): void {
  console.log(`${what.padEnd(58)} skipped: ${reason}`);
}
