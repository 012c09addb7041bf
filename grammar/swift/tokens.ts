import { createToken, EOF, Lexer, type IToken, type TokenType } from 'chevrotain';

export { EOF };

export interface Token extends IToken {
  readonly end: number;
  readonly isLineStart: boolean;
  /** White space or a comment stands before it. */
  readonly isSpaced: boolean;
  readonly documentation: string | undefined;
  /** A string's text, with its escapes resolved. */
  value: string;
  /** For an opening bracket, the index of the closing one; otherwise, or where that is missing, -1. */
  partner: number;
  /** An `#if`, `#else` or `#endif` stood just before it. */
  followsDirective: boolean;
}

export const VOCABULARY: TokenType[] = [];

// The scanner makes the tokens: nested comments, interpolation and operator binding are beyond regular expressions.
function define(name: string, label: string, ...categories: TokenType[]): TokenType {
  const type = createToken({ name, label, categories, pattern: Lexer.NA });
  VOCABULARY.push(type);
  return type;
}

/** Whatever can be a label or follow a dot. Contextual keywords, `self`, `Self` and `Any` are identifiers. */
export const Word = define('Word', 'a name');
export const Identifier = define('Identifier', 'a name', Word);

export const KEYWORDS = new Map<string, TokenType>();

function keyword(name: string, ...spellings: string[]): TokenType {
  if (spellings.length === 0) spellings.push(name.toLowerCase());
  const type = define(name, `'${spellings[0]}'`, Word);
  for (const spelling of spellings) KEYWORDS.set(spelling, type);
  return type;
}

export const As = keyword('As');
export const AssociatedType = keyword('AssociatedType');
export const BooleanLiteral = keyword('BooleanLiteral', 'true', 'false');
export const Case = keyword('Case');
export const Catch = keyword('Catch');
export const Class = keyword('Class');
export const Default = keyword('Default');
export const Defer = keyword('Defer');
export const Deinit = keyword('Deinit');
export const Do = keyword('Do');
export const Else = keyword('Else');
export const Extension = keyword('Extension');
export const Fallthrough = keyword('Fallthrough');
export const For = keyword('For');
export const Func = keyword('Func');
export const Guard = keyword('Guard');
export const If = keyword('If');
export const Import = keyword('Import');
export const In = keyword('In');
export const Init = keyword('Init');
export const Inout = keyword('Inout');
export const Is = keyword('Is');
export const Jump = keyword('Jump', 'break', 'continue');
export const LetOrVar = keyword('LetOrVar', 'let', 'var');
export const ModifierKeyword = keyword('ModifierKeyword', 'public', 'internal', 'fileprivate', 'private', 'static');
export const Nil = keyword('Nil');
export const NominalKeyword = keyword('NominalKeyword', 'struct', 'enum', 'protocol');
export const OperatorKeyword = keyword('OperatorKeyword', 'operator');
export const PrecedenceGroup = keyword('PrecedenceGroup');
export const Repeat = keyword('Repeat');
export const Return = keyword('Return');
export const Subscript = keyword('Subscript');
export const Super = keyword('Super');
export const Switch = keyword('Switch');
export const Throw = keyword('Throw');
export const Throws = keyword('Throws', 'throws', 'rethrows');
export const Try = keyword('Try');
export const TypeAlias = keyword('TypeAlias');
export const Underscore = keyword('Underscore', '_');
export const Where = keyword('Where');
export const While = keyword('While');

/** Any run of operator characters. */
export const Operator = define('Operator', 'an operator');
export const BinaryOperator = define('BinaryOperator', 'an operator', Operator);
export const PrefixOperator = define('PrefixOperator', 'an operator', Operator);
export const PostfixOperator = define('PostfixOperator', 'an operator', Operator);
/** A `?` or `!` that touches what precedes it. */
export const Unwrap = define('Unwrap', "'?' or '!'", Operator);
export const Question = define('Question', "'?'", Operator);
export const Equal = define('Equal', "'='", Operator);
export const Arrow = define('Arrow', "'->'", Operator);
export const Dot = define('Dot', "'.'", Operator);

export const LeftParen = define('LeftParen', "'('");
export const RightParen = define('RightParen', "')'");
export const LeftBracket = define('LeftBracket', "'['");
export const RightBracket = define('RightBracket', "']'");
export const LeftBrace = define('LeftBrace', "'{'");
export const RightBrace = define('RightBrace', "'}'");
export const Comma = define('Comma', "','");
export const Colon = define('Colon', "':'");
export const Semicolon = define('Semicolon', "';'");
export const At = define('At', "'@'");
export const Backslash = define('Backslash', "'\\'");
/** `#name`. */
export const Pound = define('Pound', "'#'");

export const IntegerLiteral = define('IntegerLiteral', 'an integer');
export const FloatLiteral = define('FloatLiteral', 'a number');
export const RegexLiteral = define('RegexLiteral', 'a regular expression');
/** A string is its head, then for each interpolation a parenthesized list and a tail. */
export const StringHead = define('StringHead', 'a string');
export const InterpolationStart = define('InterpolationStart', "'\\('");
export const StringTail = define('StringTail', 'the rest of the string');

export function makeToken(
  type: TokenType,
  image: string,
  start: number,
  isLineStart = false,
  isSpaced = false,
  documentation?: string,
): Token {
  return {
    tokenType: type,
    tokenTypeIdx: type.tokenTypeIdx as number,
    image,
    startOffset: start,
    end: start + image.length,
    isLineStart,
    isSpaced,
    documentation,
    value: '',
    partner: -1,
    followsDirective: false,
  };
}

export function isWord(token: Token): boolean {
  return token.tokenType.CATEGORIES?.[0] === Word;
}

export function isOperator(token: Token): boolean {
  return token.tokenType.CATEGORIES?.[0] === Operator;
}
