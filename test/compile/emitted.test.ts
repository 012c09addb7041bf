// Every program of the language suites is verified after each pass, and its TypeScript is given to `tsc --strict`.
import { transformSync } from 'esbuild';
import { parseSwift } from '../../grammar/swift';
import { addFile, addModule, checkModule } from '../../src/checker';
import { libraryCode, runtimeFiles } from '../../src/driver/compile/library';
import { createLibraryProgram } from '../../src/driver/library';
import { emitScript, emitTypeScript, LIBRARY_FILE } from '../../src/emit/typescript';
import { Linked, lowerModule, Program, verifyModule, verifyUnit, type Module, type Unit } from '../../src/ir';
import { SourceFile } from '../../src/source/file';
import { DEFAULT_LANGUAGE_OPTIONS } from '../../src/syntax/options';
import { casesOf, type Case } from '../support/cases';
import { folderWith } from '../support/cli';
import { checkStrictly } from './support';

function lowered({ sources: [{ path, text }] }: Case): Module {
  const module = addModule(createLibraryProgram(DEFAULT_LANGUAGE_OPTIONS), 'main');
  addFile(module, parseSwift(new SourceFile(path, text), DEFAULT_LANGUAGE_OPTIONS), { isScript: true });
  expect(checkModule(module).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { module: result, diagnostics } = lowerModule(module);
  expect(diagnostics).toEqual([]);
  return result;
}

const cases = ['core', 'language']
  .flatMap(casesOf)
  .filter(({ sources, flags }) => sources.length === 1 && flags.length === 0 && !sources[0].text.includes('@main'));
let modules: Module[];

beforeAll(() => void (modules = cases.map(lowered)));

test.each([
  ['without -O', false],
  ['with -O', true],
])(
  '%s, the IR is sound and the TypeScript is strict',
  async (_, optimize) => {
    const faults: string[] = [];
    const files: Record<string, string> = {};
    modules.forEach((module, index) => {
      const program = new Program(module, libraryCode());
      const observe = (pass: string, unit: Unit) =>
        faults.push(...verifyUnit(unit, program).map((fault) => `after ${pass}, ${fault}`));
      faults.push(...verifyModule(program));
      const { text, library } = emitTypeScript(new Linked(program, { optimize, keepsAll: true, observe }));
      const name = cases[index].name.replace('/', '-');
      files[`${name}.ts`] = text.replace(`./${LIBRARY_FILE}`, `./${name}-library`);
      if (library) files[`${name}-library.ts`] = library;
    });
    expect(faults).toEqual([]);
    const silenced = /[:<] ?any[,;)>[]|as any\b|@ts-/;
    expect(Object.keys(files).filter((name) => silenced.test(files[name]))).toEqual([]);
    const folder = folderWith({ ...files, ...Object.fromEntries(runtimeFiles()) });
    expect(await checkStrictly(folder, Object.keys(files))).toMatchObject({ status: 0, stdout: '' });
  },
  600_000,
);

test('the script that is run is the TypeScript, less its types, imports and exports', () => {
  const bare = (text, loader) => transformSync(text, { loader, minifyWhitespace: true }).code.replaceAll('export ', '');
  for (const module of modules) {
    const linked = () => new Linked(new Program(module, libraryCode()), { optimize: true, keepsAll: true });
    const { text, entry } = emitTypeScript(linked());
    const script = emitScript(linked()).text;
    const declarations = text.replace(/^(import|export) \{[^;]*;$/gm, '');
    expect(bare(script.replace(/^.*\n.*arguments\[0\];\n/, ''), 'js')).toBe(bare(`${declarations}${entry}();`, 'ts'));
  }
}, 600_000);

test('the verifier names what is wrong', () => {
  const [module] = modules;
  const entry = module.units.find(({ id }) => id === module.entry)!;
  const body = [{ kind: 'break', label: { id: 7, name: 'gone' }, operands: [] }];
  const faults = verifyUnit({ ...entry, body } as Unit, new Program(module, libraryCode()));
  expect(faults).toEqual(['main#main jumps to ^7 from outside']);
});
