import { join } from 'node:path';
import fc from 'fast-check';
import { checkModule } from '../../src/checker';
import { compileModule } from '../../src/driver/compile';
import { withLibraryCode } from '../../src/driver/compile/library';
import { lowerModule, Program, verifyModule } from '../../src/ir';
import { programOfTexts, programsIn } from '../support/checker';
import { execute, folderWith } from '../support/cli';
import { fuzzParameters, mutationsOf } from '../support/mutations';

const programs = ['core', 'language', 'library'].flatMap(programsIn).map(([, text]) => text);
const TSC_FLAGS = [
  '--ignoreConfig',
  '--pretty',
  'false',
  '--strict',
  '--noEmit',
  '--target',
  'es2023',
  '--module',
  'preserve',
];
/** One run of `tsc` takes them all, and each brings its own copy of the runtime. */
const MOST_FOR_TSC = process.env.FUZZ_SECONDS ? 100 : 3;

test('a mutation of the fixtures that the checker accepts passes the IR verifier and tsc', async () => {
  const outputs: Record<string, string> = {};
  const entries: string[] = [];
  const property = fc.property(mutationsOf(programs), (text) => {
    const module = programOfTexts(text);
    if (checkModule(module).diagnostics.some(({ severity }) => severity === 'error')) return;
    const lowered = lowerModule(module);
    expect(lowered.diagnostics.filter(({ code }) => code !== 'unsupported')).toEqual([]);
    if (lowered.diagnostics.length > 0) return;
    expect(withLibraryCode((library) => verifyModule(new Program(lowered.module, library)))).toEqual([]);
    const { files } = compileModule(module, { optimize: true });
    if (entries.length === MOST_FOR_TSC) return;
    for (const [name, content] of files) outputs[join(`${entries.length}`, name)] = content;
    entries.push(join(`${entries.length}`, 'main.ts'));
  });
  fc.assert(property, fuzzParameters(40));

  expect(entries).not.toEqual([]);
  const tsc = require.resolve('typescript/bin/tsc');
  const { stdout } = await execute(process.execPath, [tsc, ...TSC_FLAGS, ...entries], { cwd: folderWith(outputs) });
  expect(stdout).toBe('');
});
