// The library's units on disk: each stage of each as JSON of its own, with an index that says where those stand.

import { STAGES, type Stage, type UnitSource } from './program';
import { typeKey, type Type } from './types';
import type { Unit } from './units';

const TYPE_PROPERTIES = new Set(['type', 'result', 'owner']);

/** A unit mentions a few types many times, so each is stored once. */
function encode(unit: Unit): string {
  const positions = new Map<string, number>();
  const types: Type[] = [];
  const positionOf = (type: Type): number => {
    const key = typeKey(type);
    if (!positions.has(key)) positions.set(key, types.push(type) - 1);
    return positions.get(key)!;
  };
  const code = JSON.stringify(unit, (property, value) => {
    if (typeof value !== 'object') return value;
    return property === 'types' ? value.map(positionOf) : TYPE_PROPERTIES.has(property) ? positionOf(value) : value;
  });
  return `[${JSON.stringify(types)},${code}]`;
}

function decode(text: string): Unit {
  const [types, unit] = JSON.parse(text) as [Type[], Unit];
  const restore = (node: Record<string, unknown>): void => {
    for (const property in node) {
      const value = node[property];
      if (typeof value === 'number' && TYPE_PROPERTIES.has(property)) node[property] = types[value];
      else if (property === 'types') node.types = (value as number[]).map((position) => types[position]);
      else if (typeof value === 'object' && value) restore(value as Record<string, unknown>);
    }
  };
  restore(unit as unknown as Record<string, unknown>);
  return unit;
}

const escaped = (json: string): string =>
  json.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The index has so many lines, and an id's hash picks its line. To parse all of it would take longer than a small link. */
const LINE_COUNT = 4096;

function lineOf(id: string): number {
  let hash = 0;
  for (let index = 0; index < id.length; index++) hash = (hash * 31 + id.charCodeAt(index)) & 0xffffff;
  return hash % LINE_COUNT;
}

/** `data` is ASCII, so that an offset counts bytes too. An entry of `index` is an id, then a range for each stage. */
export function writeArchive(units: Iterable<Partial<Record<Stage, Unit>>>): { index: string; data: string } {
  const lines = new Array<string>(LINE_COUNT).fill('');
  // Stages that are alike share their text.
  const ranges = new Map<string, string>();
  let size = 0;
  const rangeOf = (unit: Unit): string => {
    const text = escaped(encode(unit));
    if (!ranges.has(text)) ranges.set(text, `${size}-${(size += text.length)}`);
    return ranges.get(text)!;
  };
  for (const stages of units) {
    const { id } = stages.lowered!;
    lines[lineOf(id)] += `\t${id}\0${STAGES.map((stage) => stages[stage] && rangeOf(stages[stage])).join()}\0`;
  }
  return { index: lines.join('\n'), data: [...ranges.keys()].join('') };
}

export function readArchive(index: string, read: (start: number, end: number) => string): UnitSource {
  const lines = index.split('\n');
  const decoded = new Map<string, Unit>();
  return {
    unit(id, stage = 'lowered') {
      const line = lines[lineOf(id)];
      const found = line.indexOf(`\t${id}\0`);
      if (found === -1) return undefined;
      const start = found + id.length + 2;
      const range = line.slice(start, line.indexOf('\0', start)).split(',')[STAGES.indexOf(stage)];
      if (range && !decoded.has(range))
        decoded.set(range, decode(read(...(range.split('-').map(Number) as [number, number]))));
      return decoded.get(range);
    },
  };
}
