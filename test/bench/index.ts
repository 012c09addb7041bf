// npm run bench -- [--only ROW]... [FOLDER]...   Each folder is a module of real code; without any, one is generated.
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchBoundary, benchBridgedArray } from './boundary';
import { benchChecking, benchParsing, benchScaling, benchStartUp } from './checking';
import { benchEditing } from './editing';
import { generatedModule } from './generated';
import { benchPrograms, benchRun, benchSize } from './programs';

const ROWS: Record<string, (folders: string[]) => void | Promise<void>> = {
  parsing: benchParsing,
  checking: benchChecking,
  'start-up': benchStartUp,
  editing: benchEditing,
  run: benchRun,
  programs: benchPrograms,
  size: benchSize,
  boundary: benchBoundary,
  scaling() {
    benchScaling();
    benchBridgedArray();
  },
};

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: 'string', multiple: true } },
  });
  const names = values.only ?? Object.keys(ROWS);
  const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new Error(`there is no row '${unknown}'; the rows are ${Object.keys(ROWS).join(', ')}`);
  // npm runs scripts at the package's root, and says here where it was called.
  const given = positionals.map((folder) => resolve(process.env.INIT_CWD ?? '', folder));
  const folders = given.length > 0 ? given : [generatedModule(700)];
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) await ROWS[name](folders);
}

main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
