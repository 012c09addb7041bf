import type { SourceFile } from '../../src/source/file';

const segmentsOf = (path: string): string[] => path.split(/[\\/]/).filter((part) => part !== '.' && part !== '..');

function sharedLength(first: readonly string[], second: readonly string[]): number {
  const differs = first.findIndex((part, index) => part !== second[index]);
  return differs < 0 ? first.length : differs;
}

/** Finds what an include names among the given headers. */
export class HeaderFinder {
  private readonly byName = new Map<string | undefined, SourceFile[]>();

  constructor(headers: readonly SourceFile[]) {
    for (const header of headers) {
      const name = segmentsOf(header.path).at(-1);
      this.byName.set(name, [...(this.byName.get(name) ?? []), header]);
    }
  }

  /** The nearest of the headers whose paths end most like `written`. Frameworks flatten their folders. */
  find(written: string, includer: SourceFile): SourceFile | undefined {
    const wanted = segmentsOf(written).reverse();
    const from = segmentsOf(includer.path);
    const ranked = (this.byName.get(wanted[0]) ?? []).map((header) => {
      const path = segmentsOf(header.path);
      return { header, likeness: sharedLength(wanted, path.toReversed()), nearness: sharedLength(from, path) };
    });
    return ranked.sort((a, b) => b.likeness - a.likeness || b.nearness - a.nearness)[0]?.header;
  }
}
