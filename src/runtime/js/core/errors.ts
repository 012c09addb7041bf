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
