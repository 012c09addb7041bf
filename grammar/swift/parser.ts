import { type EmbeddedActionsParser, MismatchedTokenException, type ParserMethod, type TokenType } from 'chevrotain';
import { LIMITS } from '../../src/source/limits';
import { DEFAULT_LANGUAGE_OPTIONS, type LanguageOptions } from '../../src/syntax/options';
import type { Name } from '../../src/syntax/tree';
import { FirstTokenLookahead } from '../first-token-lookahead';
import { ERROR_MESSAGES, expectation, NestingError } from './errors';
import { LeanParser } from './lean-parser';
import { operatorTypeOf } from './scanner/characters';
import type { Problem } from './scanner/cursor';
import * as T from './tokens';

/** Those of a rule that runs often are made once, not at each call. */
export interface Alternatives<Result> {
  readonly ERR_MSG: string;
  readonly DEF: { GATE?: () => boolean; ALT: () => Result }[];
}

const NO_TOKEN = T.makeToken(T.EOF, '', 0);

/**
 * The state that the rules share, and their small vocabulary. The rules themselves are in `rules/`.
 *
 * Chevrotain first runs each rule once to record its shape, with no arguments and with dummy results. Code that looks
 * inside an argument or a result therefore stands in an `ACTION`. Within a rule each `OR`, `OPTION` and `MANY` needs
 * an index of its own; 7, 8 and 9 belong to helpers.
 */
class SwiftParser extends LeanParser<T.Token> {
  declare readonly RULE: EmbeddedActionsParser['RULE'];
  declare readonly ACTION: EmbeddedActionsParser['ACTION'];
  declare readonly OR: EmbeddedActionsParser['OR'];
  declare readonly OR1: EmbeddedActionsParser['OR'];
  declare readonly MANY: EmbeddedActionsParser['MANY'];
  declare readonly MANY1: EmbeddedActionsParser['MANY'];
  declare readonly OPTION: EmbeddedActionsParser['OPTION'];
  declare readonly OPTION1: EmbeddedActionsParser['OPTION'];
  declare readonly OPTION2: EmbeddedActionsParser['OPTION'];
  declare readonly OPTION3: EmbeddedActionsParser['OPTION'];
  declare readonly OPTION7: EmbeddedActionsParser['OPTION'];
  declare private readonly SAVE_ERROR: (error: Error) => Error;

  text = '';
  options: LanguageOptions = DEFAULT_LANGUAGE_OPTIONS;
  problems: Problem[] = [];
  depth = 0;
  /** One more than the highest `$n` so far in the innermost closure. */
  anonymousParameterCount = 0;
  private tokens: T.Token[] = [];
  private tokenCount = 0;
  private endOfInput = NO_TOKEN;
  private isAnalysed = false;

  constructor() {
    const lookaheadStrategy = new FirstTokenLookahead();
    // Chevrotain's validations know nothing of gates, and its recovery nothing of lines: see `recovery.ts`.
    super(T.VOCABULARY, {
      lookaheadStrategy,
      maxLookahead: 1,
      skipValidations: true,
      errorMessageProvider: ERROR_MESSAGES,
    });
  }

  /** @param tokens They end with `EOF`. */
  begin(text: string, tokens: T.Token[], options: LanguageOptions, problems: Problem[]): void {
    if (!this.isAnalysed) this.analyse();
    this.isAnalysed = true;
    this.input = this.tokens = tokens;
    this.tokenCount = tokens.length;
    this.endOfInput = tokens[tokens.length - 1];
    this.text = text;
    this.options = options;
    this.problems = problems;
    this.depth = this.anonymousParameterCount = 0;
  }

  /** An `OR` whose alternatives take an argument, and yet are made only once. */
  choice<Argument, Result>(
    alternatives: readonly { GATE?: () => boolean; ALT: (argument: Argument) => Result }[],
    wanted?: string,
  ): (argument: Argument) => Result {
    let current: Argument;
    const options = { ERR_MSG: wanted, DEF: alternatives.map(({ GATE, ALT }) => ({ GATE, ALT: () => ALT(current) })) };
    return (argument) => {
      current = argument;
      return this.OR(options);
    };
  }

  /** The index of the next token. */
  get index(): number {
    return this.currIdx + 1;
  }

  set index(index: number) {
    this.currIdx = index - 1;
  }

  tokenAt(index: number): T.Token {
    return index < this.tokenCount ? this.tokens[index] : this.endOfInput;
  }

  get next(): T.Token {
    const index = this.currIdx + 1;
    return index < this.tokenCount ? this.tokens[index] : this.endOfInput;
  }

  /** The token `distance` places after the next one. */
  peek(distance: number): T.Token {
    return this.tokenAt(this.currIdx + 1 + distance);
  }

  /** Where the next token starts. */
  get start(): number {
    return this.next.startOffset;
  }

  /** Where the last token ended. */
  get end(): number {
    return this.currIdx < 0 ? 0 : this.tokens[this.currIdx].end;
  }

  at(type: TokenType, distance = 0): boolean {
    return this.tokenAt(this.currIdx + 1 + distance).tokenType === type;
  }

  /** Whether the next token is spelled `image`. A word in backticks never is. */
  sees(image: string): boolean {
    return this.next.image === image;
  }

  seesCharacter(character: string): boolean {
    return this.next.image[0] === character;
  }

  name(type: TokenType = T.Identifier): Name {
    const { image, startOffset: start, end } = this.CONSUME(type);
    return image[0] === '`' ? { text: image.slice(1, -1), start, end, isQuoted: true } : { text: image, start, end };
  }

  /**
   * Guards a part of a rule that is usually absent. Chevrotain records the part all the same, and parsing does not pay
   * for asking it.
   */
  perhaps(isThere: boolean): boolean {
    return isThere || this.RECORDING_PHASE;
  }

  /** `rule?`, as the option numbered `index`, where a gate has already decided. */
  optional<Result>(index: number, isThere: boolean, rule: ParserMethod<[], Result>): Result | undefined {
    return this.perhaps(isThere) ? this.option(index, () => this.SUBRULE(rule)) : undefined;
  }

  /** Consumes the first `length` characters of an operator, as the `>` of `>?`, and leaves the rest. */
  operatorPart(length: number): Name {
    const { image, startOffset: start, end } = this.next;
    if (image.length > length && T.isOperator(this.next)) {
      const split = start + length;
      const restType = operatorTypeOf(this.text, split, end);
      // The head takes the place of the token before, so that no index moves.
      this.tokens[this.index] = T.makeToken(restType, image.slice(length), split);
      this.tokens[this.currIdx--] = T.makeToken(T.BinaryOperator, image.slice(0, length), start);
    }
    return this.name(T.Operator);
  }

  character(character: string): void {
    if (!this.seesCharacter(character)) this.expected(`'${character}'`);
    this.operatorPart(1);
  }

  /** `item (',' item)*` */
  separated<Args extends unknown[], Item>(item: ParserMethod<Args, Item>, ...args: Args): Item[] {
    const options = { ARGS: args };
    const items = [this.SUBRULE(item, options)];
    if (!this.perhaps(this.at(T.Comma))) return items;
    this.MANY9({
      GATE: () => this.at(T.Comma) && !endsList(this.peek(1)),
      DEF: () => {
        this.CONSUME(T.Comma);
        items.push(this.SUBRULE(item, options));
      },
    });
    return items;
  }

  /** `(item (',' item)* ','?)?`, up to a closing bracket. */
  list<Args extends unknown[], Item>(item: ParserMethod<Args, Item>, ...args: Args): Item[] {
    if (!this.perhaps(!endsList(this.next))) return [];
    let items: Item[] = [];
    this.OPTION8(() => {
      items = this.separated(item, ...args);
      if (this.perhaps(this.at(T.Comma))) this.OPTION9(() => this.CONSUME(T.Comma));
    });
    return items;
  }

  /** `'(' list ')'` */
  parenthesized<Args extends unknown[], Item>(item: ParserMethod<Args, Item>, ...args: Args): Item[] {
    this.CONSUME(T.LeftParen);
    const items = this.list(item, ...args);
    this.CONSUME(T.RightParen);
    return items;
  }

  /** `'<' item (',' item)* ','? '>'` */
  angled<Item>(item: ParserMethod<[], Item>): Item[] {
    const items: Item[] = [];
    this.character('<');
    this.MANY8({
      GATE: () => !this.seesCharacter('>'),
      DEF: () => {
        items.push(this.SUBRULE(item));
        if (!this.at(T.Comma) && !this.seesCharacter('>')) this.expected("',' or '>'");
        this.OPTION9(() => this.CONSUME(T.Comma));
      },
    });
    this.character('>');
    return items;
  }

  /** Consumes a parenthesized group whose inside has a grammar of its own, such as `(iOS 13, *)`. */
  opaqueGroup(): void {
    const { partner } = this.CONSUME(T.LeftParen);
    this.ACTION(() => {
      if (partner >= 0) this.index = partner;
    });
    this.CONSUME(T.RightParen);
  }

  /** Counts one level of nesting, until `leave`. Recovery restores the count. */
  enter(): void {
    if (++this.depth > LIMITS.nestingDepth && !this.RECORDING_PHASE) throw new NestingError(this.start);
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  fail(message: string): void {
    if (!this.RECORDING_PHASE) throw this.SAVE_ERROR(new MismatchedTokenException(message, this.next, this.next));
  }

  expected(wanted: string): void {
    this.fail(expectation(wanted, this.next));
  }
}

function endsList(token: T.Token): boolean {
  return token.tokenType === T.RightParen || token.tokenType === T.RightBracket;
}

export const $ = new SwiftParser();
