// The numbers that both sides of the boundary agree on. Their twins are in native/swiftbridge-internal.h.

export const Entry = {
  root: -1,
  willDeallocate: -2,
  didDeallocate: -3,
  runTimers: -4,
  runMain: -5,
  // The next three are a box's, which Foundation answers.
  willObserve: -9,
} as const;

export const LOWEST_ENTRY = -9;

export const Service = {
  write: -1,
  exit: -2,
  findClass: -3,
  describeClass: -4,
  conforms: -5,
  responds: -6,
  allocate: -7,
  makeBox: -8,
  makeError: -9,
  retain: -10,
  release: -11,
  settle: -12,
  makeWeak: -13,
  loadWeak: -14,
} as const;

/** Of the tags that say what follows where any object may, the one that the runtime reads itself. Nil is zero. */
export const REFERENCE_TAG = 1;

export const Header = { top: 0, start: 1, hasMoved: 2, wakeAfter: 3, isRefused: 4, size: 5 } as const;

/** The two functions that native/engine.c hands to the script. */
export interface Host {
  send(): void;
  memory(slotCount: number): ArrayBuffer;
}
