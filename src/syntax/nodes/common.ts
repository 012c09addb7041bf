import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile, Span } from '../../source/file';
import type { Argument } from './expressions';
import type { Statement } from './statements';
import type { TypeNode } from './types';

export interface Node<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Name extends Span {
  readonly text: string;
  /** In backticks, so `self` or `Type` is an ordinary member. */
  readonly isQuoted?: boolean;
}

export interface Attribute extends Span {
  /** Without the `@`, and dotted where it is qualified. */
  readonly name: string;
  /** What stands between the parentheses, as written: `setValue:forKey:` in `@objc(setValue:forKey:)`. */
  readonly argumentText?: string;
  /** For an attribute that Swift does not build in, such as a property wrapper or a macro: its name as a type. */
  readonly type?: TypeNode;
  /** Parsed only where there is a `type`. */
  readonly arguments?: readonly Argument[];
}

export interface Modifier extends Span {
  readonly name: string;
  /** `set` in `private(set)`. */
  readonly detail?: string;
}

export interface Effects {
  readonly isAsync: boolean;
  readonly throws?: 'throws' | 'rethrows';
  readonly thrownType?: TypeNode;
}

export interface ParsedFile {
  readonly source: SourceFile;
  readonly statements: readonly Statement[];
  /** Syntax errors (code `syntax`), and the `#error`s and `#warning`s of active branches. */
  readonly diagnostics: readonly Diagnostic[];
  /** The functions, variables and cases that inactive `#if` branches declare. */
  readonly inactiveNames?: ReadonlySet<string>;
}
