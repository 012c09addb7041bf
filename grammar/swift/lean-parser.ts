// What overrides the private parts of Chevrotain 11. Its engine keeps stacks and makes closures for a recovery and
// for concrete trees that we do not use; these are the same steps without that.

import { EmbeddedActionsParser, type IToken, type ParserMethod, type TokenType } from 'chevrotain';

/** What Chevrotain puts on a rule, and the key that we remember there. */
interface DefinedRule<Args extends unknown[], Result> extends ParserMethod<Args, Result> {
  readonly ruleName: string;
  readonly originalGrammarAction: ParserMethod<Args, Result>;
  key?: number;
}

/** What an `OPTION` or a `MANY` is given. */
type Part<Result> = (() => Result) | { readonly GATE?: () => boolean; readonly DEF: () => Result };

export abstract class LeanParser<Token extends IToken> extends EmbeddedActionsParser {
  /** The index of the last token consumed. */
  declare protected currIdx: number;
  /** The key for the rule that is running, under which that rule's decisions are kept. */
  declare private currRuleShortName: number;
  declare private readonly fullRuleNameToShort: Record<string, number>;
  declare private readonly lookAheadFuncsCache: Map<number, (this: this) => boolean>;
  private makeFast: (() => void) | undefined;

  abstract get next(): Token;

  protected analyse(): void {
    this.performSelfAnalysis();
    this.makeFast?.();
  }

  /** Runs a phase of the analysis. Recording adds and deletes ninety properties, which is slow once the object is fast. */
  TRACE_INIT<Result>(phase: string, work: () => Result): Result | undefined {
    if (phase !== 'toFastProps') return work();
    this.makeFast = work;
    return undefined;
  }

  /** A token of exactly that type needs no matching by category. */
  override CONSUME(type: TokenType): Token {
    const token = this.next;
    if (token.tokenType !== type) return super.CONSUME(type) as Token;
    this.currIdx++;
    return token;
  }

  override SUBRULE<Args extends unknown[], Result>(
    rule: ParserMethod<Args, Result>,
    options?: { ARGS?: Args },
  ): Result {
    const defined = rule as DefinedRule<Args, Result>;
    const action: (...args: never[]) => Result = defined.originalGrammarAction as () => Result;
    const args = options?.ARGS as never[] | undefined;
    const caller = this.currRuleShortName;
    this.currRuleShortName = defined.key ??= this.fullRuleNameToShort[defined.ruleName];
    try {
      // Spreading arguments takes longer than many a rule does.
      return !args ? action() : args.length === 1 ? action(args[0]) : action(...args);
    } finally {
      this.currRuleShortName = caller;
    }
  }

  optionInternalLogic<Result>(part: Part<Result>, _index: number, key: number): Result | undefined {
    const gate = typeof part === 'function' ? undefined : part.GATE;
    if ((gate && !gate()) || !this.lookAheadFuncsCache.get(key)!.call(this)) return undefined;
    return (typeof part === 'function' ? part : part.DEF).call(this);
  }

  manyInternalLogic(_index: number, part: Part<unknown>, key: number): void {
    const canBegin = this.lookAheadFuncsCache.get(key)!;
    const gate = typeof part === 'function' ? undefined : part.GATE;
    const action = typeof part === 'function' ? part : part.DEF;
    // A round that makes no progress is the last. Consuming part of an operator is progress.
    for (let passed = -1; (!gate || gate()) && canBegin.call(this) && this.next.startOffset > passed;) {
      passed = this.next.startOffset;
      action.call(this);
    }
  }
}
