import { folderWith, swiftbridge } from '../support/cli';

export const SEED = 58;

/** The lines that a program prints. It must compile and end normally. */
export async function linesPrintedBy(swift: string): Promise<string[]> {
  const cwd = folderWith({ 'main.swift': `import Foundation\n${swift}` });
  const { status, stdout, stderr } = await swiftbridge(['run', 'main.swift'], { cwd });
  if (status !== 0) throw new Error(stderr);
  return stdout.trimEnd().split('\n');
}
