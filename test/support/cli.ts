import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { JsonReport } from '../../src/report/json-types';

export const ROOT = join(__dirname, '..', '..');
export const CLI = join(ROOT, 'bin', 'swiftbridge.js');

export interface Outcome {
  /** The exit status, or the name of the signal that ended the process. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

export function execute(
  command: string,
  args: string[],
  { cwd = ROOT, input, env }: RunOptions = {},
): Promise<Outcome> {
  const options = { cwd, env: { ...process.env, FORCE_COLOR: '0', ...env }, maxBuffer: 1 << 26 };
  return new Promise((resolve) => {
    const child = execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal ?? 'failed') : 0, stdout, stderr }),
    );
    // A process may end without reading its input.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** Runs the built command line. */
export function swiftbridge(args: string[], options?: RunOptions): Promise<Outcome> {
  return execute(process.execPath, [CLI, ...args], options);
}

/** Runs `check` in `cwd`, and gives each diagnostic as `file:line severity code` too. */
export async function checkIn(cwd: string, ...args: string[]): Promise<Outcome & JsonReport & { found: string[] }> {
  const outcome = await swiftbridge(['check', '--format', 'json', ...args], { cwd });
  if (outcome.stdout === '') throw new Error(`check printed no report: ${outcome.stderr}`);
  const report: JsonReport = JSON.parse(outcome.stdout);
  const found = report.diagnostics.map(
    ({ file, range, severity, code }) => `${file}:${range.start.line} ${severity} ${code}`,
  );
  return { ...outcome, ...report, found };
}

const folders: string[] = [];

afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds `files`, and is removed after the test file has run. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'swiftbridge-test-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
