/** Offsets into a file's text, in UTF-16 units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Location extends Span {
  readonly file: SourceFile;
}

/** Both count from 1; the column is in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export class SourceFile {
  private cachedLineStarts: number[] | undefined;

  /** @param originOf For generated text: the user's code that an offset stands for. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly originOf?: (offset: number) => Location,
  ) {}

  private get lineStarts(): number[] {
    return (this.cachedLineStarts ??= [
      0,
      ...[...this.text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length),
    ]);
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** A line without its line end. */
  lineText(line: number): string {
    return this.text
      .slice(this.lineStarts[line - 1] ?? this.text.length, this.lineStarts[line])
      .replace(/[\r\n]+$/, '');
  }

  /** The line end that the file uses. */
  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  textOf(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  /** Where a person should look for `span`: generated text leads back to what it was generated from. */
  locate(span: Span): Location {
    return this.originOf?.(span.start) ?? { file: this, start: span.start, end: span.end };
  }
}
