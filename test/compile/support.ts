import { join } from 'node:path';
import { execute, ROOT, type Outcome } from '../support/cli';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const STRICT = [
  '--strict',
  '--noEmit',
  '--pretty',
  'false',
  '--target',
  'es2023',
  '--lib',
  'es2023',
  '--module',
  'preserve',
];

export const checkStrictly = (cwd: string, files: readonly string[]): Promise<Outcome> =>
  execute(process.execPath, [TSC, ...STRICT, ...files], { cwd });
