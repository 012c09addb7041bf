import { isRecognitionException, type IRecognitionException } from 'chevrotain';
import type { Diagnostic } from '../../src/source/diagnostic';
import type { SourceFile } from '../../src/source/file';
import { evaluateCondition } from '../../src/syntax/conditions';
import type { LanguageOptions } from '../../src/syntax/options';
import { matchBrackets } from './brackets';
import { $ } from './parser';
import { reportException } from './recovery';
import { expression } from './rules/expressions';
import type { Problem } from './scanner/cursor';
import * as T from './tokens';

const INTRODUCERS = new Set([T.Func, T.LetOrVar, T.Case]);

interface Conditional {
  readonly opening: T.Token;
  /** An earlier branch was active, or the whole stands in an inactive one. */
  isSettled: boolean;
  isActive: boolean;
  hasElse: boolean;
}

/**
 * Carries out `#if`, `#error`, `#warning` and `#sourceLocation`. Doing so on tokens lets `#if` stand wherever Swift
 * allows it (statements, members, cases, attributes, member chains) without a rule for each place.
 */
export class Directives {
  readonly problems: Problem[] = [];
  /** What `#error` and `#warning` say. */
  readonly messages: Diagnostic[] = [];
  readonly inactiveNames = new Set<string>();
  private readonly open: Conditional[] = [];
  private index = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly tokens: T.Token[],
    private readonly options: LanguageOptions,
  ) {}

  activeTokens(): T.Token[] {
    if (!this.source.text.includes('#')) return this.tokens;
    const active: T.Token[] = [];
    while (this.index < this.tokens.length) {
      const token = this.tokens[this.index++];
      if (token.tokenType === T.Pound && this.carryOut(token)) this.tokens[this.index].followsDirective = true;
      else if (this.isActive || token.tokenType === T.EOF) active.push(token);
      else if (INTRODUCERS.has(token.tokenType)) this.inactiveNames.add(this.tokens[this.index].image);
    }
    for (const { opening } of this.open) this.report(opening, "this '#if' has no '#endif'");
    return active;
  }

  private get isActive(): boolean {
    return this.open.length === 0 || this.open[this.open.length - 1].isActive;
  }

  private carryOut(directive: T.Token): boolean {
    switch (directive.image) {
      case '#if':
        this.open.push({ opening: directive, isSettled: !this.isActive, isActive: false, hasElse: false });
        this.beginBranch(directive);
        return true;
      case '#elseif':
      case '#else':
        this.beginBranch(directive);
        return true;
      case '#endif':
        if (!this.open.pop()) this.report(directive, "this '#endif' has no '#if'");
        return true;
      case '#error':
      case '#warning':
        return this.recordMessage(directive);
      case '#sourceLocation':
        this.restOfLine();
        return true;
      default:
        return false;
    }
  }

  private beginBranch(directive: T.Token): void {
    const conditional = this.open.at(-1);
    const condition = directive.image === '#else' ? undefined : this.restOfLine();
    if (!conditional || conditional.hasElse) {
      this.report(directive, `this '${directive.image}' ${conditional ? "follows '#else'" : "has no '#if'"}`);
      return;
    }
    conditional.hasElse = !condition;
    conditional.isActive = !conditional.isSettled && (!condition || this.holds(condition, directive));
    conditional.isSettled ||= conditional.isActive;
  }

  /** A line goes on inside parentheses and around an infix operator. */
  private restOfLine(): T.Token[] {
    const line: T.Token[] = [];
    for (let depth = 0; ; this.index++) {
      const token = this.tokens[this.index];
      const type = token.tokenType;
      const goesOn = depth > 0 || type === T.BinaryOperator || line.at(-1)?.tokenType === T.BinaryOperator;
      if (type === T.EOF || type === T.Pound || (token.isLineStart && !goesOn)) return line;
      if (type === T.LeftParen) depth++;
      else if (type === T.RightParen) depth--;
      line.push(token);
    }
  }

  private holds(line: T.Token[], directive: T.Token): boolean {
    const lineEnd = { ...T.makeToken(T.EOF, '', (line.at(-1) ?? directive).end), image: 'the end of the line' };
    matchBrackets(line);
    $.begin(this.source.text, [...line, lineEnd], this.options, this.problems);
    try {
      const condition = expression.call($, 'condition');
      // Chevrotain keeps the error of a rule that was called from outside.
      if ($.errors.length > 0) throw $.errors[0];
      return evaluateCondition(condition, this.source, this.options, ({ start, end }, message) =>
        this.problems.push({ start, end, message }),
      );
    } catch (error) {
      if (!isRecognitionException(error as Error)) throw error;
      reportException(error as IRecognitionException, Infinity);
      return false;
    }
  }

  private recordMessage(directive: T.Token): boolean {
    const [opening, text, closing] = this.tokens.slice(this.index, this.index + 3);
    if (opening.tokenType !== T.LeftParen || text.tokenType !== T.StringHead || closing.tokenType !== T.RightParen) {
      if (this.isActive) this.report(directive, `'${directive.image}' takes one plain string in parentheses`);
      return false;
    }
    this.index += 3;
    if (this.isActive) {
      const location = this.source.locate({ start: directive.startOffset, end: closing.end });
      const severity = directive.image === '#error' ? 'error' : 'warning';
      this.messages.push({ severity, code: `${severity}-directive`, message: text.value, location });
    }
    return true;
  }

  private report(token: T.Token, message: string): void {
    this.problems.push({ start: token.startOffset, end: token.end, message });
  }
}
