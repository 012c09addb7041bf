import { SourceMap, type SourceMapping } from 'node:module';
import type { EmittedModule, Mapping } from '../../emit/typescript';
import { MODULE_PATH } from './bundle';

/**
 * Gives the function that finds the Swift behind a place in a bundle. Lines and columns count from 1.
 * @param map From the bundle to the module's TypeScript.
 */
export function originFinder(
  { mappings }: EmittedModule,
  map: string,
): (line: number, column: number) => Mapping['origin'] | undefined {
  const sourceMap = new SourceMap(JSON.parse(map));
  const byLine = new Map<number, Mapping[]>();
  for (const mapping of mappings) if (!byLine.get(mapping.line)?.push(mapping)) byLine.set(mapping.line, [mapping]);

  return (line, column) => {
    const entry = sourceMap.findEntry(line - 1, column - 1) as Partial<SourceMapping>;
    if (entry.generatedLine !== line - 1 || !entry.originalSource?.endsWith(MODULE_PATH)) return undefined;
    const onLine = byLine.get(entry.originalLine! + 1) ?? [];
    return (onLine.findLast((mapping) => mapping.column <= entry.originalColumn! + 1) ?? onLine.at(0))?.origin;
  };
}
