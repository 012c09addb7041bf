import type { File, Module, Nominal, typed } from '../checker';
import type { Diagnostic, Severity } from '../source/diagnostic';

export type Level = Severity | 'off';

/** `severity` is given only where it is milder than the rule's level. */
export type Finding = Omit<Diagnostic, 'code' | 'severity'> & { readonly severity?: Severity };

export interface Example {
  readonly swift: string;
  /** An Objective-C header that stands beside the Swift. */
  readonly header?: string;
}

/** A rule without a check is reported by type inference, which alone can see its fault. */
export interface Rule {
  readonly code: string;
  readonly level: Level;
  /** One sentence: what it fires on. */
  readonly summary: string;
  /** Markdown: why that is a fault, and what to do about it. */
  readonly explanation: string;
  /** The tests hold that the rule fires on this, and that nothing fires on `right`. */
  readonly wrong: Example;
  readonly right: Example;
  /** @param files Only findings in these are wanted: an editor asks about one file, and should pay for no more. */
  checkModule?(module: Module, files: readonly File[]): Iterable<Finding>;
  /** For each type that those files declare or extend, local ones too. */
  checkType?(nominal: Nominal, module: Module): Iterable<Finding>;
  /** The kinds of expression that `checkExpression` is shown. */
  readonly expressionKinds?: readonly typed.Expression['kind'][];
  checkExpression?(expression: typed.Expression, body: typed.Body): Iterable<Finding>;
  readonly statementKinds?: readonly typed.Statement['kind'][];
  checkStatement?(statement: typed.Statement, body: typed.Body): Iterable<Finding>;
}
