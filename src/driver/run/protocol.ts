// What the thread that runs a program and the one that started it both know.

/** What the frames of the program are called in a stack. */
export const SCRIPT_NAME = 'swift-program.js';

/** What has ended the program. */
export interface Fault {
  readonly description: string;
  readonly stack?: string;
}
