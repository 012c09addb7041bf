import { parseHeaders } from '../../grammar/objc';
import { translateHeaders } from '../../src/bridging/importer/translate';
import { SourceFile } from '../../src/source/file';
import { DEFAULT_LANGUAGE_OPTIONS } from '../../src/syntax/options';

export const filesOf = (headers: Record<string, string>): SourceFile[] =>
  Object.entries(headers).map(([path, text]) => new SourceFile(path, text));

/** The Swift that the headers become. */
export function translated(files: SourceFile[], isBuilding = false): SourceFile {
  const swift = {
    moduleName: 'Kit',
    isBuilding,
    typeNames: new Set<string>(),
    swiftNameOf: () => undefined,
    mentions: () => true,
  };
  const { declarations } = parseHeaders(files, DEFAULT_LANGUAGE_OPTIONS);
  return translateHeaders(declarations, files[0], swift).toSource('Kit.h.swift');
}

/** The declarations that the headers become, one a line, without attributes, bodies or parameter names. */
export function imported(headers: string | Record<string, string>, isBuilding = false): string[] {
  const files = filesOf(typeof headers === 'string' ? { 'Kit.h': `NS_ASSUME_NONNULL_BEGIN\n${headers}` } : headers);
  return translated(files, isBuilding)
    .text.split('\n')
    .map((line) => line.replace(/ \{.*|@(?!escaping)\w+(?:\([^)]*\))?|\b(?:open|public) | a\d+(?=:)/g, '').trim());
}
