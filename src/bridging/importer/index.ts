// Imports Objective-C headers as a bridging header would: their declarations join the module, as generated Swift.

import { parseHeaders } from '../../../grammar/objc';
import { parseSwift } from '../../../grammar/swift';
import {
  addFile,
  attributeOf,
  lookUpType,
  qualifiedNameOf,
  type Declaration,
  type File,
  type Module,
} from '../../checker';
import type { Diagnostic } from '../../source/diagnostic';
import { SourceFile } from '../../source/file';
import { nominalsOf, writtenFilesOf } from '../declarations';
import { hasObjCAttribute, objectiveCNameOf } from '../names';
import type { SwiftContext } from './symbols';
import { translateHeaders } from './translate';
import type { ImportedCall } from './writer';

export { namesOwnedResult } from './method-names';
export type { ImportedCall };

const callsByFile = new WeakMap<File, readonly ImportedCall[]>();

/** Asks only about syntax and the library: any other answer would be cached before the imports could change it. */
function swiftContextOf(module: Module, isBuilding: boolean): SwiftContext {
  const files = writtenFilesOf(module);
  const words = new Set(files.flatMap(({ source }) => source.text.match(/[A-Za-z_]\w*/g) ?? []));
  const nominals = nominalsOf(module);
  const exposed = nominals.filter((nominal) => nominal.kind === 'class' || hasObjCAttribute(nominal));
  const foundation = addFile(
    module,
    parseSwift(new SourceFile('Foundation.h.swift', 'import Foundation'), module.program.options),
    { isGenerated: true },
  );
  return {
    moduleName: module.name,
    isBuilding,
    typeNames: new Set(nominals.flatMap(({ name, parent }) => (parent.kind === 'file' ? name : []))),
    mentions: (word) => words.has(word),
    swiftNameOf(name, isProtocol = false) {
      // A class and a protocol may share a name.
      const namesakes = exposed.filter((nominal) => objectiveCNameOf(nominal) === name);
      const own = namesakes.find(({ kind }) => (kind === 'protocol') === isProtocol) ?? namesakes[0];
      if (own) return qualifiedNameOf(own);
      const type = lookUpType(name, foundation);
      const found =
        type?.kind === 'nominal' ? type.declaration : type?.kind === 'existential' ? type.protocols[0] : undefined;
      return found && hasObjCAttribute(found) ? name : undefined;
    },
  };
}

/**
 * Call it after the module's own files have been added, and before anything is asked about them.
 * @param isBuilding Leaves out what no thunk could carry, where a check would see unknown types.
 */
export function importHeaders(
  module: Module,
  headers: readonly SourceFile[],
  isBuilding: boolean,
): readonly Diagnostic[] {
  // A header that a compiler has written for a Swift module only repeats that module.
  const written = headers.filter(({ path }) => !path.endsWith('-Swift.h'));
  if (written.length === 0) return [];

  const { options } = module.program;
  const { declarations, diagnostics } = parseHeaders(written, options);
  const translation = translateHeaders(declarations, written[0], swiftContextOf(module, isBuilding));
  const file = addFile(module, parseSwift(translation.toSource(`${module.name}.h.swift`), options), {
    isGenerated: true,
  });
  callsByFile.set(file, translation.calls);
  return diagnostics;
}

export function importedFileOf(module: Module): File | undefined {
  return module.files.find((file) => callsByFile.has(file));
}

export function importedCallOf(declaration: Declaration): ImportedCall | undefined {
  return callsByFile.get(declaration.file)?.[Number(attributeOf(declaration, '_imported')?.argumentText)];
}
