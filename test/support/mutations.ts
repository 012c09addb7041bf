import fc from 'fast-check';

/** Seeded and quick, unless `FUZZ_SECONDS` asks for a long run with a fresh seed. */
export function fuzzParameters(quickRuns: number): fc.Parameters<unknown> {
  const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
  if (seconds === 0) return { seed: 58, numRuns: quickRuns };
  return { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 };
}

const TOKEN = /\w+|"[^"\n]*"|\s+|[^]/gu;

/**
 * A text with a few slips. Most keep the syntax whole and so reach the checker: one word in place of another, or a
 * line dropped, doubled or moved. The others drop or copy any token.
 */
export function mutationsOf(texts: readonly string[]): fc.Arbitrary<string> {
  const slip = fc.tuple(fc.constantFrom(...SLIPS), fc.noBias(fc.nat()), fc.noBias(fc.nat()));
  return fc
    .tuple(fc.noBias(fc.constantFrom(...texts)), fc.array(slip, { minLength: 1, maxLength: 4 }))
    .map(([text, slips]) => slips.reduce((current, [apply, first, second]) => apply(current, first, second), text));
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
];
