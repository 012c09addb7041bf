/** V8 complains of a flag that it does not know. Node 20 to 26 all know these. */
const LIGHT_OPTIMIZATION = [
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
  '--no-turbo-load-elimination',
];

/**
 * Tells V8 that this process goes over its input once and ends. Its optimizer otherwise takes nearly half of all
 * processor time, mostly for work that so short a run never repays.
 */
export async function tuneForOnePass(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of LIGHT_OPTIMIZATION) setFlagsFromString(flag);
}
