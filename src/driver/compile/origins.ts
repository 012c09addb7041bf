import { SourceMap, type SourceMapping } from 'node:module';
import type { EmittedText, Mapping } from '../../emit/typescript';
import { MODULE_PATH } from './bundle';

/** Finds the Swift behind a place. Lines and columns count from 1. */
type OriginFinder = (line: number, column: number) => Mapping['origin'] | undefined;

export function originsInText({ mappings }: EmittedText): OriginFinder {
  const byLine = new Map<number, Mapping[]>();
  for (const mapping of mappings) if (!byLine.get(mapping.line)?.push(mapping)) byLine.set(mapping.line, [mapping]);
  return (line, column) => {
    const onLine = byLine.get(line) ?? [];
    return (onLine.findLast((mapping) => mapping.column <= column) ?? onLine.at(0))?.origin;
  };
}

/** @param map From the bundle to the module's TypeScript. */
export function originsInBundle(emitted: EmittedText, map: string): OriginFinder {
  const sourceMap = new SourceMap(JSON.parse(map));
  const originAt = originsInText(emitted);
  return (line, column) => {
    const entry = sourceMap.findEntry(line - 1, column - 1) as Partial<SourceMapping>;
    if (entry.generatedLine !== line - 1 || !entry.originalSource?.endsWith(MODULE_PATH)) return undefined;
    return originAt(entry.originalLine! + 1, entry.originalColumn! + 1);
  };
}
