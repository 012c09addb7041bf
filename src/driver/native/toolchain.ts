// clang, GNUstep and JavaScriptCore, driven through the output folder's own Makefile.

import { spawnSync } from 'node:child_process';
import { availableParallelism, constants } from 'node:os';
import { UsageError } from '../errors';

const DEBIAN_PACKAGES =
  'clang make gobjc libgnustep-base-dev libjavascriptcoregtk-4.1-dev libblocksruntime-dev pkg-config';

const succeeds = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args, { stdio: 'ignore' }).status === 0;

function missingTool(): string | undefined {
  const compiler = process.env.CC?.split(' ')[0] || 'clang';
  if (!succeeds(compiler, '--version')) return compiler;
  if (!succeeds('make', '--version')) return 'make';
  if (process.platform === 'darwin') return undefined;
  if (!succeeds('gnustep-config', '--variable=GNUSTEP_MAKEFILES')) return 'GNUstep';
  return succeeds('pkg-config', '--exists', 'javascriptcoregtk-4.1') ? undefined : 'JavaScriptCore';
}

export function requireToolchain(): void {
  const missing = missingTool();
  if (!missing) return;
  const advice =
    process.platform === 'darwin'
      ? 'run: xcode-select --install'
      : `on Debian, run: apt-get install ${DEBIAN_PACKAGES}`;
  throw new UsageError(`a program with .m or .c files needs ${missing}, which was not found; ${advice}`);
}

/** Passes on what clang says, about the user's files rather than their copies. Returns whether it succeeded. */
export function make(folder: string, copies: ReadonlyMap<string, string>): boolean {
  const result = spawnSync('make', ['--silent', `--jobs=${availableParallelism()}`], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, MAKEFLAGS: '' },
  });
  const output = result.stdout + result.stderr;
  // Make's own complaints matter only where clang had none.
  let messages = output.replace(/^make(?:\[\d+\])?: \*\*\*.*\n/gm, '') || output;
  for (const [original, copy] of copies)
    messages = messages.replaceAll(`./${copy}:`, `${copy}:`).replaceAll(`${copy}:`, () => `${original}:`);
  process.stderr.write(messages);
  return result.status === 0;
}

/** Returns the exit status, which for a signal is a shell's. */
export function execute(program: string, args: readonly string[]): number {
  const { status, signal, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (error) throw new UsageError(`cannot run '${program}': ${error.message}`);
  return status ?? 128 + constants.signals[signal as NodeJS.Signals];
}
