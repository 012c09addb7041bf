import { describeFault } from '../core';

/** For each Swift file, the pairs of a line of the script and the Swift line that it comes from. */
export type LineTable = Readonly<Record<string, readonly number[]>>;

/** The first frame that is the user's, as `File.swift:12: `. */
function locate(stack: string, lines: LineTable): string {
  for (const [, scriptLine] of stack.matchAll(/:(\d+):\d+$/gm)) {
    for (const [file, pairs] of Object.entries(lines)) {
      const index = pairs.findIndex((line, at) => at % 2 === 0 && line === Number(scriptLine));
      if (index >= 0) return `${file}:${pairs[index + 1]}: `;
    }
  }
  return '';
}

export function reportOfFault(thrown: unknown, lines: LineTable): string {
  return `${locate((thrown as Partial<Error>).stack ?? '', lines)}${describeFault(thrown)}\n`;
}
