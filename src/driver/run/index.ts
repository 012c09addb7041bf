// Running Swift alone, on Node.

import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { EmittedText } from '../../emit/typescript';
import { originsInText } from '../compile';
import { packagePath } from '../package';
import { setOptimizing } from '../engine';
import { SCRIPT_NAME, type Fault } from './protocol';

const STANDARD_ERROR = 2;
/** What a shell reports for a Swift program that traps. */
const TRAP_STATUS = 132;
/** Swift's main thread has 8 MB, and a JavaScript frame is a few times the size of a native one. */
const STACK_SIZE_MB = 64;
const YOUNG_GENERATION_SIZE_MB = 192;

/** The first frame that is the user's. */
function locate({ stack = '' }: Fault, script: EmittedText): string {
  const frames = [...stack.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g'))];
  const originAt = originsInText(script);
  const origin = frames.map(([, line, column]) => originAt(Number(line), Number(column))).find(Boolean);
  return origin ? `${origin.file}:${origin.line}: ` : '';
}

/** A thread that runs one program, with this process's standard output and error. Make it early: it starts up meanwhile. */
export class Runner {
  private readonly worker: Worker;
  private readonly status: Promise<number>;
  private fault: Fault | undefined;

  static async start(args: readonly string[]): Promise<Runner> {
    const runner = new Runner(args);
    await setOptimizing(false);
    return runner;
  }

  private constructor(readonly args: readonly string[]) {
    this.worker = new Worker(packagePath('dist', 'worker.js'), {
      argv: [...args],
      resourceLimits: { stackSizeMb: STACK_SIZE_MB, maxYoungGenerationSizeMb: YOUNG_GENERATION_SIZE_MB },
    });
    this.worker.on('message', (fault: Fault) => (this.fault = fault));
    this.status = once(this.worker, 'exit').then(
      ([status]) => status,
      ({ code, message }: NodeJS.ErrnoException) => {
        const isOutOfMemory = code === 'ERR_WORKER_OUT_OF_MEMORY';
        this.fault = {
          description: isOutOfMemory ? `Fatal error: out of memory (${message})` : `internal error: ${message}`,
        };
        return TRAP_STATUS;
      },
    );
  }

  /** Gives the program's exit status. */
  async run(script: EmittedText): Promise<number> {
    await setOptimizing(true);
    this.worker.postMessage(script.text);
    const status = await this.status;
    const { fault } = this;
    if (!fault) return status;
    const isOurs = process.env.SWIFTBRIDGE_DEBUG && fault.description.startsWith('internal error');
    const place = locate(fault, script);
    writeSync(STANDARD_ERROR, `${place}${fault.description}\n${isOurs ? `${fault.stack}\n` : ''}`);
    return TRAP_STATUS;
  }

  async close(): Promise<void> {
    await Promise.all([setOptimizing(true), this.worker.terminate()]);
  }
}
