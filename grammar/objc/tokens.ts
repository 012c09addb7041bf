import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain';
import type { Location, SourceFile } from '../../src/source/file';
import type { Attribute } from './tree';

export interface Token extends IToken {
  /** For a token out of a macro: where the macro was used. */
  readonly location: Location;
  readonly startsLine?: boolean;
  readonly followsSpace?: boolean;
  /** The macros that it came out of, which may not expand again. */
  readonly hidden?: ReadonlySet<string>;
  readonly assumesNonnull?: boolean;
  readonly attributes?: readonly Attribute[];
}

const category = (name: string, ...categories: TokenType[]): TokenType =>
  createToken({ name, pattern: Lexer.NA, categories });

export const Any = category('Any');
const token = (name: string, pattern: RegExp | string, ...categories: TokenType[]): TokenType =>
  createToken({ name, pattern, categories: [Any, ...categories], line_breaks: false });

/** An identifier or a keyword: a selector may use either. */
export const Word = category('Word');
export const UnaryOperator = category('UnaryOperator');
export const BinaryOperator = category('BinaryOperator');
export const MethodSign = category('MethodSign');
export const PointerSign = category('PointerSign');

// The preprocessor sees only identifiers. `classify` gives keywords their types afterwards.
export const Identifier = token('Identifier', /[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/, Word);
export const BuiltinType = category('BuiltinType', Any, Word);
export const Qualifier = category('Qualifier', Any, Word);
export const Typedef = category('Typedef', Any, Word);
export const Enum = category('Enum', Any, Word);
export const StructOrUnion = category('StructOrUnion', Any, Word);
/** A whole `__attribute__((…))`. */
export const Attributes = category('Attributes', Any);

export const NumberLiteral = token('Number', /\.?\d(?:[eEpP][+-]|[\w.])*/);
export const StringLiteral = token('String', /@?"(?:\\[^]|[^"\\\n])*"/);
export const CharacterLiteral = token('Character', /'(?:\\.|[^'\\\n])+'/);
export const AtInterface = token('AtInterface', /@interface\b/);
export const AtProtocol = token('AtProtocol', /@protocol\b/);
export const AtProperty = token('AtProperty', /@property\b/);
export const AtWord = token('AtWord', /@\w+/);
export const Ellipsis = token('Ellipsis', '...');
export const LeftParenthesis = token('LeftParenthesis', '(');
export const RightParenthesis = token('RightParenthesis', ')');
export const LeftBrace = token('LeftBrace', '{');
export const RightBrace = token('RightBrace', '}');
export const LeftBracket = token('LeftBracket', '[');
export const RightBracket = token('RightBracket', ']');
export const Comma = token('Comma', ',');
export const Colon = token('Colon', ':');
export const Semicolon = token('Semicolon', ';');
export const Question = token('Question', '?');
export const Equals = token('Equals', '=');
export const Less = token('Less', '<', BinaryOperator);
/** `>>` is two of these, because it also closes two lists of type arguments. */
export const Greater = token('Greater', '>', BinaryOperator);

const Trivia = createToken({
  name: 'Trivia',
  pattern: /(?:[ \t\f\v\ufeff]|\\\r?\n)+|\/\/(?:\\\r?\n|[^\r\n])*|\/\*[^]*?(?:\*\/|(?![^]))/,
  line_breaks: true,
});
const Newline = createToken({ name: 'Newline', pattern: /[\r\n]+/, line_breaks: true });

const LEXED = [
  Trivia,
  Newline,
  Identifier,
  NumberLiteral,
  StringLiteral,
  CharacterLiteral,
  AtInterface,
  AtProtocol,
  AtProperty,
  AtWord,
  Ellipsis,
  token('Operator', /<<|[<>=!]=|&&|\|\||[/%&|]/, BinaryOperator),
  token('Sign', /[+-]/, UnaryOperator, BinaryOperator, MethodSign),
  token('StarOrCaret', /[*^]/, BinaryOperator, PointerSign),
  token('Not', /[!~]/, UnaryOperator),
  LeftParenthesis,
  RightParenthesis,
  LeftBrace,
  RightBrace,
  LeftBracket,
  RightBracket,
  Comma,
  Colon,
  Semicolon,
  Question,
  Equals,
  Less,
  Greater,
  token('Other', /##|[^]/),
];

export const VOCABULARY = [
  ...[Any, Word, UnaryOperator, BinaryOperator, MethodSign, PointerSign],
  ...[BuiltinType, Qualifier, Typedef, Enum, StructOrUnion, Attributes],
  ...LEXED,
];

const words = (type: TokenType, list: string): [string, TokenType][] => list.split(' ').map((word) => [word, type]);

const KEYWORDS = new Map([
  ...words(BuiltinType, 'void char short int long float double signed unsigned _Bool bool'),
  ...words(Qualifier, 'const volatile restrict __restrict extern static inline __inline __inline__ register _Noreturn'),
  ...words(Qualifier, '_Nonnull _Nullable _Null_unspecified _Nullable_result __nonnull __nullable __null_unspecified'),
  ...words(Qualifier, '__strong __weak __autoreleasing __unsafe_unretained __kindof __block __covariant'),
  ...words(Qualifier, '__contravariant __extension__'),
  ...words(Typedef, 'typedef'),
  ...words(Enum, 'enum'),
  ...words(StructOrUnion, 'struct union'),
]);

let lexer: Lexer | undefined;

export function retype(original: Token, tokenType: TokenType, image = original.image): Token {
  return { ...original, image, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx as number };
}

export function classify(original: Token): Token {
  const type = original.tokenType === Identifier ? KEYWORDS.get(original.image) : undefined;
  return type ? retype(original, type) : original;
}

/** Every character belongs to some token, so this cannot fail. */
export function tokenize(file: SourceFile): Token[] {
  lexer ??= new Lexer(VOCABULARY, { positionTracking: 'onlyOffset', safeMode: true });
  const tokens: Token[] = [];
  let startsLine = true;
  let followsSpace = false;
  for (const lexed of lexer.tokenize(file.text).tokens) {
    const isTrivia = lexed.tokenType === Trivia || lexed.tokenType === Newline;
    const location = { file, start: lexed.startOffset, end: lexed.startOffset + lexed.image.length };
    if (!isTrivia) tokens.push({ ...lexed, location, startsLine, followsSpace });
    startsLine = lexed.tokenType === Newline || (startsLine && isTrivia);
    followsSpace = isTrivia;
  }
  return tokens;
}

/** The tokens as they were written, but for the amount of space. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((each, index) => (index > 0 && each.followsSpace ? ' ' : '') + each.image).join('');
}

/** The comma-separated parts of the parentheses that open at `start`, and the index after them. */
export function splitArguments(tokens: readonly Token[], start: number): { parts: Token[][]; end: number } | undefined {
  if (tokens[start]?.image !== '(') return undefined;
  const parts: Token[][] = [[]];
  for (let index = start + 1, depth = 0; index < tokens.length; index++) {
    const { image } = tokens[index];
    if (image === ')' && depth === 0) return { parts, end: index + 1 };
    depth += Number(image === '(') - Number(image === ')');
    if (image === ',' && depth === 0) parts.push([]);
    else parts[parts.length - 1].push(tokens[index]);
  }
  return undefined;
}
