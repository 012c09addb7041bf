import { relative } from 'node:path';
import type { Sources } from '../../src';
import { checkLoaded } from '../../src/driver/check';
import { checkAndBuild } from '../../src/driver/check-and-build';
import { libraryCode } from '../../src/driver/compile/library';
import { loadInMemory } from '../../src/driver/in-memory';
import { snapshotOf } from '../../src/emit/api';
import { emitHeader } from '../../src/emit/header';
import { lowerModule, Program, verifyModule } from '../../src/ir';
import type { Report } from '../../src/report/report';
import { casesOf } from '../support/cases';
import { fuzz } from './campaign';
import { mutationsOf } from './mutations';
import { typeErrorsIn } from './type-checker';

const PROGRAMS = ['core', 'language', 'library', 'casts', 'boundary'];
const SETTINGS = { moduleName: 'Kit' };

function modulesOf(...suites: string[]): Sources[] {
  return suites.flatMap(casesOf).map(({ input, sources }) => {
    const files = sources.filter(({ path }) => !path.endsWith('.m'));
    return Object.fromEntries(files.map(({ path, text }) => [relative(input, path) || 'main.swift', text]));
  });
}

function requireSound({ diagnostics }: Report): void {
  for (const { code, message, location, notes = [], fixes = [] } of diagnostics) {
    if (code === 'internal-error') throw new Error(message);
    const places = [location, ...[...notes, ...fixes.flatMap(({ edits }) => edits)].map((each) => each.location)];
    if (!places.every(({ file, start, end }) => 0 <= start && start <= end && end <= file.text.length))
      throw new Error(`a range lies outside its file: ${message}`);
  }
}

function check(sources: Sources): void {
  const { loaded, levels } = loadInMemory(sources, SETTINGS, false);
  const report = checkLoaded(loaded, { levels, isStrict: true });
  requireSound(report);
  if (report.diagnostics.some(({ code }) => code === 'syntax')) return;
  snapshotOf(loaded.module);
  emitHeader(loaded.module);
}

test('check, api and header end on any mutation of Swift, with no fault of their own and every range in its file', () => {
  const modules = modulesOf(...PROGRAMS, 'diagnostics', 'refusals', 'headers', 'proposals');
  fuzz(mutationsOf(modules, /\.swift$/), { runs: 150, share: 0.4 }, check);
});

test('and so they do on any mutation of a header', () => {
  fuzz(mutationsOf(modulesOf('boundary', 'diagnostics'), /\.h$/), { runs: 100, share: 0.15 }, check);
});

test('a mutation that build accepts passes the IR verifier and tsc', () => {
  let accepted = 0;
  fuzz(mutationsOf(modulesOf(...PROGRAMS), /\.(swift|h)$/), { runs: 40, share: 0.45 }, (sources) => {
    const { loaded, levels } = loadInMemory(sources, SETTINGS, true);
    const optimize = Object.values(sources).join('').length % 2 === 0;
    const { report, files } = checkAndBuild(loaded, levels, optimize);
    requireSound(report);
    if (report.summary.errors > 0) return;
    accepted++;
    const { module } = lowerModule(loaded.module);
    const faults = [...verifyModule(new Program(module, libraryCode())), ...typeErrorsIn(files)];
    if (faults.length > 0) throw new Error(`${optimize ? 'with -O: ' : ''}${faults[0]}`);
  });
  expect(accepted).toBeGreaterThan(0);
});
