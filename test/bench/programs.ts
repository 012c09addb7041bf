import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { generatedProgram } from './generated';
import {
  node,
  printRatio,
  printRow,
  printSkipped,
  race,
  ROOT,
  run,
  SCRATCH,
  scratchFile,
  swiftbridge,
  type Command,
} from './measure';

/** It may be a command of several words. */
const SWIFTC = (process.env.SWIFTC ?? 'swiftc').split(' ');
const SWIFTC_MISSING = 'install Swift, or name its compiler in SWIFTC';
const EXECUTABLE = join(SCRATCH, 'peer');

const hasSwiftc = (): boolean => spawnSync(SWIFTC[0], [...SWIFTC.slice(1), '--version']).status === 0;

const swiftc = (...args: string[]): Command => [...SWIFTC, ...args, '-o', EXECUTABLE];

/** For a toolchain whose programs run only inside it, `SWIFT_EXEC_PREFIX` says how to start one. */
const EXEC_PREFIX = process.env.SWIFT_EXEC_PREFIX?.split(' ') ?? [];
const PEER_PROGRAM: Command = [...EXEC_PREFIX, EXECUTABLE];

/** Entering the toolchain is not Swift's time, so it is measured and taken off. */
function raceSwift(rounds: number, ours: Command, peers: readonly Command[]): number[] {
  const isEntering = (command: Command): boolean => EXEC_PREFIX.every((word, index) => command[index] === word);
  const entries = EXEC_PREFIX.length > 0 ? peers.filter(isEntering).map(() => [...EXEC_PREFIX, 'true']) : [];
  const [own, peer, entering] = race(rounds, [ours], peers, entries);
  return [own, peer - entering];
}

/** Builds with -O, and gives the path of the bundled script. */
function bundle(source: string): string {
  const folder = join(SCRATCH, 'built');
  run(swiftbridge('build', source, '-O', '-o', folder));
  const outfile = join(folder, 'bundle.js');
  buildSync({ entryPoints: [join(folder, 'main.ts')], outfile, bundle: true, minify: true, target: 'node20' });
  return outfile;
}

export function benchRun(): void {
  const what = 'run of a 100-line program, against swiftc';
  const source = generatedProgram();
  const ours = swiftbridge('run', source);
  if (hasSwiftc()) printRatio(what, raceSwift(11, ours, [swiftc(source), PEER_PROGRAM]), 0.5);
  else printSkipped(what, `${race(5, [ours])[0].toFixed(0)} ms; for the peer, ${SWIFTC_MISSING}`);
}

export function benchPrograms(): void {
  if (!hasSwiftc()) return printSkipped('compiled programs, against swiftc -O', SWIFTC_MISSING);
  const folder = join(ROOT, 'fixtures/benchmarks');
  const names = readdirSync(folder).filter((name) => name.endsWith('.swift'));
  const ratios = names.map((name) => {
    const source = join(folder, name);
    const ours = node(bundle(source));
    if (run(ours).stdout !== readFileSync(source.replace(/\.swift$/, '.out'), 'utf8'))
      throw new Error(`${name} is wrong`);
    run(swiftc('-O', source));
    const times = raceSwift(5, ours, [PEER_PROGRAM]);
    printRatio(`${name}, against swiftc -O`, times, 6);
    return times[0] / times[1];
  });
  printRow('  their geometric mean', ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length), '×', 3);
}

export function benchSize(): void {
  const script = readFileSync(bundle(scratchFile('hello.swift', 'print("hi")\n')));
  printRow('print("hi"), bundled and minified', script.length / 1000, ' kB', 30);
}
