import fc from 'fast-check';
import type { Sources } from '../../src';

const TOKEN = /\w+|"[^"\n]*"|\s+|[^]/gu;

/**
 * One of `modules`, with a few slips in a file whose path matches `mutable`. Most keep the syntax whole and so reach the
 * checker: one word in place of another, or a line dropped or copied. The others drop or copy any token, or cut the end.
 */
export function mutationsOf(modules: readonly Sources[], mutable: RegExp): fc.Arbitrary<Sources> {
  const files = modules.flatMap((sources) =>
    Object.keys(sources).flatMap((path) => (mutable.test(path) ? [{ sources, path }] : [])),
  );
  const slip = fc.tuple(fc.constantFrom(...SLIPS), fc.noBias(fc.nat()), fc.noBias(fc.nat()));
  return fc
    .tuple(fc.noBias(fc.constantFrom(...files)), fc.array(slip, { minLength: 1, maxLength: 4 }))
    .map(([{ sources, path }, slips]) => ({
      ...sources,
      [path]: slips.reduce((text, [apply, first, second]) => apply(text, first, second), sources[path]),
    }));
}

type Slip = (text: string, first: number, second: number) => string;

function slipOver(split: (text: string) => string[], edit: (parts: string[], at: number, from: number) => void): Slip {
  return (text, first, second) => {
    const parts = split(text);
    if (parts.length > 0) edit(parts, first % parts.length, second % parts.length);
    return parts.join('');
  };
}

const lines = (text: string): string[] => text.split(/(?<=\n)/);
const tokens = (text: string): string[] => text.match(TOKEN) ?? [];

function replaceWord(pattern: RegExp): Slip {
  return (text, first, second) => {
    const words = [...text.matchAll(pattern)];
    if (words.length === 0) return text;
    const target = words[first % words.length];
    return text.slice(0, target.index) + words[second % words.length][0] + text.slice(target.index + target[0].length);
  };
}

const SLIPS: Slip[] = [
  replaceWord(/\b[A-Z]\w*/g),
  replaceWord(/(?<=[.(])[a-z]\w*/g),
  replaceWord(/\b(struct|class|enum|protocol|extension)\b/g),
  replaceWord(/\w+/g),
  slipOver(lines, (parts, at) => parts.splice(at, 1)),
  slipOver(lines, (parts, at, from) => parts.splice(at, 0, parts[from])),
  slipOver(tokens, (parts, at) => parts.splice(at, 1)),
  slipOver(tokens, (parts, at, from) => parts.splice(at, 0, parts[from])),
  slipOver(tokens, (parts, at) => parts.splice(at)),
];
