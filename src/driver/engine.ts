// V8 complains of a flag that it does not know. Node 20 to 26 all know those here.

async function setFlags(...flags: string[]): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}

/**
 * Tells V8 that this process goes over its input once and ends. Its optimizer otherwise takes nearly half of all
 * processor time, mostly for work that so short a run never repays.
 */
export function tuneForOnePass(): Promise<void> {
  return setFlags(
    '--max-inlined-bytecode-size-cumulative=100',
    '--no-turbo-loop-peeling',
    '--no-turbo-escape',
    '--no-turbo-load-elimination',
  );
}

/** Each edit leaves a checked module behind as garbage, and V8 would let the heap grow fourfold before collecting it. */
export function tuneForLongLife(): Promise<void> {
  return setFlags('--heap-growing-percent=100');
}

/** The longest that the optimizer should stay off: a compile that lasts longer gains by it. */
export const LONGEST_PAUSE_MS = 700;

/**
 * The optimizer is one switch for the whole process. Compiling a small module is over before it pays: it leaves the main
 * thread no faster, and takes as much processor time again from the cores that the rest needs.
 */
export function setOptimizing(isOn: boolean): Promise<void> {
  return setFlags(isOn ? '--opt' : '--no-opt');
}
