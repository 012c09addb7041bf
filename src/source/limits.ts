/** Every bound on the work that an input can cause. Each is far above what real code needs. */
export const LIMITS = {
  /** Bytes in one source file. */
  fileSize: 16 * 1024 * 1024,
  /** Brackets, closures, blocks, generic arguments and a header's macros inside one another. */
  nestingDepth: 256,
  /** The stack of the thread to which a command moves when Node's own is too small. */
  stackMegabytes: 256,
  /** After so many, the rest of a file is not read. */
  syntaxErrorsPerFile: 100,
  /** Rewrites while simplifying one associated type, and conformances that one conformance may rest on. */
  typeRecursionDepth: 64,
  /** Headers that include one another, as for clang. */
  includeDepth: 200,
  /** Other overloads tried for the base of a member, when the best one does not lead anywhere. */
  rivalReadings: 4,
  /** Tokens that one use of a macro in a header may expand to. */
  macroTokens: 20_000,
  /** Groups of values examined to tell whether one `switch` covers them all. */
  exhaustivenessSteps: 100_000,
  /** Times that `--fix` checks again to see whether its fixes have made room for more. */
  fixRounds: 10,
} as const;

export const TOO_DEEP_MESSAGE = `this code is nested too deeply; the limit is ${LIMITS.nestingDepth} levels`;

export const TOO_LONG_MESSAGE = 'a chain of operators, calls or declarations is too long to follow; split it up';

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
