import { getSystemErrorMap } from 'node:util';
import { isStackOverflow, TOO_LONG_MESSAGE } from '../source/limits';

/** A wrong call, or something missing on this machine: shown as one message, with exit status 2. */
export class UsageError extends Error {}

/** The system's own words for why a file operation failed: "no such file or directory". */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** @param action What to say could not be done: "read 'main.swift'". */
export function orUsageError<Result>(action: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).errno === undefined) throw error;
    throw new UsageError(`cannot ${action}: ${reasonOf(error)}`);
  }
}

/** What to tell the user about anything that was thrown. */
export function describeFailure(error: unknown): string {
  if (error instanceof UsageError) return `error: ${error.message}`;
  if (isStackOverflow(error)) return `error: ${TOO_LONG_MESSAGE}`;
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  if (process.env.SWIFTBRIDGE_DEBUG) return String(stack);
  return `internal error: ${message}\nThis is a fault in swiftbridge, not in your code. Set SWIFTBRIDGE_DEBUG=1 to see where.`;
}
