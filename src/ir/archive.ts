// The library's units on disk: each as JSON of its own, with an index that says where each one ends.

import type { UnitSource } from './program';
import { typeKey, type Type } from './types';
import type { Unit } from './units';

const TYPE_PROPERTIES = new Set(['type', 'result']);

/** A unit mentions a few types many times, so each is stored once. */
function encode(unit: Unit): string {
  const positions = new Map<string, number>();
  const types: Type[] = [];
  const code = JSON.stringify(unit, (property, value) => {
    if (!TYPE_PROPERTIES.has(property) || typeof value !== 'object') return value;
    const key = typeKey(value);
    if (!positions.has(key)) positions.set(key, types.push(value) - 1);
    return positions.get(key);
  });
  return `[${JSON.stringify(types)},${code}]`;
}

function decode(text: string): Unit {
  const [types, unit] = JSON.parse(text) as [Type[], Unit];
  const restore = (node: Record<string, unknown>): void => {
    for (const property in node) {
      const value = node[property];
      if (typeof value === 'number' && TYPE_PROPERTIES.has(property)) node[property] = types[value];
      else if (typeof value === 'object' && value) restore(value as Record<string, unknown>);
    }
  };
  restore(unit as unknown as Record<string, unknown>);
  return unit;
}

const escaped = (json: string): string =>
  json.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The result is ASCII, so that an offset counts bytes too. */
export function writeArchive(units: readonly Unit[]): { index: string; data: string } {
  const texts = units.map((unit) => escaped(encode(unit)));
  let offset = 0;
  const entries = units.map(({ id }, position) => [id, (offset += texts[position].length)]);
  return { index: JSON.stringify(entries.flat()), data: texts.join('') };
}

export function readArchive(index: string, read: (start: number, end: number) => string): UnitSource {
  const entries = JSON.parse(index) as (string | number)[];
  const positions = new Map<string, number>();
  for (let position = 0; position < entries.length; position += 2) positions.set(entries[position] as string, position);
  return {
    unit(id) {
      const position = positions.get(id);
      return position === undefined
        ? undefined
        : decode(read((entries[position - 1] as number) ?? 0, entries[position + 1] as number));
    },
  };
}
