import { parseSwift } from '../../grammar/swift';
import { addFile, addModule, type Module } from '../../src/checker';
import { createLibraryProgram } from '../../src/driver/library';
import { SourceFile } from '../../src/source/file';
import { DEFAULT_LANGUAGE_OPTIONS } from '../../src/syntax/options';

/** The module `Kit`, of one file that imports Foundation. */
export function moduleOf(swift: string): Module {
  const module = addModule(createLibraryProgram(DEFAULT_LANGUAGE_OPTIONS), 'Kit');
  addFile(module, parseSwift(new SourceFile('Kit.swift', `import Foundation\n${swift}`), DEFAULT_LANGUAGE_OPTIONS));
  return module;
}
