// The numbers that both sides of the boundary agree on. Their twins are in native/swiftbridge-internal.h.

export const Entry = {
  root: -1,
  willDeallocate: -2,
  didDeallocate: -3,
  runTimers: -4,
  runMain: -5,
} as const;

export const Service = {
  write: -1,
  exit: -2,
  wakeAfter: -3,
  findClass: -4,
  describeClass: -5,
  conforms: -6,
  responds: -7,
  allocate: -8,
  makeBox: -9,
  makeError: -10,
  retain: -11,
  release: -12,
  settle: -13,
  makeWeak: -14,
  loadWeak: -15,
} as const;

export const Header = { top: 0, start: 1, hasMoved: 2, size: 3 } as const;

/** The two functions that native/engine.c hands to the script. */
export interface Host {
  send(): void;
  memory(slotCount: number): ArrayBuffer;
}
