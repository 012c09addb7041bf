// Reads Objective-C headers. The tokens are cut into pieces that hold one declaration each, so that one which the
// grammar cannot read costs nothing else.

import { EOF } from 'chevrotain';
import type { Diagnostic } from '../../src/source/diagnostic';
import type { Location, SourceFile } from '../../src/source/file';
import { LIMITS, TOO_DEEP_MESSAGE } from '../../src/source/limits';
import type { LanguageOptions } from '../../src/syntax/options';
import { HeaderParser } from './declarations';
import { Preprocessor } from './preprocessor';
import { Attributes, AtWord, StringLiteral, type Token } from './tokens';
import type { Container, Declaration, Expression, ParsedHeaders, Refuse } from './tree';

export { evaluate, unescape } from './constants';
export type * from './tree';

let sharedParser: HeaderParser | undefined;

/** Refuses tokens in which brackets, or the pointers and generic arguments of one type, pass the limit. */
function isWithinLimit(tokens: readonly Token[], refuse: Refuse): boolean {
  let brackets = 0;
  let derivations = 0;
  const tooDeep = tokens.find(({ image }) => {
    brackets += Number(image === '(' || image === '{') - Number(image === ')' || image === '}');
    derivations = image === '*' || image === '<' ? derivations + 1 : /^[A-Za-z_]/.test(image) ? derivations : 0;
    return Math.max(brackets, derivations) > LIMITS.nestingDepth;
  });
  if (tooDeep) refuse(tooDeep.location, TOO_DEEP_MESSAGE);
  return !tooDeep;
}

/** Runs a rule on the start of `tokens`, and tells how many it used. */
function attempt<Result>(tokens: Token[], rule: (parser: HeaderParser) => Result): [Result, number] | undefined {
  let depth = 0;
  const isTooDeep = ({ image }: Token): boolean =>
    (depth += /^[(<{?~!-]$/.test(image) ? 1 : /^[)>},;]$/.test(image) && depth > 0 ? -1 : 0) > LIMITS.nestingDepth;
  if (tokens.some(isTooDeep)) return undefined;

  const parser = (sharedParser ??= new HeaderParser());
  parser.input = tokens;
  const result = rule(parser);
  if (parser.errors.some((error) => error.name !== 'NotAllInputParsedException')) return undefined;
  return [result, parser.peek().tokenType === EOF ? tokens.length : tokens.indexOf(parser.peek())];
}

function parseExpression(tokens: Token[]): Expression | undefined {
  const [expression, length] = attempt(tokens, (parser) => parser.expression()) ?? [];
  return length === tokens.length ? expression : undefined;
}

const OPENS_CONTAINER = /^@(?:interface|protocol|implementation)$/;
const STANDS_ALONE = /^(?:@(?:end|optional|required)|[;}])$/;

/** Where the piece that begins at `start` ends: after a semicolon or a function's body, or before the next `@` word. */
function endOfPiece(tokens: readonly Token[], start: number): number {
  let index = start;
  while (tokens[index]?.tokenType === Attributes) index++;
  const first = index;
  let isFunctionBody = false;
  for (let depth = 0; index < tokens.length; index++) {
    const { image, location } = tokens[index];
    const isFence = OPENS_CONTAINER.test(image) || image === '@end' || image === '@property';
    if (index > first && (isFence || location.file !== tokens[first].location.file)) {
      while (index > first + 1 && tokens[index - 1].tokenType === Attributes) index--;
      return index;
    }
    if (image === '{' && depth++ === 0) isFunctionBody = tokens[index - 1]?.image === ')';
    if (image === '}' && --depth === 0 && isFunctionBody) return index + 1;
    if (image === ';' && depth <= 0) return index + 1;
  }
  return index;
}

class HeaderReader {
  readonly declarations: Declaration[] = [];
  readonly skipped: Location[] = [];
  private container: Container | undefined;
  private isOptional = false;

  constructor(tokens: readonly Token[], refuse: Refuse) {
    for (let start = 0; start < tokens.length;) {
      const { image } = tokens[start];
      if (STANDS_ALONE.test(image)) {
        if (image === '@end') this.container = undefined;
        if (image.startsWith('@')) this.isOptional = image === '@optional';
        start++;
      } else if (image === 'extern' && tokens[start + 1]?.tokenType === StringLiteral) {
        start += tokens[start + 2]?.image === '{' ? 3 : 2;
      } else {
        const piece = tokens.slice(start, endOfPiece(tokens, start));
        const used = isWithinLimit(piece, refuse) ? this.read(piece) : undefined;
        if (used === undefined) this.skipped.push(piece[0].location);
        start += used ?? piece.length;
      }
    }
  }

  /** How many of the tokens made a declaration. */
  private read(piece: Token[]): number | undefined {
    const first = piece.findIndex((token) => token.tokenType !== Attributes);
    const { image, tokenType } = piece[Math.max(first, 0)];
    const isForward = image === '@protocol' && /^[,;]$/.test(piece[first + 2]?.image);
    if (isForward || (tokenType === AtWord && !OPENS_CONTAINER.test(image))) return piece.length;

    if (OPENS_CONTAINER.test(image)) {
      const [container, used] = attempt(piece, (parser) => parser.containerHead()) ?? [];
      this.container = container;
      if (container) this.declarations.push(container);
      return used;
    }
    if (first !== 0 && /^(?:[-+]|@property|typedef)$/.test(image)) return first;
    if (image === '@property' || image === '-' || image === '+') {
      const [members, used] =
        attempt(piece, (parser) =>
          image === '@property' ? parser.property(this.isOptional) : [parser.method(this.isOptional)],
        ) ?? [];
      this.container?.members.push(...(members ?? []));
      return used;
    }

    const [declaration, used] = attempt(piece, (parser) => parser.cDeclaration()) ?? [];
    if (declaration) this.declarations.push(declaration);
    // A macro of an unseen header may stand before a declaration, as `KIT_EXPORT` does.
    const isMacro = (token: Token): boolean => /^[A-Z\d_]+$/.test(token.image);
    const isPrefixed = isMacro(piece[Math.max(first, 0)]) && !piece.slice(first, first + 3).every(isMacro);
    return used ?? (isPrefixed && piece[first + 1]?.image !== '(' ? first + 1 : undefined);
  }
}

export function parseHeaders(headers: readonly SourceFile[], options: LanguageOptions): ParsedHeaders {
  const diagnostics: Diagnostic[] = [];
  const refuse: Refuse = (location, message) => {
    if (diagnostics.every((known) => known.message !== message))
      diagnostics.push({ severity: 'error', code: 'syntax', message, location });
  };
  const parseCondition = (tokens: Token[]): Expression | undefined =>
    isWithinLimit(tokens, refuse) ? parseExpression(tokens) : undefined;
  const preprocessor = new Preprocessor(headers, options, parseCondition, refuse);
  const { declarations, skipped } = new HeaderReader(preprocessor.output, refuse);
  for (const { macro, tokens } of preprocessor.objectMacros()) {
    const value = parseExpression(tokens);
    const { image: name, location } = macro.name;
    if (value) declarations.push({ kind: 'macro', name, location, attributes: [], value });
  }
  return { declarations, skipped, diagnostics };
}
