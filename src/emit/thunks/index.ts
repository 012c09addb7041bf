// Both sides of every crossing between a module and Objective-C.

import { parseSwift } from '../../../grammar/swift';
import {
  containersIn,
  GLUE_SUFFIX,
  displayNameOf,
  isGeneric,
  isImported,
  isObjCProtocol,
  membersIn,
  methodsOf,
  objectiveCInterfaceOf,
  objectiveCNameOf,
  type ObjCMethod,
} from '../../bridging';
import { importedFileOf } from '../../bridging/importer';
import {
  ancestryOf,
  addFile,
  conformancesOf,
  locationOf,
  ownGenericParameters,
  selfTypeOf,
  type Module,
  type Nominal,
} from '../../checker';
import { unsupported, type Diagnostic } from '../../source/diagnostic';
import { SourceFile } from '../../source/file';
import {
  classesOf,
  entryFor,
  implementationsOf,
  isOpenToObjectiveC,
  overriderNameOf,
  type Implementation,
} from './classes';
import { isSharedCollection, obstacleToCrossing } from './codecs';
import { braced, Crossings } from './crossings';
import { implementationLines, implementationPrologue } from './implementation';
import { addImportStubs } from './imports';
import { addMessenger, addObservedClass, addOverrider, protocolLineageOf } from './messages';
import { aliasesOf, spellNominal } from './swift-types';

export { emitMakefile, type NativeSources } from './makefile';
export { emitScriptData } from './script-data';

/** The public Swift function that registers the glue with the runtime. */
export const CONNECT_FUNCTION = '_swiftbridgeConnect';

export interface Thunks {
  /** `<Module>-thunks.h`, `<Module>-thunks.c` and `<Module>-Swift.m`. */
  readonly files: ReadonlyMap<string, string>;
  /** What cannot cross. With any, there are no files and no glue. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ThunkOptions {
  /** Adds a `main` that runs the module's top-level code. */
  readonly definesMain: boolean;
  /** How `#import "…"` names a header among the inputs. */
  readonly includePathOf: (header: SourceFile) => string;
}

function obstaclesIn(implementations: readonly Implementation[], protocols: readonly Nominal[]): Diagnostic[] {
  const methods = [
    ...implementations.flatMap(({ methods }) => methods),
    ...protocols.flatMap(membersIn).flatMap(methodsOf),
  ];
  const found = new Map<unknown, Diagnostic>();
  for (const { declaration, parameters, result } of methods) {
    const obstacle = [result, ...parameters.map(({ type }) => type)].map(obstacleToCrossing).find(Boolean);
    const construct = `passing ${obstacle} between Objective-C and '${displayNameOf(declaration)}'`;
    if (obstacle) found.set(declaration, unsupported(locationOf(declaration), construct));
  }
  return [...found.values()];
}

/** The script has Foundation's value classes to itself, so no native object can be an instance of a subclass too. */
function hasNativeRoot({ nominal, own }: Implementation): boolean {
  const root = ancestryOf(nominal).find((ancestor) => ancestor.file.module.isLibrary)?.name;
  return !own || root === undefined || root === 'NSObject' || root === '_ImportedObject';
}

/** A class with no native one of its own crosses as a box or as its superclass, which could not answer for it. */
function unreachableClassesOf(module: Module, implementations: readonly Implementation[]): Diagnostic[] {
  const implemented = new Set(implementations.map(({ nominal }) => nominal));
  return classesOf(module).flatMap((nominal) => {
    const [protocol] = implemented.has(nominal)
      ? []
      : conformancesOf(nominal)
          .map((each) => each.protocol)
          .filter((each) => isObjCProtocol(each) && !each.file.module.isLibrary);
    const kind = isGeneric(nominal) ? 'a generic class' : 'a subclass of a Foundation value class';
    return protocol
      ? unsupported(locationOf(nominal), `${kind} that adopts the Objective-C protocol '${protocol.name}'`)
      : [];
  });
}

function register(
  crossings: Crossings,
  type: string,
  names: readonly string[],
  isSwift: boolean,
  overrider?: string,
): void {
  const rest = `names: ${JSON.stringify([...new Set(names)])}, isSwift: ${isSwift}, overrider: ${overrider ? `${overrider}.self` : 'nil'}`;
  crossings.registrations.push(`_Native.register(${type}.self, ${rest})`);
}

function implement(crossings: Crossings, implementation: Implementation): string[] {
  const { nominal, own, name } = implementation;
  crossings.sharesCollections ||= isSharedCollection(selfTypeOf(nominal));
  const thunks = new Map<ObjCMethod, string>();
  for (const method of implementation.methods) {
    crossings.origin = locationOf(method.declaration);
    thunks.set(method, crossings.addEntry(entryFor(implementation, method)));
  }
  if (own) {
    crossings.origin = locationOf(nominal);
    const overrider = isOpenToObjectiveC(implementation) ? overriderNameOf(implementation) : undefined;
    if (overrider) addOverrider(crossings, implementation);
    addObservedClass(crossings, implementation);
    register(crossings, spellNominal(nominal), own.isInHeader ? [own.runtimeName, name] : [name], true, overrider);
  }
  return implementationLines(implementation, crossings.moduleName, thunks);
}

/** An object that Objective-C makes has no type arguments, so it gets each parameter's bound. */
function erasedSpellingOf(nominal: Nominal): string {
  const bounds = ownGenericParameters(nominal).map(({ bound }) => nominal.file.source.textOf(bound!));
  return spellNominal(nominal) + (bounds.length > 0 ? `<${bounds.join(', ')}>` : '');
}

function addGlueFile(module: Module, crossings: Crossings): void {
  const origin = { file: module.files[0].source, start: 0, end: 0 };
  crossings.addGlue(
    [
      'import Foundation',
      ...braced(`public func ${CONNECT_FUNCTION}()`, [
        '_Native.connect()',
        crossings.sharesCollections ? '_Native.registerSharedCollections()' : '',
        ...crossings.registrations,
      ]),
    ],
    origin,
  );
  const origins = crossings.glue.flatMap((fragment) => fragment.lines.map(() => fragment.origin));
  const text = crossings.glue.flatMap(({ lines }) => lines).join('\n');
  const source: SourceFile = new SourceFile(
    module.name + GLUE_SUFFIX,
    text,
    (offset) => origins[source.positionAt(offset).line - 1],
  );
  addFile(module, parseSwift(source, module.program.options), { isGenerated: true, aliases: aliasesOf(module) });
}

function filesOf(crossings: Crossings, objectiveC: readonly (readonly string[])[]): Map<string, string> {
  const name = crossings.moduleName;
  const callouts = crossings.callouts.length > 0 ? crossings.callouts : ['NULL'];
  const sections: Record<string, readonly (readonly string[])[]> = {
    'thunks.h': [
      ['#pragma once', '#include "runtime/swiftbridge.h"'],
      [`extern SwiftBridgeModule ${name}_module;`],
      crossings.prototypes,
    ],
    'thunks.c': [
      [`#include "${name}-thunks.h"`],
      ...crossings.functions,
      ['static const SwiftBridgeCallout callouts[] = {', ...callouts.map((callout) => `  ${callout},`), '};'],
      [
        `extern const char ${name}_script[];`,
        `SwiftBridgeModule ${name}_module = {.name = "${name}.js", .script = ${name}_script, .callouts = callouts};`,
      ],
    ],
    'Swift.m': objectiveC,
  };
  const notice = `// Generated by swiftbridge for the Swift module ${name}: do not edit.`;
  const textOf = (parts: readonly (readonly string[])[]): string =>
    `${[notice, ...parts.map((lines) => lines.join('\n').trimEnd()).filter(Boolean)].join('\n\n')}\n`;
  return new Map(Object.entries(sections).map(([suffix, parts]) => [`${name}-${suffix}`, textOf(parts)]));
}

/** Whether anything of the module can cross. */
export function hasNativeSide(module: Module): boolean {
  return importedFileOf(module) !== undefined || implementationsOf(module).length > 0;
}

/** Writes the native side, and adds the script's side to the module as a generated file, to be compiled with it. */
export function emitThunks(module: Module, options: ThunkOptions): Thunks {
  const importedFile = importedFileOf(module);
  const imported = (importedFile ? containersIn(importedFile) : []).filter(
    (container) => container.kind !== 'extension',
  );
  const declaredProtocols = [
    ...imported.filter(({ kind }) => kind === 'protocol'),
    ...objectiveCInterfaceOf(module).protocols.map(({ declaration }) => declaration),
  ];
  const protocols = [...new Set(declaredProtocols.flatMap(protocolLineageOf))];
  const implementations = implementationsOf(module).filter(hasNativeRoot);
  const diagnostics = obstaclesIn(
    implementations,
    protocols.filter((protocol) => !isImported(protocol)),
  );
  diagnostics.push(...unreachableClassesOf(module, implementations));
  if (diagnostics.length > 0) return { files: new Map(), diagnostics };

  const crossings = new Crossings(module.name);
  const classes = implementations.map((implementation) => implement(crossings, implementation));
  for (const protocol of protocols) {
    crossings.origin = locationOf(protocol);
    addMessenger(crossings, protocol);
  }
  for (const nominal of imported)
    if (nominal.kind === 'class') register(crossings, erasedSpellingOf(nominal), [objectiveCNameOf(nominal)], false);
  const forwarders = importedFile ? addImportStubs(crossings, importedFile) : [];
  addGlueFile(module, crossings);

  const headers = new Set(
    importedFile?.statements.slice(1).map((statement) => importedFile.source.locate(statement).file),
  );
  const main = options.definesMain
    ? braced('int main(void)', [`swiftbridge_run_main(&${module.name}_module);`], '  ')
    : [];
  const prologue = implementationPrologue(module.name, [...headers].map(options.includePathOf));
  return { files: filesOf(crossings, [prologue, ...classes, forwarders, main]), diagnostics };
}
