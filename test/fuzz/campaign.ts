import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import fc from 'fast-check';
import type { Sources } from '../../src';
import { ROOT } from '../support/cli';

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const FINDINGS = join(ROOT, 'dist', '.build', 'fuzz');
const RUNS_PER_ROUND = 20;

interface Effort {
  /** Inputs to try in an ordinary run of the tests. */
  readonly runs: number;
  /** Its part of `FUZZ_SECONDS`. */
  readonly share: number;
}

/** Seeded and quick, unless `FUZZ_SECONDS` asks for a long run with fresh seeds. */
export function fuzz(inputs: fc.Arbitrary<Sources>, { runs, share }: Effort, examine: (input: Sources) => void): void {
  if (SECONDS === 0) fc.assert(fc.property(inputs, examine), { seed: 58, numRuns: runs });
  else expect(faultsWithin(SECONDS * share, inputs, examine)).toEqual([]);
}

/** Goes on past a fault, and saves one input for each kind. Time is the processor's, so a busy machine tries as many. */
function faultsWithin(seconds: number, inputs: fc.Arbitrary<Sources>, examine: (input: Sources) => void): string[] {
  const start = process.cpuUsage();
  const faults = new Map<string, string>();
  let tried = 0;
  for (; process.cpuUsage(start).user < seconds * 1e6; tried += RUNS_PER_ROUND) {
    for (const input of fc.sample(inputs, RUNS_PER_ROUND)) {
      try {
        examine(input);
      } catch (error) {
        const { message, stack = message } = error as Error;
        const kind = message.replace(/'[^']*'|\d+/g, '').slice(0, 200);
        if (!faults.has(kind)) faults.set(kind, `${save({ ...input, 'fault.txt': stack })}: ${message}`);
      }
    }
  }
  process.stderr.write(`${tried} inputs in ${Math.round(seconds)} s: ${expect.getState().currentTestName}\n`);
  return [...faults.values()];
}

function save(files: Sources): string {
  const folder = join(FINDINGS, String(Date.now()));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return relative(ROOT, folder);
}
