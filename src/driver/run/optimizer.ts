// V8's optimizer, which is one switch for the whole process. Compiling a small module is over before it pays: it left
// the main thread no faster, and took as much processor time again from the cores that the rest needs.

/** A compile that lasts longer gains by it. */
export const LONGEST_PAUSE_MS = 700;

export async function setOptimizing(isOn: boolean): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString(isOn ? '--opt' : '--no-opt');
}
