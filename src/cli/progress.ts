import { isTerminal, write } from './output';

const QUIET_MILLISECONDS = 500;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal that says what a long run is doing. */
export class Progress {
  private readonly isShown = isTerminal('stderr');
  private isDrawn = false;

  show(text: string): void {
    if (!this.isShown || process.uptime() * 1000 < QUIET_MILLISECONDS) return;
    write('stderr', ERASE_LINE + text.replace(/\p{Cc}/gu, '').slice(0, (process.stderr.columns || 80) - 1));
    this.isDrawn = true;
  }

  clear(): void {
    if (this.isDrawn) write('stderr', ERASE_LINE);
    this.isDrawn = false;
  }
}
