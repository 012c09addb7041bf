import type { Existential } from './existentials';

/** What Swift's `throw` throws. It is no `Error`, because Swift keeps no stack for it and capturing one is slow. */
export class SwiftError {
  constructor(readonly value: Existential) {}
}

/** A failed run-time check. No Swift `catch` or `defer` sees it. */
export class Trap extends Error {
  override readonly name = 'Trap';
}

export function trap(message: string): never {
  throw new Trap(message);
}

/** The Swift error in what a JavaScript `catch` caught. Anything else goes on. */
export function caught(thrown: unknown): Existential {
  if (thrown instanceof SwiftError) return thrown.value;
  throw thrown;
}

/** What a host prints for whatever has ended the program. */
export function describeFault(thrown: unknown): string {
  const { name, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
  if (name === 'Trap')
    return /^(Precondition|Assertion) failed/.test(message) ? message : `Fatal error${message && `: ${message}`}`;
  if (name === 'RangeError')
    return `Fatal error: ${message.includes('call stack') ? 'stack overflow' : `out of memory (${message})`}`;
  return `internal error: the compiled program failed, through no fault of its code: ${message}`;
}
