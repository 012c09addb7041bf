/**
 * Tells V8 that this process goes over its input once and ends. On a module of 37,000 lines its optimizer took nearly
 * half of all processor time, mostly by inlining that so short a run never repays.
 */
export async function tuneForOnePass(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--interrupt-budget=400000');
}
