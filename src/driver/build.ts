import type { Module } from '../checker';
import { emitHeader } from '../emit/header';
import type { Diagnostic } from '../source/diagnostic';
import { compileModule } from './compile';
import type { OutputFiles } from './output-folder';

/** Everything that `build` writes for a module that has been checked. */
export function buildOutputs(
  module: Module,
  optimize: boolean,
): { diagnostics: readonly Diagnostic[]; files: OutputFiles } {
  const { diagnostics, files } = compileModule(module, { optimize });
  return { diagnostics, files: new Map([...files, [`${module.name}-Swift.h`, emitHeader(module)]]) };
}
