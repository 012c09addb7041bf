import type { TokenType } from 'chevrotain';
import type { Span } from '../../../src/source/file';
import { LIMITS } from '../../../src/source/limits';
import { makeToken, type Token } from '../tokens';
import { matchEnd, REST_OF_LINE } from './characters';

export interface Problem extends Span {
  readonly message: string;
}

const COMMENT_DELIMITER = /\/\*|\*\//g;

/** A place in the text, with the tokens before it. It knows about white space and comments. */
export class Cursor {
  readonly tokens: Token[] = [];
  readonly problems: Problem[] = [];
  offset = 0;
  isLineStart = true;
  private isSpaced = true;
  private documentation: string | undefined;

  constructor(readonly text: string) {}

  /** Makes a token of the text up to `end`. */
  emit(type: TokenType, end: number, image = this.text.slice(this.offset, end)): Token {
    const token = makeToken(type, image, this.offset, this.isLineStart, this.isSpaced, this.documentation);
    this.tokens.push(token);
    this.offset = end;
    this.isLineStart = this.isSpaced = false;
    this.documentation = undefined;
    return token;
  }

  report(start: number, end: number, message: string): void {
    if (this.problems.length >= LIMITS.syntaxErrorsPerFile) return;
    this.problems.push({ start, end: Math.min(end, this.text.length), message });
  }

  skipTrivia(): void {
    const { text, offset: start } = this;
    let offset = start;
    while (offset < text.length) {
      const code = text.charCodeAt(offset);
      if (code === 32 || code === 9 || code === 11 || code === 12 || code === 0xa0 || code === 0xfeff) {
        offset++;
      } else if (code === 10 || code === 13) {
        offset++;
        this.isLineStart = true;
      } else if (code === 47 && (text[offset + 1] === '/' || text[offset + 1] === '*')) {
        this.offset = offset;
        if (text[offset + 1] === '/') this.skipLineComment();
        else this.skipBlockComment();
        offset = this.offset;
      } else break;
    }
    this.offset = offset;
    if (offset > start) this.isSpaced = true;
  }

  private skipLineComment(): void {
    const { text, offset: start } = this;
    this.offset = matchEnd(REST_OF_LINE, text, start);
    if (this.isLineStart && text[start + 2] === '/' && text[start + 3] !== '/') {
      this.document(text.slice(start + (text[start + 3] === ' ' ? 4 : 3), this.offset));
    }
  }

  private skipBlockComment(): void {
    const { text, offset: start } = this;
    COMMENT_DELIMITER.lastIndex = start + 2;
    for (let depth = 1; depth > 0;) {
      const delimiter = COMMENT_DELIMITER.exec(text);
      if (!delimiter) {
        this.report(start, start + 2, "this comment has no closing '*/'");
        this.offset = text.length;
        return;
      }
      depth += delimiter[0] === '/*' ? 1 : -1;
    }
    this.offset = COMMENT_DELIMITER.lastIndex;
    const inside = text.slice(start + 2, this.offset - 2);
    this.isLineStart ||= /[\r\n]/.test(inside);
    if (inside.startsWith('*')) {
      const stripped = inside.split(/\r\n?|\n/).map((line) => line.replace(/^\s*(\* ?)?/, ''));
      this.document(stripped.join('\n').trim());
    }
  }

  private document(text: string): void {
    this.documentation = this.documentation === undefined ? text : `${this.documentation}\n${text}`;
  }
}
