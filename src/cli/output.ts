import { fstatSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { reasonOf, UsageError } from '../driver/errors';
import { VERSION } from '../driver/package';
import { render, type Format } from '../report';
import type { Report } from '../report/report';

export const EXIT = { success: 0, errorsInInput: 1, wrongCallOrOurFault: 2 } as const;

export type Stream = 'stdout' | 'stderr';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

/** Sleeps a moment, for a pipe that is not ready. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Writes at once, which keeps our lines in order with a program's. A reader that has gone away is no error. */
export function write(stream: Stream, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(DESCRIPTORS[stream], bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw new UsageError(`cannot write the output: ${reasonOf(error)}`);
      pause();
    }
  }
}

export function isTerminal(stream: Stream): boolean {
  // The first test spares a pipe the loading of `node:tty`.
  return (
    fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && isatty(DESCRIPTORS[stream]) && process.env.TERM !== 'dumb'
  );
}

function hasColour(stream: Stream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal(stream));
}

export function printReport(report: Report, format: Format, stream: Stream): void {
  write(stream, render(report, format, { hasColour: hasColour(stream), version: VERSION }));
}

/**
 * For a command whose standard output is something else, such as a header. Only when the command has failed, and so
 * prints nothing of its own, does a report for machines go there.
 */
export function printAside(report: Report, format: Format): void {
  if (report.diagnostics.length > 0)
    printReport(report, format, format !== 'text' && report.summary.errors > 0 ? 'stdout' : 'stderr');
}

export function statusOf({ diagnostics, summary }: Report): number {
  if (diagnostics.some(({ code }) => code === 'internal-error')) return EXIT.wrongCallOrOurFault;
  return summary.errors > 0 ? EXIT.errorsInInput : EXIT.success;
}
