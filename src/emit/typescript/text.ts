// Pieces of TypeScript text, and the marks in it: for the source map, and around what only TypeScript needs.

import type { SourcePoint } from '../../ir/nodes';

/** How tightly an expression binds. */
export const Precedence = {
  arrow: 0,
  conditional: 1,
  coalescing: 2,
  or: 3,
  and: 4,
  bitwise: 5,
  equality: 6,
  relation: 7,
  shift: 8,
  sum: 9,
  product: 10,
  prefix: 11,
  member: 12,
} as const;

export interface Code {
  readonly text: string;
  readonly precedence: number;
}

export const primary = (text: string): Code => ({ text, precedence: Precedence.member });

/** The text, in parentheses if it binds more loosely than `precedence`. */
export const bound = (code: Code, precedence: number = Precedence.member): string =>
  code.precedence < precedence ? `(${code.text})` : code.text;

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');
export const braced = (lines: readonly string[]): string =>
  lines.length > 0 ? `{\n${indent(lines.join('\n'))}\n}` : '{}';
/** `join` would copy the whole text again at each level of a deep expression. */
export const listed = (parts: readonly string[]): string =>
  parts.reduce((text, part) => (text ? `${text}, ${part}` : part), '');
export const angled = (parts: readonly string[]): string => (parts.length > 0 ? `<${parts.join(', ')}>` : '');

const [OPENING, CLOSING] = ['\x01', '\x02'];
const TYPE_ONLY = new RegExp(`${OPENING}[^${CLOSING}]*${CLOSING}`, 'g');

/** Text that JavaScript does without. It stands between two marks, which do not nest. */
export const typeOnly = (text: string): string =>
  text && OPENING + (text.includes(OPENING) ? asTypeScript(text) : text) + CLOSING;
export const annotation = (type: string): string => typeOnly(`: ${type}`);
export const typeList = (types: readonly string[]): string => typeOnly(angled(types));

export const asTypeScript = (text: string): string => text.replaceAll(OPENING, '').replaceAll(CLOSING, '');
export const asJavaScript = (text: string): string => text.replace(TYPE_ONLY, '');

/** The characters that end a line, steer the marks or would be invisible. */
const escapeControls = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu, (character) => {
    const brief = { '\n': '\\n', '\t': '\\t', '\r': '\\r' }[character];
    return brief ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });

export const quoted = (text: string): string => `'${escapeControls(text.replace(/['\\]/g, '\\$&'))}'`;
export const templateText = (text: string): string => escapeControls(text.replace(/[`\\]|\$(?=\{|$)/g, '\\$&'));

export function documented(documentation: string | undefined, declaration: string): string {
  const lines = documentation
    ?.trim()
    .replaceAll('*/', '*\\/')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/\p{Cc}/gu, ' ').trimEnd());
  if (!lines?.[0]) return declaration;
  const comment =
    lines.length === 1 ? `/** ${lines[0]} */` : `/**\n${lines.map((line) => ` *${line && ' '}${line}\n`).join('')} */`;
  return `${comment}\n${declaration}`;
}

export interface Mapping {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly origin: SourcePoint;
}

const MARK = '\0';

export class Marks {
  private readonly points: SourcePoint[] = [];

  /** Text that stands for `point` until `resolve` takes it out. */
  mark(point: SourcePoint | undefined): string {
    return point ? `${MARK}${this.points.push(point) - 1}${MARK}` : '';
  }

  resolve(marked: string): { text: string; mappings: Mapping[] } {
    const mappings: Mapping[] = [];
    const lines = marked.split('\n').map((line, index) => {
      if (!line.includes(MARK)) return line;
      return line.split(MARK).reduce((text, part, position) => {
        if (position % 2 === 0) return text + part;
        mappings.push({ line: index + 1, column: text.length + 1, origin: this.points[Number(part)] });
        return text;
      });
    });
    return { text: lines.join('\n'), mappings };
  }
}
