// A program's standard output. A worker's own would pass through the main thread, and lag.

import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';

const STANDARD_OUTPUT = 1;
const BUFFER_SIZE = isatty(STANDARD_OUTPUT) ? 0 : 1 << 16;
/** What a shell reports for a process that wrote to a closed pipe. */
const BROKEN_PIPE_STATUS = 141;

let buffered = '';
let isFlushScheduled = false;

export function flush(): void {
  let bytes = Buffer.from(buffered);
  buffered = '';
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(STANDARD_OUTPUT, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(BROKEN_PIPE_STATUS);
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function write(text: string): void {
  buffered += text;
  if (buffered.length > BUFFER_SIZE) flush();
  else if (!isFlushScheduled) {
    isFlushScheduled = true;
    setImmediate(() => {
      isFlushScheduled = false;
      flush();
    });
  }
}
