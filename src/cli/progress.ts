import { write } from './output';

const QUIET_SECONDS = 0.5;
const ERASE_LINE = '\r\x1b[K';

/** Takes all the steps. Once that has lasted a while, one line of the terminal says what each is doing. */
export function withProgress<Result>(steps: Generator<string, Result>): Result {
  try {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (process.uptime() > QUIET_SECONDS) write('stderr', ERASE_LINE + step.value);
    }
  } finally {
    write('stderr', ERASE_LINE);
  }
}
