import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSwift } from '../../grammar/swift';
import { addFile, addModule, checkModule, type CheckResult, type Module } from '../../src/checker';
import { createLibraryProgram } from '../../src/driver/library';
import type { Diagnostic } from '../../src/source/diagnostic';
import { SourceFile } from '../../src/source/file';
import { DEFAULT_LANGUAGE_OPTIONS } from '../../src/syntax/options';

/** The module `main`, in which a lone file is a script. */
function programOfTexts(...texts: string[]): Module {
  const module = addModule(createLibraryProgram(DEFAULT_LANGUAGE_OPTIONS), 'main');
  texts.forEach((text, index) => {
    const parsed = parseSwift(new SourceFile(`file${index}.swift`, text), DEFAULT_LANGUAGE_OPTIONS);
    addFile(module, parsed, { isScript: texts.length === 1 });
  });
  return module;
}

/** Runs the checker alone, without the rules. */
export function checkTexts(...texts: string[]): CheckResult {
  return checkModule(programOfTexts(...texts));
}

export function lineAndCode({ location, code }: Diagnostic): string {
  return `${location.file.positionAt(location.start).line} ${code}`;
}

/** The name and text of each single-file program in a folder of fixtures. */
export function programsIn(suite: string): [name: string, text: string][] {
  const folder = join(__dirname, '../../fixtures', suite);
  return readdirSync(folder)
    .filter((name) => name.endsWith('.swift'))
    .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
}
