import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { normalizeInt, type Int } from '../../src/runtime/js/core';
import { folderWith, swiftbridge } from '../support/cli';
import { outcomeOf } from '../support/integers';

/** Calls a public function on integers. Undefined stands for a trap. */
export type CompiledFunctions = (name: string, ...operands: bigint[]) => Int | undefined;

export async function functionsOf(swift: string, flags: readonly string[]): Promise<CompiledFunctions> {
  const cwd = folderWith({ 'Arithmetic.swift': swift });
  const outcome = await swiftbridge(['build', '.', '--module-name', 'Kit', '-o', 'out', ...flags], { cwd });
  expect(outcome).toMatchObject({ status: 0 });
  const { outputFiles } = buildSync({
    entryPoints: [join(cwd, 'out', 'Kit.ts')],
    bundle: true,
    write: false,
    globalName: 'kit',
  });
  const built: Record<string, (...operands: Int[]) => Int> = new Function(`${outputFiles[0].text}; return kit;`)();
  return (name, ...operands) => outcomeOf(() => built[name](...operands.map(normalizeInt)));
}
