import { SourceFile, type Location } from '../../source/file';
import type { SwiftName } from './symbols';

/** What the body of an imported declaration does. The thunk emitter writes the function that it calls for that. */
export interface ImportedCall {
  /** That function's name. For a setter, `_set` follows it. */
  readonly stub: string;
  /**
   * - `message`: sends the declaration's selector.
   * - `designated`: initializes `self`. The stub returns whether that worked.
   * - `convenience`, `factory`: a static stub returns the new object, or nil.
   * - `function`, `variable`: the C symbol.
   */
  readonly kind: 'message' | 'designated' | 'convenience' | 'factory' | 'function' | 'variable';
  readonly symbol: string;
  /** A property's second selector. */
  readonly setter?: string;
  readonly ownsResult?: boolean;
  /** `swift_error(nonnull_error)`: only the error tells of a failure. */
  readonly failsByErrorAlone?: boolean;
}

/** Collects generated Swift, each line with the place in a header that it stands for. */
export class SwiftWriter {
  readonly calls: ImportedCall[] = [];
  private readonly lines: string[] = [];
  private readonly origins: Location[] = [];
  private indentation = '';

  line(origin: Location, text: string): void {
    this.lines.push(this.indentation + text);
    this.origins.push(origin);
  }

  block(origin: Location, head: string, body: () => void): void {
    const outer = this.indentation;
    this.line(origin, `${head} {`);
    this.indentation += '    ';
    body();
    this.indentation = outer;
    this.line(origin, '}');
  }

  /** Writes inside an extension of the name's owner, if it has one. */
  nested(origin: Location, { owner }: Pick<SwiftName, 'owner'>, body: () => void): void {
    if (owner) this.block(origin, `extension ${owner}`, body);
    else body();
  }

  /** Records a call, and returns the attribute that ties a declaration to it. */
  call(call: Omit<ImportedCall, 'stub'>): { attribute: string; stub: string } {
    const index = this.calls.length;
    const stub = `_imported${index}_${call.symbol.replace(/:.*/, '')}`;
    this.calls.push({ ...call, stub });
    return { attribute: `@_imported(${index})`, stub };
  }

  toSource(path: string): SourceFile {
    const source: SourceFile = new SourceFile(
      path,
      this.lines.join('\n'),
      (offset) => this.origins[source.positionAt(offset).line - 1],
    );
    return source;
  }
}
