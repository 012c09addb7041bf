import { join } from 'node:path';
import { median, printRatio, ROOT, run, SCRATCH, swiftbridge } from './measure';

const FOLDER = join(SCRATCH, 'boundary');

/** Each crossing with scalars, and the hand-written call that it is compared with. */
const PEERS: Readonly<Record<string, string | undefined>> = {
  method: 'call by hand',
  'class method': 'call by hand',
  property: 'call by hand',
  'C function': 'callback by hand',
};

let isBuilt = false;

function outputOf(...args: string[]): string {
  if (!isBuilt)
    run(swiftbridge('build', join(ROOT, 'test/bench/boundary'), '--module-name', 'Kit', '-O', '-o', FOLDER));
  isBuilt = true;
  return run([join(FOLDER, 'Kit'), ...args]).stdout.trimEnd();
}

function costOf(task: 'soak' | 'array', count: number, rounds: number): { time: number; megabytes: number } {
  const costs = Array.from({ length: rounds }, () => outputOf(task, String(count)).split(' ').map(Number));
  return { time: median(costs.map(([time]) => time)), megabytes: median(costs.map(([, peak]) => peak)) / 1024 };
}

export function benchBoundary(): void {
  const lines = outputOf('times').split('\n');
  const times = new Map(lines.map((line) => line.split('\t')).map(([name, time]) => [name, Number(time)]));
  for (const [name, time] of times) {
    const peer = PEERS[name];
    if (peer) printRatio(`a ${name} with scalars, against a ${peer}`, [time, times.get(peer)!], 0.8, 'ns');
    else if (!Object.values(PEERS).includes(name))
      console.log(`  ${name.padEnd(56)} ${time.toFixed(0).padStart(5)} ns`);
  }
  const peaks = [1_000_000, 100_000].map((crossings) => costOf('soak', crossings, 1).megabytes);
  printRatio('peak memory after a million crossings, against 100,000', peaks, 1.5, 'MB');
}

export function benchBridgedArray(): void {
  const [long, short] = [200_000, 20_000].map((count) => costOf('array', count, 3));
  printRatio('a bridged array ten times as long, there and back', [long.time, short.time], 12);
  printRatio('  its peak memory', [long.megabytes, short.megabytes], 12, 'MB');
}
