import { SourceMapGenerator } from 'source-map';
import type { Mapping } from './text';

/** @param sources The text of each Swift file, by the path that the mappings use. */
export function emitSourceMap(
  file: string,
  mappings: readonly Mapping[],
  sources: ReadonlyMap<string, string>,
): string {
  const generator = new SourceMapGenerator({ file, skipValidation: true });
  for (const { line, column, origin } of mappings) {
    generator.addMapping({
      source: origin.file,
      generated: { line, column: column - 1 },
      original: { line: origin.line, column: origin.column - 1 },
    });
  }
  for (const [path, text] of sources) generator.setSourceContent(path, text);
  return generator.toString();
}
