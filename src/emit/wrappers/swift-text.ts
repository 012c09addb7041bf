// Laying out Swift as a formatter would.

import type { Declaration, Extension } from '../../checker';
import { isSwiftKeyword } from '../../bridging';

const LINE_WIDTH = 120;
const INDENT = '    ';

export function identifier(name: string): string {
  return isSwiftKeyword(name) || name === 'Type' || name === 'Protocol' ? `\`${name}\`` : name;
}

/** After a dot, only a few keywords still need their backticks. */
export function memberName(name: string): string {
  return ['self', 'init', 'Type', 'Protocol'].includes(name) ? `\`${name}\`` : name;
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

export function block(head: string | readonly string[], body: readonly string[]): string[] {
  const lines = typeof head === 'string' ? [head] : head;
  return [...lines.slice(0, -1), `${lines.at(-1)} {`, ...indented(body), '}'];
}

/** `head { body }` on one line where it fits, `depth` levels in. */
export function shortBlock(head: string, body: string, depth: number): string[] {
  const line = `${head} { ${body} }`;
  return fits(line, depth) ? [line] : block(head, [body]);
}

/** `before(items)after` on one line where it fits, `depth` levels in, and otherwise with a line for each item. */
export function list(before: string, items: readonly string[], after: string, depth: number): string[] {
  const line = `${before}(${items.join(', ')})${after}`;
  if (items.length === 0 || fits(`${line} {`, depth)) return [line];
  return [
    `${before}(`,
    ...indented(items.map((item, index) => (index < items.length - 1 ? `${item},` : item))),
    `)${after}`,
  ];
}

export function fits(line: string, depth: number): boolean {
  return line.length + depth * INDENT.length <= LINE_WIDTH;
}

/** With an empty line between each two. */
export function separated(groups: readonly (readonly string[])[]): string[] {
  return groups.filter((group) => group.length > 0).flatMap((group, index) => (index > 0 ? ['', ...group] : group));
}

export function documentationOf({ documentation }: Declaration): string[] {
  return documentation?.trim()
    ? documentation
        .trim()
        .split(/\r\n?|\n/)
        .map((line) => `/// ${line}`.trimEnd())
    : [];
}

/** Those of its attributes that have one of the names, as written. */
export function attributesNamed(declaration: Declaration | Extension, ...names: string[]): string[] {
  return declaration.attributes
    .filter(({ name }) => names.includes(name))
    .map((attribute) => declaration.file.source.textOf(attribute));
}
