import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { version } from '../../package.json';

export const VERSION = version;

/** A path inside the installed package. This code runs both from `src/driver` and, bundled, from `dist`. */
export function packagePath(...parts: string[]): string {
  const parent = dirname(__dirname);
  return join(existsSync(join(parent, 'package.json')) ? parent : dirname(parent), ...parts);
}

export const RUNTIME_FOLDER = packagePath('dist', 'runtime', 'js');
